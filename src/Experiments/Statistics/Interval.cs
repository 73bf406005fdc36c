using System.Globalization;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace EuclideanMatching.Experiments;

/// <summary>An estimate with its 95% confidence interval.</summary>
public readonly record struct Interval(double Mean, double Low, double High)
{
    /// <summary>
    /// Student's interval for the mean of independent values. It is unbounded where they tell nothing of their spread.
    /// </summary>
    /// <param name="values">One value for each trial.</param>
    /// <param name="simultaneous">How many such intervals must all hold together (Bonferroni's correction).</param>
    internal static Interval OfMean(IEnumerable<double> values, int simultaneous = 1)
    {
        double[] sample = [.. values];
        double mean = sample.Mean(), error = sample.StandardDeviation() / Math.Sqrt(sample.Length);
        if (!double.IsFinite(error))
            return new Interval(mean, double.NegativeInfinity, double.PositiveInfinity);
        double reach = error * Quantile(sample.Length - 1, 0.05 / simultaneous);
        return new Interval(mean, mean - reach, mean + reach);
    }

    /// <summary>
    /// The interval of the slope of y against x across settings. It is fitted once for each trial number,
    /// which gives independent values even though the settings of one n share their points.
    /// </summary>
    internal static Interval OfSlope(
        Setting[] settings, Func<Measurement, double> x, Func<Measurement, double> y, int simultaneous = 1)
    {
        double[] Across(int trial, Func<Measurement, double> value) => [.. settings.Select(row => value(row.Trials[trial]))];
        return OfMean(settings[0].Trials.Select((_, trial) => Fit.Line(Across(trial, x), Across(trial, y)).B), simultaneous);
    }

    /// <summary>The interval of the exponent p in y ∝ x^p.</summary>
    internal static Interval OfExponent(
        Setting[] settings, Func<Measurement, double> x, Func<Measurement, double> y, int simultaneous = 1) =>
        OfSlope(settings, run => Math.Log(x(run)), run => Math.Log(y(run)), simultaneous);

    internal Interval Times(double factor) => new(factor * Mean, factor * Low, factor * High);

    /// <summary>The estimate and its interval, with as many decimals as the interval's width warrants.</summary>
    public override string ToString()
    {
        if (!double.IsFinite(Mean))
            return "unknown";
        if (!double.IsFinite(High) || High == Low)
            return Figures.Number(Mean, 4);
        string format = $"N{Math.Clamp(1 - (int)Math.Floor(Math.Log10(High - Low)), 0, 6)}";
        return $"{Text(Mean)} [{Text(Low)}, {Text(High)}]";

        string Text(double value) => value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The t that is exceeded in either direction with the given probability.</summary>
    private static double Quantile(int freedom, double probability)
    {
        // StudentT.InvCDF gives up beyond 800, which two trials and many intervals reach.
        double share = Beta.InvCDF(freedom / 2.0, 0.5, probability);
        return Math.Sqrt(freedom * (1 - share) / share);
    }
}
