namespace EuclideanMatching.Geometry;

/// <summary>Quickselect without unpredictable branches.</summary>
internal static unsafe class Selection
{
    /// <summary>
    /// Reorders the keys, and their tags with them, so that none before <paramref name="cut"/> exceeds any from it on.
    /// </summary>
    public static void Split(double* keys, int* tags, int count, int cut)
    {
        int low = 0, high = count;
        uint random = (uint)count * 2654435761u | 1;
        while (low < cut && cut < high)
        {
            double pivot = ChoosePivot(keys + low, high - low, cut - low, ref random);
            int below = MoveBelowToFront(keys, tags, low, high, pivot);
            if (below == low)
            {
                // The pivot is the least key: step over all of its copies at once.
                low = MoveBelowToFront(keys, tags, low, high, Math.BitIncrement(pivot));
            }
            else if (below <= cut)
            {
                low = below;
            }
            else
            {
                high = below;
            }
        }
    }

    private static int MoveBelowToFront(double* keys, int* tags, int low, int high, double pivot)
    {
        nint front = low;
        for (nint at = low; at < high; at++)
        {
            double key = keys[at];
            int tag = tags[at];
            keys[at] = keys[front];
            tags[at] = tags[front];
            keys[front] = key;
            tags[front] = tag;
            front += key < pivot ? 1 : 0;
        }
        return (int)front;
    }

    /// <summary>A key of about the wanted rank, from a scattered sample.</summary>
    private static double ChoosePivot(double* keys, int count, int rank, ref uint random)
    {
        const int SampleSize = 63;
        if (count < 16 * SampleSize)
        {
            double a = Draw(keys, count, ref random), b = Draw(keys, count, ref random), c = Draw(keys, count, ref random);
            return double.MaxNative(double.MinNative(a, b), double.MinNative(double.MaxNative(a, b), c));
        }
        double* sample = stackalloc double[SampleSize];
        int* unusedTags = stackalloc int[SampleSize];
        for (int at = 0; at < SampleSize; at++)
            sample[at] = Draw(keys, count, ref random);
        // Aiming a little towards the middle leaves the wanted rank in the smaller part.
        int aim = (int)((long)rank * (SampleSize - 8) / count) + 4;
        Split(sample, unusedTags, SampleSize, aim);
        Split(sample + aim, unusedTags, SampleSize - aim, 1);
        return sample[aim];
    }

    private static double Draw(double* keys, int count, ref uint random)
    {
        random = random * 1664525 + 1013904223;
        return keys[(ulong)random * (uint)count >> 32];
    }
}
