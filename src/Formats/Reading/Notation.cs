namespace EuclideanMatching.Formats;

/// <summary>What the point and the comma mean in a table's numbers.</summary>
internal enum Notation
{
    /// <summary>The point is the decimal mark, and a comma can only group thousands.</summary>
    Point,

    /// <summary>The other way round.</summary>
    Comma,

    /// <summary>Nothing shows which. 1.234 is read as usual, and 1,234 is an error.</summary>
    PointUnlessShown,

    /// <summary>There are signs of both. 1.234 and 1,234 are errors.</summary>
    Doubtful,
}
