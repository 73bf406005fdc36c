namespace EuclideanMatching.Cluster.Tests;

/// <summary>Holds every worker inside the test plugin's matcher until it is opened.</summary>
internal sealed class Gate(Workbench bench)
{
    private readonly DirectoryInfo folder = Directory.CreateDirectory(bench.PathOf($"gate-{Guid.NewGuid()}"));

    /// <summary>The client's options. Workers share its working directory.</summary>
    public string Options => $"{TestCluster.Sorted} --set Matching:Components:sorted:Gate={folder.Name}";

    public bool Holds(Child worker) => File.Exists(PathOf($"holding-{worker.Id}"));

    public bool SawCancelled(Child worker) => File.Exists(PathOf($"cancelled-{worker.Id}"));

    public void Open() => File.WriteAllText(PathOf("open"), "");

    private string PathOf(string name) => Path.Combine(folder.FullName, name);
}
