using EuclideanMatching.Experiments;

namespace EuclideanMatching.Host.Tests.Experiments;

public sealed class ExperimentFolderTests : IDisposable
{
    private static readonly SweptSolver Grid = new("grid", "serpentine-grid", "blossom", "strip", SweepsW: true, [], []);
    private static readonly Sweep Sweep = new("uniform", [100], [16], Trials: 3, Seed: 1, [Grid]);
    private static readonly TrialKey[] Keys = [.. Sweep.Keys()];
    private static readonly TrialResult Result =
        new(Math.PI, IsOptimal: false, Cells: 9, Leftovers: 4, MeanCubedCellSize: 1e20 / 3, Seconds: 1.25e-5);

    private readonly string folder = Directory.CreateTempSubdirectory("ematch-sweep-").FullName;

    public static TheoryData<string, string, string> Damage => new()
    {
        { "trials.csv", "points,|pts,", "line 1: this is not the header" },
        { "trials.csv", "100,2,grid,16,|100,2,grid,", "line 3: it is damaged" },
        { "trials.csv", "3.141592653589793|NaN", "line 2: it is damaged" },
        { "trials.csv", "100,2,grid|100,2,other", "line 3: it is no trial of this sweep" },
        { "trials.csv", "100,2,grid|100,1,grid", "line 3: it is no trial of this sweep" },
        { "sweep.json", "\"version\": 1|\"version\": 3", "format version 3" },
        { "sweep.json", "ematch-experiment|other", "does not describe an ematch experiment" },
        { "sweep.json", "\"trials\":|trials", "is damaged at line" },
    };

    private string TrialsPath => Path.Combine(folder, "trials.csv");

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <summary>Never change this text: folders like it must open in every release. The seed is from sha256sum.</summary>
    [Fact]
    public void A_folder_of_version_1_opens()
    {
        File.WriteAllText(Path.Combine(folder, "sweep.json"), """
            {"format": "ematch-experiment", "version": 1, "family": "uniform",
             "sizes": [100], "pointsPerCell": [16], "trials": 3, "seed": 1,
             "solvers": [{"name": "grid", "partitioner": "serpentine-grid", "matcher": "blossom", "finisher": "strip",
                          "sweepsW": true, "settings": {}, "plugins": []}]}
            """);
        File.WriteAllText(TrialsPath, """
            points,trial,solver,points_per_cell,seed,length,optimal,cells,leftovers,mean_cubed_cell_size,seconds
            100,2,grid,16,225490977994652,4.25,false,9,4,1720.5,1.5E-05

            """);

        using var opened = new ExperimentFolder(folder, Sweep);
        Assert.Equal(new(new TrialKey(100, 2, "grid", 16), new TrialResult(4.25, false, 9, 4, 1720.5, 1.5e-5)),
            Assert.Single(opened.Log.Results));
    }

    [Fact]
    public void A_log_cut_at_any_byte_keeps_its_whole_lines_and_is_completed()
    {
        Fill();
        byte[] whole = File.ReadAllBytes(TrialsPath);
        for (int cut = 0; cut <= whole.Length; cut++)
        {
            File.WriteAllBytes(TrialsPath, whole[..cut]);
            using (var opened = new ExperimentFolder(folder, Sweep))
                Assert.Equal(Enumerable.Repeat(Result, Math.Max(0, whole.AsSpan(0, cut).Count((byte)'\n') - 1)),
                    opened.Log.Results.Values);
            Fill();
            Assert.Equal(whole, File.ReadAllBytes(TrialsPath));
        }
    }

    [Theory]
    [MemberData(nameof(Damage))]
    public void Damage_is_named_and_nothing_is_changed(string file, string change, string message)
    {
        Fill();
        string path = Path.Combine(folder, file);
        File.WriteAllText(path, File.ReadAllText(path).Replace(change.Split('|')[0], change.Split('|')[1]));
        AssertRefused(Sweep, message);
    }

    [Fact]
    public void A_repeated_line_is_refused()
    {
        Fill();
        File.AppendAllText(TrialsPath, File.ReadAllLines(TrialsPath)[1] + "\n");
        AssertRefused(Sweep, "line 5: it repeats an earlier trial");
    }

    [Fact]
    public void Another_sweep_is_refused()
    {
        Fill();
        AssertRefused(Sweep with { Seed = 2 }, "has seed 1, not 2");
        AssertRefused(Sweep with { Sizes = [100, 200] }, "has sizes [100], not [100,200]");
        AssertRefused(Sweep with { Solvers = [Grid with { Finisher = "greedy" }] }, "its solvers");
        AssertRefused(Sweep with { Solvers = [Grid with { Settings = new() { ["strip:Some"] = "1" } }] }, "its solvers");
    }

    [Fact]
    public void A_rebuilt_plugin_is_named_as_the_cause_unless_the_options_differ_too()
    {
        Sweep Built(string id) => Sweep with { Solvers = [Grid with { Plugins = ["Same 1.0 a", $"Mine 1.0 {id}"] }] };
        new ExperimentFolder(folder, Built("b")).Dispose();

        AssertRefused(Built("c"), "another build of the plugin Mine, so");
        AssertRefused(Built("c") with { Seed = 2 }, "has seed 1, not 2");
        new ExperimentFolder(folder, Built("b")).Dispose();
    }

    [Fact]
    public void Someone_elses_files_are_not_overwritten()
    {
        File.WriteAllText(Path.Combine(folder, "report.html"), "mine");
        AssertRefused(Sweep, "report.html' is there already");
    }

    private void Fill()
    {
        using var opened = new ExperimentFolder(folder, Sweep);
        foreach (TrialKey key in Keys)
            opened.Log.Add(key, Result);
    }

    private void AssertRefused(Sweep sweep, string message)
    {
        string[] Contents() => [.. Directory.GetFiles(folder).Order().Select(File.ReadAllText)];
        string[] before = Contents();
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => new ExperimentFolder(folder, sweep)).Message);
        Assert.Equal(before, Contents());
    }
}
