namespace EuclideanMatching.Formats;

/// <summary>Finds the layout of a list of edges from its first rows.</summary>
internal sealed class EdgeColumns
{
    private const Meaning Measures = Meaning.Measure | Meaning.Effort | Meaning.Minutes | Meaning.Seconds | Meaning.Unit;

    private static readonly string[] ShortEnds = ["u v", "i j", "a b", "ida idb", "row col", "row column", "var1 var2", "v1 v2"];

    private readonly GraphHead head;
    private readonly ReadJob job;
    private readonly string[]? names;
    private readonly string[] counts;
    private readonly int top, width;
    private readonly List<SampleRow> rows;
    private readonly ColumnName[] words;
    private readonly bool lacksName;

    public EdgeColumns(GraphHead head, ReadJob job)
    {
        (this.head, this.job) = (head, job);
        counts = CountLine();
        top = counts.Length > 0 ? 1 : 0;
        names = head.Cells.Declared.Names;
        if (names is null && top < head.Rows.Count && (head.IsHeaded ?? IsHeader(head.Rows[top])))
            names = Texts(head.Rows[top++]);
        rows = head.Rows[top..];
        width = rows.Count == 0 ? names?.Length ?? 3 : head.OmitsEmptyCells
            ? Math.Max(names?.Length ?? 0, rows.Max(row => row.Count))
            : rows.CountBy(row => row.Count).MaxBy(group => group.Value).Key;
        names ??= head.IsHeaded is null ? CommentedHeader() : null;
        // R leaves out the name of the column of row names.
        lacksName = names?.Length == width - 1 && rows.Exists(row => row[width - 1] != CellKind.Empty);
        if (lacksName)
            names = ["", .. names!];
        words = NamesOf(names ?? []);
    }

    public bool HasCounts => counts.Length > 0;

    public bool NamesEnds => NamedEnds(words) is not null;

    /// <summary>Whether two columns hold labels, or the first repeats them, as no matrix does.</summary>
    public bool HasLabelledEnds => width > 1 && rows.Count > 0 && (LabelColumns().Count > 1
        || Used().Count <= 3 && LabelColumns() is [int only]
        && (only > head.Left && names?.ElementAtOrDefault(only) is not "__index_level_0__"
            && head.Cells.Declared.Names is null || rows.DistinctBy(row => row.Cells.Text(only)).Count() < rows.Count));

    /// <summary>Whether two columns of whole numbers come first, and at most one more follows.</summary>
    public bool HasNumberedEnds => Used() is [int from, int to, ..] and { Count: <= 3 } && from == head.Left && rows.Count > 0
        && 10 * rows.Count(row => GraphHead.IsWhole(row, from) && GraphHead.IsWhole(row, to)) >= 9 * rows.Count;

    public bool NamesCost => Used() is [_, _, int third] && third < words.Length && IsCostName(words[third])
        || MeasuredEnds() is not null;

    /// <summary>Whether, after the index of a data frame, two columns number the same things and join each pair once.</summary>
    public bool HasIndexedEnds => names is ["" or "Unnamed: 0", ..] && Used() is [1, 2] or [1, 2, 3] && rows.Count > 2
        && rows.TrueForAll(row => GraphHead.IsWhole(row, 0) && GraphHead.IsWhole(row, 1) && GraphHead.IsWhole(row, 2))
        && !(words.Length > 3 && words[1].Stem != "" && words[1].Stem == words[3].Stem)
        && rows.ConvertAll(row => (From: GraphHead.Value(row, 1), To: GraphHead.Value(row, 2))) is var pairs
        && pairs.TrueForAll(pair => pair.From != pair.To) && pairs.Distinct().Count() == pairs.Count
        && pairs.SelectMany(pair => (double[])[pair.From, pair.To]).ToHashSet() is var ends
        && (ends.Max() - ends.Min() + 1 <= 1.1 * ends.Count || ends.Count <= pairs.Count);

