namespace EuclideanMatching.Formats;

/// <summary>How a format keeps cells in their columns, which decides what a row of another width means.</summary>
internal enum Framing
{
    /// <summary>By separators: a stray one shifts the cells after it.</summary>
    Separators,

    /// <summary>By semicolons, which also hint at decimal commas.</summary>
    Semicolons,

    /// <summary>By runs of spaces: an empty cell shifts them too.</summary>
    Spaces,

    /// <summary>By address, as in a sheet: nothing shifts.</summary>
    Grid,

    /// <summary>As JSON records, among which there are no titles.</summary>
    Records,
}
