namespace EuclideanMatching.Formats;

/// <summary>Gathers one column's labels, one block after another. Each thread has its own.</summary>
internal sealed class LabelBuffer(int column, Spellings spellings)
{
    private readonly List<int> kept = [];
    private int next;

    public int Column => column;

    /// <summary>Notes the next point's label, before <see cref="Keep"/>. Returns false if it is missing.</summary>
    public bool TrySet(ReadOnlySpan<byte> cell, bool isStoredNumber = false)
    {
        Spelling spelling = spellings.Of(cell, isStoredNumber);
        next = spelling.Number;
        return spelling.Key is not null;
    }

    public void Keep() => kept.Add(next);

    /// <summary>Hands over what was gathered, and starts afresh.</summary>
    public LabelBlock Take()
    {
        var block = new LabelBlock([.. kept], spellings.All);
        kept.Clear();
        return block;
    }
}

/// <summary>The labels of a run of rows, as positions among their thread's spellings.</summary>
internal sealed record LabelBlock(int[] Cells, List<Spelling> Spellings);
