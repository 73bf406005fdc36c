using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>Finds from a matrix's first rows whether it has a count, a header and labels. Labels may be numbers too.</summary>
internal sealed class MatrixMargins
{
    private const int MostCompared = 12;
    private const string NoColumn = "none";
    private const Meaning Corners = Meaning.Id | Meaning.Name | Meaning.Code | Meaning.Thing | Meaning.Index | Meaning.EdgeStart;

    private readonly GraphHead head;
    private readonly ReadJob job;
    private readonly List<SampleRow> rows;
    private readonly int left, top;
    private readonly string[] counts;
    private readonly string[]? header;
    private readonly List<string> doubts = [];
    private bool hasNumberInCorner;

    public MatrixMargins(GraphHead head, ReadJob job)
    {
        (this.head, this.job, rows, left) = (head, job, head.Rows, head.Left);
        counts = CountLine();
        top = counts.Length > 0 ? 1 : 0;
        header = head.Cells.Declared.Names;
        if (header is null && top < rows.Count && (head.IsHeaded ?? IsHeader(rows[top])))
            header = head.Texts(rows[top++]);
    }

    public bool HasCount => counts.Length > 0;

    public bool HasNumberedHeader => header is [_, .. var labels] && labels.All(StatedSize.IsCount);

    public bool HasCorner => header is ["", ..];

    /// <summary>Whether a word such as "worker" stands over ids that differ, and the next column is no second party.</summary>
    public bool AnnouncesLabels => header is [var corner, var next, _, ..] && IsParty(corner) && !IsCorner(next)
        && !new ColumnName(next).Mentions(Meaning.Party) && AreIds(FirstColumn(top));

    /// <summary>Whether the header lists the labels of the first rows again.</summary>
    public bool HasSameLabels => header is not null && FirstColumn(top) is { Length: > 1 } labels
        && labels.Distinct().Count() == labels.Length && labels.Count(header.Contains) >= Math.Max(2, labels.Length - 1);

    /// <summary>Whether each row is one longer than the last, or one shorter.</summary>
    public bool IsRagged => rows.Count - top > 1 && (Steps(top, 1) && head.Filled(rows[top]) <= 2
        || Steps(top, -1) && (head.Filled(rows[^1]) < 2 || rows.Count - top > 2));

    public bool IsSymmetric => rows.Count - top == head.Width(rows[^1]) && IsMirrored(top, left, least: 2);

    public bool HasBlankDiagonal => rows.Count - top == head.Width(rows[^1])
        && Enumerable.Range(0, rows.Count - top).All(at => GraphHead.Value(rows[top + at], left + at) is 0 or double.NaN);

    /// <summary>Whether many rows of a few numbers stand under no header, as coordinates do.</summary>
    public bool IsTall => header is null && !HasCount && !IsRagged
        && rows.Max(head.Filled) - (head.HoldsLabels(0, left) ? 1 : 0) is <= 3 and int width
        && rows.Count > 4 * width;

    public MatrixLayout Layout()
    {
        int labelColumn = LabelColumn();
        string[]? labels = header is null || labelColumn < 0 || LacksCorner() ? header
            : [.. header.Where((_, column) => column != labelColumn - left)];
        doubts.ForEach(job.Warn);
        job.LikelyCause ??= doubts.FirstOrDefault();
        int first = labelColumn == left ? left + 1 : left, width = rows.Count == 0 ? 0 : rows.Max(row => row.Count);
        Notation notation = CostCells.NotationOf(rows[top..], Enumerable.Range(first, Math.Max(width - first, 0)),
            head.Cells.Framing, job);
        long line = HasCount ? GraphHead.Place(rows[0]) : 0;
        return new MatrixLayout
        {
            FirstRow = head.SampleRowOf(top),
            Left = left,
            LabelColumn = labelColumn,
            ColumnLabels = labels,
            StatedRows = HasCount ? StatedSize.Vertices(counts[0], line, job) : null,
            StatedColumns = counts.Length > 1 ? StatedSize.Vertices(counts[1], line, job) : null,
            Wraps = HasCount && header is null && head.Cells.Framing == Framing.Spaces && top < rows.Count
                && head.IsLabel(rows[top], 0)
                && rows.Skip(top).Any(row => !head.IsLabel(row, 0) || head.IsLabel(row, 1)),
            OmitsEmptyCells = head.OmitsEmptyCells,
            Notation = notation,
            Digits = PrintedDigits.Of(rows.Skip(top), first, notation),
        };
    }

