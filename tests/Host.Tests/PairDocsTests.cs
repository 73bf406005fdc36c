using System.Diagnostics;

namespace EuclideanMatching.Host.Tests;

/// <summary>Runs what docs/pair.md shows, as it stands there.</summary>
[Trait("Category", "Slow")]
public sealed class PairDocsTests : IDisposable
{
    private const string Prompt = "    ematch ";

    private static readonly string[] Page = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "docs", "pair.md"));

    private readonly Workbench bench = new();

    public PairDocsTests()
    {
        foreach (string sample in (string[])["samples/schools.csv", "samples/patients.csv", "samples/stores.csv"])
            bench.Write(sample, File.ReadAllText(Path.Combine(AppContext.BaseDirectory, sample)));
    }

    [Fact]
    public void The_commands_run_without_a_warning()
    {
        foreach (string line in Page.Where(line => line.StartsWith(Prompt, StringComparison.Ordinal)))
        {
            (int status, _, string error) = bench.Run(line[Prompt.Length..]);
            Assert.True(status == 0 && !error.Contains("warning", StringComparison.OrdinalIgnoreCase), $"{line}\n{error}");
        }
        Assert.Equal(
            ["matched.csv", "matched.html", "paired.csv", "paired.xlsx", "proof.txt", "report.html", "samples", "stores.xlsx"],
            bench.Entries);
    }

    [ProgramFact("python3")]
    public void The_Python_lines_run() => Assert.Equal("20 pairs of 40 rows", RunBlock("python", "python3"));

    [ProgramFact("Rscript")]
    public void The_R_lines_run() => Assert.Equal("20 pairs of 40 rows", RunBlock("r", "Rscript"));

    public void Dispose() => bench.Dispose();

    private string RunBlock(string language, string interpreter)
    {
        bench.Write("script", string.Join("\n",
            Page.SkipWhile(line => line != "```" + language).Skip(1).TakeWhile(line => line != "```")));
        bench.Write("bin/ematch", $"#!/bin/sh\nexec dotnet '{Path.Combine(bench.Installation, "ematch.dll")}' \"$@\"\n");
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(bench.PathOf("bin/ematch"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var start = new ProcessStartInfo(interpreter, "script") { RedirectStandardOutput = true };
        start.WorkingDirectory = bench.PathOf("");
        start.Environment["PATH"] = bench.PathOf("bin") + Path.PathSeparator + start.Environment["PATH"];
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Assert.Equal(0, Workbench.StatusOf(process));
        return output.Result.Trim();
    }

    private sealed class ProgramFactAttribute : FactAttribute
    {
        public ProgramFactAttribute(string program)
        {
            string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            if (OperatingSystem.IsWindows() || !folders.Any(folder => File.Exists(Path.Combine(folder, program))))
                Skip = $"It needs a POSIX shell, and {program} on PATH.";
        }
    }
}
