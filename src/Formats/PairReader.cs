using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>Reads the row numbers from a file of pairs, in any <see cref="PairFormat"/>.</summary>
public static class PairReader
{
    /// <summary>
    /// Reads a file, or standard input if the path is <c>-</c>. The rows come as they stand, counted from 1, with a null
    /// <c>RowB</c> for a point left out. Whether they exist, repeat or are missing is for the caller to check.
    /// </summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or is no file of pairs.</exception>
    public static PairRow[] Read(string path, CancellationToken cancellationToken = default)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, InputFile.NameOf(path), cancellationToken);
    }

    /// <summary>Reads a stream to its end, as a file is read, and leaves it open. Errors call it by <paramref name="name"/>.</summary>
    /// <exception cref="InvalidInputException">The content is no file of pairs.</exception>
    public static PairRow[] ReadStream(Stream stream, string name, CancellationToken cancellationToken = default)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        if (reader.ReadLine() != "id_a,id_b,row_a,row_b,distance")
            throw new InvalidInputException($"{name}: the header of a file of pairs is missing.");
        List<PairRow> rows = [];
        while (reader.ReadLine() is { } line)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (line.Split(',') is not [_, _, .., var a, var b, _] || !int.TryParse(a, out int rowA) || b != "" && !int.TryParse(b, out _))
                throw new InvalidInputException($"{name}, line {rows.Count + 2}: expected two row numbers.");
            rows.Add(new PairRow(rowA, b == "" ? null : int.Parse(b, CultureInfo.InvariantCulture)));
        }
        return [.. rows];
    }
}