    private static bool IsRun(string[] labels) => labels is ["0" or "1", _, ..]
        && Enumerable.Range(0, labels.Length).All(at => labels[at] == Wording.Number(at + (labels[0] == "1" ? 1 : 0)));

    private static bool AreIds(string[] labels) => labels.All(IsId) && labels.Distinct().Count() == labels.Length;

    /// <summary>An array of reals writes 7 as 7.0.</summary>
    private static bool IsId(string text) => StatedSize.IsCount(text) || text is [>= '0' and <= '9', ..]
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsInteger(value);

    private static bool Ascend(string[] ids) =>
        ids.Zip(ids.Skip(1)).All(pair => GraphHead.Number(pair.First) < GraphHead.Number(pair.Second));

    private static bool IsCorner(string text) => new ColumnName(text).Mentions(Corners) || text.AsSpan().ContainsAny('/', '\\');

    private static bool IsParty(string text) => new ColumnName(text).Is(Meaning.Party);

    private static double[] Numbers(string[] ids) => Array.ConvertAll(ids, GraphHead.Number);

    /// <summary>The odds that the numbers at the top, from a column on, label the columns.</summary>
    private LabelOdds OddsOfHeader(string[] ids, int from, bool isAnnounced = false) =>
        LabelSigns.Of(Numbers(ids), RowsBelow(from, ids.Length), isAnnounced);

    private double[][] RowsBelow(int from, int count) => [.. rows.Skip(top + 1).Take(MostCompared)
        .Select(row => Enumerable.Range(from, count).Select(column => GraphHead.Value(row, column)).ToArray())];

    /// <summary>The odds that the numbers at the left, from a row on, label the rows.</summary>
    private LabelOdds OddsOfFirstColumn(string[] ids, int from, bool isAnnounced = false) => LabelSigns.Of(Numbers(ids),
        [.. Enumerable.Range(left + 1, Math.Clamp(rows.Max(head.Filled) - 1, 0, MostCompared))
            .Select(column => rows.Skip(from).Take(ids.Length).Select(row => GraphHead.Value(row, column)).ToArray())],
        isAnnounced);

    private string[] FirstColumn(int from) => [.. rows.Skip(from).Select(row => row.Cells.Text(left).Trim())];

    private bool Steps(int from, int step) => Enumerable.Range(from + 1, Math.Clamp(rows.Count - from - 1, 0, MostCompared))
        .All(at => head.Filled(rows[at]) - head.Filled(rows[at - 1]) == step);

    /// <summary>Whether the block that starts at a cell is symmetric, as far as the sample shows.</summary>
    private bool IsMirrored(int row, int column, int least = 3)
    {
        int size = Math.Min(Math.Min(rows.Count - row, MostCompared), rows.Max(other => other.Count) - column);
        return size >= least && Enumerable.Range(0, size).All(i => Enumerable.Range(0, i).All(j =>
            (GraphHead.Value(rows[row + i], column + j), GraphHead.Value(rows[row + j], column + i)) is var (below, above)
            && (below.Equals(above) || Math.Abs(below - above) <= 1e-3 * Math.Abs(below))));
    }

    private string[] CountLine()
    {
        string[] first = head.Counts();
        if (first.Length == 0 || rows.Count < 2 || GraphHead.Number(first[0]) == 0)
            return [];
        int next = head.Filled(rows[1]), width = head.Width(rows[1]) - (head.IsLabel(rows[1], left) ? 1 : 0);
        // A triangle starts with one number too, and then has two.
        if (first.Length == 1 && next == 2 && !head.IsLabel(rows[1], left) && (rows.Count == 2 || head.Filled(rows[2]) == 3))
            return [];
        if (first.Length == 1)
            return head.Width(rows[0]) == 1 && !head.OmitsEmptyCells || FitsRows(GraphHead.Number(first[0]), width) ? first : [];
        bool isPair = first.Length == 2 && head.Width(rows[0]) == 2 && !IsRun(first) && !Steps(0, 1);
        return isPair && width > 2 && GraphHead.Number(first[1]) == width ? first : [];
    }

