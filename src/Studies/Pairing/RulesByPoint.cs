namespace EuclideanMatching.Studies;

/// <summary>Turns a study's rules, which go by row, into those of its points.</summary>
internal sealed class RulesByPoint(StudyProblem problem)
{
    private readonly Study study = problem.Study;

    public PairingRules Make(Levels? between)
    {
        PairingRules rules = study.Rules with
        {
            Within = Strata(),
            Between = between?.OfPoint,
            Forbidden = Translate(study.Rules.Forbidden.Span, areForced: false),
            Forced = Translate(study.Rules.Forced.Span, areForced: true),
        };
        CheckForced(rules);
        rules.Validate(problem.Points);
        return rules;
    }

    /// <summary>The rule that a pair breaks, in words, or null.</summary>
    public string? Obstacle(PairingRules rules, int a, int b)
    {
        if (rules.Allows(problem.Points, a, b))
            return null;
        if (a == b)
            return "they are one row";
        if (study.Within.FirstOrDefault(column => column.Compare(problem.Rows[a], problem.Rows[b]) != 0) is StudyColumn label)
            return $"they differ in {label.Quoted}";
        if (study.Between?.Compare(problem.Rows[a], problem.Rows[b]) == 0)
            return $"they agree in {study.Between.Quoted}";
        return problem.Points.Distance(a, b) > rules.MaxDistance ? "they are too far apart" : "the pair is forbidden";
    }

    private int[]? Strata()
    {
        int[]? strata = null;
        foreach (StudyColumn column in study.Within)
        {
            int[] levels = new Levels(column, problem.Rows).OfPoint;
            strata = strata is null ? levels : PairingRules.Labels(strata.Zip(levels, (a, b) => (long)a * levels.Length + b));
        }
        return strata;
    }

    private (int A, int B)[] Translate(ReadOnlySpan<(int A, int B)> pairs, bool areForced)
    {
        if (pairs.IsEmpty)
            return [];
        var translated = new List<(int A, int B)>(pairs.Length);
        foreach ((int rowA, int rowB) in pairs)
        {
            int a = PointOf(rowA, areForced), b = PointOf(rowB, areForced);
            if (a != StudyProblem.NoPoint && b != StudyProblem.NoPoint)
                translated.Add((Math.Min(a, b), Math.Max(a, b)));
        }
        translated.Sort();
        return [.. translated];
    }

    private int PointOf(int row, bool isForced)
    {
        if ((uint)row >= (uint)study.Ids.Count)
            throw new InvalidInputException($"Study.Rules names row {row}, but the rows are 0 to {study.Ids.Count - 1}.");
        if (isForced && problem.PointOfRow[row] == StudyProblem.NoPoint)
            throw new InvalidInputException($"A forced pair cannot be made: {problem.Absence(row)}.");
        return problem.PointOfRow[row];
    }

    /// <summary>The rules' own check would name points, whose numbers the user has never seen.</summary>
    private void CheckForced(PairingRules rules)
    {
        var isForced = new bool[problem.Rows.Length];
        foreach ((int a, int b) in rules.Forced.Span)
        {
            if (Obstacle(rules, a, b) is string obstacle)
                throw new InvalidInputException($"{problem.Mention(a)} and {problem.Mention(b)} are forced, but {obstacle}.");
            if (isForced[a] || isForced[b])
                throw new InvalidInputException($"{problem.Mention(isForced[a] ? a : b)} is in two forced pairs.");
            isForced[a] = isForced[b] = true;
        }
    }
}
