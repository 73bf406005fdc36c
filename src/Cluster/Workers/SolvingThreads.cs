namespace EuclideanMatching.Cluster;

/// <summary>
/// Solves batches in their order of arrival, on threads of their own: Orleans' must stay free to answer calls and probes.
/// A batch that gets several threads keeps as many others waiting.
/// </summary>
internal sealed class SolvingThreads
{
    private readonly Queue<HeldBatch> queue = new();
    private readonly BatchSolver solver;
    private int idle;
    private bool stopped;

    public SolvingThreads(int threads, BatchSolver solver)
    {
        (idle, this.solver) = (threads, solver);
        for (int thread = 0; thread < threads; thread++)
            new Thread(Work) { IsBackground = true, Name = "ematch batches" }.Start();
    }

    public void Enqueue(HeldBatch batch)
    {
        // A dropped batch must not hold up those behind it while it waits for threads.
        batch.Stopped.Register(() => Change(() => { }));
        Change(() => queue.Enqueue(batch));
    }

    public void Stop() => Change(() => stopped = true);

    private void Work()
    {
        while (SolveNext())
        {
        }
    }

    private bool SolveNext()
    {
        if (Take() is not { } batch)
            return false;
        batch.End(solver.Solve(batch));
        Change(() => idle += batch.Options.Threads);
        return true;
    }

    private HeldBatch? Take()
    {
        lock (queue)
        {
            while (!stopped)
            {
                if (queue.TryPeek(out HeldBatch? next) && next.Stopped.IsCancellationRequested)
                {
                    queue.Dequeue();
                }
                else if (next is not null && next.Options.Threads <= idle)
                {
                    idle -= next.Options.Threads;
                    return queue.Dequeue();
                }
                else
                {
                    Monitor.Wait(queue);
                }
            }
            return null;
        }
    }

    private void Change(Action change)
    {
        lock (queue)
        {
            change();
            Monitor.PulseAll(queue);
        }
    }
}