    /// <summary>A number with empty cells beside it may as well be a row of costs, unless it fits what follows.</summary>
    private bool FitsRows(double count, int width) => count == width && width > rows.Count
        || Math.Abs(count - (rows.Count - 1)) <= 1 && Math.Abs(rows.Max(head.Filled) - (rows.Count - 1)) <= 1
        && !IsMirrored(0, left, least: 2);

    private bool IsHeader(SampleRow row)
    {
        string[] texts = head.Texts(row), below = FirstColumn(top + 1);
        int words = Enumerable.Range(left + 1, Math.Max(texts.Length - 1, 0)).Count(column => head.IsLabel(row, column));
        bool hasWordsBelow = head.HoldsLabels(top + 1, left), startsWithWord = head.IsLabel(row, left);
        bool isPhylip = HasCount && head.Cells.Framing == Framing.Spaces && startsWithWord;
        if (isPhylip && (row.HasData || texts.Length < GraphHead.Number(counts[0]) - 1 || words == 0))
            return false;
        // One word among numbers is rather a mistyped cost.
        if (words > 0)
        {
            return !row.HasData || texts[0] == "" && hasWordsBelow
                || words == 1 && TotalWords.IsBare(texts[^1]) && AreIds(texts[1..^1])
                || 2 * words >= texts.Length && head.IsLabel(row, left + texts.Length - 1);
        }
        if (below.Length == 0 || texts.Length == 0)
            return false;
        if (texts.Length == 1)
            return startsWithWord && (!hasWordsBelow || head.Cells.Framing == Framing.Spaces && below.Length == 1);
        if (texts[0] == "")
            return hasWordsBelow || HasNumberedMargins(texts[1..], below);
        if (!startsWithWord)
        {
            return !hasWordsBelow && HasNumberInCorner(texts, below) || AreIds(texts)
                && (hasWordsBelow ? head.Width(row) < head.Width(rows[top + 1]) : IsNumberedHeader(texts, below));
        }
        if (!AreIds(texts[1..]))
            return Doubt(false, isOpen: IsParty(texts[0]) && !below.Any(IsParty));
        return !hasWordsBelow || IsCorner(texts[0]) && !IsCorner(below[0]) || NumbersColumns(texts, below);
    }

    /// <summary>Whether numbers after a word are the labels of the columns, and not the costs of the first row.</summary>
    private bool NumbersColumns(string[] texts, string[] below)
    {
        if (IsMirrored(top, left + 1))
            return false;
        if (IsMirrored(top + 1, left + 1) && (IsRun(texts[1..]) || below.Length == texts.Length - 1))
            return true;
        bool isOddOneOut = below.Length > 2 && below.Select(Stem).Distinct().ToArray() is [var stem] && stem != Stem(texts[0]);
        LabelOdds odds = OddsOfHeader(texts[1..], left + 1, IsParty(texts[0]) && !below.Any(IsParty) || isOddOneOut);
        bool standsOut = texts.Length > 2 && (LabelSigns.DiffersInKind(texts[0], below)
            || LabelSigns.IsRarelyWhole(texts.Length - 1, RowsBelow(left + 1, texts.Length - 1))
            && texts.Skip(1).All(StatedSize.IsCount));
        return Decide(odds == LabelOdds.None && standsOut ? LabelOdds.Possible : odds);
    }

