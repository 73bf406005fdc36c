using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Rules;

/// <summary>The open sites under a k-d node, as a run of <see cref="SieveRun.OpenSites"/>.</summary>
internal readonly record struct SieveBatch(int Node, int First, int Count);

/// <summary>One query over the whole tree, cut into batches for <see cref="PartnerSieve"/>.</summary>
internal sealed unsafe class SieveRun
{
    private const double ShareOfPass = 0.6;

    private readonly FloatBlocks blocks;
    private ArenaList<SieveBatch> batches;

    private SieveRun(PartnerQuery query, PartnerLists lists, Arena arena)
    {
        (Query, Lists, blocks) = (query, lists, query.Sites.Blocks!);
        ReachPerCost = query.Sites.Sites.ChordPerCost * blocks.Unit;
        Reaches = arena.Allocate<float>((long)blocks.Width << blocks.Level);
        for (int block = 0; block < 1 << blocks.Level; block++)
            WriteReaches((1 << blocks.Level) + block, Reaches + (long)block * blocks.Width);
        OpenSites = arena.Allocate<int>(lists.Piece.Size + 1L);
        int count = 0;
        for (int site = lists.Piece.Begin; site < lists.Piece.End; site++)
        {
            OpenSites[count] = site;
            count += lists.IsOpen(site) ? 1 : 0;
        }
        batches = new ArenaList<SieveBatch>(arena);
        Cut(new SieveBatch(KdTree.Root, 0, count));
    }

    public PartnerQuery Query { get; }

    public PartnerLists Lists { get; }

    /// <summary>The distance among the floats that one unit of cost is worth.</summary>
    public double ReachPerCost { get; }

    /// <summary>
    /// Block after block. Radii can be huge beside their differences, so each is taken from its block's greatest.
    /// </summary>
    public float* Reaches { get; }

    public int* OpenSites { get; }

    public static void Fill(PartnerQuery query, PartnerLists lists, Workers workers)
    {
        using var arena = new Arena();
        var run = new SieveRun(query, lists, arena);
        double left = query.Sites.WorkLeft;
        query.Sites.WorkLeft *= 1 - ShareOfPass;
        workers.For(run.batches.Count, job =>
        {
            using var scratch = new Arena();
            new PartnerSieve(run, run.batches[job], scratch, workers.CancellationToken).Visit(KdTree.Root);
            query.Sites.Progress?.Report(1 - left + left * ShareOfPass * (job + 1) / run.batches.Count);
        });
    }

    private void WriteReaches(int block, float* reaches)
    {
        (int begin, int end) = blocks.Tree.Run(block);
        long tallest = Query.Bounds[block].Radius;
        new Span<float>(reaches, blocks.Width).Clear();
        for (int site = begin; site < end; site++)
            reaches[site - begin] = (float)((Query.Radii[site] - tallest) * ReachPerCost * PartnerSieve.Narrower);
    }

    private void Cut(SieveBatch batch)
    {
        if (batch.Count <= blocks.Width)
        {
            if (batch.Count > 0)
                batches.Add(batch);
            return;
        }
        int middle = blocks.Tree.Run(2 * batch.Node).End, before = 0;
        while (before < batch.Count && OpenSites[batch.First + before] < middle)
            before++;
        Cut(new SieveBatch(2 * batch.Node, batch.First, before));
        Cut(new SieveBatch(2 * batch.Node + 1, batch.First + before, batch.Count - before));
    }
}
