namespace EuclideanMatching.Formats;

/// <summary>The rows of an input, one after another, without the blank ones.</summary>
internal interface IRowSource
{
    /// <summary>Fills in the next row, or returns false at the end.</summary>
    bool Next(Row row);
}
