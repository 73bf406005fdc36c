namespace EuclideanMatching.Reports.Pictures;

/// <summary>
/// A meridian or a parallel on the map. A meridian starts nearest the equator, where there is most room for its label.
/// </summary>
internal sealed record Guide(string Label, bool IsMeridian, Segment[] Line);

/// <summary>The meridians and parallels that tell where on the Earth a picture is.</summary>
internal static class Graticule
{
    private const int StepsPerLine = 240;
    private const double KilometresPerDegree = PointSet.EarthRadiusKilometres * Math.PI / 180;

    /// <summary>Lines that cover at least the given distance from the centre of the places' map.</summary>
    public static List<Guide> Around(PointSet places, double kilometres)
    {
        (double latitude, double longitude) = Centre(places);
        // Towards its rim the map shortens distances from the centre, by up to π/2.
        double reach = Math.Min(180, Math.Max(kilometres, 0.01) / KilometresPerDegree * Math.PI / 2);
        double south = Math.Max(-90, latitude - reach), north = Math.Min(90, latitude + reach);
        double sideways = Math.Min(180, reach / double.CosPi(Math.Max(-south, north) / 180));
        double west = longitude - sideways, east = longitude + sideways;

        double[] parallels = Multiples(south, north, Spacing(reach)), meridians = Multiples(west, east, Spacing(sideways));
        parallels = [.. parallels.Where(degrees => Math.Abs(degrees) < 90)];
        double widest = Math.Clamp(0, south, north);
        List<Segment[]> lines = new Globe(places).Draw([
            .. parallels.Select(degrees => Path(degrees, west, degrees, east)),
            .. meridians.Select(degrees => Path(widest, degrees, south, degrees)),
            .. meridians.Select(degrees => Path(widest, degrees, north, degrees))]);
        return [
            .. parallels.Zip(lines, (degrees, line) => new Guide(Label(degrees, 'N', 'S'), IsMeridian: false, line)),
            .. meridians.Select((degrees, at) => new Guide(Label(degrees, 'E', 'W'), IsMeridian: true,
                [.. lines[parallels.Length + at], .. lines[parallels.Length + meridians.Length + at]]))];
    }

    /// <summary>Where the map of the places is centred, such as "52.1°N 1.3°W".</summary>
    public static string DescribeCentre(PointSet places)
    {
        (double latitude, double longitude) = Centre(places);
        return $"{Label(Math.Round(latitude, 1), 'N', 'S')} {Label(Math.Round(longitude, 1), 'E', 'W')}";
    }

    private static (double Latitude, double Longitude) Centre(PointSet places)
    {
        var sum = new double[3];
        for (int at = 0; at < places.Coordinates.Length; at++)
            sum[at % 3] += places.Coordinates[at];
        return (180 * double.Atan2Pi(sum[2], double.Hypot(sum[0], sum[1])), 180 * double.Atan2Pi(sum[1], sum[0]));
    }

    private static double Spacing(double reach) => reach > 120 ? 30 : Math.Min(15, RoundNumbers.AtMost(reach / 3));

    private static double[] Multiples(double low, double high, double spacing)
    {
        double first = Math.Ceiling(low / spacing);
        return [.. Enumerable.Range(0, (int)(Math.Ceiling(high / spacing) - first)).Select(step => (first + step) * spacing)];
    }

    private static double[] Path(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude)
    {
        var shares = Enumerable.Range(0, StepsPerLine + 1).Select(step => (double)step / StepsPerLine);
        double[] degrees = [.. shares.SelectMany(share => new[]
        {
            Math.Clamp(double.Lerp(fromLatitude, toLatitude, share), -90, 90),
            double.Lerp(fromLongitude, toLongitude, share),
        })];
        return PointSet.FromLatitudeLongitude(degrees).Coordinates.ToArray();
    }

    private static string Label(double degrees, char positive, char negative)
    {
        degrees = Math.Round(Math.IEEERemainder(degrees, 360), 8);
        return $"{Figures.Number(Math.Abs(degrees), 9)}°{(degrees % 180 == 0 ? "" : degrees > 0 ? positive : negative)}";
    }
}
