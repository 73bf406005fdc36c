using System.CommandLine;
using EuclideanMatching.Formats;
using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

/// <summary>The file of points, and the options that say how to read it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The points: CSV or other text, Excel, JSON, GeoJSON, GPX, KML, Parquet or TSPLIB. " +
            "'-' reads standard input.",
    };

    private readonly Option<string> columns = new("--columns")
    {
        HelpName = "A,B,...",
        Description = "The coordinate columns, by name or by number from 1. For places: latitude, then longitude.",
    };

    private readonly Option<string> id = new("--id")
    {
        HelpName = "COLUMN",
        Description = "The column of ids, by name or by number from 1.",
    };

    private readonly Option<string> metric = new("--metric")
    {
        HelpName = "euclidean|great-circle",
        Description = "By default, great-circle kilometres for latitude and longitude, and otherwise Euclidean.",
    };

    private readonly Option<string> standardize = new("--standardize")
    {
        HelpName = "z-score|mahalanobis",
        Description = "Put columns of different units on one scale first.",
    };

    private readonly Option<bool> skipInvalid = new("--skip-invalid")
    {
        Description = "Leave out rows with a missing or malformed coordinate or label, and report them.",
    };

    private readonly Option<string> decimalMark = new("--decimal")
    {
        HelpName = "point|comma",
        Description = "The decimal mark, where values such as 1,234 leave it open.",
    };

    private readonly Option<string> sheet = new("--sheet")
    {
        HelpName = "SHEET",
        Description = "The sheet of a workbook, by name or by number from 1.",
    };

    private readonly Option<string> headerRow = new("--header-row")
    {
        HelpName = "N|none",
        Description = "The row of the file that is the header, from 1. The data follows it.",
    };

    private readonly Option<string> separator = new("--separator")
    {
        HelpName = "C",
        Description = "What stands between cells: one character, or tab or space.",
    };

    private readonly Option<string> quote = new("--quote")
    {
        HelpName = "C|none",
        Description = "The character that quotes a cell.",
    };

    private readonly Option<string> encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "The text's encoding, such as windows-1251 or shift_jis.",
    };

    private readonly Option<string> missingValues = new("--missing-values")
    {
        HelpName = "A,B,...",
        Description = "Values that mean \"missing\", such as -99.",
    };

    private readonly Option<bool> swapLatLon = new("--swap-lat-lon")
    {
        Description = "The columns named latitude and longitude hold each other's values.",
    };

    /// <param name="command">The command that takes the options.</param>
    /// <param name="withFile">False for a command that has an <see cref="InputList"/>.</param>
    public InputOptions(Command command, bool withFile = true)
    {
        if (withFile)
            command.Add(file);
        foreach (Option option in All)
            command.Add(option);
    }

    private InputOptions()
    {
    }

    public Option[] All =>
    [
        columns, id, metric, standardize, skipInvalid, decimalMark, sheet, headerRow, separator, quote, encoding, missingValues,
        swapLatLon,
    ];

    private Option[] OnlyForPoints => [metric, standardize, skipInvalid, swapLatLon];

    /// <summary>The file of a graph, and those of the options that apply to it.</summary>
    public static InputOptions ForGraph(Command command)
    {
        var input = new InputOptions();
        input.file.Description = "The costs: a matrix, a list of edges, DIMACS or TSPLIB. '-' reads standard input.";
        input.columns.HelpName = "A,B,COST";
        input.columns.Description = "In a list of edges: the two ends and the cost, by name or by number from 1.";
        input.id.Description = "In a matrix: the column of the rows' labels, by name or by number from 1.";
        command.Add(input.file);
        foreach (Option option in input.All.Except(input.OnlyForPoints))
            command.Add(option);
        return input;
    }

    /// <summary>The name of the first option given that does not apply to a graph, or null.</summary>
    public string? FirstGivenForPoints(Invocation invocation) => Array.Find(OnlyForPoints, invocation.Has)?.Name;

    /// <summary>Rewords the help for a command that pairs on covariates as well as coordinates.</summary>
    public void DescribeForCovariates()
    {
        file.Description = "The table: CSV or other text, Excel, JSON, GeoJSON, GPX, KML or Parquet. '-' reads standard input.";
        columns.Description = "The columns to pair on. By default the coordinates, or else all that hold numbers or categories.";
        standardize.HelpName = "mahalanobis|z-score|none";
        standardize.Description = "How covariates of different units are put on one scale. The first is the default.";
        skipInvalid.Description = "Take a malformed cell for a missing one, instead of stopping.";
    }

    /// <summary><c>--standardize</c> for covariates. Null if it was not given.</summary>
    public Scaling? ScalingOf(Invocation invocation) => invocation.Get(standardize)?.ToLowerInvariant() switch
    {
        null => null,
        "mahalanobis" => Scaling.Mahalanobis,
        "z-score" => Scaling.ZScore,
        "none" => Scaling.None,
        string other => throw new UsageException($"--standardize takes mahalanobis, z-score or none, not '{other}'."),
    };

    /// <summary>The file's name as it was typed.</summary>
    public string PathOf(Invocation invocation) => invocation.Get(file);

    /// <summary>
    /// Reads on another thread. Call it before any output is created, and the function that it returns to get the points.
    /// </summary>
    public Func<PointTable> StartReading(Invocation invocation, StatedRules rules, int? threads) =>
        StartReading(invocation, invocation.Input(PathOf(invocation)), rules, threads);

    /// <summary>The same for a file that the invocation already knows as an input.</summary>
    public Func<PointTable> StartReading(Invocation invocation, string path, StatedRules rules, int? threads)
    {
        ReadOptions options = ReadOptionsOf(invocation, rules, threads ?? Environment.ProcessorCount) with
        {
            Standardization = invocation.Get(standardize)?.ToLowerInvariant() switch
            {
                null => Standardization.None,
                "z-score" => Standardization.ZScore,
                "mahalanobis" => Standardization.Mahalanobis,
                string other => throw new UsageException($"--standardize takes z-score or mahalanobis, not '{other}'."),
            },
        };
        Task<PointTable> reading = Task.Run(() => PointReader.Read(path, options));
        return () => WithNotesShown(reading.WaitAsync(invocation.CancellationToken).GetAwaiter().GetResult());
    }

    /// <summary>One line on what was read: the count, the columns and the metric.</summary>
    public string Describe(Invocation invocation, PointTable table)
    {
        string text = Wording.Count(table.Points.Count, "point");
        // One column may hold all the coordinates.
        IReadOnlyList<string> used = table.Columns is [string first, .., string last] && first == last ? [first] : table.Columns;
        if (used.Count > 0)
            text += $"; {Wording.Noun(used.Count, "column")} {Wording.List(used, 12)}";
        if (table.IdColumn is not null)
            text += $"; ids from {(table.IdColumn.All(char.IsAsciiDigit) ? "column " : "")}{table.IdColumn}";
        text += table.Points.Metric == Metric.GreatCircle ? "; great-circle distance" : "; Euclidean distance";
        return invocation.Get(standardize) is string method ? $"{text} after {method} standardization" : text;
    }

    private static PointTable WithNotesShown(PointTable table)
    {
        Messages.Remarks(table.Notes, table.Warnings);
        if (table.SkippedCount > 0)
        {
            Messages.Warning($"Skipped {Wording.Count(table.SkippedCount, "invalid row")}. " +
                "In the pairs, row_a and row_b count only the kept ones.");
            foreach (string row in table.Skipped)
                Messages.Write($"  {SafeText.Of(row)}");
            if (table.SkippedCount > table.Skipped.Count)
                Messages.Write($"  and {table.SkippedCount - table.Skipped.Count:N0} more");
        }
        return table;
    }

    private static bool Is(string? typed, string word) => word.Equals(typed, StringComparison.OrdinalIgnoreCase);

    /// <summary>All but <c>--standardize</c>, which points and covariates take in different ways.</summary>
    public ReadOptions ReadOptionsOf(Invocation invocation, StatedRules rules, int threads) => new()
    {
        Columns = invocation.Get(columns)?.Split(',', StringSplitOptions.TrimEntries),
        IdColumn = invocation.Get(id),
        Metric = invocation.Get(metric)?.ToLowerInvariant() switch
        {
            null => null,
            "euclidean" => Metric.Euclidean,
            "great-circle" => Metric.GreatCircle,
            string other => throw new UsageException($"--metric takes euclidean or great-circle, not '{other}'."),
        },
        Within = rules.Within,
        Between = rules.Between,
        DecimalMark = invocation.Get(decimalMark)?.ToLowerInvariant() switch
        {
            null => DecimalMark.Automatic,
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            string other => throw new UsageException($"--decimal takes point or comma, not '{other}'."),
        },
        Sheet = invocation.Get(sheet),
        HeaderRow = Is(invocation.Get(headerRow), "none") ? 0 : invocation.GetNumber(headerRow, least: 1),
        Separator = invocation.Get(separator) switch
        {
            null => null,
            [char only] => only,
            string word when Is(word, "tab") || word == "\\t" => '\t',
            string word when Is(word, "space") => ' ',
            string other => throw new UsageException($"--separator takes one character, or tab or space, not '{other}'."),
        },
        Quote = invocation.Get(quote) switch
        {
            null => null,
            [char only] => only,
            string word when Is(word, "none") => '\0',
            string other => throw new UsageException($"--quote takes one character, or none, not '{other}'."),
        },
        Encoding = invocation.Get(encoding),
        MissingValues = invocation.Get(missingValues)?.Split(',', StringSplitOptions.TrimEntries),
        SwapLatLon = invocation.Get(swapLatLon),
        SkipInvalid = invocation.Get(skipInvalid),
        HintFormatter = ReadFlags.Spell,
        Threads = threads,
        CancellationToken = invocation.CancellationToken,
    };
}
