using EuclideanMatching.Experiments;
using EuclideanMatching.Reports.Html;

namespace EuclideanMatching.Reports.Comparison;

/// <summary>One HTML file that compares solvers on many inputs: performance profiles, and every result.</summary>
public static class BenchmarkReport
{
    /// <summary>Writes the report.</summary>
    /// <param name="output">Where to.</param>
    /// <param name="benchmark">The results.</param>
    /// <param name="command">The command that measured them.</param>
    /// <param name="timing">A sentence on how the times were taken.</param>
    public static void Write(Stream output, Benchmark benchmark, string command, string timing)
    {
        string title =
            $"{Wording.Count(benchmark.GapProfiles().Length, "solver")} on {Wording.Count(benchmark.InputCount, "input")}";
        Markup body = $"""
            <header>
            <p class="kicker">ematch {command}</p>
            <h1>{title}</h1>
            <p>The gap is length / optimum − 1. A time ratio is a solver's time over the fastest solver's on that input.
            {timing}</p>
            {benchmark.Unproven.Select(Unproven)}
            </header>
            {(benchmark.Rows.Count > 0 ? Overview(benchmark) : null)}
            {(benchmark.Failures.Count > 0 ? Failures(benchmark) : null)}
            <h2>Every result</h2>
            {Markup.Table(2, BenchmarkTable.Headings, BenchmarkTable.Rows(benchmark))}
            """;
        Page.Write(output, title, body);
    }

    private static Markup Unproven(string input) =>
        $"<p><strong>Warning:</strong> The optimum of {input} is not proven, so neither are its gaps.</p>";

    internal static Markup Overview(Benchmark benchmark) => $"""
        {Markup.Table(1, BenchmarkTable.SummaryHeadings, BenchmarkTable.Summary(benchmark))}
        <h2>Performance profiles</h2>
        <div class="panels">
        {ProfileFigure.OfGaps(Labelled(benchmark, benchmark.GapProfiles()))}
        {ProfileFigure.OfTimes(Labelled(benchmark, benchmark.TimeProfiles()))}
        </div>
        {SolverTable.Of(benchmark.Solvers)}
        """;

    private static Profile[] Labelled(Benchmark benchmark, Profile[] profiles) =>
        [.. profiles.Select(profile => profile with { Solver = BenchmarkTable.Label(benchmark, profile.Solver) })];

    private static Markup Failures(Benchmark benchmark) => $"""
        <h2>Inputs left out</h2>
        {Markup.Table(2, ["Input", "Why"], benchmark.Failures.Select(failure => new[] { failure.Input, failure.Error }))}
        """;
}
