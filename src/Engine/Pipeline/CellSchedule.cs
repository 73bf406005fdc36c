namespace EuclideanMatching;

/// <summary>Hands out cells, largest first, each with its share of the run's threads. No more than those are ever busy.</summary>
internal sealed class CellSchedule(CellWork work)
{
    /// <summary>Below this size, sharing a cell between threads costs more than it gains.</summary>
    private const int SharedCellSize = 4096;

    /// <summary>A large cell costs more for each point than a small one, so it gets more than its share by count.</summary>
    private const double LargeCellWeight = 1.5;

    private readonly object gate = new();
    private int next;
    private int idle = work.Context.Threads;

    /// <summary>Waits until the next cell's threads are idle. False when no cell is left.</summary>
    public bool TryTake(out int cell, out int threads)
    {
        lock (gate)
        {
            while (next < work.CellCount && ThreadsFor(next) > idle)
                Monitor.Wait(gate);
            if (next == work.CellCount)
            {
                (cell, threads) = (0, 0);
                return false;
            }
            (cell, threads) = (next, ThreadsFor(next));
            next++;
            idle -= threads;
            return true;
        }
    }

    public void Release(int threads)
    {
        lock (gate)
        {
            idle += threads;
            Monitor.PulseAll(gate);
        }
    }

    private int ThreadsFor(int cell)
    {
        if (work.CellCount > 1 && work.SizeOf(cell) < SharedCellSize)
            return 1;
        double share = LargeCellWeight * work.SizeOf(cell) / work.PointCount;
        return (int)Math.Ceiling(Math.Min(share, 1) * work.Context.Threads);
    }
}
