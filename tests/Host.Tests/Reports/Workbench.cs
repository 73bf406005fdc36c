using System.Diagnostics;

namespace EuclideanMatching.Host.Tests.Reports;

/// <summary>An empty folder in which the real program is run.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("ematch-bench-").FullName;

    /// <summary>The folder that holds the program.</summary>
    public string Installation { get; set; } = AppContext.BaseDirectory;

    public string PathOf(string name) => Path.Combine(folder, name);

    public Process Start(string arguments) =>
        Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(Installation, "ematch.dll"), .. arguments.Split(' ')])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

    public (int Status, string Output, string Error) Run(string arguments)
    {
        using Process process = Start(arguments);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, error.Result);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
