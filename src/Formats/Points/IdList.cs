namespace EuclideanMatching.Formats;

/// <summary>Ids as UTF-8, left in the blocks they were read into, so that a row costs no string and no second copy.</summary>
internal sealed class IdList
{
    private const int PointsInStep = 256;

    private readonly byte[][] texts;
    private readonly int[][] ends;
    private readonly int[] firstPoints, blockAtStep;

    public IdList(List<IdBlock> blocks)
    {
        Blocks = blocks;
        (texts, ends, firstPoints) = (new byte[blocks.Count][], new int[blocks.Count][], new int[blocks.Count + 1]);
        for (int block = 0; block < blocks.Count; block++)
        {
            (texts[block], ends[block]) = blocks[block];
            firstPoints[block + 1] = firstPoints[block] + ends[block].Length;
        }
        blockAtStep = new int[Count / PointsInStep + 1];
        for (int block = 0, step = 0; block < blocks.Count; block++)
        {
            for (; step * PointsInStep < firstPoints[block + 1]; step++)
                blockAtStep[step] = block;
        }
    }

    public List<IdBlock> Blocks { get; }

    public int Count => firstPoints[^1];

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

    public int FirstPointOf(int block) => firstPoints[block];

    /// <summary>Makes a list from one id after another.</summary>
    public sealed class Builder
    {
        private const int BytesInBlock = 1 << 16, IdsInBlock = 1 << 14;

        private readonly List<IdBlock> blocks = [];
        private readonly IdBuffer buffer = new();

        public void Add(ReadOnlySpan<byte> id)
        {
            buffer.Add(id);
            if (buffer.Bytes >= BytesInBlock || buffer.Count == IdsInBlock)
                blocks.Add(buffer.Take());
        }

        public IdList Build()
        {
            blocks.Add(buffer.Take());
            return new IdList(blocks);
        }
    }
}