    /// <summary>An array of numbers that holds its own labels has a filler in the corner.</summary>
    private bool HasNumberInCorner(string[] texts, string[] below)
    {
        if (texts.Length < 4 || below.Length < 3 || GraphHead.Value(rows[top], left) is not (0 or -1 or double.NaN)
            || head.Width(rows[top]) != head.Width(rows[top + 1]) || !AreIds(texts[1..]) || !AreIds(below))
            return false;
        var odds = (LabelOdds)Math.Min((int)OddsOfHeader(texts[1..], left + 1), (int)OddsOfFirstColumn(below, top + 1));
        if (odds < LabelOdds.Likely || !Ascend(texts[1..]) || !Ascend(below))
            return false;
        if (texts.Length + below.Length < 12 || GraphHead.Number(below[^1]) - GraphHead.Number(below[0]) >= below.Length)
        {
            doubts.Add($"The numbers in {job.LineWord} {GraphHead.Place(rows[top])} and in the first column were read as labels. "
                + $"If they are costs, add {job.Spell(Hint.HeaderRow(0), Hint.Id(NoColumn))}.");
        }
        return hasNumberInCorner = true;
    }

    /// <summary>An empty corner may as well be an empty diagonal, or one forbidden pair.</summary>
    private bool HasNumberedMargins(string[] columns, string[] below)
    {
        if (!AreIds(columns) || !AreIds(below))
            return false;
        bool areSame = below.All(columns.Contains), ascend = Ascend(columns) && Ascend(below);
        bool hasEmptyDiagonal = Enumerable.Range(1, Math.Min(below.Length, columns.Length))
            .All(at => rows[top + at][left + at] == CellKind.Empty);
        if (!hasEmptyDiagonal)
        {
            return areSame || IsRun(columns) || IsRun(below) || ascend && columns.Length + below.Length > 5
                || Doubt(ascend, isOpen: true);
        }
        return IsRun(columns) ? columns[0] == "0" || columns.Length > 5 || Doubt(true, isOpen: true)
            : Doubt(false, isOpen: ascend && columns.Length > 3);
    }

    private bool IsNumberedHeader(string[] texts, string[] below)
    {
        // R and pandas leave out the corner, and R's print of distances also the first row and the last column.
        bool lacksCorner = head.Width(rows[top]) == texts.Length
            && rows.Skip(top + 1).All(row => head.Width(row) == texts.Length + 1);
        bool isPrint = head.Filled(rows[top + 1]) == 2 && Steps(top + 1, 1) && texts.AsSpan(0, 2).Contains(below[0]);
        if (AreIds(below) && below.Length > 1 && !Steps(top, 1) && (lacksCorner || isPrint))
            return true;
        // R puts labels in quotes, and costs in none.
        if (rows[top].Cells.QuotedCells == texts.Length && rows.Skip(top + 1).All(row => row.Cells.QuotedCells == 0))
            return true;
        if (texts.Length < 3 || IsMirrored(top, left) || Steps(top, -1))
            return false;
        if (!IsRun(texts))
        {
            // Three whole numbers may be an edge.
            return IsMirrored(top + 1, left) && below.Length <= texts.Length && (texts.Length > 3 || below[0] == "0")
                || texts.Length > 3 && Decide(OddsOfHeader(texts, left));
        }
        if (head.Cells.Framing == Framing.Spaces && IsRun(below) && below[0] == texts[0] && below.Length == texts.Length
            && rows[top + 1].Cells[2].SequenceEqual(rows[top + 3].Cells[1]))
            return true;
        bool hasFractions = rows[top + 1].Count > left && Enumerable.Range(left, texts.Length)
            .Count(column => !double.IsInteger(GraphHead.Value(rows[top + 1], column))) > texts.Length / 2;
        return IsMirrored(top + 1, left) || hasFractions || texts.Length > 3 && Decide(OddsOfHeader(texts, left));
    }

    private bool Decide(LabelOdds odds) => Doubt(odds >= LabelOdds.Likely, odds is LabelOdds.Possible or LabelOdds.Likely);

    private bool Doubt(bool isHeader, bool isOpen)
    {
        long line = GraphHead.Place(rows[top]);
        if (isOpen)
        {
            doubts.Add($"The numbers in {job.LineWord} {line} were read as {(isHeader ? "labels" : "costs")}. If they are "
                + $"{(isHeader ? "costs" : "labels")}, add {job.Spell(Hint.HeaderRow(isHeader ? 0 : line))}.");
        }
        return isHeader;
    }

