using System.Diagnostics;
using System.Runtime.CompilerServices;
using EuclideanMatching.Geometry;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// One run of the primal-dual method on a piece. A tree grows from every unmatched node, all on one clock: outer nodes
/// gain dual and inner nodes lose it at the rate of one, and the clock jumps from event to event.
/// This part finds the events; the other acts on them.
/// </summary>
/// <remarks>
/// The invariant: if an edge is losing slack, one of its ends awaits a scan or is due no later than the edge gets tight.
/// </remarks>
internal sealed unsafe partial class Search
{
    /// <summary>The ceiling of a search that has none.</summary>
    public const long NoCeiling = long.MaxValue;

    /// <summary>Stands for the vertex behind the ceiling, which no piece holds.</summary>
    public const int BehindCeiling = int.MaxValue - 2;

    private const long Never = long.MaxValue;
    private const int ScansPerCancellationCheck = 1 << 12;

    private readonly MatchingState state;
    private readonly Piece piece;
    private readonly long ceiling;
    private EventQueue events;
    private ScanQueue awaitingScan;
    private long now;
    private int trees;
    long nScan, nPop, nShrink, nExpand, nGrow, nAug;

    private Search(in MatchingState state, Piece piece, long ceiling, Arena arena)
    {
        this.state = state;
        this.piece = piece;
        this.ceiling = ceiling;
        events = new EventQueue(arena, piece.Size + 64);
        awaitingScan = new ScanQueue(arena, piece.Size);
        cycle = new ArenaList<Link>(arena);
        onePath = new ArenaList<int>(arena);
        otherPath = new ArenaList<int>(arena);
    }

    /// <summary>Matches the piece's nodes until at most <paramref name="spare"/> are unmatched.</summary>
    /// <param name="state">Holds the start and the result.</param>
    /// <param name="piece">Nodes matched to a wall that lay inside it count as unmatched.</param>
    /// <param name="spare">0, or 1 to stop at the last tree of an odd piece that has no walls.</param>
    /// <param name="ceiling">A radius at which any vertex may be matched as to a wall. No vertex is above it yet.</param>
    /// <param name="cancellationToken">Stops the search, which leaves the state unusable.</param>
    /// <returns>False if the graph has no such matching.</returns>
    public static bool Run(in MatchingState state, Piece piece, int spare, long ceiling, CancellationToken cancellationToken)
    {
        using var arena = new Arena();
        var search = new Search(state, piece, ceiling, arena);
        search.ReopenPiece(new DualRepair(state, piece, arena));
        search.PlantTrees();
        int t0 = search.trees;
        bool matched = search.GrowTrees(spare, cancellationToken);
        Tune.Count(piece.Size, t0, search.nScan, search.nPop, search.nGrow, search.nShrink, search.nExpand);
        if (search.trees > 0)
            search.DissolveRemainingTrees();
        return matched;
    }

    private void ReopenPiece(DualRepair repair)
    {
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
        {
            // The clock starts again, so what was safe until some time is safe no longer.
            Vertex* record = state.Vertices + vertex;
            if (record->Due != Vertex.NeverDue || ceiling != NoCeiling)
                state.Watch(vertex);
            record->Due = Vertex.NeverDue;
            record->AwaitsScan = false;

            if (state.Top(vertex) != vertex || state.Nodes[vertex].Mate.ReachesVertex)
                continue;
            ref Link mate = ref state.Nodes[vertex].Mate;
            if (piece.Holds(mate.BehindWall) || mate.BehindWall == BehindCeiling)
                mate = Link.None;
            // Tight edges keep a radius's parity, so if all roots start even, the slack between outer nodes always halves.
            if (mate.To == Link.None.To && (state.Duals[vertex].Level & 1) != 0)
                repair.Lower(vertex, 1);
        }
    }

    private bool GrowTrees(int spare, CancellationToken cancellationToken)
    {
        for (int steps = 1; trees > spare; steps++)
        {
            if (steps % ScansPerCancellationCheck == 0)
                cancellationToken.ThrowIfCancellationRequested();
            if (!awaitingScan.IsEmpty)
            {
                int vertex = awaitingScan.Take();
                state.Vertices[vertex].AwaitsScan = false;
                Scan(vertex, maySleep: true);
                continue;
            }
            if (events.IsEmpty)
                return false;
            TakeEvent();
        }
        return true;
    }

