using EuclideanMatching.Experiments;
using EuclideanMatching.Reports.Comparison;
using EuclideanMatching.Reports.Html;

namespace EuclideanMatching.Reports.Experiments;

/// <summary>One HTML file with a sweep's verdicts, charts and figures.</summary>
public static class ExperimentReport
{
    /// <summary>Writes the report.</summary>
    /// <param name="output">Where to.</param>
    /// <param name="findings">The sweep's results.</param>
    /// <param name="description">A sentence on what was swept.</param>
    /// <param name="variants">The results on each point set, if settings were varied.</param>
    public static void Write(Stream output, Findings findings, string description, Benchmark? variants = null)
    {
        const string Title = "Dyer and Frieze's claims, measured";
        Markup noVerdicts = $"<p>The paper speaks of uniform points only, so this sweep has no verdicts.</p>";
        Markup body = $"""
            <header>
            <p class="kicker">ematch experiment</p>
            <h1>{Title}</h1>
            <p>{description} {findings.Caveat ?? ""}
            L is a solver's length, L* the proven optimum, T the time, k² the number of cells and n_j the points in one.
            Brackets and bars are 95% confidence intervals. A claim is refuted only when a whole interval is on the wrong side;
            finite data can support a limit, but not prove it.</p>
            </header>
            {(variants is null ? null : Variants(variants))}
            {(findings.Verdicts.Count == 0 ? noVerdicts : null)}
            {findings.Verdicts.GroupBy(verdict => verdict.Solver).Select(Verdicts)}
            {findings.ChartSections.Select(Section)}
            <h2>Every setting</h2>
            {Markup.Table(1, SettingsTable.Headings, SettingsTable.Rows(findings))}
            """;
        Page.Write(output, Title, body);
    }

    private static Markup Variants(Benchmark variants) => $"""
        <h2>The variants, over all point sets</h2>
        <p>A time ratio is a variant's time over the fastest variant's on that set.</p>
        {BenchmarkReport.Overview(variants)}
        """;

    private static Markup Verdicts(IGrouping<string?, Verdict> verdicts) => $"""
        <h2>Verdicts on {verdicts.Key ?? "the optimum"}</h2>
        <div class="card">{verdicts.Select(Row)}</div>
        """;

    private static Markup Row(Verdict verdict) => $"""
        <div class="verdict"><span class="badge {verdict.OutcomeName}">{verdict.OutcomeName}</span>
        <strong>{verdict.Claim}</strong><p>{verdict.Evidence}<small>{verdict.Rule}</small></p></div>
        """;

    private static Markup Section(ChartSection section)
    {
        Markup[] figures = [.. section.Charts.Select(ChartFigure.Of).OfType<Markup>()];
        return figures.Length == 0
            ? Markup.Of($"")
            : Markup.Of($"""<h2>{section.Heading}</h2><div class="panels">{figures}</div>""");
    }
}
