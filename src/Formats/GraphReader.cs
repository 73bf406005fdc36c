namespace EuclideanMatching.Formats;

/// <summary>
/// Reads a matrix of costs, a list of edges or DIMACS, from any kind of file that <see cref="PointReader"/> takes. The content
/// tells which. Where another reading is possible, <see cref="GraphTable.Warnings"/> says so.
/// </summary>
public static class GraphReader
{
    /// <summary>Reads a file, or standard input if the path is <c>-</c>.</summary>
    /// <param name="path">The file.</param>
    /// <param name="format">Its form, or null to find that from the content.</param>
    /// <param name="twoSided">Whether a matrix sets rows against columns, even if it is square and has the same labels.</param>
    /// <param name="options">
    /// How to split and parse the cells. <see cref="ReadOptions.Columns"/> names the two ends of an edge, and then its cost.
    /// </param>
    /// <exception cref="InvalidInputException">The file cannot be read, is malformed or is ambiguous.</exception>
    public static GraphTable Read(string path, GraphFormat? format = null, bool twoSided = false, ReadOptions? options = null)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, InputFile.NameOf(path), format, twoSided, options);
    }

    /// <summary>
    /// Reads a stream to its end, as a file is read, and leaves it open. Errors call it by <paramref name="name"/>.
    /// </summary>
    /// <exception cref="InvalidInputException">The content is malformed or ambiguous.</exception>
    public static GraphTable ReadStream(
        Stream stream, string name, GraphFormat? format = null, bool twoSided = false, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        var job = new ReadJob(name, options ?? new ReadOptions());
        return job.Run(() => GraphOpener.Read(stream, format, twoSided, job));
    }
}
