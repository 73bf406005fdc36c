namespace EuclideanMatching.Formats;

/// <summary>Where each point stands among the rows of data, those that were left out included.</summary>
internal sealed class RowPositions
{
    private int[] pointsAfterGaps = [];
    private long[] rowsLeftOut = [];
    private int gaps;

    public bool HasGaps => gaps > 0;

    /// <summary>The position, from 1, of a point numbered from 0.</summary>
    public long this[int point] => point + 1 + (gaps == 0 ? 0 : LeftOutBefore(point));

    /// <summary>Records rows that were left out right above a point. Points must come in their order.</summary>
    public void LeaveOut(int point, long rows)
    {
        if (rows == 0)
            return;
        long before = gaps == 0 ? 0 : rowsLeftOut[gaps - 1];
        if (gaps == 0 || pointsAfterGaps[gaps - 1] != point)
        {
            if (gaps == pointsAfterGaps.Length)
            {
                Array.Resize(ref pointsAfterGaps, 2 * gaps + 4);
                Array.Resize(ref rowsLeftOut, 2 * gaps + 4);
            }
            pointsAfterGaps[gaps++] = point;
        }
        rowsLeftOut[gaps - 1] = before + rows;
    }

    /// <summary>Adds the gaps of a block that starts at <paramref name="firstPoint"/>.</summary>
    public void Append(RowPositions block, int firstPoint)
    {
        for (int gap = 0; gap < block.gaps; gap++)
        {
            long rows = block.rowsLeftOut[gap] - (gap == 0 ? 0 : block.rowsLeftOut[gap - 1]);
            LeaveOut(firstPoint + block.pointsAfterGaps[gap], rows);
        }
    }

    private long LeftOutBefore(int point)
    {
        int found = Array.BinarySearch(pointsAfterGaps, 0, gaps, point), gap = found >= 0 ? found : ~found - 1;
        return gap < 0 ? 0 : rowsLeftOut[gap];
    }
}
