namespace EuclideanMatching.Formats;

/// <summary>
/// Writes a double of everyday size as .NET does, in the fewest digits that read back the same, but several times faster.
/// In that range the arithmetic is exact in 128 bits.
/// </summary>
internal static unsafe class ShortestDecimal
{
    private const ulong HiddenBit = 1UL << 52;

    private static readonly ulong[] PowersOfFive = Powers();

    /// <summary>Returns the length, or 0 for a value that is left to .NET. It needs 32 bytes of room.</summary>
    public static int TryWrite(byte* text, double value)
    {
        ulong bits = *(ulong*)&value;
        if (bits == 0 || value is >= 1 and < 1e15 && value == (long)value)
            return Digits.Write(text, (ulong)(long)value);
        // Outside this range .NET writes an exponent. Below a power of two, the gap to the next double is only half as wide.
        if (value is not (>= 1e-4 and < 1e15) || bits % HiddenBit == 0)
            return 0;

        // The value is significand / 2^shift. With this many decimals, doubles lie between 1 and 10 units apart.
        int shift = 1075 - (int)(bits >> 52), decimals = (shift * 78_913 >> 18) + 1;
        ulong digits = Nearest(bits % HiddenBit + HiddenBit, PowersOfFive[decimals], shift - decimals);
        for (; digits % 10 == 0; digits /= 10)
            decimals--;

        if (value < 1)
        {
            *(ulong*)text = 0x3030303030303030;
            text[1] = (byte)'.';
            Digits.Write(text + 2 + (value < 0.1 ? 1 : 0) + (value < 0.01 ? 1 : 0) + (value < 0.001 ? 1 : 0), digits);
            return 2 + decimals;
        }
        int length = Digits.Write(text + 1, digits), whole = length - decimals;
        for (int at = 0; at < whole; at++)
            text[at] = text[at + 1];
        text[whole] = (byte)'.';
        return length + 1;
    }

    /// <summary>
    /// Rounds significand · gap / 2^shift to a multiple of ten if one is within half a gap, and else to a whole number.
    /// </summary>
    private static ulong Nearest(ulong significand, ulong gap, int shift)
    {
        ulong high = Math.BigMul(significand, gap, out ulong low), unit = 1UL << shift;
        ulong whole = high << (64 - shift) | low >> shift, fraction = low & (unit - 1);
        ulong last = whole % 10, aboveTen = last * unit + fraction;
        if (2 * aboveTen < gap)
            return whole - last;
        if (2 * (10 * unit - aboveTen) < gap)
            return whole - last + 10;
        return whole + (2 * fraction + whole % 2 > unit ? 1UL : 0);
    }

    private static ulong[] Powers()
    {
        var powers = new ulong[22];
        powers[0] = 1;
        for (int power = 1; power < powers.Length; power++)
            powers[power] = 5 * powers[power - 1];
        return powers;
    }
}
