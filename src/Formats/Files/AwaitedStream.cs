namespace EuclideanMatching.Formats;

/// <summary>Lets the readers, which block, read a stream that may only be read asynchronously.</summary>
internal sealed class AwaitedStream(Stream source, CancellationToken cancellationToken) : ForwardStream
{
    // Not from a pool: a source that ignores the token may still fill it after the reading was cancelled.
    private readonly byte[] chunk = new byte[1 << 16];

    public override int Read(Span<byte> buffer)
    {
        int count = source.ReadAsync(chunk.AsMemory(0, Math.Min(buffer.Length, chunk.Length)), cancellationToken)
            .AsTask().WaitAsync(cancellationToken).GetAwaiter().GetResult();
        chunk.AsSpan(0, count).CopyTo(buffer);
        return count;
    }
}
