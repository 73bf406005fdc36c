using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers;

/// <summary>
/// One call of <see cref="GreedyFinisher"/>. It knows points by their positions in <see cref="RemainingPoints"/>.
/// </summary>
internal sealed class GreedyRun(RemainingPoints remaining, int[] mates, Workers workers, IProgress<double>? progress)
{
    private const int PointsPerJob = 256;

    /// <summary>Each point's nearest neighbour when it last looked. That stays its nearest for as long as it remains.</summary>
    private readonly int[] nearest = new int[remaining.Count];

    public void PairAll()
    {
        List<int> open = [.. Enumerable.Range(0, nearest.Length)];
        if (NearestLists.Suit(remaining))
        {
            using var lists = new NearestLists(remaining, workers, progress);
            foreach (int point in open)
                nearest[point] = lists.Next(point);
            PairInOrderOfDistance(open, lists.Next);
            return;
        }
        Array.Fill(nearest, RemainingPoints.None);
        // Rounds pay only while they take a fair share: along a row with growing gaps, each would find a single pair.
        for (int before = int.MaxValue; open.Count > 1 && open.Count < before - before / 8;)
        {
            before = open.Count;
            PairMutualNeighbours(open);
            open.RemoveAll(point => !remaining.Contains(point));
            progress?.Report(1 - (double)open.Count / nearest.Length);
        }
        PairInOrderOfDistance(open, remaining.NearestTo);
    }

    private void PairMutualNeighbours(List<int> open)
    {
        workers.For((open.Count + PointsPerJob - 1) / PointsPerJob, job =>
        {
            for (int at = job * PointsPerJob; at < Math.Min((job + 1) * PointsPerJob, open.Count); at++)
            {
                workers.CancellationToken.ThrowIfCancellationRequested();
                if (!remaining.Contains(nearest[open[at]]))
                    nearest[open[at]] = remaining.NearestTo(open[at]);
            }
        });
        foreach (int point in open)
        {
            if (point < nearest[point] && nearest[nearest[point]] == point)
                Pair(point, nearest[point]);
        }
    }

    /// <summary>An entry whose neighbour is gone can only have become longer, so it is renewed when it comes first.</summary>
    private void PairInOrderOfDistance(List<int> open, Func<int, int> nextNeighbour)
    {
        var queue =
            new PriorityQueue<int, (double, int, int)>(open.Select(point => (point, remaining.Rank(point, nearest[point]))));
        while (remaining.Count > 1)
        {
            workers.CancellationToken.ThrowIfCancellationRequested();
            int point = queue.Dequeue();
            if (!remaining.Contains(point))
                continue;
            if (remaining.Contains(nearest[point]))
                Pair(point, nearest[point]);
            else
                queue.Enqueue(point, remaining.Rank(point, nearest[point] = nextNeighbour(point)));
        }
    }

    private void Pair(int a, int b)
    {
        (mates[remaining.Label(a)], mates[remaining.Label(b)]) = (remaining.Label(b), remaining.Label(a));
        remaining.Remove(a);
        remaining.Remove(b);
    }
}
