using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>UTF-8 text that grows at its end. Numbers are written the same in every locale.</summary>
internal sealed class TextBuffer
{
    private const int LongestNumber = 32;

    private byte[] bytes = new byte[256];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => new(bytes, 0, Length);

    public void Clear() => Length = 0;

    public TextBuffer Add(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        Length++;
        return this;
    }

    public TextBuffer Add(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        Length += text.Length;
        return this;
    }

    public TextBuffer AddInteger(long value)
    {
        value.TryFormat(Room(LongestNumber), out int length, default, CultureInfo.InvariantCulture);
        Length += length;
        return this;
    }

    /// <summary>Adds the shortest text that reads back as the same double.</summary>
    public TextBuffer AddNumber(double value)
    {
        value.TryFormat(Room(LongestNumber), out int length, default, CultureInfo.InvariantCulture);
        Length += length;
        return this;
    }

    private Span<byte> Room(int length)
    {
        if (bytes.Length - Length < length)
            Array.Resize(ref bytes, checked(2 * (Length + length)));
        return bytes.AsSpan(Length);
    }
}
