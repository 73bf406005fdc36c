namespace EuclideanMatching.Formats;

/// <summary>A further sheet of a workbook. Other formats leave it out.</summary>
/// <param name="name">The name on its tab, which must be one that Excel allows.</param>
/// <param name="columns">Its columns, all of one length.</param>
public sealed class AddedSheet(string name, IReadOnlyList<AddedColumn> columns)
{
    internal string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    internal IReadOnlyList<AddedColumn> Columns { get; } = columns ?? throw new ArgumentNullException(nameof(columns));
}
