namespace EuclideanMatching.Formats;

/// <summary>Chooses the coordinates where no name tells them: all columns of numbers, but for those that are ids.</summary>
internal sealed class ContentChooser(Columns columns, PlaceSigns places, int knownId, ReadJob job)
{
    private bool IsStandardized => job.Options.Standardization != Standardization.None;

    public CoordinateChoice Choose()
    {
        if (columns.Labels.All.Length == 0)
            NotPoints.RefuseColumns(columns, job);
        List<int> ids = columns.Names is null ? [] : columns.Where(column => IdSigns.IsSure(columns, column));
        List<int> numeric = columns.WithoutLabels(
            columns.Where(column => column != knownId && !ids.Contains(column) && columns[column].IsNumeric));
        if (numeric.FindAll(places.IsLatitude) is [int latitude] && numeric.FindAll(places.IsLongitude) is [int longitude])
            return new CoordinateChoice([latitude, longitude], Basis.Content, "they say north or south, and east or west");
        if (numeric.Count == 0)
        {
            throw job.Error(
                $"no column holds coordinates. {columns.Listing()} If some do, name them with {job.Spell(Hint.Columns())}.");
        }

        // Two columns of which the first is partly numbers are more likely a damaged x and y than ids on a line.
        int first = columns.First;
        if (numeric is [int only] && only != first && first != knownId && columns[first].Numbers > 0 && !ids.Contains(first))
            numeric.Insert(0, first);
        if (numeric.Count == 1)
            job.Note($"Only column {columns.Mention(numeric[0])} holds coordinates, so the points lie on a line.");
        if (columns.Names is null)
            JudgeWithoutHeader(numeric);
        else
            JudgeUnderOtherNames(columns.Names, numeric);
        return new CoordinateChoice(numeric, Basis.Content, "they hold the numbers that are not ids");
    }

    private void JudgeWithoutHeader(List<int> numeric)
    {
        if (numeric.Count >= 3 && numeric[0] == columns.First && knownId < 0)
        {
            if (columns[numeric[0]].CountsUp)
                throw MayBeId(numeric, numeric[0]);
            if (columns[numeric[0]].IsZeroPadded && !columns[numeric[1]].IsZeroPadded)
                numeric.RemoveAt(0);
        }
        if (numeric.Count >= 3 && WideTables.Doubt(columns, numeric, job) is { } doubt)
            job.Warn(doubt);
    }

    private void JudgeUnderOtherNames(ColumnNames names, List<int> numeric)
    {
        if (names.Latitudes.Count + names.Longitudes.Count > 0)
        {
            string has = names.Latitudes.Count > 0 ? "latitude but no longitude" : "longitude but no latitude";
            throw columns.Ambiguous($"there is a {has}", Choices(numeric));
        }
        if (names.IsSeries(numeric))
        {
            if (numeric.Count >= 3 && WideTables.Doubt(columns, numeric, job) is { } doubt)
                job.Warn(doubt);
            return;
        }
        if (numeric.Count > 1 && knownId < 0 && numeric.FindAll(CountsOrIsPadded) is [int serial, ..])
            throw MayBeId(numeric, serial);
        // Whoever standardizes has said that the columns are covariates.
        if (numeric.Count > 2 && !IsStandardized)
        {
            throw columns.Ambiguous(
                $"{numeric.Count} columns hold numbers, and none has a usual name of a coordinate", Choices(numeric));
        }
        if (Suspects(numeric) is [_, ..] suspects && suspects.Count < numeric.Count)
        {
            job.Warn(
                $"The whole numbers of {columns.Mention(suspects)} all differ, as ids do, but they were used as a measurement. "
                + $"To leave them out, add {job.Spell(Without(numeric, suspects))}");
        }
    }

    private bool CountsOrIsPadded(int column) => column == columns.First
        ? columns[column] is { CountsUp: true } or { IsSerial: true } or { IsZeroPadded: true }
        : columns[column].IsSerial && !columns.Name(column).Mentions(Meaning.Measure);

    private List<int> Suspects(List<int> numeric) =>
        numeric.FindAll(column => IdSigns.IsSuspect(columns, column) || columns[column].IsZeroPadded);

    /// <summary>The numbers that are surely measurements, and before them any two that look like degrees.</summary>
    private OptionHint[][] Choices(List<int> numeric)
    {
        List<int> suspects = Suspects(numeric);
        OptionHint[] measured = Without(numeric, suspects.Count < numeric.Count ? suspects : []);
        return Degrees.FindAmong(columns, numeric) is { } degrees && !IsStandardized
            ? [[columns.AsCoordinates(degrees), Hint.GreatCircle], measured]
            : [measured];
    }

    /// <summary>The options for the other columns, complete enough to work as they stand.</summary>
    private OptionHint[] Without(List<int> numeric, List<int> left)
    {
        List<int> kept = numeric.FindAll(column => !left.Contains(column));
        if (kept.FindAll(column => columns[column] is { Numbers: > 0 } or { HoldsTruths: true }) is [_, ..] filled)
            kept = filled;
        bool hasGaps = columns.Rows.Exists(row => !row.Cells.MayBeComment && !kept.TrueForAll(row.HoldsValue));
        return hasGaps && !job.Options.SkipInvalid ? [columns.AsCoordinates(kept), Hint.SkipInvalid]
            : [columns.AsCoordinates(kept)];
    }

    private InvalidInputException MayBeId(List<int> numeric, int id) => columns.Ambiguous(
        $"column {columns.Mention(id)} may be an id or a coordinate",
        [.. Without(numeric, [id]), columns.AsId(id)], [columns.AsCoordinates(numeric)]);
}
