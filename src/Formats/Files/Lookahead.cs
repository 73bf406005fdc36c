namespace EuclideanMatching.Formats;

/// <summary>A stream whose next bytes can be looked at before they are read, even if it is a pipe.</summary>
internal sealed class Lookahead(Stream source, CancellationToken cancellation) : ForwardStream
{
    private byte[] bytes = [];
    private int start, end;

    /// <summary>Whether <see cref="Ahead"/> is all that is left.</summary>
    public bool SeesEnd { get; private set; }

    public Span<byte> Ahead => new(bytes, start, end - start);

    /// <summary>Returns <see cref="Ahead"/>, grown to at least <paramref name="length"/> bytes if the source has them.</summary>
    public Span<byte> Peek(int length)
    {
        if (end - start < length && bytes.Length - start < length && !SeesEnd)
        {
            byte[] roomy = bytes.Length >= 2L * length ? bytes : new byte[(int)Math.Min(2L * length, Array.MaxLength)];
            Ahead.CopyTo(roomy);
            (bytes, start, end) = (roomy, 0, end - start);
        }
        while (end - start < length && !SeesEnd)
            end += ReadSource(bytes.AsSpan(end));
        return Ahead;
    }

    public void Skip(int length) => start += length;

    /// <summary>Puts back the end of what was just read.</summary>
    public void Unread(ReadOnlySpan<byte> text)
    {
        if (text.Length > start)
        {
            byte[] roomy = new byte[text.Length + end - start];
            Ahead.CopyTo(roomy.AsSpan(text.Length));
            (bytes, start, end) = (roomy, text.Length, roomy.Length);
        }
        start -= text.Length;
        text.CopyTo(Ahead);
    }

    public override int Read(Span<byte> buffer)
    {
        if (start == end)
            return SeesEnd || buffer.IsEmpty ? 0 : ReadSource(buffer);
        int length = Math.Min(buffer.Length, end - start);
        Ahead[..length].CopyTo(buffer);
        start += length;
        return length;
    }

    private int ReadSource(Span<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        int length = source.Read(buffer);
        SeesEnd = length == 0;
        return length;
    }
}
