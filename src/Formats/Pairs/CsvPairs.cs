namespace EuclideanMatching.Formats;

internal sealed class CsvPairs(Roster roster) : PairLayout(roster)
{
    protected override ReadOnlySpan<byte> Opening => "id_a,id_b,row_a,row_b,distance\n"u8;

    protected override ReadOnlySpan<byte> Closing => [];

    protected override void AddRow(TextBuffer text, int a, int b, double distance, bool isFirst)
    {
        if (b == Matching.Unmatched)
        {
            AddId(text, a).Add(",,"u8).AddInteger(a + 1).Add(",,\n"u8);
            return;
        }
        int start = text.Length;
        AddId(AddId(text, a).Add(','), b).Add(',');
        if (Roster.Ids is null && !Roster.Positions.HasGaps)
            text.Repeat(start);
        else
            text.AddInteger(a + 1).Add(',').AddInteger(b + 1).Add(',');
        text.AddNumber(distance).Add('\n');
    }

    private TextBuffer AddId(TextBuffer text, int point) =>
        Roster.Ids is { } ids && ids[point] is { IsEmpty: false } id
            ? AddText(text, id)
            : text.AddInteger(Roster.Positions[point]);

    private static TextBuffer AddText(TextBuffer text, ReadOnlySpan<byte> id)
    {
        bool quoted = NeedsQuotes(id);
        if (quoted)
            text.Add('"');
        if (StartsLikeFormula(id))
            text.Add('\'');
        if (!quoted)
            return text.Add(id);
        for (int quote; (quote = id.IndexOf((byte)'"')) >= 0; id = id[(quote + 1)..])
            text.Add(id[..(quote + 1)]).Add('"');
        return text.Add(id).Add('"');
    }

    /// <summary>Semicolons and tabs count too: a spreadsheet that splits on them would start a new cell inside the id.</summary>
    private static bool NeedsQuotes(ReadOnlySpan<byte> id)
    {
        foreach (byte next in id)
        {
            if (next is (byte)',' or (byte)'"' or (byte)';' or < (byte)' ')
                return true;
        }
        return id[0] == ' ' || id[^1] == ' ' || Dialect.Spaces.CommentSign(id) > 0;
    }

    private static bool StartsLikeFormula(ReadOnlySpan<byte> id)
    {
        while (id is [(byte)' ', _, ..])
            id = id[1..];
        return (char)id[0] switch
        {
            '=' or '@' or '\t' or '\r' or '\n' => true,
            '+' or '-' => !PlainNumber.TryParse(id, (byte)'.', out _),
            _ => false,
        };
    }
}
