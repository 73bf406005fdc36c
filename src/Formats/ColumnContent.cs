namespace EuclideanMatching.Formats;

/// <summary>What a <see cref="UserColumn"/> holds, judged from all its rows.</summary>
public enum ColumnContent
{
    /// <summary>Nothing but missing values.</summary>
    Empty,

    /// <summary>Numbers, in most of the cells that hold anything.</summary>
    Numbers,

    /// <summary>TRUE and FALSE, which count as 1 and 0.</summary>
    Truths,

    /// <summary>Labels that repeat.</summary>
    Categories,

    /// <summary>Dates or times.</summary>
    Dates,

    /// <summary>Names or remarks.</summary>
    FreeText,

    /// <summary>Numbers or codes that name things, and measure nothing.</summary>
    Ids,
}
