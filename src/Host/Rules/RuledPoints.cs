using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

internal sealed class RuledPoints(PointTable table) : RuledInput(table.Points.Count, "point", "points")
{
    public override string NoteOnUnknownIds => table.SkippedCount > 0 ? " (skipped rows are not points)" : "";

    public override string Id(int point) => table.Id(point);

    public override double? Measure(int a, int b) => table.Points.Distance(a, b);

    public override string Format(double measure) => Distances.Format(measure, table.Points);

    public override string Describe(double measure) => $"are {Distances.Format(measure, table.Points, "R")} apart";

    public override PairList ReadPairs(string path, CancellationToken cancellation) => PairList.Read(path, table, cancellation);
}
