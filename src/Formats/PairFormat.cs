namespace EuclideanMatching.Formats;

/// <summary>The formats of a file of pairs.</summary>
public enum PairFormat
{
    /// <summary>One row for each pair: <c>id_a,id_b,row_a,row_b,distance</c>.</summary>
    Csv,

    /// <summary>An array of objects with the fields of <see cref="Csv"/>.</summary>
    Json,

    /// <summary>A line for each pair, cut at the date line, and a point for the one left out. For places only.</summary>
    GeoJson,
}
