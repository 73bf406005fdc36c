using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching;

/// <summary>Points → partitioner → cells → matcher → leftovers → finisher → matching.</summary>
internal sealed class Pipeline(
    Solver solver, CheckedPartitioner partitioner, CheckedMatcher matcher, CheckedFinisher finisher, ILogger logger)
{
    private const int ManyPoints = 1 << 18;

    public Solver Solver => solver;

    public CheckedPartitioner Partitioner => partitioner;

    public CheckedMatcher Matcher => matcher;

    public CheckedFinisher Finisher => finisher;

    public ILogger Logger => logger;

    public MatchingResult Run(PointSet points, SolveOptions options, MatchingContext context)
    {
        var clock = Stopwatch.StartNew();
        // Asked once: the first message is slow to prepare even if nobody listens.
        bool verbose = logger.IsEnabled(LogLevel.Debug);
        var meter = new ProgressMeter(options.Progress, points.Count);

        Partition partition = partitioner.Partition(points, context);
        if (verbose)
            Log.Partitioned(logger, partitioner.Info.Name, points.Count, partition.CellCount, clock.Elapsed.TotalSeconds);

        int[] mates = GC.AllocateUninitializedArray<int>(points.Count);
        mates.AsSpan().Fill(Matching.Unmatched);
        var work = new CellWork(solver, points, partition, mates, context, meter);
        ICellRunner runner = work.CellCount > 1 && options.CellRunner is not null
            ? options.CellRunner
            : new LocalCellRunner(matcher);
        runner.Run(work);
        work.ThrowIfIncomplete();
        if (verbose)
            Log.Matched(logger, matcher.Info.Name, work.CellCount, clock.Elapsed.TotalSeconds);

        int[] leftovers = Unmatched(mates);
        Certificate? certificate = work.Certificate;
        if (leftovers.Length >= 2)
            certificate = Finish(points, leftovers, mates, context with { Progress = meter.Part(leftovers.Length, [0], 0) });
        if (verbose)
            Log.Finished(logger, finisher.Info.Name, leftovers.Length, clock.Elapsed.TotalSeconds);

        // A built-in finisher has no proof but its matcher's.
        ComponentInfo author = leftovers.Length >= 2 && !finisher.Info.IsBuiltIn ? finisher.Info : matcher.Info;
        var matching = new Matching(mates);
        // The length and the proof's bound each take a pass over scattered memory, so on a large input they run side by side.
        Task<double> length = certificate is not null && context.Threads > 1 && points.Count >= ManyPoints
            ? Task.Run(() => matching.Length(points))
            : Task.FromResult(matching.Length(points));
        Proof proof = new ProofJudge(points, PairingRules.None, matching, length, context, logger)
            .Judge(certificate, author, options.RequireCertificate);
        meter.Finish();
        return new MatchingResult(solver.Definition, new Matching(mates) { Certificate = proof.Certificate }, partition)
        {
            Leftovers = leftovers,
            Length = length.Result,
            IsOptimal = proof.IsOptimal,
            RoundingBound = proof.RoundingBound,
            Elapsed = clock.Elapsed,
        };
    }

    /// <summary>Records a matching of some points in the mates of all. All the points keep their own numbers.</summary>
    public static void CopyPairs(Matching matching, ReadOnlySpan<int> members, Span<int> mates)
    {
        ReadOnlySpan<int> local = matching.Mates;
        if (members.Length == mates.Length)
        {
            local.CopyTo(mates);
            return;
        }
        for (int point = 0; point < local.Length; point++)
        {
            if (local[point] != Matching.Unmatched)
                mates[members[point]] = members[local[point]];
        }
    }

    private Certificate? Finish(PointSet points, int[] leftovers, int[] mates, MatchingContext context)
    {
        bool whole = leftovers.Length == points.Count;
        PointSet given = whole ? points : points.Subset(leftovers);
        Matching matching = finisher.Finish(given, context with { WantsCertificate = whole, Matcher = matcher });
        CopyPairs(matching, leftovers, mates);
        return whole ? matching.Certificate : null;
    }

    public static int[] Unmatched(ReadOnlySpan<int> mates)
    {
        var unmatched = new int[mates.Count(Matching.Unmatched)];
        for (int point = 0, found = 0; found < unmatched.Length; point++)
        {
            if (mates[point] == Matching.Unmatched)
                unmatched[found++] = point;
        }
        return unmatched;
    }
}