    public EdgeLayout Layout()
    {
        var review = new EdgeReview(head, rows, job);
        if (lacksName)
            review.CheckRowNames(width);
        (int from, int to, int cost) = job.Options.Columns is { Count: > 0 } asked ? Asked(asked) : Found();
        if (cost >= 0 && names is not null)
            review.CheckUnnamedFraction(names, cost);
        if (cost >= 0 && head.IsHeaded is null && top > (HasCounts ? 1 : 0) && !NamesEnds && !lacksName
            && job.Options.Columns is null or [] && cost < words.Length && !IsMeasureName(words[cost]))
            review.CheckHeader(head.Rows[top - 1], from, to, cost);
        if (cost < 0)
            job.Note("There is no column of costs, so each edge costs 1.");
        long line = HasCounts ? GraphHead.Place(head.Rows[0]) : 0;
        bool areNumbers = !head.HoldsLabels(top, from) && !head.HoldsLabels(top, to);
        return new EdgeLayout(from, to, cost, Math.Max(width, names?.Length ?? 0))
        {
            FirstRow = head.SampleRowOf(top),
            Notation = CostCells.NotationOf(rows, cost < 0 ? [] : [cost], head.Cells.Framing, job),
            Stated = HasCounts ? (StatedSize.Vertices(counts[0], line, job), StatedSize.Edges(counts[^1], line, job)) : null,
            IsNumbered = HasCounts && areNumbers,
            HasTightComments = !rows.Exists(row => row.Cells.MayBeComment) && !head.HoldsLabels(top, 0),
        };
    }

    private static ColumnName[] NamesOf(string[] names) => Array.ConvertAll(names, name => new ColumnName(name));

    private static string[] Texts(SampleRow row) =>
        [.. Enumerable.Range(0, row.Count).Select(column => row.Cells.Text(column).Trim())];

    private static bool IsCostName(ColumnName name) => name.Mentions(Meaning.Cost) || name.Key is "value" or "score" or "freq";

    private static bool IsMeasureName(ColumnName name) => !TotalWords.IsBare(name.Text) && (IsCostName(name)
        || name.Key.Length > 1 && name.Mentions(Measures));

    private static (int From, int To)? NamedEnds(ColumnName[] names)
    {
        int from = Array.FindIndex(names, name => Names(name, Meaning.EdgeStart));
        int to = Enumerable.Range(0, names.Length).FirstOrDefault(at => at != from && Names(names[at], Meaning.EdgeEnd), -1);
        if (from >= 0 && to >= 0)
            return (Math.Min(from, to), Math.Max(from, to));
        bool hasCost = Array.Exists(names, IsCostName);
        foreach (string[] pair in ShortEnds.Select(ends => ends.Split(' ')))
        {
            (from, to) = (Array.FindIndex(names, name => name.Key == pair[0]),
                Array.FindIndex(names, name => name.Key == pair[1]));
            if (from >= 0 && to >= 0 && (hasCost || names.Length == 2 && pair[0] is not ("a" or "v1")))
                return (from, to);
        }
        return null;

        static bool Names(ColumnName name, Meaning end) => name.Is(end) || name.Words is [var word, _, ..] && word.Means(end)
            && name.Words.Skip(1).All(rest => rest.Means(Meaning.Id | Meaning.Thing | Meaning.Name));
    }

    /// <summary>Two columns of whole numbers that only measures follow, as in <c>id,store1,store2,minutes</c>.</summary>
    private (int From, int To)? MeasuredEnds()
    {
        List<int> used = Used();
        if (used.Count > 3 && IsBookkeeping(used[0]) && rows.TrueForAll(row => GraphHead.IsWhole(row, used[0])))
            used.RemoveAt(0);
        return used is [int from, int to, _, ..] && used[^1] < words.Length
            && used.TrueForAll(column => IsMeasureName(words[column]) == column > to)
            && rows.TrueForAll(row => GraphHead.IsWhole(row, from) && GraphHead.IsWhole(row, to))
            ? (from, to)
            : null;
    }

