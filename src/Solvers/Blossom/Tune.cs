namespace EuclideanMatching.Solvers.Blossom;
internal static class Tune
{
    public static double Get(string n, double d) => Environment.GetEnvironmentVariable("T_" + n) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : d;
    public static readonly int Start = (int)Get("START", 1), Sleep = (int)Get("SLEEP", 16), Leaf = (int)Get("LEAF", 512), Fan = (int)Get("FAN", 2), Trace = (int)Get("TRACE", 0), Hop = (int)Get("HOP", 2), K = (int)Get("K", 10), PriceAt = (int)Get("PRICEAT", 0);
    public static readonly double A = Get("A", 0.99), B = Get("B", 0), C = Get("C", 0);
    public static readonly long[,] Stats = new long[32, 7];
    public static void Count(int size, params long[] v) { if (Trace == 0) return; lock (Stats) { int l = System.Numerics.BitOperations.Log2((uint)size); Stats[l, 6]++; for (int i = 0; i < v.Length; i++) Stats[l, i] += v[i]; if (Trace > 2 && size > 50000) Log($"  run {size}: {string.Join(' ', v)}"); } }
    static long last = System.Diagnostics.Stopwatch.GetTimestamp();
    public static void Log(string s) { if (Trace < 2) return; Console.Error.WriteLine($"{System.Diagnostics.Stopwatch.GetElapsedTime(last).TotalMilliseconds,8:F1} {s}"); last = System.Diagnostics.Stopwatch.GetTimestamp(); }
    public static long Rounds, Violations, Edges;
}
