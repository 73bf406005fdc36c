using System.Runtime.CompilerServices;

namespace EuclideanMatching.Formats;

/// <summary>Steps through the cells of a line without copying them. Null means that the line needs the full splitter.</summary>
internal sealed unsafe class PlainCells
{
    private readonly bool[] endsCell = new bool[256];
    private readonly byte separator, quote, mark;
    private readonly bool hasMissingValues;

    public PlainCells(CellTable cells, CostCells costs)
    {
        Dialect dialect = (cells as DelimitedTable)?.Dialect ?? Dialect.Spaces;
        (separator, quote, hasMissingValues) = (dialect.Separator, dialect.Quote, costs.HasMissingValues);
        mark = costs.PlainMark == separator ? PlainNumber.NoMark : costs.PlainMark;
        for (int next = 0; next < endsCell.Length; next++)
            endsCell[next] = dialect.EndsCell((byte)next);
    }

    /// <summary>The first cell, unless the line may be blank or a comment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* First(byte* at)
    {
        at = SkipPadding(at);
        return *at is < (byte)' ' or (byte)'#' or (byte)'%' or (byte)'/' or (byte)'`' ? null : at;
    }

    /// <summary>Moves from the end of a cell to the next, or else to the line end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveOn(ref byte* at)
    {
        if (Dialect.IsLineEnd(*at))
            return false;
        at = SkipPadding(at + 1);
        return separator != ' ' || !Dialect.IsLineEnd(*at);
    }

    public bool EndsCell(byte next) => endsCell[next];

    /// <summary>Returns the end of the cell.</summary>
    public byte* Text(byte* at, out ReadOnlySpan<byte> text)
    {
        byte* end = at;
        if (*at == quote)
        {
            for (end++; *end != quote && !Dialect.IsLineEnd(*end);)
                end++;
            text = new ReadOnlySpan<byte>(at + 1, (int)(end - at - 1));
            return *end == quote && endsCell[end[1]] ? end + 1 : null;
        }
        while (!endsCell[*end])
            end++;
        text = new ReadOnlySpan<byte>(at, (int)(end - at));
        return text is [(byte)'#' or < (byte)' ', ..] or [.., <= (byte)' '] ? null : end;
    }

    /// <summary>Returns the end of the cell. The cost is as <see cref="CostCells.Parse"/> gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* Cost(byte* at, out double cost)
    {
        byte* end = PlainNumber.Scan(at, mark, out cost);
        return end is not null && endsCell[*end] && Math.Abs(cost) < CostGraph.MaxWholeCost && !hasMissingValues
            ? end
            : RareCost(at, out cost);
    }

    private byte* RareCost(byte* at, out double cost)
    {
        byte* end = Text(at, out ReadOnlySpan<byte> text);
        cost = text.IsEmpty ? CostCells.Empty : double.PositiveInfinity;
        return end is null || text.IsEmpty || CostCells.IsUsualBan(text) ? end
            : !hasMissingValues && PlainNumber.TryParse(text, mark, out cost) && double.IsFinite(cost)
                && !CostCells.IsRoundedWhole(text, cost) ? end
            : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* SkipPadding(byte* at)
    {
        while (*at == ' ' || *at == '\t' && separator != '\t')
            at++;
        return at;
    }
}
