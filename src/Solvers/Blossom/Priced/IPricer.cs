namespace EuclideanMatching.Solvers.Blossom;

/// <summary>Knows all the edges of a problem, of which the graph holds only some.</summary>
internal interface IPricer
{
    /// <summary>
    /// Lists a few missing edges of least slack at each vertex of the layout's piece. Disjoint pieces may be priced at the same
    /// time.
    /// </summary>
    /// <param name="layout">The duals, which hold for the graph's own edges.</param>
    /// <param name="margin">Also wanted is slack below this many times the usual cost between neighbours.</param>
    /// <param name="workers">The threads to use. They do not change the result.</param>
    /// <param name="found">Takes the edges, each once.</param>
    /// <returns>Whether the duals hold for all edges there, unless one of those listed is violated.</returns>
    bool FindEdges(in DualLayout layout, double margin, Workers workers, ref ArenaList<CostedEdge> found);
}
