using static System.FormattableString;

namespace EuclideanMatching.Testing;

/// <summary>What the contracts of all kinds of component share.</summary>
/// <param name="component">The component, for its name.</param>
/// <param name="call">Runs it.</param>
/// <param name="faultOf">What is wrong with a result, or null.</param>
/// <param name="describe">A result as text, equal for equal results.</param>
internal sealed class ContractCheck<TResult>(
    object component,
    Func<PointSet, MatchingContext, TResult> call,
    Func<TResult, PointSet, string?> faultOf,
    Func<TResult, string> describe)
{
    private const string RefusalRule = "It may refuse only points that are not in the plane, and then on every call";

    /// <summary>Code for what the call is given besides the points.</summary>
    public Func<PointSet, string>? MoreInput { get; init; }

    public void Run(int maxPoints)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxPoints);
        foreach ((string name, PointSet points) in HardInputs.UpTo(maxPoints))
        {
            if (Try(points) is not Failure first)
                continue;
            Failure small = Shrinker.Shrink(first, Try);
            throw new ContractViolationException(
                $"{component.GetType().Name} breaks its contract: {small.Fault.TrimEnd('.')}.\n" +
                $"It fails on this input, of the kind \"{name}\":\n{AsCode(small.Points)}{MoreInput?.Invoke(small.Points)}",
                small.Points, small.Cause);
        }
    }

    private static string AsCode(PointSet points)
    {
        string numbers = string.Join(", ", points.Coordinates.ToArray().Select(value => Invariant($"{value:R}")));
        return points.Metric == Metric.Euclidean
            ? $"new PointSet([{numbers}], dimensions: {points.Dimensions})"
            : $"PointSet.FromUnitVectors([{numbers}])";
    }

    private Failure? Try(PointSet points)
    {
        try
        {
            return FaultOn(points) is string fault ? new Failure(points, fault) : null;
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            if (Refusals.IsAllowed(thrown, points) && AlwaysRefuses(points))
                return null;
            string fault = $"it throws {thrown.GetType().Name}: {thrown.Message}";
            return new Failure(points, Refusals.IsRefusal(thrown) ? $"{fault.TrimEnd('.')}. {RefusalRule}" : fault, thrown);
        }
    }

    private bool AlwaysRefuses(PointSet points) =>
        Refuses(points, new MatchingContext()) && Refuses(points, new MatchingContext { Threads = 3 });

    private bool Refuses(PointSet points, MatchingContext context)
    {
        try
        {
            call(points, context);
            return false;
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            return Refusals.IsRefusal(thrown);
        }
    }

    private string? FaultOn(PointSet points)
    {
        var progress = new ProgressWatch();
        TResult result = call(points, new MatchingContext { Progress = progress });
        if (result is null)
            return "it returns null";
        if (faultOf(result, points) is string fault)
            return fault;
        if (progress.OutOfRange is double share)
            return Invariant($"it reports the progress {share}, which is not between 0 and 1");

        string expected = describe(result);
        if (Describe(points, new MatchingContext()) != expected)
            return "a second call gives another result";
        if (Describe(points, new MatchingContext { Threads = 3 }) != expected)
            return "its result depends on the number of threads";
        if (!AgreesWhenCalledTwiceAtOnce(points, expected))
            return "two calls at the same time disturb each other";
        return StopsOrFinishes(points, expected) ? null : "when cancelled, it returns unfinished work instead of throwing";
    }

    private string Describe(PointSet points, MatchingContext context) => describe(call(points, context));

    private bool AgreesWhenCalledTwiceAtOnce(PointSet points, string expected)
    {
        // A thread of its own, as a busy pool would run the calls one after the other.
        using var start = new Barrier(2);
        Task<string> other =
            Task.Factory.StartNew(Call, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        string own = Call();
        return other.GetAwaiter().GetResult() == expected && own == expected;

        string Call()
        {
            start.SignalAndWait();
            return Describe(points, new MatchingContext());
        }
    }

    private bool StopsOrFinishes(PointSet points, string expected)
    {
        try
        {
            var cancelled = new MatchingContext { CancellationToken = new CancellationToken(canceled: true) };
            return Describe(points, cancelled) == expected;
        }
        catch (OperationCanceledException)
        {
            return true;
        }
    }

    private sealed class ProgressWatch : IProgress<double>
    {
        public double? OutOfRange { get; private set; }

        public void Report(double value)
        {
            if (value is not (>= 0 and <= 1))
                OutOfRange = value;
        }
    }
}
