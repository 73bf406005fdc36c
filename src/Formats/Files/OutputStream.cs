namespace EuclideanMatching.Formats;

/// <summary>Turns a failed write into an error that names the file, and drops what a closed pipe no longer wants.</summary>
internal sealed class OutputStream(Stream target, string name) : Stream
{
    private const int UnixBrokenPipe = 32, WindowsBrokenPipe = unchecked((int)0x8007006D), WindowsNoData = unchecked((int)0x800700E8);

    private bool readerLeft;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            if (!readerLeft)
                target.Write(buffer);
        }
        catch (IOException error) when (error.HResult is UnixBrokenPipe or WindowsBrokenPipe or WindowsNoData)
        {
            readerLeft = true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw OutputFile.CannotWrite(name, error);
        }
    }

    /// <summary>Nothing is buffered.</summary>
    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
