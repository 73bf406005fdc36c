namespace EuclideanMatching.Reports.Pictures;

/// <summary>1, 2 and 5 times a power of ten: the numbers of scale bars and grid lines.</summary>
internal static class RoundNumbers
{
    public static double AtMost(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
