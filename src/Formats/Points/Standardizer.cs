namespace EuclideanMatching.Formats;

/// <summary>Applies a <see cref="Standardization"/> in place.</summary>
internal sealed class Standardizer(double[] values, Reading reading, ReadJob job)
{
    /// <summary>
    /// A column is dependent if the earlier ones leave less than this share of its standard deviation unexplained.
    /// </summary>
    private const double LeastOwnSpread = 1e-6;

    private readonly int dimensions = reading.Axes.Count;
    private readonly int count = values.Length / reading.Axes.Count;

    public void Apply()
    {
        if (count < 2)
            return;
        for (int axis = 0; axis < dimensions; axis++)
        {
            job.Options.CancellationToken.ThrowIfCancellationRequested();
            Centre(axis);
            Divide(axis, Spread(axis));
        }
        if (job.Options.Standardization == Standardization.Mahalanobis)
            Decorrelate();
    }

    /// <summary>Brings the column into [−1, 1] first, so that no square leaves the range of a double.</summary>
    private void Centre(int axis)
    {
        double least = double.MaxValue, most = double.MinValue, mean = 0;
        for (int at = axis; at < values.Length; at += dimensions)
            (least, most) = (Math.Min(least, values[at]), Math.Max(most, values[at]));
        if (least == most)
            throw job.Error($"column {Mention(axis)} is constant, so it cannot be standardized. {Without(axis)}");
        for (int at = axis; at < values.Length; at += dimensions)
            mean += values[at] = (values[at] - least) / (most - least);
        mean /= count;
        for (int at = axis; at < values.Length; at += dimensions)
            values[at] -= mean;
    }

    /// <summary>
    /// Modified Gram-Schmidt. It equals the inverse Cholesky factor of the covariance, without squaring its condition.
    /// </summary>
    private void Decorrelate()
    {
        if (count <= dimensions)
        {
            throw job.Error(
                $"column {Mention(count - 1)} depends on the ones before it: "
                + $"Mahalanobis distance in {dimensions} columns needs more than {dimensions} points.");
        }
        for (int axis = 0; axis < dimensions; axis++)
        {
            job.Options.CancellationToken.ThrowIfCancellationRequested();
            double spread = Spread(axis);
            if (spread < LeastOwnSpread)
            {
                string earlier = Wording.List([.. Enumerable.Range(0, axis).Select(Mention)]);
                throw job.Error(
                    $"column {Mention(axis)} depends linearly on {earlier}, so there is no Mahalanobis distance. "
                    + $"{Without(axis)}");
            }
            Divide(axis, spread);
            double[] shares = new double[dimensions];
            for (int row = 0; row < values.Length; row += dimensions)
            {
                for (int later = axis + 1; later < dimensions; later++)
                    shares[later] += values[row + axis] * values[row + later];
            }
            for (int row = 0; row < values.Length; row += dimensions)
            {
                double own = values[row + axis] / (count - 1);
                for (int later = axis + 1; later < dimensions; later++)
                    values[row + later] -= shares[later] * own;
            }
        }
    }

    private double Spread(int axis)
    {
        double squares = 0;
        for (int at = axis; at < values.Length; at += dimensions)
            squares += values[at] * values[at];
        return Math.Sqrt(squares / (count - 1));
    }

    private void Divide(int axis, double divisor)
    {
        for (int at = axis; at < values.Length; at += dimensions)
            values[at] /= divisor;
    }

    private string Mention(int axis) => reading.Columns.Mention(reading.Axes.Columns[axis]);

    private string Without(int axis) => dimensions == 1
        ? $"Leave out {job.Spell(Hint.Standardization)}."
        : "Leave it out with "
            + job.Spell(Hint.Columns(reading.Columns.AsOption(reading.Axes.Columns.Where((_, other) => other != axis))));
}
