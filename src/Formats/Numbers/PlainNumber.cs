using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Formats;

/// <summary>Parses a sign, digits, a decimal mark and an exponent from UTF-8, correctly rounded.</summary>
internal static unsafe class PlainNumber
{
    /// <summary>A decimal mark that UTF-8 never holds, so that no fraction is accepted.</summary>
    public const byte NoMark = 0xFF;

    /// <summary>How many bytes past a number's end may be read.</summary>
    public const int Padding = 16;

    private const int MostDigits = 19, LongestText = 128;

    private static readonly long[] WholePowersOfTen = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    private static readonly double[] ExactPowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
            1e20, 1e21, 1e22];

    public static bool TryParse(ReadOnlySpan<byte> text, byte mark, out double value)
    {
        value = 0;
        if (text.Length > LongestText)
            return false;
        byte* copy = stackalloc byte[LongestText + 1 + Padding];
        text.CopyTo(new Span<byte>(copy, LongestText));
        copy[text.Length] = 0;
        return Scan(copy, mark, out value) == copy + text.Length;
    }

    /// <summary>
    /// Returns where the number ends, or null if none starts here. <see cref="Padding"/> must follow the byte that ends it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* Scan(byte* text, byte mark, out double value)
    {
        bool negative = *text == '-';
        byte* first = text + ((negative ? 1 : 0) | (*text == '+' ? 1 : 0));
        ulong digits = 0;
        byte* at = AddDigits(first, ref digits);
        long count = at - first, decimals = 0;
        if (*at == mark)
        {
            byte* fraction = at + 1;
            at = AddDigits(fraction, ref digits);
            decimals = at - fraction;
            count += decimals;
        }
        double size, slow = 0;
        if (count is > 0 and <= 15 && (*at | 0x20) != 'e')
        {
            // Both are exact, so the one division rounds correctly.
            size = decimals == 0 ? (long)digits : (long)digits / ExactPowersOfTen[(int)decimals];
        }
        else
        {
            at = count == 0 ? null : Finish(first, at, digits, count, -decimals, &slow);
            size = slow;
        }
        value = size * (negative ? -1 : 1);
        return at;
    }

    /// <summary>Takes up to eight digits in one step, so that the processor need not guess how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* AddDigits(byte* at, ref ulong digits)
    {
        int length;
        do
        {
            ulong word = BitConverter.IsLittleEndian ? *(ulong*)at : BinaryPrimitives.ReverseEndianness(*(ulong*)at);
            word ^= 0x3030303030303030;
            length = BitOperations.TrailingZeroCount((word + 0x7676767676767676 | word) & 0x8080808080808080) / 8;
            if (length == 0)
                break;
            word <<= 64 - 8 * length;
            word = (10 * word + (word >> 8)) & 0x00FF00FF00FF00FF;
            word = (100 * word + (word >> 16)) & 0x0000FFFF0000FFFF;
            word = (10_000 * word + (word >> 32)) & 0xFFFFFFFF;
            digits = digits == 0 ? word : digits * (ulong)WholePowersOfTen[length] + word;
            at += length;
        }
        while (length == 8);
        return at;
    }

    private static byte* Finish(byte* first, byte* at, ulong digits, long count, long exponent, double* size)
    {
        for (byte* lead = first; count > MostDigits && *lead is (byte)'0' or (byte)'.' or (byte)',' && lead < at; lead++)
            count -= *lead == '0' ? 1 : 0;
        if ((*at | 0x20) == 'e')
        {
            bool negative = *++at == '-';
            at += negative || *at == '+' ? 1 : 0;
            if ((uint)(*at - '0') > 9)
                return null;
            int written = 0;
            for (uint digit; (digit = (uint)(*at - '0')) <= 9; at++)
                written = Math.Min(10 * written + (int)digit, 100_000_000);
            exponent += negative ? -written : written;
        }
        if (at - first > LongestText)
            return null;
        if (count > MostDigits || !TryScale(digits, exponent, size))
            *size = ParseSlowly(new ReadOnlySpan<byte>(first, (int)(at - first)));
        return at;
    }

    private static bool TryScale(ulong digits, long exponent, double* size)
    {
        if (exponent is < -22 or > 22)
            return false;
        double power = ExactPowersOfTen[Math.Abs(exponent)];
        if (digits <= 1UL << 53)
        {
            *size = exponent < 0 ? (long)digits / power : (long)digits * power;
            return true;
        }
        if (exponent > 0)
            return false;
        // The digits split exactly in two, and a division's remainder is exact, so only the small correction is rounded.
        // If the sum is the same with a little more and a little less of it, the sum is right.
        double high = (long)(digits >> 11) * 2048.0, low = (long)(digits % 2048), quotient = high / power;
        double correction = (Math.FusedMultiplyAdd(-quotient, power, high) + low) / power;
        *size = quotient + correction * (1 + 1e-12);
        return *size == quotient + correction * (1 - 1e-12);
    }

    private static double ParseSlowly(ReadOnlySpan<byte> text)
    {
        Span<byte> withPoint = stackalloc byte[text.Length];
        text.Replace(withPoint, (byte)',', (byte)'.');
        return double.Parse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture);
    }
}
