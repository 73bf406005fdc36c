using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Formats;

/// <summary>Writes whole numbers eight digits at a time. Up to seven bytes after the number are overwritten.</summary>
internal static unsafe class Digits
{
    private const ulong Eight = 100_000_000, Zeros = 0x3030303030303030;

    /// <summary>Returns the number of digits.</summary>
    public static int Write(byte* text, ulong value)
    {
        if (value < Eight)
            return WriteShort(text, value);
        ulong head = value / Eight;
        int length = WriteShort(text, head < Eight ? head : head / Eight);
        if (head >= Eight)
        {
            Store(text + length, Spread(head % Eight));
            length += 8;
        }
        Store(text + length, Spread(value % Eight));
        return length + 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteShort(byte* text, ulong value)
    {
        ulong digits = Spread(value);
        int leadingZeros = BitOperations.TrailingZeroCount(digits | 1UL << 56) / 8;
        Store(text, digits >> 8 * leadingZeros);
        return 8 - leadingZeros;
    }

    /// <summary>
    /// One digit in each byte, the first in the lowest. Each step halves all lanes at once, dividing by a multiplication.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(ulong value)
    {
        ulong fours = (uint)value / 10_000 | (ulong)((uint)value % 10_000) << 32;
        ulong hundreds = (fours * 10_486 >> 20) & 0x0000007F0000007F;
        ulong twos = hundreds | (fours - 100 * hundreds) << 16;
        ulong tens = (twos * 103 >> 10) & 0x000F000F000F000F;
        return tens | (twos - 10 * tens) << 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(byte* text, ulong digits) =>
        *(ulong*)text = Zeros | (BitConverter.IsLittleEndian ? digits : BinaryPrimitives.ReverseEndianness(digits));
}
