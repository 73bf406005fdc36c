using System.Runtime.ExceptionServices;

namespace EuclideanMatching;

/// <summary>Matches cells on this process's threads: small ones side by side, a large one on several threads.</summary>
internal sealed class LocalCellRunner(CheckedMatcher matcher) : ICellRunner
{
    public void Run(CellWork work)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(work.Context.CancellationToken);
        var schedule = new CellSchedule(work);
        Exception? firstFailure = null;

        Workers.Share(Math.Min(work.Context.Threads, work.CellCount), MatchCells);
        work.Context.CancellationToken.ThrowIfCancellationRequested();
        if (firstFailure is not null)
            ExceptionDispatchInfo.Throw(firstFailure);

        void MatchCells()
        {
            while (!stop.IsCancellationRequested && schedule.TryTake(out int cell, out int threads))
            {
                try
                {
                    MatchingContext context =
                        work.Context with { Threads = threads, Progress = work.ProgressOf(cell), CancellationToken = stop.Token };
                    work.Record(cell, matcher.Match(work.PointsOf(cell), context));
                }
                catch (Exception failure)
                {
                    Interlocked.CompareExchange(ref firstFailure, failure, null);
                    stop.Cancel();
                }
                finally
                {
                    schedule.Release(threads);
                }
            }
        }
    }
}
