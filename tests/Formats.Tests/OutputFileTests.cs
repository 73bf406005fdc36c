using System.Diagnostics;
using System.Runtime.Versioning;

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

    private static void Run(string program, params string[] arguments)
    {
        using var process = Process.Start(program, arguments);
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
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
