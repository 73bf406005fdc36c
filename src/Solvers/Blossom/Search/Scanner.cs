using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// Reads an outer vertex's arcs: hands the tight ones to the operations, and tells the agenda when to look again.
/// </summary>
internal sealed unsafe class Scanner(
    MatchingState state, Piece piece, long ceiling,
    Forest forest, Agenda agenda, Reminders reminders, TreeOperations operations, Arena arena)
{
    private const long Never = long.MaxValue;
    private const int LeastPrefetchedArcs = 4;

    /// <summary>The arcs that the last survey picked out.</summary>
    private ArenaList<nint> notable = new(arena);

    private bool HasCeiling => ceiling != Search.NoCeiling;

    /// <summary>
    /// Any vertex of the piece may be given. If it is still outer afterwards, its arcs keep the agenda's invariant.
    /// </summary>
    public void Scan(int vertex)
    {
        Vertex* record = state.Vertices + vertex, top = state.Vertices + record->Top;
        record->AwaitsScan = false;
        if (top->Rate != Forest.Outer)
            return;
        long now = forest.Now, radius = record->Offset + top->Level + now;
        notable.Reserve(record->ArcCount + 1);
        long wait = Survey(record, radius, now, out bool onBorder);
        if (HasCeiling && !ApproachWall(vertex, Link.BehindCeiling, ceiling - radius, ref wait))
            return;
        if (!onBorder)
            state.Unwatch(vertex);
        if (notable.Count >= LeastPrefetchedArcs)
            PrefetchGrowth();

        for (int at = 0; at < notable.Count; at++)
        {
            var arc = (Arc*)notable[at];
            bool lives = piece.Holds(arc->To)
                ? Follow(vertex, radius, arc, now, wait)
                : ApproachWall(vertex, arc->To, MatchingState.Share(arc->Cost) - radius, ref wait);
            if (!lives)
                return;
        }
        agenda.MakeDue(vertex, wait == Never ? Vertex.NeverDue : now + wait);
    }

    /// <summary>
    /// Returns the least positive time until an arc gets tight, and picks out those that are tight now, reach another tree or
    /// end at a wall.
    /// This is the hottest loop, so it uses masks instead of branches and calls nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private long Survey(Vertex* record, long radius, long now, out bool onBorder)
    {
        Vertex* vertices = state.Vertices, top = vertices + record->Top;
        nint* next = notable.Items;
        // One less than each wait, so that a wait of 0 wraps around to the greatest.
        long least = Never - 1, border = 0;
        for (Arc* arc = record->Arcs, end = arc + record->ArcCount; arc < end; arc++)
        {
            *next = (nint)arc;
            if (!piece.Holds(arc->To))
            {
                next++;
                border = -1;
                continue;
            }
            Vertex* other = vertices + arc->To, otherTop = vertices + other->Top;
            long outside = -(otherTop != top ? 1 : 0), rate = otherTop->Rate;
            long slack = arc->Cost - radius - other->Offset - otherTop->Level - rate * now;
            Debug.Assert(otherTop == top || (slack >= 0 && (rate != Forest.Outer || slack % 2 == 0)));
            long wait = (slack >> (int)rate) | (rate >> 63) | ~outside;
            least = Branchless.Min(least, (wait - 1) & Never);
            border |= outside;
            next += (wait == 0 ? 1 : 0) | ((int)rate & (otherTop->Tree != top->Tree ? 1 : 0));
        }
        notable.Count = (int)(next - notable.Items);
        onBorder = border != 0;
        return least >= Never - 1 ? Never : least + 1;
    }

    /// <summary>Among ties a scan grows many branches, whose cache misses would otherwise come one after another.</summary>
    private void PrefetchGrowth()
    {
        for (int at = 0; at < notable.Count; at++)
        {
            int reached = ((Arc*)notable[at])->To;
            if (!piece.Holds(reached))
                continue;
            int mate = Math.Max(0, state.Nodes[state.Top(reached)].Mate.To);
            Prefetch.Line(state.Vertices + mate);
            Prefetch.Line(state.Nodes + mate);
        }
    }

    /// <summary>Deals with a notable arc as things stand now. Returns whether the vertex's tree lives on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Follow(int vertex, long radius, Arc* arc, long now, long wait)
    {
        Vertex* top = state.Vertices + state.Top(vertex);
        Vertex* other = state.Vertices + arc->To, otherTop = state.Vertices + other->Top;
        if (otherTop == top)
            return true;
        long slack = arc->Cost - radius - other->Offset - otherTop->Level - otherTop->Rate * now;
        if (otherTop->Rate == Forest.Inner)
        {
            if (slack < wait && otherTop->Tree != top->Tree)
                reminders.Add(otherTop->Tree, vertex, arc->To, arc->Cost);
            return true;
        }
        if (slack == 0)
            return operations.Touch(new Link(vertex, arc->To));
        // The other end is outer, and may not know that this one has begun to grow.
        if (other->Due > now + (slack >> 1) && !other->AwaitsScan)
            reminders.Add(top->Tree, arc->To, vertex, arc->Cost);
        return true;
    }

    /// <summary>Returns false if the vertex has reached the wall, and so been matched to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ApproachWall(int vertex, int behindWall, long slack, ref long wait)
    {
        Debug.Assert(slack >= 0);
        wait = Branchless.Min(wait, slack);
        if (slack == 0)
            operations.TouchWall(Link.ToWall(vertex, behindWall));
        return slack != 0;
    }
}
