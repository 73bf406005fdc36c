using System.Globalization;

namespace EuclideanMatching.Formats.Tests;

/// <summary>Nine made-up rows, to be written in any form, and what reading them must give.</summary>
internal static class Towns
{
    public static readonly string[] Names = ["Aby", "Burg", "Cove", "Dale", "Eyre", "Ford", "Glen", "Holm", "Ings"];
    public static readonly string[] Numbers = ["5121", "2207", "9034", "1458", "7716", "3392", "8840", "4673", "6985"];
    public static readonly string[] Rows = ["1", "2", "3", "4", "5", "6", "7", "8", "9"];

    private static readonly double[] Latitudes =
        [47.3712, 48.1455, 46.9483, 50.0751, 45.4647, 52.2296, 49.6113, 51.0504, 44.8378];
    private static readonly double[] Longitudes = [8.5417, 17.1077, 7.4474, 14.4378, 9.1902, 21.0122, 6.1319, 13.7373, 20.4612];
    private static readonly double[] Ages = [41, 29, 66, 53, 38, 71, 24, 59, 45];
    private static readonly double[] Masses = [70.5, 88.1, 59.9, 102.3, 64.8, 77.4, 91.6, 55.2, 83.7];

    public static double[] Places => [.. Latitudes.Zip(Longitudes).SelectMany(place => new[] { place.First, place.Second })];

    public static double[] Subjects => [.. Ages.Zip(Masses).SelectMany(subject => new[] { subject.First, subject.Second })];

    /// <summary>
    /// The header's lines, if any, then the form with each row's {name}, {no}, {row}, {lat}, {lon}, {age} and {mass}.
    /// </summary>
    public static string Write(string header, string form) => (header == "" ? "" : header + "\n") + string.Concat(Names.Select(
        (name, at) => form.Replace("{name}", name).Replace("{no}", Numbers[at]).Replace("{row}", Rows[at])
            .Replace("{lat}", Text(Latitudes[at])).Replace("{lon}", Text(Longitudes[at]))
            .Replace("{age}", Text(Ages[at])).Replace("{mass}", Text(Masses[at])) + "\n"));

    private static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);
}
