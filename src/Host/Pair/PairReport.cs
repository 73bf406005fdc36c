using System.Reflection;
using EuclideanMatching.Reports.Pairing;
using EuclideanMatching.Reports.Pictures;
using EuclideanMatching.Studies;

namespace EuclideanMatching.Host;

/// <summary>A study in the terms of the reports. A run without a page or a picture never loads them.</summary>
internal static class PairReport
{
    public static void Write(Stream stream, string path, StudyInput input, PairSummary summary, StudyResult result)
    {
        string command = string.Join(' ', ["ematch", .. Environment.GetCommandLineArgs().Skip(1).Select(ReadFlags.ForShell)]);
        string version =
            typeof(PairReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        string[] outcomeNote = input.Columns.IsDefault ? [ColumnChoice.OutcomeNote] : [];
        StudyReport.Write(stream, result, new StudyOrigin(ReportData.NameOf(path), command, version.Split('+')[0])
        {
            Columns = input.Columns.Chosen.ConvertAll(column => (column.Name, (Func<int, string>)column.Text)),
            AxisNames = result.Study.Points is null ? [] : summary.Points.Columns,
            Warnings = Messages.Warnings(),
            Notes = [.. input.Table.Notes, .. result.Notes, .. outcomeNote],
            LeftAside = [.. input.Columns.LeftAside, .. result.LeftAside],
        });
    }

    public static void Draw(
        Stream stream, bool isSvg, string path, PairSummary summary, StudyResult result, CancellationToken cancellation) =>
        MatchingPicture.Write(
            stream,
            isSvg ? PictureFormat.Svg : PictureFormat.Png,
            ReportData.SubjectOf(path, summary.Points, result.Rules) with { SideNames = summary.SideNames },
            [ReportData.SolutionOf(result.Solution!, optimum: null)],
            cancellation);
}
