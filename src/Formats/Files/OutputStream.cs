namespace EuclideanMatching.Formats;

/// <summary>Turns a failed write into an error that names the file, and drops what a closed pipe no longer wants.</summary>
internal sealed class OutputStream(Stream target, string name) : ForwardStream
{
    private const int UnixBrokenPipe = 32;
    private const int WindowsBrokenPipe = unchecked((int)0x8007006D), WindowsNoData = unchecked((int)0x800700E8);

    private bool readerLeft;

    public override bool CanWrite => true;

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
}
