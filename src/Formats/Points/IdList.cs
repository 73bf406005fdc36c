namespace EuclideanMatching.Formats;

/// <summary>Ids as UTF-8, left in the blocks they were read into, so that a row costs no string and no second copy.</summary>
internal sealed class IdList
{
    private const int PointsInStep = 256;

    private readonly byte[][] texts;
    private readonly int[][] ends;
    private readonly int[] firstPoints, blockAtStep;

    public IdList(List<PointBlock?> blocks, int count)
    {
        (texts, ends) = (new byte[blocks.Count][], new int[blocks.Count][]);
        (firstPoints, blockAtStep) = (new int[blocks.Count + 1], new int[count / PointsInStep + 1]);
        for (int block = 0, step = 0; block < blocks.Count; block++)
        {
            (texts[block], ends[block]) = (blocks[block]!.IdText, blocks[block]!.IdEnds);
            firstPoints[block + 1] = firstPoints[block] + ends[block].Length;
            for (; step * PointsInStep < firstPoints[block + 1]; step++)
                blockAtStep[step] = block;
        }
    }

    public ReadOnlySpan<byte> this[int point]
    {
        get
        {
            int block = blockAtStep[point / PointsInStep];
            while (firstPoints[block + 1] <= point)
                block++;
            int at = point - firstPoints[block], start = at == 0 ? 0 : ends[block][at - 1];
            return new ReadOnlySpan<byte>(texts[block], start, ends[block][at] - start);
        }
    }
}
