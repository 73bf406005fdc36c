using System.Runtime.InteropServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>An edge between two nodes, named by its vertices: one in the node that holds the link, one beyond.</summary>
internal readonly record struct Link(int From, int To)
{
    /// <summary>Stands for the vertex behind the ceiling, which no piece holds.</summary>
    public const int BehindCeiling = int.MaxValue - 2;

    public static Link None => new(-1, -1);

    public Link Reversed => new(To, From);

    /// <summary>False for <see cref="None"/> and for a link to a wall.</summary>
    public bool ReachesVertex => To >= 0;

    /// <summary>The vertex behind the wall, for a link made by <see cref="ToWall"/>.</summary>
    public int BehindWall => -2 - To;

    public static Link ToWall(int from, int behindWall) => new(from, -2 - behindWall);
}

/// <summary>All that a scan reads about a vertex and about the node of the same number, in one cache line.</summary>
[StructLayout(LayoutKind.Sequential, Size = 64)]
internal unsafe struct Vertex
{
    public const long NeverDue = long.MaxValue;

    /// <summary>The vertex's radius less the level of its top node.</summary>
    public long Offset;

    /// <summary>
    /// Of the node: its own vertex's radius is this plus <see cref="Rate"/> times the time. Frozen in a light child.
    /// </summary>
    public long Level;

    /// <summary>The outermost node that holds the vertex.</summary>
    public int Top;

    /// <summary>Of the node: +1 if it is outer, -1 if it is inner, 0 outside the trees.</summary>
    public int Rate;

    /// <summary>Of the node, while its rate is not 0: the number of the node that its tree began with.</summary>
    public int Tree;

    /// <summary>With <see cref="Arcs"/>, a copy of the graph's own record that holds during a search.</summary>
    public int ArcCount;
    public Arc* Arcs;

    /// <summary>The time of its live event. Queued events with another time are stale.</summary>
    public long Due;
    public int NextMember;
    public int PreviousWatched;
    public int NextWatched;

    /// <summary>
    /// False once a scan has found that none of its arcs leaves its top node, so that only a blossom's border is scanned.
    /// </summary>
    public bool Watched;
    public bool AwaitsScan;
}

/// <summary>A single vertex or a blossom. Its members are a list that starts at the vertex of the same number.</summary>
internal struct Node
{
    public Link Mate;

    /// <summary>For an inner node, the edge to its parent. For a light child, the edge to the next child of the cycle.</summary>
    public Link Parent;
    public int PreviousInTree;
    public int NextInTree;

    /// <summary>Where its <see cref="Shell"/> is, or -1 for a single vertex.</summary>
    public int Shell;
    public int Size;
    public int LastMember;
    public int FirstWatched;

    /// <summary>The member with the greatest radius, which is the first to meet a ceiling.</summary>
    public int Tallest;

    /// <summary>For the node that a tree began with: the first of the tree's reminders, or -1.</summary>
    public int FirstReminder;
    public bool OnPath;
}

/// <summary>
/// What a blossom must remember of the heavy child whose node it took over. Stored under its first light child's number.
/// </summary>
internal struct Shell
{
    /// <summary>The level at which the blossom's own dual is zero.</summary>
    public long StartLevel;
    public Link HeavyToNext;
    public int HeavyShell;
    public int HeavySize;
    public int HeavyLastMember;
    public int HeavyTallest;
}
