using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;

namespace EuclideanMatching.Formats.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("ematch-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData(true, "new")]
    [InlineData(false, "old")]
    public void The_old_file_stays_until_the_commit(bool commit, string expected)
    {
        string path = Make("out.csv");
        using (var output = OutputFile.Create(path))
        {
            output.Stream.Write("new"u8);
            Assert.Equal("old", File.ReadAllText(path));
            if (commit)
                output.Commit();
        }
        Assert.Equal(expected, File.ReadAllText(Assert.Single(Directory.GetFiles(folder))));
    }

    [Fact]
    public void An_unwritable_place_is_found_at_once()
    {
        Assert.Contains("folder does not exist", Refusal(Path.Join(folder, "none", "out.csv")));
        Assert.Contains("it is a folder", Refusal(folder));
        Assert.Contains("not a file name", Refusal(""));
        Assert.Contains("Cannot write", Refusal(Path.Join(folder, new string('n', 300))));
        Assert.Contains("would overwrite", Refusal(Path.Join(folder, "new.csv"), Path.Join(folder, ".", "new.csv")));
    }

    [LinuxFact]
    [Trait("Category", "Slow")]
    public void The_input_is_safe_under_any_name()
    {
        string input =
            Make("in.csv"), soft = Path.Join(folder, "soft"), hard = Path.Join(folder, "hard"), here = Path.Join(folder, "here");
        File.CreateSymbolicLink(soft, "in.csv");
        Directory.CreateSymbolicLink(here, ".");
        Run("ln", input, hard);
        foreach (string alias in new[] { input, soft, hard, Path.Join(here, "here", "in.csv") })
        {
            Assert.Contains("would overwrite", Refusal(alias, input));
            Assert.Contains("would overwrite", Refusal(input, alias));
        }
    }

    [LinuxFact]
    [SupportedOSPlatform("linux")]
    public void A_link_and_the_permissions_are_kept()
    {
        string target = Make("private.csv"), link = Path.Join(folder, "link");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(link, target);
        WriteTo(link, [.. "new"u8]);
        Assert.Equal((target, "new", UnixFileMode.UserRead | UnixFileMode.UserWrite),
            (new FileInfo(link).LinkTarget, File.ReadAllText(target), File.GetUnixFileMode(target)));
    }

    [LinuxFact]
    [Trait("Category", "Slow")]
    [SupportedOSPlatform("linux")]
    public void The_owner_and_a_mode_beyond_the_umask_are_kept()
    {
        string path = Make("shared.csv");
        // Only root may give a file away.
        if (Environment.IsPrivilegedProcess)
            Run("chown", "1234:5678", path);
        Run("chmod", "666", path);
        string before = Run("stat", "-c", "%a %u %g", path);

        WriteTo(path, [.. "new"u8]);

        Assert.Equal((before, "new"), (Run("stat", "-c", "%a %u %g", path), File.ReadAllText(path)));
    }

    [LinuxFact]
    public void Two_dots_after_a_link_lead_to_the_parent_of_its_target()
    {
        Directory.CreateDirectory(Path.Join(folder, "far", "inner"));
        Directory.CreateSymbolicLink(Path.Join(folder, "link"), "far/inner");
        File.CreateSymbolicLink(Path.Join(folder, "alias"), "link/../in.csv");
        string near = Make("in.csv"), far = Make("far/in.csv");

        foreach (string name in new[] { "link/../in.csv", "alias", "link/../../link/./../in.csv" })
        {
            string path = Path.Join(folder, name);
            WriteTo(path, Encoding.UTF8.GetBytes(name));
            using var reader = new StreamReader(InputFile.Open(path));
            Assert.Equal(("old", name, name), (File.ReadAllText(near), File.ReadAllText(far), reader.ReadToEnd()));
            Assert.Contains("would overwrite", Refusal(path, far));
            OutputFile.Create(path, near).Dispose();
        }
        Assert.Contains("would overwrite", Refusal(Path.Join(folder, "link/../new.csv"), Path.Join(folder, "far/new.csv")));
        Assert.Contains("folder does not exist", Refusal(Path.Join(folder, "none/../in.csv")));
        Assert.Throws<InvalidInputException>(() => InputFile.Open(Path.Join(folder, "none/../in.csv")));
    }

    [Fact]
    public void A_control_character_split_between_two_writes_is_still_made_visible()
    {
        using var screen = new MemoryStream();
        using var terminal = new TerminalStream(screen);

        foreach (byte next in "\u00e9\u009b\u202e\r|\n"u8)
            terminal.Write([next]);

        Assert.Equal("\u00e9\\u009B\\u202E\\u000D|\n", Encoding.UTF8.GetString(screen.ToArray()));
    }

    [LinuxFact]
    [Trait("Category", "Slow")]
    public async Task A_pipe_is_written_into_and_may_close_early()
    {
        string pipe = Path.Join(folder, "pipe");
        Run("mkfifo", pipe);
        Task<int> firstByte = Task.Run(() =>
        {
            using var reader = new FileStream(pipe, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return reader.ReadByte();
        });
        WriteTo(pipe, [7, .. new byte[1 << 20]]);
        Assert.Equal(7, await firstByte);
        Run("test", "-p", pipe);
    }

    [LinuxFact]
    public void Devices_are_known_and_a_full_disk_is_named()
    {
        Assert.True(FileIdentity.IsSpecial("/dev/null") && FileIdentity.IsSpecial("/dev/full")
            && FileIdentity.IsSpecial("/dev/stderr"));
        WriteTo("/dev/null", [1]);
        Assert.Equal("Cannot write '/dev/full': No space left on device.",
            Assert.Throws<InvalidInputException>(() => WriteTo("/dev/full", [1])).Message);
    }

    private static void WriteTo(string path, byte[] content)
    {
        using var output = OutputFile.Create(path);
        output.Stream.Write(content);
        output.Commit();
    }

    private static string Refusal(string path, string? keep = null) =>
        Assert.Throws<InvalidInputException>(() => OutputFile.Create(path, keep)).Message;

    private static string Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }

    private string Make(string name)
    {
        File.WriteAllText(Path.Join(folder, name), "old");
        return Path.Join(folder, name);
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux's links, pipes and devices.";
    }
}
