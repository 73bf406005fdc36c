using System.Diagnostics;

namespace EuclideanMatching;

/// <summary>The fourth stage: the other stages' result → improver → a result that is no longer.</summary>
internal sealed class Improvement(CheckedImprover improver)
{
    /// <summary>The other stages' share of the progress. How long an improver takes is not known beforehand.</summary>
    private const double EarlierShare = 0.5;

    public MatchingResult Run(
        PointSet points, SolveOptions options, MatchingContext context, Func<SolveOptions, MatchingResult> earlierStages)
    {
        long start = Stopwatch.GetTimestamp();
        MatchingResult before = earlierStages(options with { Progress = Span(options.Progress, 0, EarlierShare) });
        var meter = new ProgressMeter(Span(options.Progress, EarlierShare, 1), points.Count);
        // A certificate is for these very pairs.
        if (before.IsOptimal || before.Matching.Certificate is not null)
        {
            meter.Finish();
            return before;
        }

        Matching matching = improver.Improve(
            points, before.Matching, context with { Rules = before.Rules, Progress = meter.Part(points.Count, [0], 0) });
        meter.Finish();
        return new MatchingResult(before.Solver, matching, before.Partition)
        {
            Rules = before.Rules,
            Leftovers = before.Leftovers,
            Length = matching.Length(points),
            Unimproved = before,
            Elapsed = Stopwatch.GetElapsedTime(start),
        };
    }

    private static ProgressSpan? Span(IProgress<double>? listener, double from, double to) =>
        listener is null ? null : new ProgressSpan(listener, from, to);

    private sealed class ProgressSpan(IProgress<double> listener, double from, double to) : IProgress<double>
    {
        public void Report(double value) => listener.Report(from + value * (to - from));
    }
}
