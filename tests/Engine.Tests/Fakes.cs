namespace EuclideanMatching.Engine.Tests;

internal sealed class FakePartitioner(Func<PointSet, Partition> cut) : ICellPartitioner
{
    /// <summary>Cells of the given sizes, from the first points on.</summary>
    public static FakePartitioner OfSizes(params int[] sizes) =>
        new(_ => EuclideanMatching.Partition.FromCells(
            sizes.Select((size, cell) => Enumerable.Range(sizes[..cell].Sum(), size))));

    public Partition Partition(PointSet points, MatchingContext context) => cut(points);
}

internal sealed class FakeUndividedPartitioner(bool makesCell, params int[] sizes) : IUndividedPartitioner
{
    public bool MakesCell => makesCell;

    public Partition Partition(PointSet points, MatchingContext context) =>
        FakePartitioner.OfSizes(sizes).Partition(points, context);
}

internal sealed class FakeMatcher(Func<PointSet, MatchingContext, Matching> match) : IExactMatcher
{
    public static IExactMatcher Blossom { get; } = new EuclideanMatching.Solvers.BlossomMatcher();

    public static Matching InOrder(PointSet points) =>
        Matching.FromPairs(points.Count, Enumerable.Range(0, points.Count / 2).Select(pair => (2 * pair, 2 * pair + 1)));

    public Matching Match(PointSet points, MatchingContext context) => match(points, context);
}

internal sealed class FakeFinisher(Func<PointSet, MatchingContext, Matching> finish) : IFinisher
{
    public static FakeFinisher InOrder { get; } = new((points, _) => FakeMatcher.InOrder(points));

    public Matching Finish(PointSet points, MatchingContext context) => finish(points, context);
}

internal sealed class FakeExactFinisher(Func<PointSet, MatchingContext, Matching> finish) : IExactFinisher
{
    public Matching Finish(PointSet points, MatchingContext context) => finish(points, context);
}

internal sealed class FakeRunner(Action<CellWork> run) : ICellRunner
{
    public void Run(CellWork work) => run(work);
}

internal sealed class ProgressLog : List<double>, IProgress<double>
{
    public void Report(double value) => Add(value);
}
