using System.CommandLine;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary><c>--report</c>.</summary>
internal sealed class ReportOption
{
    private readonly Option<string> report = new("--report") { HelpName = "FILE.html" };

    public ReportOption(Command command, string description)
    {
        report.Description = description;
        command.Add(report);
    }

    /// <summary>Opens the page's file before the work. Null if none was asked for.</summary>
    public OutputFile? Open(Invocation invocation) => invocation.Get(report) switch
    {
        null => null,
        string path when Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm" => invocation.CreateOutput(path),
        string path =>
            throw new UsageException($"--report writes HTML, and '{path}' does not end in .html. For a picture, use --plot."),
    };
}
