using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace EuclideanMatching.Host.Tests;

/// <summary>An empty folder in which the real program is run.</summary>
internal sealed partial class Workbench : IDisposable
{
    /// <summary>Only there so that a hang fails one test instead of stalling all.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>CI names the published program, which is precompiled and so starts several times as fast.</summary>
    private static readonly string? Published =
        System.Environment.GetEnvironmentVariable("PUBLISHED_EMATCH") is { Length: > 0 } path
            ? Path.TrimEndingDirectorySeparator(path) + Path.DirectorySeparatorChar
            : null;

    private readonly string folder = Directory.CreateTempSubdirectory("ematch-bench-").FullName;

    /// <summary>The folder that holds the program.</summary>
    public string Installation { get; set; } = Published ?? AppContext.BaseDirectory;

    public Dictionary<string, string> Environment { get; } = [];

    /// <summary>The names of everything in the folder, hidden files too.</summary>
    public string[] Entries =>
        [.. Directory.GetFileSystemEntries(folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public string PathOf(string name) => Path.Combine(folder, name);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
    }

    /// <param name="arguments">The program's arguments, with single spaces between them.</param>
    /// <param name="launcher">A command that starts the one after it.</param>
    public Process Start(string arguments, params string[] launcher)
    {
        string[] command = [.. launcher, "dotnet", Path.Combine(Installation, "ematch.dll"),
            .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        // Otherwise a program that is not precompiled optimises all its code at every start.
        if (Installation != Published)
            start.Environment["DOTNET_TieredCompilation"] = "1";
        foreach ((string name, string value) in Environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public (int Status, string Output, string Error) Run(string arguments, string input = "", params string[] launcher)
    {
        using Process process = Start(arguments, launcher);
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return (StatusOf(process), output.Result, error.Result);
    }

    public static int StatusOf(Process process)
    {
        if (process.WaitForExit(Patience))
            return process.ExitCode;
        process.Kill(entireProcessTree: true);
        throw new TimeoutException("ematch did not end.");
    }

    /// <summary>Commands with all that they print, without the times and paths that differ from run to run.</summary>
    public string Transcript(params string[] commands) => string.Join('\n', commands.Select(arguments =>
    {
        (int status, string output, string error) = Run(arguments);
        string text = $"$ ematch {arguments}\n{output}{Marked(error)}exit {status}\n".ReplaceLineEndings("\n");
        text = text.Replace(folder, "{folder}", StringComparison.Ordinal)
            .Replace(Installation, "{program}/", StringComparison.Ordinal);
        return Seconds().Replace(text, "{time}");
    }));

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static string Marked(string error) =>
        string.Concat(error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"! {line}\n"));

    [GeneratedRegex("""(?<=Time +|"seconds":)[0-9.E+-]+""")]
    private static partial Regex Seconds();
}
