using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace EuclideanMatching.Formats.Tests;

/// <summary>
/// A seeded table that saves itself in random dialects. Every way must read back as <see cref="Ids"/> and <see cref="Values"/>.
/// </summary>
internal sealed class RandomTable
{
    private static readonly string[] Stems =
        ["Zürich", "São Paulo, SP", "a;b", "x|y", "O'Hare", "say \"hi\"", "two\nlines", "tab\there", "00501", "=1+1", "€ 5",
            "Site 7", "p", "\"", "a\r\n\"b\",\n"];

    private readonly Random random;
    private readonly string[] axes;

    static RandomTable() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public RandomTable(int seed, int? count = null, bool hasPlainIds = false)
    {
        random = new Random(seed);
        ArePlaces = random.Flip();
        axes = ArePlaces ? [random.Pick("lat", "latitude"), random.Pick("lon", "lng", "long", "longitude")]
            : random.Flip() ? ["x", "y"] : ["x", "y", "z"];
        Ids = [.. Enumerable.Range(0, count ?? random.Next(3, 30))
            .Select(row => hasPlainIds ? $"{random.Pick("Zürich", "São Paulo, SP", "x|y", "Site (a)", "a;b", "p")} {row}"
                : $"{random.Pick(Stems)}{random.Pick("", "_", " ")}{row}{random.Pick("", "", "\"", ",")}")];
        Values = [.. Enumerable.Range(0, Ids.Length * axes.Length).Select(at =>
        {
            double value = (2 * random.NextDouble() - 1) * (ArePlaces ? 90 * (1 + at % 2) : Math.Pow(10, random.Next(-2, 8)));
            // The first value shows which sign is the decimal mark.
            return at == 0 || random.Flip(4) ? value : Math.Round(value, random.Next(7)) + 0.0;
        })];
    }

    public bool ArePlaces { get; }

    public string[] Ids { get; }

    public double[] Values { get; }

    public byte[] AsDelimited()
    {
        string separator = random.Pick(",", ";", "\t", "|", " ", "   ", ", ", " | "), lineEnd = random.Pick("\n", "\r\n", "\r");
        bool decimalComma = random.Flip(3), quoteAll = random.Flip(4), hemispheres = ArePlaces && random.Flip(3);
        string Cell(string text) =>
            quoteAll || text.Contains(separator.Trim(' ') is [char sign] ? sign : ' ')
                || text.AsSpan().ContainsAny("\"\n\t") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
        string Number(double value, int axis)
        {
            string text = (hemispheres ? Math.Abs(value) : value)
                .ToString(hemispheres ? "F20" : random.Flip(8) ? "e16" : "R", CultureInfo.InvariantCulture);
            return (decimalComma ? text.Replace('.', ',') : text)
                + (hemispheres ? $"{random.Pick(" ", "°", "° ")}{"NSEW"[2 * axis + (value < 0 ? 1 : 0)]}" : "");
        }

        bool hasHeader = ArePlaces && !hemispheres || !random.Flip(4);
        List<string> lines =
            [.. random.Pick<string[]>([], [], ["Our sites"], ["Exported on 2024-01-31, by hand", ""], ["# note: \"1, 2"])];
        foreach (object[] row in Rows(hasHeader, shuffle: hasHeader, Number))
        {
            lines.Add(string.Join(separator, row.Select(cell => Cell((string)cell))));
            if (random.Flip(10))
                lines.Add(random.Pick("", "  ", "# a comment; with, signs", separator + separator));
        }
        return Encoded(string.Join(lineEnd, lines) + random.Pick("", lineEnd));
    }

