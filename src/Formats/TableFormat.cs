namespace EuclideanMatching.Formats;

/// <summary>The formats in which a <see cref="UserTable"/> is written.</summary>
public enum TableFormat
{
    /// <summary>Cells between commas, or between semicolons if the input had those.</summary>
    Csv,

    /// <summary>Cells between tabs.</summary>
    Tsv,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>An array with an object for each row.</summary>
    Json,

    /// <summary>A Point for each row. It is for places only.</summary>
    GeoJson,
}
