namespace EuclideanMatching.Formats;

/// <summary>Chooses the columns of the coordinates and the metric, or stops where there is more than one fair choice.</summary>
internal sealed class CoordinateChooser(Columns columns, ReadJob job, int askedId)
{
    private readonly ReadOptions options = job.Options;

    public Axes Choose(List<int>? preset, Metric? declared)
    {
        List<int> chosen = options.Columns is { Count: > 0 } asked ? Asked(asked) : preset ?? ByName() ?? ByContent();
        if (chosen.Count > job.Limits.MaxDimensions)
            throw job.Error($"its {chosen.Count} coordinates are past the limit of {job.Limits.MaxDimensions} dimensions.");

        int latitude = chosen.Count != 2
            ? -1 : IsLatitude(chosen[0]) && IsLongitude(chosen[1]) ? 0 : IsLatitude(chosen[1]) && IsLongitude(chosen[0]) ? 1 : -1;
        if (chosen.Count > 2 && options.Metric is null && chosen.Exists(IsLatitude) && chosen.Exists(IsLongitude))
            job.Note("With other columns beside them, latitude and longitude were taken as plain numbers.");
        Metric metric = options.Metric ?? (options.Columns is null ? declared : null) ?? (latitude >= 0 ? Metric.GreatCircle : Metric.Euclidean);
        if (metric == Metric.Euclidean)
            return new Axes([.. chosen], metric, latitude);

        if (chosen.Count != 2)
        {
            throw job.Error($"great circles need two columns, not {chosen.Count}. {columns.Listing()} "
                + $"Give {job.Spell(Hint.Columns(["LATITUDE", "LONGITUDE"]))}.");
        }
        if (options.Standardization != Standardization.None)
        {
            throw job.Error("places on the sphere cannot be standardized. "
                + $"Leave out {job.Spell(Hint.Standardization)}, or add {job.Spell(Hint.Euclidean)}.");
        }
        // On a map, x runs east.
        bool isMap = options.Columns is null && columns.Names is { HasPlane: true, HasPlace: false };
        bool reversed = latitude == 1 || latitude < 0 && (isMap || IsLongitude(chosen[0]) || IsLatitude(chosen[1]));
        return new Axes(reversed ? [chosen[1], chosen[0]] : [.. chosen], metric, Latitude: 0);
    }

    private bool IsLatitude(int column) => columns.Names?.Latitudes.Contains(column) == true
        || !IsNamedAngle(column) && columns[column].Latitudes > columns[column].Longitudes;

    private bool IsLongitude(int column) => columns.Names?.Longitudes.Contains(column) == true
        || !IsNamedAngle(column) && columns[column].Longitudes > columns[column].Latitudes;

    private bool IsNamedAngle(int column) =>
        columns.Names is { } names && (names.Latitudes.Contains(column) || names.Longitudes.Contains(column));

    private List<int> Asked(IReadOnlyList<string> names)
    {
        List<int> chosen = [];
        foreach (string name in names)
        {
            int column = columns.Resolve(name, Hint.Columns());
            if (chosen.Contains(column))
                throw job.Error($"{job.Spell(Hint.Columns())} names the column {columns.Mention(column)} twice.");
            chosen.Add(column);
        }
        return chosen;
    }

    private List<int>? ByName()
    {
        if (columns.Names is not { } names)
            return null;
        bool place = names.HasPlace && !(names.HasPlane && options.Metric == Metric.Euclidean);
        bool plane = names.HasPlane && !(names.HasPlace && options.Metric == Metric.GreatCircle);
        if (!place && !plane)
            return null;
        List<int> onSphere = place ? new() { names.Latitudes[0], names.Longitudes[0] } : [];
        List<int> flat = plane ? new() { names.X[0], names.Y[0] } : [];
        if (plane && names.Z.Count > 0 && options.Metric != Metric.GreatCircle)
            flat.Add(names.Z[0]);
        if (place && plane)
            throw Ambiguous("both latitude and longitude and x and y are there", Option(onSphere), Option(flat));
        if (place && names.Latitudes.Count + names.Longitudes.Count > 2)
        {
            throw Ambiguous("there is more than one latitude or longitude", Option(onSphere),
                Option([names.Latitudes[^1], names.Longitudes[^1]]));
        }
        if (plane && (names.X.Count + names.Y.Count > 2 || names.Z.Count > 1))
            throw Ambiguous("more than one column is called x, y or z", Option(flat));
        return !place ? flat : options.Metric == Metric.Euclidean ? [onSphere[1], onSphere[0]] : onSphere;
    }