    /// <summary>Delimited text that only options make readable, below lines that would mislead.</summary>
    public (byte[] File, ReadOptions Options) InNamedDialect()
    {
        char separator = random.Pick(':', '~', '^', '#', '§', '€', ',', '\t', ' '), quote = random.Pick('"', '\'', '$', 'ü');
        string encoding =
            random.Pick("utf-8", "utf-16", "utf-16BE", "utf-32", "gb18030", "windows-1252", "macintosh", "ibm01140");
        string Cell(string text) => random.Flip(8) || text.AsSpan().ContainsAny([separator, quote, '\n', '\t'])
            ? $"{quote}{text.Replace($"{quote}", $"{quote}{quote}")}{quote}"
            : text;

        string[] above = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Pick("", "1;2;3", $"{quote}open", "x,y"))];
        IEnumerable<string> rows = Rows(hasHeader: true, shuffle: true, Exact)
            .Select(row => string.Join(separator, row.Select(cell => Cell((string)cell))));
        byte[] bytes = Encoding.GetEncoding(encoding).GetBytes(string.Join(random.Pick("\n", "\r\n"), above.Concat(rows)));
        return (random.Flip(4) ? Inputs.Gzip(bytes) : bytes,
            new() { Separator = separator, Quote = quote, Encoding = encoding, HeaderRow = above.Length + 1 });
    }

    /// <summary>As Markdown, a database's console or Python shows it. Its ids must be plain.</summary>
    public byte[] AsPasted()
    {
        string[][] rows = [.. Rows(hasHeader: true, shuffle: false, Exact).Select(row => row.Cast<string>().ToArray())];
        string[] bars = [.. rows.Select(row => string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|"))))];
        string rule = string.Join('+', rows[0].Select(_ => "----")), between = random.Pick(", ", ",\n ");
        string List(Func<string[], string> item) => $"[{string.Join(between, rows[1..].Select(item))}]";
        string Item(string[] row, Func<int, string, string> cell) =>
            string.Join(", ", row.Select((text, column) => cell(column, column == 0 ? $"'{text}'" : text)));

        IEnumerable<string> lines = random.Next(ArePlaces ? 4 : 5) switch
        {
            0 => [$"| {bars[0]} |", $"|{rule.Replace('+', '|')}|", .. bars[1..].Select(row => $"| {row} |")],
            1 => [" " + bars[0], rule, .. bars[1..], $"({Ids.Length} rows)"],
            2 => [$"+{rule}+", $"| {bars[0]} |", $"+{rule}+", .. bars[1..].Select(row => $"| {row} |"), $"+{rule}+"],
            3 => [List(row => $"Point({Item(row, (column, text) => $"{rows[0][column]}={text}")})")],
            _ => [List(row => $"({Item(row, (_, text) => text)})")],
        };
        return Encoded(string.Join(random.Pick("\n", "\r\n"), lines));
    }

    public byte[] AsJson()
    {
        int kind = random.Next(ArePlaces ? 4 : 3);
        bool asText = kind < 3 && random.Flip(4);
        object[][] rows =
            [.. Rows(hasHeader: true, shuffle: kind < 3, (value, _) => asText
            ? value.ToString("R", CultureInfo.InvariantCulture)
            : value)];
        JsonNode[] records = [.. rows.Skip(1).Select(row => JsonSerializer.SerializeToNode<object>(kind == 3
            ? new { geometry = new { coordinates = new[] { row[2], row[1], 12.5 }, type = "Point" },
                properties = new { name = row[0] }, type = "Feature" }
            : row.Index().OrderBy(_ => random.Next()).ToDictionary(cell => (string)rows[0][cell.Index], cell => cell.Item))!)];
        var style = new JsonSerializerOptions
        {
            WriteIndented = random.Flip(),
            Encoder = random.Flip() ? System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping : null,
        };
        return Encoded(kind switch
        {
            0 => new JsonArray(records).ToJsonString(style),
            1 => string.Join(random.Pick("\n", "\r\n"), records.Select(record => record.ToJsonString())),
            2 => new JsonObject
            {
                ["meta"] = new JsonObject { ["v"] = 1 },
                ["points"] = new JsonArray(records),
                ["n"] = 1
            }.ToJsonString(style),
            _ => new JsonObject { ["features"] = new JsonArray(records), ["type"] = "FeatureCollection" }.ToJsonString(style),
        });
    }

    public byte[] AsWorkbook()
    {
        using var book = new XLWorkbook();
        if (random.Flip())
            book.AddWorksheet("Cover").Cell(1, 1).Value = 2024;
        IXLWorksheet sheet = book.AddWorksheet("Sites");
        int line = random.Pick(1, 4), left = random.Pick(1, 3);
        if (line > 1)
            sheet.Cell(1, 1).Value = "Our sites";
        // The library writes numbers with 15 digits only, so longer ones go in as text.
        foreach (object[] row in Rows(hasHeader: true, shuffle: true, (value, _) => Math.Round(value, 6) == value
            ? value
            : value.ToString("R", CultureInfo.InvariantCulture)))
        {
            foreach ((int column, object cell) in row.Index())
                sheet.Cell(line, left + column).Value = XLCellValue.FromObject(cell, CultureInfo.InvariantCulture);
            line += random.Flip(10) ? 2 : 1;
        }
        var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    private static string Exact(double value, int axis) => value.ToString("R", CultureInfo.InvariantCulture);

    private IEnumerable<object[]> Rows(bool hasHeader, bool shuffle, Func<double, int, object> number)
    {
        int[] order = [.. Enumerable.Range(0, axes.Length + (shuffle && random.Flip() ? 2 : 1))];
        if (shuffle)
            random.Shuffle(order);
        object[] Arranged(object[] cells) => [.. order.Select(column => cells[column])];
        if (hasHeader)
        {
            yield return Arranged([.. axes.Prepend(random.Pick("id", "name", "code")).Append("weight")
                .Select(name => random.Flip() ? name : name.ToUpperInvariant())]);
        }
        for (int row = 0; row < Ids.Length; row++)
            yield return Arranged([Ids[row], .. axes.Select((_, axis) => number(Values[row * axes.Length + axis], axis)), "7"]);
    }

    private byte[] Encoded(string text)
    {
        Encoding encoding =
            random.Pick(Encoding.UTF8, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.GetEncoding(1252));
        byte[] bytes = [.. random.Flip() ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        return random.Flip(4) ? Inputs.Gzip(bytes) : bytes;
    }
}
