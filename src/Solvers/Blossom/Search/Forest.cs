using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace EuclideanMatching.Solvers.Blossom;

/// <summary>
/// Which top nodes are in which tree, and so how their duals move with the clock. No dual is written as time passes: a node's
/// level changes only when its rate does. The nodes of a tree form a ring, in no particular order.
/// </summary>
internal sealed unsafe class Forest(MatchingState state)
{
    /// <summary>The rates of a node: its dual gains, loses or keeps its value.</summary>
    public const int Outer = 1, Inner = -1, Resting = 0;

    /// <summary>The clock. It never goes back, and never passes a live event.</summary>
    public long Now { get; set; }

    public int Trees { get; private set; }

    /// <summary>Makes a resting top node the outer root of a tree, which takes its number.</summary>
    public void Plant(int node)
    {
        Debug.Assert(state.Top(node) == node && state.Vertices[node].Rate == Resting);
        Node* root = state.Nodes + node;
        state.Vertices[node].Tree = root->PreviousInTree = root->NextInTree = node;
        SetRate(node, Outer);
        Trees++;
    }

    /// <summary>Adds a resting top node to the tree of <paramref name="member"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join(int node, int rate, int member)
    {
        Debug.Assert(state.Top(node) == node && state.Vertices[node].Rate == Resting);
        Node* nodes = state.Nodes;
        int next = nodes[member].NextInTree;
        state.Vertices[node].Tree = state.Vertices[member].Tree;
        nodes[node].PreviousInTree = member;
        nodes[node].NextInTree = next;
        nodes[member].NextInTree = nodes[next].PreviousInTree = node;
        SetRate(node, rate);
    }

    /// <summary>Takes a node that is not its tree's last out of the ring, to rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave(int node)
    {
        Node* nodes = state.Nodes;
        Debug.Assert(nodes[node].NextInTree != node);
        nodes[nodes[node].PreviousInTree].NextInTree = nodes[node].NextInTree;
        nodes[nodes[node].NextInTree].PreviousInTree = nodes[node].PreviousInTree;
        SetRate(node, Resting);
    }

    /// <summary>Brings the whole tree of a member to rest. Its blossoms stay.</summary>
    public void Dissolve(int member)
    {
        int node = member;
        do
        {
            SetRate(node, Resting);
            node = state.Nodes[node].NextInTree;
        }
        while (node != member);
        Trees--;
    }

    public void DissolveAll(Piece piece)
    {
        for (int node = piece.Begin; Trees > 0; node++)
        {
            if (state.Vertices[node].Rate != Resting)
                Dissolve(node);
        }
    }

    /// <summary>Changes how a top node's dual moves from now on, and not its value now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetRate(int node, int rate)
    {
        Vertex* record = state.Vertices + node;
        record->Level = MatchingState.WithinLimit(record->Level + (record->Rate - rate) * Now);
        record->Rate = rate;
    }

    /// <summary>When the dual of an inner blossom will be 0.</summary>
    public long ExpiryTime(int innerBlossom) =>
        state.Vertices[innerBlossom].Level - state.Shells[state.Nodes[innerBlossom].Shell].StartLevel;

    public bool ExpiresNow(int node) =>
        state.Vertices[node].Rate == Inner && state.Nodes[node].Shell >= 0 && ExpiryTime(node) == Now;
}