    private string[] CountLine()
    {
        string[] first = head.Counts();
        if (head.Cells.Sample is [{ Cells.IsComment: true } banner, ..] && banner.Cells[0].StartsWith("MatrixMarket"u8))
        {
            string kind = string.Join(' ', Texts(banner));
            return first.Length == 3 && kind.Contains("coordinate", StringComparison.Ordinal)
                && kind.EndsWith(" symmetric", StringComparison.Ordinal)
                ? first
                : throw job.Error("of Matrix Market's forms, only 'coordinate' with 'symmetric' is read. "
                + "Write it as a list of edges.");
        }
        if (first.Length != 2)
            return [];
        List<SampleRow> rest = head.Rows[1..];
        (double vertices, double edges) = (GraphHead.Number(first[0]), GraphHead.Number(first[1]));
        if (vertices < 2 && edges > 0)
            return [];
        if (rest.Count == 0)
            return edges == 0 || vertices > 2 && edges > 2 ? first : [];
        int usual = rest.CountBy(head.Filled).MaxBy(group => group.Value).Key;
        if (usual != 2)
            return usual == 3 && (head.Width(head.Rows[0]) < 3 || edges == rest.Count) ? first : [];
        // Among edges without costs, the line looks like one of them.
        return rest.TrueForAll(row =>
            !(GraphHead.Value(row, head.Left) > vertices || GraphHead.Value(row, head.Left + 1) > vertices))
            && (edges == rest.Count || edges > Math.Max(rest.Count, vertices)
            || edges > rest.Count && rest.Count >= Sample.Rows - 1
                || head.HoldsLabels(1, head.Left)) ? first : [];
    }

    private bool IsHeader(SampleRow row)
    {
        string[] texts = Texts(row);
        if (!row.HasData && NamedEnds(NamesOf(texts)) is not null || texts is ["", "0", "1", "2"])
            return true;
        if (job.Options.Columns?.Any(name => !StatedSize.IsCount(name)) == true)
            return true;
        // Words over a column of numbers are names. So is the 0,1,2 of pandas, but that is an edge too.
        return !row.HasData && head.Rows.Count > top + 1 && Enumerable.Range(0, row.Count).Any(column =>
            head.IsLabel(row, column) && !head.HoldsLabels(top + 1, column)
                && head.Rows.Skip(top + 1).Any(below => below.IsNumber(column)))
            || !row.HasData && texts.Length == 2 && NamesOf(texts) is [var first, var second] && IsNumberedPair(first, second);

        bool IsNumberedPair(ColumnName first, ColumnName second) => first.Words is [{ Length: > 2 } stem, "1" or "a"]
            && second.Words is [var other, "2" or "b"] && stem == other
            && !head.Rows.Skip(top + 1).Any(below => below.Cells.Text(0).StartsWith(stem, StringComparison.OrdinalIgnoreCase));
    }

    private string[]? CommentedHeader() => head.SampleRowOf(top) is > 0 and int first
        && head.Cells.Sample[first - 1] is { HasData: false } above && above.Count == width
        && NamedEnds(NamesOf(Texts(above))) is not null
            ? Texts(above)
            : null;

    /// <summary>The columns that hold anything, but for the unnamed index of a data frame.</summary>
    private List<int> Used() => [.. Enumerable.Range(0, width).Where(column => rows.Count == 0
        || rows.Exists(row => row[column] != CellKind.Empty) && !(column == 0 && names is ["" or "Unnamed: 0", ..]))];

    private List<int> LabelColumns() => Used().FindAll(column => head.HoldsLabels(top, column));

    private (int From, int To, int Cost) Asked(IReadOnlyList<string> asked)
    {
        var columns = new Columns(names is null ? null : new ColumnNames(names), rows, job);
        int[] found = [.. asked.Select(name => names is null && int.TryParse(name, out int number) && number >= 1
            && number <= width
            ? number - 1
            : columns.Resolve(name, Hint.Columns()))];
        return found.Length is 2 or 3 && found.Distinct().Count() == found.Length
            ? (found[0], found[1], found.Length == 3 ? found[2] : -1)
            : throw job.Error($"{job.Spell(Hint.Columns())} must name the two ends of an edge, and then its cost, "
            + "if there is one.");
    }

