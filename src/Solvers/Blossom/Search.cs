namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// One run of the primal-dual method on a piece. A tree grows from every unmatched node, all on one clock: outer nodes
/// gain dual and inner nodes lose it at the rate of one, and the clock jumps from event to event.
/// This part runs the clock; the others find the events and act on them.
/// </summary>
internal sealed unsafe partial class Search
{
    /// <summary>The ceiling of a search that has none.</summary>
    public const long NoCeiling = long.MaxValue;

    /// <summary>Stands for the vertex behind the ceiling, which no piece holds.</summary>
    public const int BehindCeiling = int.MaxValue - 2;

    private const int StepsPerCancellationCheck = 1 << 12;

    private readonly MatchingState state;
    private readonly Piece piece;
    private readonly long ceiling;
    private EventQueue events;
    private ScanQueue awaitingScan;
    private long now;
    private int trees;
    private int unmatched;

    private Search(in MatchingState state, Piece piece, long ceiling, Arena arena)
    {
        this.state = state;
        this.piece = piece;
        this.ceiling = ceiling;
        events = new EventQueue(arena, piece.Size + 64, state.Vertices);
        awaitingScan = new ScanQueue(arena, piece.Size);
        reminders = new ArenaList<Reminder>(arena, piece.Size + 64);
        notable = new ArenaList<nint>(arena);
        cycle = new ArenaList<Link>(arena);
        onePath = new ArenaList<int>(arena);
        otherPath = new ArenaList<int>(arena);
    }

    private bool HasCeiling => ceiling != NoCeiling;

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
        ArenaList<int> roots = search.ReopenPiece(arena);
        search.unmatched = roots.Count;
        int* waves = arena.Allocate<int>(roots.Count);
        for (int wave = 0, count = Waves.Assign(state, piece, roots, waves); wave < count; wave++)
        {
            for (int at = 0; at < roots.Count; at++)
            {
                // An earlier wave may have matched it, or even swallowed it.
                if (waves[at] == wave && state.Top(roots[at]) == roots[at] && state.Nodes[roots[at]].Mate == Link.None)
                    search.PlantTree(roots[at]);
            }
            search.GrowTrees(spare, cancellationToken);
        }
        return search.unmatched <= spare;
    }

    /// <summary>Forgets the last search's events, and returns the unmatched nodes.</summary>
    private ArenaList<int> ReopenPiece(Arena arena)
    {
        var repair = new DualRepair(state, piece, arena);
        var roots = new ArenaList<int>(arena);
        for (int vertex = piece.Begin; vertex < piece.End; vertex++)
        {
            Vertex* record = state.Vertices + vertex;
            record->Due = Vertex.NeverDue;
            record->AwaitsScan = false;
            record->Arcs = state.Arcs[vertex].First;
            record->ArcCount = state.Arcs[vertex].Count;

            if (state.Top(vertex) != vertex || state.Nodes[vertex].Mate.ReachesVertex)
                continue;
            ref Link mate = ref state.Nodes[vertex].Mate;
            if (piece.Holds(mate.BehindWall) || mate.BehindWall == BehindCeiling)
                mate = Link.None;
            if (mate.To != Link.None.To)
                continue;
            // Tight edges keep a radius's parity, so if all roots start even, the slack between outer nodes always halves.
            if ((state.Vertices[vertex].Level & 1) != 0)
                repair.Lower(vertex, 1);
            roots.Add(vertex);
        }
        // Any vertex may reach a ceiling, not only those on a border.
        for (int vertex = piece.Begin; HasCeiling && vertex < piece.End; vertex++)
            state.Watch(vertex);
        return roots;
    }

    /// <summary>Runs the clock until the trees are gone or stuck, or only the spare node is left.</summary>
    private void GrowTrees(int spare, CancellationToken cancellationToken)
    {
        for (int steps = 1; trees > 0 && unmatched > spare; steps++)
        {
            if (steps % StepsPerCancellationCheck == 0)
                cancellationToken.ThrowIfCancellationRequested();
            if (!awaitingScan.IsEmpty)
                Scan(awaitingScan.Take());
            else if (!events.IsEmpty)
                TakeEvent();
            else
                break;
        }
        for (int node = piece.Begin; trees > 0; node++)
        {
            if (state.Vertices[node].Rate != 0)
                Dissolve(node);
        }
    }

    /// <summary>An event names a vertex to scan, or, as its complement, an inner blossom whose dual may have run out.</summary>
    private void TakeEvent()
    {
        int item = events.Pop(out long time);
        now = MatchingState.WithinLimit(time);
        if (item >= 0 && state.Vertices[item].Due == time)
        {
            state.Vertices[item].Due = Vertex.NeverDue;
            Scan(item);
        }
        else if (item < 0 && state.Vertices[~item].Rate == Inner && state.Nodes[~item].Shell >= 0 && ExpiryTime(~item) == time)
        {
            Expand(~item);
        }
    }
}
