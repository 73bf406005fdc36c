using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>Reads a table of points. The format is found from the content.</summary>
public static class PointReader
{
    /// <summary>Reads a file, or standard input if the path is <c>-</c>.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, is malformed or is ambiguous.</exception>
    public static PointTable Read(string path, ReadOptions? options = null)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, InputFile.NameOf(path), options);
    }

    /// <summary>Reads a stream to its end, and leaves it open. Errors call it by <paramref name="name"/>.</summary>
    /// <exception cref="InvalidInputException">The content is malformed or ambiguous.</exception>
    public static PointTable ReadStream(Stream stream, string name, ReadOptions? options = null)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        List<double> coordinates = [];
        int dimensions = 0, number = 0;
        while (reader.ReadLine() is { } line)
        {
            options?.CancellationToken.ThrowIfCancellationRequested();
            string[] fields = line.Split([' ', ',', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (++number == 1 && line.StartsWith('x') || fields.Length == 0)
                continue;
            if (dimensions != 0 && dimensions != fields.Length)
                throw new InvalidInputException($"{name}, line {number}: expected {dimensions} coordinates.");
            dimensions = fields.Length;
            foreach (string field in fields)
            {
                if (!double.TryParse(field, CultureInfo.InvariantCulture, out double value) || !double.IsFinite(value))
                    throw new InvalidInputException($"{name}, line {number}: '{field}' is not a finite number.");
                coordinates.Add(value);
            }
        }
        return new PointTable(new PointSet([.. coordinates], dimensions == 0 ? 2 : dimensions));
    }
}
