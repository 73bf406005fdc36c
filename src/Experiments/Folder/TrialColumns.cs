namespace EuclideanMatching.Experiments;

/// <summary>A sweep's lines of <c>trials.csv</c>: a <see cref="TrialRow"/>, each varied setting, and any input.</summary>
internal sealed class TrialColumns(Sweep sweep)
{
    private static readonly int RowCells = TrialRow.Header.Split(',').Length;

    private readonly string[] varied = sweep.VariedKeys;

    public string Header =>
        string.Join(',', [TrialRow.Header, .. varied.Select(CsvText.Of)]) + (sweep.Inputs is null ? "" : ",fingerprint,input");

    public long? SeedOf(TrialKey key) => key.Input is null ? sweep.SeedOf(key) : null;

    public string Line(TrialKey key, TrialResult result)
    {
        Dictionary<string, string>? values = sweep.Solvers.First(solver => solver.Name == key.Solver).Varied;
        string[] input = key.Input is null ? [] : [key.Input, CsvText.Of(sweep.InputOf(key).Name)];
        string row = new TrialRow(key, SeedOf(key), result).ToString();
        return string.Join(',', [row, .. varied.Select(name => CsvText.Of(values?.GetValueOrDefault(name) ?? "")), .. input]);
    }

    /// <summary>The row, and the input's cell as it stands. Null if the line is damaged.</summary>
    public (TrialRow Row, string? Input)? Parse(string line)
    {
        int count = RowCells + varied.Length + (sweep.Inputs is null ? 0 : 2);
        // Only an input's name can hold a comma, and it comes last.
        string[] cells = line.Split(',', sweep.Inputs is null ? int.MaxValue : count);
        if (cells.Length != count || TrialRow.Parse(string.Join(',', cells[..RowCells])) is not TrialRow row)
            return null;
        return sweep.Inputs is null ? (row, null) : (row with { Key = row.Key with { Input = cells[^2] } }, cells[^1]);
    }
}
