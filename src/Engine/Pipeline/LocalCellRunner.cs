namespace EuclideanMatching;

/// <summary>Matches cells on this process's threads.</summary>
internal sealed class LocalCellRunner(CheckedMatcher matcher) : ICellRunner
{
    public void Run(CellWork work) =>
        new SideBySide(work.CellCount, work.SizeOf, work.PointCount, work.Context).Run((cell, context) =>
            work.Record(cell, matcher.Match(work.PointsOf(cell), context with { Progress = work.ProgressOf(cell) })));
}
