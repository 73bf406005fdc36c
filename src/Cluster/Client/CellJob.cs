namespace EuclideanMatching.Cluster;

/// <summary>Step A of one solve.</summary>
internal sealed class CellJob(CellWork work) : IJob
{
    private readonly Dictionary<string, string> settings = new(work.Solver.Settings);

    public int Count => work.CellCount;

    public bool IsOneByOne => false;

    public Dictionary<string, string> NeededBuilds { get; } = Builds.Of([work.Solver.Matcher]);

    public int SizeOf(int item) => work.SizeOf(item);

    public (BatchRequest Request, double[] Coordinates) Pack(Batch batch)
    {
        PointSet first = work.PointsOf(batch.First);
        double[] coordinates = GC.AllocateUninitializedArray<double>(batch.Points * first.Dimensions);
        var sizes = new int[batch.Count];
        for (int at = 0, filled = 0; at < batch.Count; at++)
        {
            PointSet cell = at == 0 ? first : work.PointsOf(batch.First + at);
            cell.Coordinates.CopyTo(coordinates.AsSpan(filled));
            filled += cell.Coordinates.Length;
            sizes[at] = cell.Count;
        }
        bool onSphere = first.Metric == Metric.GreatCircle;
        return (new CellBatchRequest(work.Solver.Matcher.Name, settings, first.Dimensions, onSphere, sizes), coordinates);
    }

    public void Complete(Batch batch, BatchResult result)
    {
        if (result is not CellBatchResult { Mates: { } mates } || mates.Length != batch.Points)
            throw new ComponentException($"Its result is not one mate for each of {batch.Points} points.");
        for (int cell = batch.First, start = 0; cell < batch.First + batch.Count; start += work.SizeOf(cell++))
            work.Complete(cell, new Matching(mates.AsSpan(start, work.SizeOf(cell)).ToArray()));
    }
}