    /// <summary>Whether the header starts with the first column of costs, though the rows start with a label.</summary>
    private bool LacksCorner()
    {
        if (header is null or [] or ["", ..] || head.Cells.Declared.Names is not null || top == rows.Count)
            return false;
        string[] labels = FirstColumn(top);
        return header[0] == labels[0] && (labels.Length < 2 || header.Length < 2 || header[1] == labels[1])
            || rows.Skip(top).Max(head.Filled) == header.Length + 1
            || head.Cells.Framing == Framing.Spaces && head.Filled(rows[top]) == 2 && header.Length > 2 && header[1] == labels[0];
    }

    private int LabelColumn()
    {
        if (job.Options.IdColumn is { } asked)
        {
            // A number is a place, even if a column has it as its label.
            return int.TryParse(asked, out int number) && number > left && rows.Exists(row => row.Count >= number) ? number - 1
                : header is not null && Array.IndexOf(header, asked) is >= 0 and int named ? left + named
                : asked == NoColumn ? -1
                : throw job.Error($"there is no column {Wording.Quote(asked)} for {job.Spell(Hint.Id())}.");
        }
        if (top == rows.Count)
            return HasCorner ? left : -1;
        if (HasCorner || hasNumberInCorner || head.HoldsLabels(top, left) || HasCount && head.IsLabel(rows[top], left))
            return left;
        // Parquet has the index of a data frame last, and the keys of JSON come in any order.
        for (int column = 0; column < header?.Length; column++)
        {
            if (header[column] == "__index_level_0__" || head.HoldsLabels(top, left + column))
                return left + column;
        }
        string[] first = FirstColumn(top);
        if (header is [var corner, var next, ..] && IsCorner(corner) && !IsCorner(next) && first.All(label => label == ""))
            return left;
        if (TotalWords.IsBare(first[^1]))
            return left;
        if (!AreIds(first) && header is [var party, _, ..] && IsParty(party) && !header.Skip(1).Any(IsParty))
            DoubtFirstColumn();
        return AreIds(first) && AreLabels(first) ? left : -1;
    }

    private bool AreLabels(string[] first)
    {
        if (header is [var corner, .. var others]
            && (LacksCorner() && !(header[0] == "0" && IsMirrored(top, left)) || head.Cells.Declared.IdColumn == 0
            || others.Length > 0
            && (IsCorner(corner) && !IsCorner(others[0]) || !StatedSize.IsCount(corner) && others.All(StatedSize.IsCount))))
            return true;
        if (IsMirrored(top, left, least: 2))
            return false;
        if (first.Length > 2 && (head.Filled(rows[top]) == 2 && Steps(top, 1)
            || IsMirrored(top, left + 1) && rows[top].Count - left > first.Length
            || IsRun(first) && Steps(top, -1) && rows.Skip(top).All(row => GraphHead.Value(row, left + 1) == 0)))
            return true;
        if (IsRagged || HasCount && counts.Length > 1)
            return false;
        bool isAnnounced = header is [var word, _, ..] && IsParty(word) && !header.Skip(1).Any(IsParty)
            || header is [var name, _, _, ..] && header.Skip(1).Select(Stem).Distinct().ToArray() is [var stem]
            && stem != Stem(name);
        // Names of one series, as in J1, J2, J3, all stand over costs.
        if (header is [_, _, ..] && header.Select(Stem).Distinct().Count() == 1 && !IsRun(first))
            return false;
        LabelOdds odds = OddsOfFirstColumn(first, top, isAnnounced);
        if (odds == LabelOdds.Likely)
            doubts.Add($"The first column was read as labels. If it holds costs, add {job.Spell(Hint.Id(NoColumn))}.");
        if (odds == LabelOdds.Possible || odds == LabelOdds.None && IsRun(first) && first.Length > (header is null ? 3 : 2))
            DoubtFirstColumn();
        return odds >= LabelOdds.Likely;
    }

    private void DoubtFirstColumn() => doubts.Add(
        $"The first column was read as costs. If it numbers the rows, add {job.Spell(Hint.Id(Wording.Number(left + 1)))}.");

    private static string Stem(string name) => new ColumnName(name).Stem;
}
