namespace EuclideanMatching.Host;

/// <summary>Picks solvers by the options and the settings, and refuses those that cannot do what is asked.</summary>
/// <param name="engine">The engine of the settings.</param>
/// <param name="choice">What the options name.</param>
/// <param name="rules">The rules to keep.</param>
internal sealed class SolverSelection(MatchingEngine engine, SolverChoice choice, StatedRules rules)
{
    private const string Exact = "exact";

    /// <summary>The solver that was chosen. If none was, a rule or a certificate selects <c>exact</c>.</summary>
    public Solver One(bool needsCertificate)
    {
        bool selectsExact = (needsCertificate || !rules.IsNone) && !IsChosen();
        Solver solver = engine.GetSolver(selectsExact ? choice with { Solver = Exact } : choice);
        if (needsCertificate && !solver.IsExact)
        {
            throw new UsageException(
                $"The solver '{solver.Definition.Name}' with the partitioner '{solver.Partitioner.Name}' is a heuristic, " +
                "so it has no certificate to write. Use --solver exact.");
        }
        if (!CanKeep(solver))
            throw Refusal(solver);
        if (selectsExact && solver is { IsExact: true, Improver: { } improver })
        {
            Messages.Write(SafeText.Of($"note: {(rules.IsNone ? "A certificate" : "A rule")} selects the solver '{Exact}', " +
                $"which leaves '{improver.Name}' nothing to improve."));
        }
        if (IgnoresPointsPerCell(solver))
            Messages.Warning($"--points-per-cell has no effect on the partitioner '{solver.Partitioner.Name}'.");
        return solver;
    }

    /// <summary>The solvers of these names; or, for null, all configured ones that can keep the rules.</summary>
    public Solver[] Several(string[]? names)
    {
        Solver[] solvers = AbleToKeepRules(names);
        string[] unaffected = [.. solvers.Where(IgnoresPointsPerCell).Select(solver => solver.Definition.Name)];
        if (unaffected.Length > 0)
        {
            Messages.Warning($"--points-per-cell has no effect on {string.Join(", ", unaffected)}, whose " +
                $"{(unaffected.Length == 1 ? "partitioner has" : "partitioners have")} no such setting.");
        }
        return solvers;
    }

    private bool IgnoresPointsPerCell(Solver solver) =>
        choice.PointsPerCell is not null && !solver.Partitioner.HasSetting(nameof(choice.PointsPerCell));

    private Solver[] AbleToKeepRules(string[]? names)
    {
        Solver[] solvers = [.. (names ?? engine.Solvers.Select(solver => solver.Name))
            .Select(name => engine.GetSolver(choice with { Solver = name }))];
        Solver[] unable = Array.FindAll(solvers, solver => !CanKeep(solver));
        if (unable.Length == 0)
            return solvers;
        if (names is not null || unable.Length == solvers.Length)
            throw Refusal(unable[0], "--solvers");
        string passedOver = string.Join(", ", unable.Select(solver => solver.Definition.Name));
        Messages.Write(SafeText.Of($"note: Passed over {passedOver}, which cannot keep {rules.DemandingFlags}."));
        return [.. solvers.Except(unable)];
    }

    private bool CanKeep(Solver solver) => rules.IsNone || solver.CanKeep(rules.Outline);

    // An improver goes with any solver, so naming one chooses none.
    private bool IsChosen() =>
        (choice.Solver ?? choice.Partitioner ?? choice.Matcher ?? choice.Finisher) is not null
        || !DefaultOf(engine).Equals(DefaultOf(MatchingEngine.Default), StringComparison.OrdinalIgnoreCase);

    private static string DefaultOf(MatchingEngine engine) =>
        engine.Solvers.First(solver => solver.Name == engine.DefaultSolver).ToString();

    private UsageException Refusal(Solver solver, string flag = "--solver")
    {
        (string name, string partitioner, string matcher, string finisher) = solver.Definition;
        string cure = !CanKeep(engine.GetSolver(Exact)) ? "--partitioner whole --matcher blossom"
            : (choice.Partitioner ?? choice.Matcher) is null ? $"{flag} {Exact}"
            : $"{flag} {Exact} with its own components";
        return new UsageException($"The solver '{name}' ({partitioner}, {matcher}, {finisher}) cannot keep "
            + $"{rules.DemandingFlags}. Use {cure}.");
    }
}