    /// <summary>An event names a vertex to scan, or, as its complement, an inner blossom whose dual may have run out.</summary>
    private void TakeEvent()
    {
        int item = events.Pop(out long time);
        nPop++;
        if (item < 0)
        {
            if (state.Duals[~item].Rate < 0 && state.Nodes[~item].Shell >= 0 && ExpiryTime(~item) == time)
            {
                now = MatchingState.WithinLimit(time);
                Expand(~item);
            }
        }
        else if (state.Vertices[item].Due == time)
        {
            now = MatchingState.WithinLimit(time);
            state.Vertices[item].Due = Vertex.NeverDue;
            state.Watch(item);
            Scan(item, maySleep: false);
        }
    }

    /// <summary>Acts on the vertex's arcs that are tight and closing, and makes it due when the next one will be.</summary>
    private void Scan(int vertex, bool maySleep)
    {
        Dual* duals = state.Duals;
        int top = duals[vertex].Top, rate = duals[top].Rate;
        if (rate < 0)
            return;
        nScan++;
        long time = now, radius = duals[vertex].Offset + duals[top].Level + rate * time;
        long leastWait = Never, leastSlack = Never;
        if (ceiling != NoCeiling && !ApproachWall(vertex, BehindCeiling, ceiling - radius, rate, ref leastWait, ref leastSlack))
            return;

        Piece bounds = piece;
        ArcRun arcs = state.Arcs[vertex];
        for (Arc* arc = arcs.First, end = arc + arcs.Count; arc < end; arc++)
        {
            int other = arc->To;
            if (!bounds.Holds(other))
            {
                if (!ApproachWall(vertex, other, MatchingState.Share(arc->Cost) - radius, rate, ref leastWait, ref leastSlack))
                    return;
                continue;
            }
            int otherTop = duals[other].Top;
            long otherRate = duals[otherTop].Rate;
            long slack = arc->Cost - radius - duals[other].Offset - duals[otherTop].Level - otherRate * time;
            Debug.Assert(otherTop == top || (slack >= 0 && (rate + otherRate < 2 || slack % 2 == 0)));

            // Masks instead of branches: an arc inside the node has no slack to lose, and one that is not closing never gets tight.
            long extraSpeed = rate + otherRate - 1, inside = -(otherTop == top ? 1 : 0);
            long wait = ((slack >> (int)extraSpeed) | (extraSpeed >> 63) | inside) & Never;
            leastSlack = Branchless.Min(leastSlack, (slack | inside) & Never);
            if (wait != 0)
            {
                leastWait = Branchless.Min(leastWait, wait);
                continue;
            }
            if (!Touch(vertex, other))
                return;
            top = duals[vertex].Top;
        }

        if (leastSlack == Never)
        {
            state.Unwatch(vertex);
        }
        else if (maySleep && leastSlack > 0 && state.Nodes[top].Size >= Tune.Sleep)
        {
            // No arc loses more than 2 of slack in a unit of time, whatever the trees do. So a large blossom
            // can pass from tree to tree without a scan of its whole border.
            state.Unwatch(vertex);
            leastWait = leastSlack / 2;
        }
        long due = leastWait == Never ? Vertex.NeverDue : time + leastWait;
        if (due != state.Vertices[vertex].Due && due != Vertex.NeverDue)
            events.Push(due, vertex);
        state.Vertices[vertex].Due = due;
    }

    /// <summary>Returns false if the vertex has reached the wall, and so been matched to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ApproachWall(int vertex, int behindWall, long slack, int rate, ref long leastWait, ref long leastSlack)
    {
        Debug.Assert(slack >= 0);
        leastSlack = Branchless.Min(leastSlack, slack);
        if (rate == 0)
            return true;
        leastWait = Branchless.Min(leastWait, slack);
        if (slack != 0)
            return true;
        Augment(Link.ToWall(vertex, behindWall));
        RequestScan(vertex);
        return false;
    }

    /// <summary>Has the node's watched vertices scanned, as it must when its rate rises.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Wake(int node)
    {
        for (int vertex = state.Nodes[node].FirstWatched; vertex >= 0; vertex = state.Vertices[vertex].NextWatched)
            RequestScan(vertex);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequestScan(int vertex)
    {
        if (state.Vertices[vertex].AwaitsScan)
            return;
        state.Vertices[vertex].AwaitsScan = true;
        awaitingScan.Add(vertex);
    }
}
