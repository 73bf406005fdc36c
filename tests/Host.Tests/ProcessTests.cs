using System.Diagnostics;
using System.Globalization;

namespace EuclideanMatching.Host.Tests;

/// <summary>Signals, pipes and terminals.</summary>
public sealed class ProcessTests : IDisposable
{
    // A shell's background jobs, and so perhaps the tests, start with SIGINT ignored.
    private static readonly string[] HearsInterrupts = ["env", "--default-signal=INT"];

    private readonly Workbench bench = new();

    public ProcessTests() => bench.Write("points.txt", "0 0\n1 0\n");

    public void Dispose() => bench.Dispose();

    [LinuxFact]
    public void Ctrl_C_ends_a_component_that_never_looks_at_its_token_and_leaves_the_old_file()
    {
        PluginCompiler.Plugin(bench.PathOf("deaf/Deaf.dll"), PluginCompiler.Finisher("deaf",
            """logger.LogWarning("started"); System.Threading.Thread.Sleep(-1); return null;""", "ILogger<object> logger"));
        bench.Write("pairs.csv", "old");
        using Process process =
            bench.Start("solve points.txt --plugins deaf --solver strip --finisher deaf -o pairs.csv", HearsInterrupts);

        Assert.Equal("warning: started", process.StandardError.ReadLine());
        Interrupt(process);

        Assert.Equal((130, "Interrupted.\n"), (Workbench.StatusOf(process), process.StandardError.ReadToEnd()));
        Assert.Equal(["deaf", "pairs.csv", "points.txt"], bench.Entries);
        Assert.Equal("old", bench.Read("pairs.csv"));
    }

    [LinuxFact]
    public void Ctrl_C_ends_a_wait_for_standard_input()
    {
        using Process process = bench.Start("solve - -o pairs.csv", HearsInterrupts);

        Assert.True(SpinWait.SpinUntil(() => bench.Entries.Length > 1, Workbench.Patience));
        Interrupt(process);

        Assert.Equal(130, Workbench.StatusOf(process));
        Assert.Equal(["points.txt"], bench.Entries);
    }

    [LinuxFact]
    public void A_closed_pipe_ends_quietly()
    {
        using Process process = bench.Start("generate uniform 200000");

        process.StandardOutput.ReadLine();
        process.StandardOutput.Close();

        Assert.Equal((0, ""), (Workbench.StatusOf(process), process.StandardError.ReadToEnd()));
    }

    [LinuxFact]
    public void Long_work_shows_a_bar_in_a_terminal_only()
    {
        PluginCompiler.Plugin(bench.PathOf("slow/Slow.dll"), PluginCompiler.Finisher("slow",
            $"context.Progress?.Report(0.5); System.Threading.Thread.Sleep(1500); return {PluginCompiler.InOrder};"));
        const string command = "solve points.txt --plugins slow --solver strip --finisher slow -o pairs.csv";

        string screen = bench.Run(command, "", "sh", "-c", """script -qec "$(printf "'%s' " "$@")" /dev/null""", "sh").Output;

        Assert.Matches(@"\rstrip \[#{15}-{15}\]  50% (?s:.*)\r +\rInput", screen);
        Assert.DoesNotContain('\r', bench.Run(command).Error);
    }

    private static void Interrupt(Process process)
    {
        using var kill = Process.Start("sh", ["-c", "kill -INT $0", process.Id.ToString(CultureInfo.InvariantCulture)]);
        kill.WaitForExit();
    }
}