    private List<int> ByContent()
    {
        List<int> namedIds = columns.Names is { } names
            ? [.. names.Ids(qualified: false), .. names.Ids(qualified: true), .. names.Serials()]
            : [];
        List<int> numeric = columns.Where(column => column != askedId && !namedIds.Contains(column) && columns[column].IsNumeric);
        if (numeric.FindAll(IsLatitude) is [int latitude] && numeric.FindAll(IsLongitude) is [int longitude])
            return [latitude, longitude];
        if (numeric.Count == 0)
        {
            throw job.Error(
                $"no column holds coordinates. {columns.Listing()} If some do, name them with {job.Spell(Hint.Columns())}.");
        }

        // Two columns of which the first is partly numbers are more likely a damaged x and y than ids on a line.
        int first = columns.First;
        if (numeric.Count == 1 && numeric[0] != first && first != askedId && columns[first].Numbers > 0
            && !namedIds.Contains(first))
            numeric.Insert(0, first);
        if (numeric.Count == 1)
            job.Note($"Only column {columns.Mention(numeric[0])} holds coordinates, so the points lie on a line.");
        return columns.Names is null ? WithoutHeader(numeric) : UnderOtherNames(columns.Names, numeric);
    }

    private List<int> WithoutHeader(List<int> numeric)
    {
        if (numeric.Count >= 3 && numeric[0] == columns.First && askedId < 0)
        {
            if (columns[numeric[0]].CountsUp)
                throw MayBeId(numeric);
            if (columns[numeric[0]].IsZeroPadded && !columns[numeric[1]].IsZeroPadded)
                numeric.RemoveAt(0);
        }
        if (columns.Where(column => column > numeric[0] && column != askedId && !columns[column].IsNumeric
            && !columns[column].IsEmpty) is [_, ..] unused)
            job.Note($"Left out as text: column {Wording.List(unused.ConvertAll(columns.Mention))}.");
        return numeric;
    }

    private List<int> UnderOtherNames(ColumnNames names, List<int> numeric)
    {
        if (numeric.Count > 1 && !columns.IsNamed(numeric[0]) && columns[numeric[0]].CountsUp)
            numeric.RemoveAt(0);
        if (names.Latitudes.Count + names.Longitudes.Count > 0)
        {
            throw Ambiguous(
                $"there is a {(names.Latitudes.Count > 0 ? "latitude but no longitude" : "longitude but no latitude")}",
                Option(numeric));
        }
        if (names.IsSeries(numeric))
            return numeric;
        if (numeric.Count > 1 && numeric[0] == columns.First && askedId < 0
            && columns[numeric[0]] is { CountsUp: true } or { IsSerial: true } or { IsZeroPadded: true })
            throw MayBeId(numeric);
        // Whoever standardizes has said that the columns are covariates.
        if (numeric.Count > 2 && options.Standardization == Standardization.None)
            throw Ambiguous($"{numeric.Count} columns hold numbers, and none has a usual name of a coordinate", Option(numeric));
        return numeric;
    }

    private InvalidInputException MayBeId(List<int> numeric) => Ambiguous(
        $"column {columns.Mention(numeric[0])} may be an id or a coordinate",
        job.Spell(Hint.Columns(columns.AsOption(numeric[1..])), Hint.Id(columns.AsOption([numeric[0]])[0])), Option(numeric));

    private string Option(List<int> chosen) => job.Spell(Hint.Columns(columns.AsOption(chosen)));

    private InvalidInputException Ambiguous(string why, params string[] choices) =>
        job.Error($"the coordinates are ambiguous: {why}.\n{columns.Listing()} Choose, "
            + $"for example with {string.Join(" or with ", choices)}");
}
