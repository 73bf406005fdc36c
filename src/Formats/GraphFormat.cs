namespace EuclideanMatching.Formats;

/// <summary>How a file lays out the costs of a graph.</summary>
public enum GraphFormat
{
    /// <summary>A square matrix, one triangle of it, or rows against columns. TSPLIB's explicit forms too.</summary>
    Matrix,

    /// <summary>Rows of two ids and a cost.</summary>
    Edges,

    /// <summary>The line <c>p edge n m</c>, and then lines <c>e u v cost</c>.</summary>
    Dimacs,
}
