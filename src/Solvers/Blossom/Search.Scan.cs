using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

// Finding the events. The invariant: if an edge is losing slack, it has an outer end that awaits a scan or is due no later
// than the edge gets tight. Only outer vertices are scanned. Where the invariant would break when some tree dissolves,
// that tree holds a reminder, so dissolving costs no scan either.
internal sealed unsafe partial class Search
{
    private const long Never = long.MaxValue;

    private ArenaList<Reminder> reminders;
    private int firstFreeReminder = -1;

    /// <summary>The arcs that the last survey picked out.</summary>
    private ArenaList<nint> notable;

    /// <summary>Acts on an outer vertex's tight arcs, and makes it due when the next one will be tight.</summary>
    private void Scan(int vertex)
    {
        Vertex* record = state.Vertices + vertex, top = state.Vertices + record->Top;
        record->AwaitsScan = false;
        if (top->Rate != Outer)
            return;
        long radius = record->Offset + top->Level + now;
        notable.Reserve(record->ArcCount + 1);
        long wait = Survey(record, radius, out bool onBorder);
        if (HasCeiling && !ApproachWall(vertex, BehindCeiling, ceiling - radius, ref wait))
            return;
        if (!onBorder && !HasCeiling)
            state.Unwatch(vertex);

        for (int at = 0; at < notable.Count; at++)
        {
            var arc = (Arc*)notable[at];
            bool lives = piece.Holds(arc->To)
                ? Follow(vertex, radius, arc, wait)
                : ApproachWall(vertex, arc->To, MatchingState.Share(arc->Cost) - radius, ref wait);
            if (!lives)
                return;
        }
        long due = wait == Never ? Vertex.NeverDue : now + wait;
        if (due != record->Due && due != Vertex.NeverDue)
            events.Push(due, vertex);
        record->Due = due;
    }

    /// <summary>
    /// Returns the least positive time until an arc gets tight, and picks out those that are tight now, reach another tree or
    /// end at a wall.
    /// This is the hottest loop, so it uses masks instead of branches and calls nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private long Survey(Vertex* record, long radius, out bool onBorder)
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
            Debug.Assert(otherTop == top || (slack >= 0 && (rate != Outer || slack % 2 == 0)));
            long wait = (slack >> (int)rate) | (rate >> 63) | ~outside;
            least = Branchless.Min(least, (wait - 1) & Never);
            border |= outside;
            next += (wait == 0 ? 1 : 0) | ((int)rate & (otherTop->Tree != top->Tree ? 1 : 0));
        }
        notable.Count = (int)(next - notable.Items);
        onBorder = border != 0;
        return least >= Never - 1 ? Never : least + 1;
    }

    /// <summary>Deals with a notable arc as things stand now. Returns whether the vertex's tree lives on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Follow(int vertex, long radius, Arc* arc, long wait)
    {
        Vertex* top = state.Vertices + state.Top(vertex);
        Vertex* other = state.Vertices + arc->To, otherTop = state.Vertices + other->Top;
        if (otherTop == top)
            return true;
        long slack = arc->Cost - radius - other->Offset - otherTop->Level - otherTop->Rate * now;
        if (otherTop->Rate == Inner)
        {
            if (slack < wait && otherTop->Tree != top->Tree)
                AddReminder(otherTop->Tree, vertex, arc->To, arc->Cost);
            return true;
        }
        if (slack == 0)
            return Touch(new Link(vertex, arc->To));
        // The other end is outer, and may not know that this one has begun to grow.
        if (other->Due > now + (slack >> 1) && !other->AwaitsScan)
            AddReminder(top->Tree, arc->To, vertex, arc->Cost);
        return true;
    }

    /// <summary>Returns false if the vertex has reached the wall, and so been matched to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ApproachWall(int vertex, int behindWall, long slack, ref long wait)
    {
        Debug.Assert(slack >= 0);
        wait = Branchless.Min(wait, slack);
        if (slack == 0)
            SendReminders(Augment(Link.ToWall(vertex, behindWall)));
        return slack != 0;
    }

    private void AddReminder(int tree, int outer, int member, long cost)
    {
        int reminder = firstFreeReminder;
        if (reminder >= 0)
        {
            firstFreeReminder = reminders[reminder].Next;
        }
        else
        {
            reminder = reminders.Count;
            reminders.Add(default);
        }
        reminders[reminder] =
            new Reminder { Cost = cost, Outer = outer, Member = member, Next = state.Nodes[tree].FirstReminder };
        state.Nodes[tree].FirstReminder = reminder;
    }

    private void SendReminders(int dissolvedTree)
    {
        for (int at = state.Nodes[dissolvedTree].FirstReminder, next; at >= 0; at = next)
        {
            Reminder* reminder = reminders.Items + at;
            Hasten(reminder->Outer, reminder->Member, reminder->Cost);
            next = reminder->Next;
            reminder->Next = firstFreeReminder;
            firstFreeReminder = at;
        }
    }

    /// <summary>For a node that has left its tree by an expansion, and so stopped giving way to its outer neighbours.</summary>
    private void HastenNeighbours(int node)
    {
        for (int vertex = state.Nodes[node].FirstWatched, next; vertex >= 0; vertex = next)
        {
            Vertex* record = state.Vertices + vertex;
            next = record->NextWatched;
            bool onBorder = HasCeiling;
            for (Arc* arc = record->Arcs, end = arc + record->ArcCount; arc < end; arc++)
            {
                onBorder |= !piece.Holds(arc->To) || state.Top(arc->To) != node;
                if (piece.Holds(arc->To))
                    Hasten(arc->To, vertex, arc->Cost);
            }
            if (!onBorder)
                state.Unwatch(vertex);
        }
    }

    /// <summary>
    /// If the first vertex is outer and the second in no tree, makes the first due when their edge gets tight, at the latest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Hasten(int outer, int resting, long cost)
    {
        Vertex* one = state.Vertices + outer, oneTop = state.Vertices + one->Top;
        if (oneTop->Rate != Outer)
            return;
        Vertex* other = state.Vertices + resting, otherTop = state.Vertices + other->Top;
        long due = cost - one->Offset - oneTop->Level - other->Offset - otherTop->Level;
        if (otherTop->Rate != 0 || due >= one->Due)
            return;
        one->Due = due;
        events.Push(due, outer);
    }

    /// <summary>Has the node's border scanned, as it must be when the node turns outer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Wake(int node)
    {
        for (int vertex = state.Nodes[node].FirstWatched; vertex >= 0; vertex = state.Vertices[vertex].NextWatched)
        {
            Vertex* record = state.Vertices + vertex;
            if (record->AwaitsScan)
                continue;
            record->AwaitsScan = true;
            Prefetch.TwoLines(record->Arcs);
            awaitingScan.Add(vertex);
        }
    }

    /// <summary>An edge from another tree's outer vertex to a member of the tree that holds the reminder.</summary>
    private struct Reminder
    {
        public long Cost;
        public int Outer;
        public int Member;
        public int Next;
    }
}
