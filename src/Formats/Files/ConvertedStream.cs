namespace EuclideanMatching.Formats;

/// <summary>A stream that is made from another, one chunk at a time.</summary>
internal abstract class ConvertedStream : ForwardStream
{
    protected const int ChunkBytes = 1 << 16;

    private readonly TextBuffer converted = new();
    private int sent;

    public override int Read(Span<byte> buffer)
    {
        for (bool hasMore = true; hasMore && sent == converted.Length;)
        {
            converted.Clear();
            sent = 0;
            hasMore = Convert(converted);
        }
        int length = Math.Min(buffer.Length, converted.Length - sent);
        converted.Written.Slice(sent, length).CopyTo(buffer);
        sent += length;
        return length;
    }

    /// <summary>Adds the next chunk, and returns whether another may follow.</summary>
    protected abstract bool Convert(TextBuffer output);
}