    private (int From, int To, int Cost) Found()
    {
        List<int> used = Used(), labels = LabelColumns();
        if (used.Count < 2 && !NamesEnds)
            throw job.Error("an edge needs a row with two ids and a cost, but its rows have one cell.");
        List<int> uncosted = used.FindAll(column => column >= words.Length || !IsCostName(words[column]));
        (int from, int to) = NamedEnds(words) ?? MeasuredEnds() ?? (labels is [int first, int second] ? (first, second)
            : used.Count == 3 && uncosted is [int one, int other] ? (one, other)
            : used.Count <= 3 ? (used[0], used[1])
            : throw Ambiguous("which columns are the ends of an edge", used[0], used[1], used[2]));
        List<int> others = used.FindAll(column => column != from && column != to);
        List<int> numeric = others.FindAll(column => !labels.Contains(column) && !IsBookkeeping(column));
        List<int> named = others.FindAll(column => !uncosted.Contains(column));
        List<int> costs = named.Count == 1 ? named : named.Intersect(numeric).Any() ? [.. named.Intersect(numeric)]
            : numeric.Count == 0 && names is null ? others : numeric;
        if (costs is [int whole, int fraction] && fraction == whole + 1 && names is null)
            new EdgeReview(head, rows, job).SuspectFraction(whole);
        if (costs.Count > 1)
            throw Ambiguous($"which of the columns {Wording.List(costs.ConvertAll(Mention))} is the cost", from, to, costs[0]);
        int cost = costs is [int only] ? only : Array.FindIndex(words, IsCostName) is var empty && empty != from && empty != to
            ? empty : -1;
        if (numeric.FindAll(column => column != cost) is [int unused, ..] unusedAll)
        {
            job.Note($"The cost is column {Mention(cost)}, not {Wording.List(unusedAll.ConvertAll(Mention))}. "
                + $"To choose, add for example {job.Spell(AsOption(from, to, unused))}.");
        }
        List<int> texts = others.FindAll(column => column != cost && labels.Contains(column)
            && rows.Exists(row => row.Cells[column].ContainsAnyInRange((byte)'0', (byte)'9')));
        int measure = texts.FirstOrDefault(column => column < words.Length && IsMeasureName(words[column])
            || rows.Exists(row => CostCells.IsTime(row.Cells.Text(column))), -1);
        // Read as the cost, its first cell that is no number says what to do.
        if (cost < 0 && measure >= 0)
            return (from, to, measure);
        if (measure >= 0 && uncosted.Contains(cost) && !(cost < words.Length && IsMeasureName(words[cost])))
        {
            job.Warn($"The cost is column {Mention(cost)}, as {Mention(measure)} is text. If that is the cost, write it as plain "
                + $"numbers. If not, {job.Spell(AsOption(from, to, cost))} ends this warning.");
        }
        if (cost < 0 && texts is [int text] && used.Count == 3)
        {
            throw job.Error($"column {Mention(text)} is text. If it is the cost, write it as plain numbers. "
                + $"If every edge costs 1, add {job.Spell(AsOption(from, to))}");
        }
        return (from, to, cost);
    }

    private bool IsBookkeeping(int column) => column < words.Length
        && (words[column].Is(Meaning.Id | Meaning.Index | Meaning.Number) || words[column].Words is [.., "id"] or ["index", ..]);

    private string Mention(int column) =>
        names?.ElementAtOrDefault(column) is { Length: > 0 } name ? Wording.Quote(name) : Wording.Number(column + 1);

    private OptionHint AsOption(params int[] columns) => Hint.Columns([.. columns.Where(column => column >= 0).Select(column =>
        names?.ElementAtOrDefault(column) is [_, ..] name && name.All(char.IsLetter) ? name : Wording.Number(column + 1))]);

    private InvalidInputException Ambiguous(string what, int from, int to, int cost) => job.Error(
        $"it is not clear {what}. Name the two ends and any cost, for example with {job.Spell(AsOption(from, to, cost))}");
}
