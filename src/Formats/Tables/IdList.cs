namespace EuclideanMatching.Formats;

/// <summary>Ids as UTF-8, end to end, so that a row costs no string.</summary>
internal sealed class IdList(byte[] text, int[] starts)
{
    public ReadOnlySpan<byte> this[int point] => new(text, starts[point], starts[point + 1] - starts[point]);
}
