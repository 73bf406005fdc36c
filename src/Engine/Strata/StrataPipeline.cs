using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching;

/// <summary>One run under rules: forced pairs out → strata side by side → one matching and one certificate.</summary>
internal sealed class StrataPipeline
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Pipeline steps;
    private readonly PointSet points;
    private readonly PairingRules rules;
    private readonly SolveOptions options;
    private readonly MatchingContext context;
    private readonly SplitProblem problem;
    private readonly ProgressMeter meter;
    private readonly int[] mates;

    /// <summary>For each part, what the call that covered all of it offered as proof.</summary>
    private readonly Certificate?[] certificates;

    private ComponentInfo author;

    public StrataPipeline(Pipeline steps, PointSet points, PairingRules rules, SolveOptions options, MatchingContext context)
    {
        (this.steps, this.points, this.rules, this.options, this.context) = (steps, points, rules, options, context);
        problem = new SplitProblem(points, rules);
        meter = new ProgressMeter(options.Progress, points.Count - 2 * rules.Forced.Length);
        certificates = new Certificate?[Parts.CellCount];
        author = steps.Matcher.Info;
        mates = GC.AllocateUninitializedArray<int>(points.Count);
        mates.AsSpan().Fill(Matching.Unmatched);
        foreach ((int a, int b) in rules.Forced.Span)
            (mates[a], mates[b]) = (b, a);
    }

    private Partition Parts => problem.Parts;

    public MatchingResult Run()
    {
        (Partition cells, int[] leftovers) = problem.ArePlain ? RunAllSteps() : RunRuleMatcher();
        var matching = new Matching(mates);
        if (CertificateChecker.FaultUnder(points, rules, matching) is string fault)
            throw ComponentFailure.Invalid(steps.Matcher.Info, $"it breaks a rule. {fault.TrimEnd('.')}");

        double length = matching.Length(points);
        Proof proof = Prove(new ProofJudge(points, rules, matching, Task.FromResult(length), context, steps.Logger)
        {
            HasMostPairs = points.Count - mates.AsSpan().Count(Matching.Unmatched) == 2 * problem.MostPairs,
        });
        meter.Finish();
        return new MatchingResult(steps.Solver.Definition, new Matching(mates) { Certificate = proof.Certificate }, cells)
        {
            Rules = rules,
            Leftovers = leftovers,
            Length = length,
            IsOptimal = proof.IsOptimal,
            RoundingBound = proof.RoundingBound,
            Elapsed = clock.Elapsed,
        };
    }

    /// <summary>Each part is one cell, and the matcher's word on it is final.</summary>
    private (Partition Cells, int[] Leftovers) RunRuleMatcher()
    {
        var counted = new int[Parts.CellCount];
        SideBySide.ForEach(Parts, context with { WantsCertificate = true }, (part, share) =>
        {
            share = share with { Progress = meter.Part(Parts[part].Length, counted, part) };
            Matching matching = steps.Matcher.MatchUnder(problem.PointsOf(part), problem.RulesOf(part), share);
            Pipeline.CopyPairs(matching, Parts[part], mates);
            certificates[part] = matching.Certificate;
            share.Progress?.Report(1);
        });
        if (steps.Logger.IsEnabled(LogLevel.Debug))
            Log.Matched(steps.Logger, steps.Matcher.Info.Name, Parts.CellCount, clock.Elapsed.TotalSeconds);
        return (Parts, []);
    }

    /// <summary>All parts take a step before the next starts, so that a cluster gets all their cells as one job.</summary>
    private (Partition Cells, int[] Leftovers) RunAllSteps()
    {
        bool verbose = steps.Logger.IsEnabled(LogLevel.Debug);
        var cuts = new Partition?[Parts.CellCount];
        SideBySide.ForEach(Parts, context, (part, share) =>
            cuts[part] = steps.Partitioner.Partition(problem.PointsOf(part), share));
        var cells = new StrataCells(Parts, cuts);
        if (verbose)
            Log.Partitioned(steps.Logger, steps.Partitioner.Info.Name, points.Count, cells.All.CellCount, Seconds());

        MatchCells(cells);
        if (verbose)
            Log.Matched(steps.Logger, steps.Matcher.Info.Name, cells.All.CellCount, Seconds());

        int[] leftovers = Pipeline.Unmatched(mates);
        FinishParts(leftovers.Length, wantsCertificates: !cells.DivideAPart);
        if (verbose)
            Log.Finished(steps.Logger, steps.Finisher.Info.Name, leftovers.Length, Seconds());
        return (cells.All, leftovers);

        double Seconds() => clock.Elapsed.TotalSeconds;
    }

    private void MatchCells(StrataCells cells)
    {
        // Certificates do not travel, so an exact solver stays here.
        ICellRunner? elsewhere = steps.Solver.IsExact || cells.PairableCount < 2 ? null : options.CellRunner;
        MatchingContext cellContext = context with { WantsCertificate = elsewhere is null && !cells.DivideAPart };
        var work = new CellWork(steps.Solver, points, cells.All, mates, cellContext, meter);
        (elsewhere ?? new LocalCellRunner(steps.Matcher)).Run(work);
        work.ThrowIfIncomplete();
        for (int part = 0; part < Parts.CellCount; part++)
        {
            if (cells.CellThatIs(part) is int cell)
                certificates[part] = work.Certificates?[cell];
        }
    }

    private void FinishParts(int leftoverCount, bool wantsCertificates)
    {
        int[] members = new int[leftoverCount], starts = new int[Parts.CellCount + 1], counted = new int[Parts.CellCount];
        for (int part = 0, found = 0; part < Parts.CellCount; starts[++part] = found)
        {
            foreach (int point in Parts[part])
            {
                if (mates[point] == Matching.Unmatched)
                    members[found++] = point;
            }
        }
        var leftovers = new Partition(members, starts);
        SideBySide.ForEach(leftovers, context with { Matcher = steps.Matcher }, (part, share) =>
        {
            IProgress<double>? progress = meter.Part(leftovers[part].Length, counted, part);
            Matching matching = steps.Finisher.Finish(
                points.Subset(leftovers[part]), share with { WantsCertificate = wantsCertificates, Progress = progress });
            Pipeline.CopyPairs(matching, leftovers[part], mates);
            certificates[part] = wantsCertificates ? matching.Certificate : null;
            // A built-in finisher has no proof but its matcher's.
            if (!steps.Finisher.Info.IsBuiltIn)
                author = steps.Finisher.Info;
            progress?.Report(1);
        });
    }

    private Proof Prove(ProofJudge judge)
    {
        for (int part = 0; part < Parts.CellCount; part++)
        {
            if (Parts[part].Length < 2)
                continue;
            if (certificates[part] is not { } certificate)
                return judge.Judge(null, author, options.RequireCertificate);
            if (!author.IsBuiltIn && CertificateMerger.FaultOf(certificate, Parts[part].Length) is string fault)
                return judge.Reject(fault, author, options.RequireCertificate);
        }
        return judge.Judge(CertificateMerger.Merge(Parts, certificates, rules, points.Count), author, options.RequireCertificate);
    }
}
