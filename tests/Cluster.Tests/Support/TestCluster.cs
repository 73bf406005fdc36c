using System.Text.RegularExpressions;
using EuclideanMatching.Cluster.Plugin;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A folder with points and the test plugin, a Redis of its own, and the processes that a test starts there.</summary>
internal sealed partial class TestCluster : IDisposable
{
    public const string Sorted = "--plugins plugin --matcher sorted";

    private readonly List<Child> children = [];

    public TestCluster()
    {
        InstallPlugin("plugin");
        WritePoints("points.csv", 20_001);
        // The defaults suit a machine that is not running a test suite.
        Bench.Environment["EMATCH_Cluster__JoinTimeout"] = "90";
        Bench.Environment["EMATCH_Cluster__CallTimeout"] = "60";
    }

    public Workbench Bench { get; } = NewBench();

    public RedisServer Redis { get; } = new();

    /// <summary>Its processes compile quickly rather than well: unpublished, they spend most of their time on that.</summary>
    public static Workbench NewBench() => new()
    {
        Environment = { ["DOTNET_TieredCompilation"] = "1", ["DOTNET_TieredPGO"] = "0", ["DOTNET_TC_CallCounting"] = "0" },
    };

    /// <summary>The address under which a worker is known, once it has joined.</summary>
    public static string NameOf(Child worker) => Greeting(worker).Groups[1].Value;

    public static string PeerAddressOf(Child worker) => $"127.0.0.1:{Greeting(worker).Groups[2].Value}";

    /// <summary>Copies the test plugin into a folder, as it is or as another build of the same version.</summary>
    public void InstallPlugin(string folder, bool rebuilt = false)
    {
        string original = typeof(SortedMatcher).Assembly.Location;
        byte[] image = File.ReadAllBytes(original);
        if (rebuilt)
            image[image.AsSpan().IndexOf(typeof(SortedMatcher).Module.ModuleVersionId.ToByteArray())]++;
        Directory.CreateDirectory(Bench.PathOf(folder));
        File.WriteAllBytes(Path.Combine(Bench.PathOf(folder), Path.GetFileName(original)), image);
    }

    /// <summary>Random points that are valid as places too.</summary>
    public void WritePoints(string name, int count, string header = "x,y")
    {
        var random = new Random(count);
        Bench.Write(name, string.Join('\n', Enumerable.Range(0, count)
            .Select(_ => FormattableString.Invariant($"{80 * random.NextDouble()},{80 * random.NextDouble()}")).Prepend(header)));
    }

    public Child StartWorker(string options = "--plugins plugin") => Start($"worker --threads 1 --verbose {options}");

    /// <summary>Starts a command with <c>--cluster</c>.</summary>
    public Child Start(string arguments) => StartPlain($"{arguments} --cluster {Redis.ConnectionString}");

    public Child StartPlain(string arguments)
    {
        // A shell's background jobs, and so perhaps the tests, start with SIGINT ignored.
        children.Add(new Child(Bench.Start(arguments, "env", "--default-signal=INT")));
        return children[^1];
    }

    /// <summary>Starts a solve whose pairs <see cref="AssertSamePairs"/> compares.</summary>
    public Child StartSolve(string arguments) => Start($"solve {arguments} -o remote.csv");

    /// <summary>Waits for the client, and compares its file byte for byte with that of a local run.</summary>
    public void AssertSamePairs(Child client, string localArguments)
    {
        StartPlain($"solve {localArguments} -o local.csv").Exits(0);
        client.Exits(0);
        Assert.Contains("\nCluster  ", client.Text, StringComparison.Ordinal);
        Assert.True(File.ReadAllBytes(Bench.PathOf("local.csv")).SequenceEqual(File.ReadAllBytes(Bench.PathOf("remote.csv"))));
    }

    /// <summary>Also fails if any process has printed a password. All of the tests' hold <c>-secret-</c>.</summary>
    public void Dispose()
    {
        children.ForEach(child => child.Dispose());
        Redis.Dispose();
        Bench.Dispose();
        Assert.All(children, child => Assert.DoesNotContain("-secret-", child.Text, StringComparison.Ordinal));
    }

    private static Match Greeting(Child worker)
    {
        worker.Prints("Joined   ");
        return WorkerLine().Match(worker.Text);
    }

    [GeneratedRegex(@"^Worker +(\S+) \(port (\d+)", RegexOptions.Multiline)]
    private static partial Regex WorkerLine();
}
