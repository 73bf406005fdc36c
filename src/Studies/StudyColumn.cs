namespace EuclideanMatching.Studies;

/// <summary>A covariate or a label: a name, and a value for each row.</summary>
public sealed record StudyColumn
{
    private StudyColumn(string name, double[]? numbers, string?[]? labels)
    {
        ArgumentNullException.ThrowIfNull(name);
        (Name, NumberValues, LabelValues) = (name, numbers, labels);
    }

    /// <summary>What messages and the balance call it.</summary>
    public string Name { get; }

    /// <summary>A covariate's differences are multiplied by this. Each indicator of a category has it.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>Whether a covariate's numbers are replaced by their ranks, with ties averaged.</summary>
    public bool Rank { get; init; }

    /// <summary>Whether it holds labels, and not numbers.</summary>
    public bool IsCategory => LabelValues is not null;

    internal double[]? NumberValues { get; }

    internal string?[]? LabelValues { get; }

    internal int Count => LabelValues?.Length ?? NumberValues!.Length;

    internal string Quoted => Wording.Quote(Name);

    /// <summary>A column of numbers. NaN is a missing value.</summary>
    public static StudyColumn Numbers(string name, IEnumerable<double> values) => new(name, [.. values], null);

    /// <summary>A column of labels, which are compared exactly. Null or an empty text is a missing value.</summary>
    public static StudyColumn Category(string name, IEnumerable<string?> labels) => new(name, null, [.. labels]);

    internal bool Lacks(int row) =>
        LabelValues is null ? double.IsNaN(NumberValues![row]) : string.IsNullOrEmpty(LabelValues[row]);

    internal int Compare(int a, int b) => LabelValues is null
        ? NumberValues![a].CompareTo(NumberValues[b])
        : string.CompareOrdinal(LabelValues[a] ?? "", LabelValues[b] ?? "");
}
