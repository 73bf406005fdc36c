using System.CommandLine;
using System.Globalization;

namespace EuclideanMatching.Host;

/// <summary>The options that <c>pair</c> adds to the reading options and the rules: on covariates and arms.</summary>
internal sealed class StudyOptions
{
    private readonly Option<string> assign = new("--assign")
    {
        HelpName = "A,B",
        Description = "The two arms. In each pair, chance gives one row A and the other B.",
    };

    private readonly Option<string> seed = new("--seed")
    {
        HelpName = "S",
        Description = "The whole number that decides the arms. Without it, 'pair' draws one and prints it.",
    };

    private readonly ListOption ignore = new("--ignore") { Description = "Columns that are no covariates, such as an outcome." };
    private readonly ListOption categories =
        new("--categories") { Description = "Columns whose numbers are codes, not amounts." };
    private readonly ListOption rank =
        new("--rank") { Description = "Replace these columns by their ranks, which tames outliers." };

    private readonly ListOption weights = new("--weights")
    {
        HelpName = "A=2,B=0.5",
        Description = "How much these covariates count. The others have the weight 1.",
    };

    private readonly Option<bool> impute = new("--impute") { Description = "Also pair the rows that lack a covariate." };

    public StudyOptions(Command command)
    {
        foreach (Option option in All)
            command.Add(option);
    }

    private Option[] All => [assign, seed, ignore, categories, rank, weights, impute];

    /// <summary>The name of the first of them that was given, or null.</summary>
    public string? FirstGiven(Invocation invocation) => Array.Find(All, invocation.Has)?.Name;

    /// <summary>Checks all that needs no table.</summary>
    public StatedStudy Read(Invocation invocation) => new()
    {
        Arms = ArmsOf(invocation.Get(assign)),
        Seed = invocation.Get(seed) switch
        {
            null => null,
            _ when invocation.Get(assign) is null =>
                throw new UsageException("--seed decides only the arms, so it needs --assign."),
            string text when ulong.TryParse(text, CultureInfo.InvariantCulture, out ulong value) => value,
            string text => throw new UsageException($"--seed takes a whole number from 0 to {ulong.MaxValue}, not '{text}'."),
        },
        Ignore = ignore.Read(invocation) ?? [],
        Categories = categories.Read(invocation) ?? [],
        Rank = rank.Read(invocation) ?? [],
        Weights = Array.ConvertAll(weights.Read(invocation) ?? [], WeightOf),
        Impute = invocation.Get(impute),
    };

    private static (string, string)? ArmsOf(string? text) => text?.Split(',', StringSplitOptions.TrimEntries) switch
    {
        null => null,
        [{ Length: > 0 } first, { Length: > 0 } second] when !first.Equals(second, StringComparison.OrdinalIgnoreCase) =>
            (first, second),
        _ => throw new UsageException($"--assign takes two different names, such as treatment,control, not '{text}'."),
    };

    private static ColumnWeight WeightOf(string text) =>
        text.LastIndexOf('=') is > 0 and int at
        && double.TryParse(text.AsSpan(at + 1), NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
        && double.IsFinite(weight) && weight >= 0
            ? new ColumnWeight(text[..at].Trim(), weight)
            : throw new UsageException(
                $"--weights takes columns with numbers from 0 up, such as age=2,income=0.5, not '{text}'.");
}
