using System.Text.Json;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>Two real workers against a local run.</summary>
[Trait("Category", "Slow")]
public sealed class SameResultTests(TwoWorkers two) : IClassFixture<TwoWorkers>
{
    private TestCluster Cluster => two.Cluster;

    [RedisFact]
    public void Dyer_frieze_gives_the_local_pairs() => AssertAsLocal("points.csv -w 64");

    [RedisFact]
    public void A_plugin_s_matcher_gives_the_local_pairs_of_places_with_the_client_s_settings()
    {
        Cluster.WritePoints("places.csv", 5_000, header: "lat,lon");
        AssertAsLocal($"places.csv -w 64 {TestCluster.Sorted} --set Matching:Components:sorted:Axis=2");
    }

    [RedisFact]
    public void A_plugin_s_matcher_gives_the_local_pairs_within_strata()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 3000).Select(row => $"{row * 7919 % 3001},{row * row % 2999},s{row % 7}");
        Cluster.Bench.Write("sites.csv", string.Join('\n', rows.Prepend("x,y,site")));
        AssertAsLocal($"sites.csv --within site --solver dyer-frieze -w 64 {TestCluster.Sorted}");
    }

    [RedisFact]
    public void Cells_larger_than_a_batch_and_a_message_complete()
    {
        Cluster.WritePoints("many.csv", 2 * Protocol.ChunkLength + 12);
        AssertAsLocal($"many.csv --partitioner kd-tree -w {Protocol.ChunkLength + 10} {TestCluster.Sorted}", "Cells    2 cells");
    }

    [RedisFact]
    public void A_cell_that_takes_longer_than_a_call_may_completes()
    {
        const string Solve = $"points.csv --partitioner kd-tree -w 15000 {TestCluster.Sorted}";
        Child client = Cluster.StartSolve($"{Solve} --set Matching:Components:sorted:Seconds=5 --set Cluster:CallTimeout=3");
        Cluster.AssertSamePairs(client, Solve);
    }

    [RedisFact]
    public void Compare_gives_the_local_lengths_and_names_the_solver_that_gains_nothing()
    {
        Cluster.WritePoints("few.csv", 500);
        const string Compare = "compare few.csv --solvers dyer-frieze,exact -w 32 --json";
        Child remote = Cluster.Start(Compare), local = Cluster.StartPlain(Compare);
        remote.Exits(0);
        local.Exits(0);

        Assert.Equal(Lengths(local), Lengths(remote));
        remote.Prints("Cluster  ");
        remote.Prints("warning: The solver 'exact' has a single cell or none, so it gains nothing from --cluster.");
        Assert.DoesNotContain("'dyer-frieze' has", remote.Text, StringComparison.Ordinal);

        static double[] Lengths(Child compare) =>
        [
            .. JsonElement.Parse(compare.Text.Split('\n').Single(line => line.StartsWith('[')))
                .EnumerateArray().Select(row => row.GetProperty("length").GetDouble()),
        ];
    }

    [RedisFact]
    public void An_experiment_gives_the_local_lengths()
    {
        const string Experiment = "experiment --sizes 300,601 --points-per-cell 16,64 --trials 3 --seed 5 -o";
        Child remote = Cluster.Start($"{Experiment} remote"), local = Cluster.StartPlain($"{Experiment} local");
        remote.Exits(0);
        local.Exits(0);

        remote.Prints(" did 18 batches");
        Assert.Equal(1 + 18, WithoutTimes("local").Length);
        Assert.Equal(WithoutTimes("local"), WithoutTimes("remote"));

        string[] WithoutTimes(string folder)
        {
            string[][] rows = [.. File.ReadLines(Cluster.Bench.PathOf($"{folder}/trials.csv")).Select(line => line.Split(','))];
            int seconds = Array.IndexOf(rows[0], "seconds");
            return [.. rows.Select(row => string.Join(',', row.Where((_, column) => column != seconds))).Order()];
        }
    }

    [RedisFact]
    public void An_experiment_sends_its_inputs_and_varied_settings_and_goes_on_after_a_refusal()
    {
        Cluster.WritePoints("set/places.csv", 501, header: "lat,lon");
        Cluster.WritePoints("set/large.csv", Protocol.ChunkLength / 2 + 9);
        Cluster.WritePoints("set/small.csv", 12);
        AssertSameResults("set --solvers strip --vary Improver=none,two-swap --vary two-swap:Neighbours=1,3", "varied", 0, 9);
        AssertSameResults("set/places.csv set/small.csv --solvers exact --vary Matcher=subset-dp", "refused", 2, 2);

        void AssertSameResults(string sweep, string name, int status, int rows)
        {
            Child remote = Cluster.Start($"experiment {sweep} --trials 1 -o {name}-remote");
            Cluster.StartPlain($"experiment {sweep} --trials 1 -o {name}-local").Exits(status);
            remote.Exits(status);
            remote.Prints("\nCluster  ");
            Assert.Equal(1 + rows, WithoutTimes($"{name}-local").Length);
            Assert.Equal(WithoutTimes($"{name}-local"), WithoutTimes($"{name}-remote"));
        }

        string[] WithoutTimes(string folder) => [.. File.ReadLines(Cluster.Bench.PathOf($"{folder}/results.csv"))
            .Select(line => string.Join(',', line.Split(',').Where((_, column) => column != 5)))];
    }

    [RedisFact]
    public void A_failure_on_a_worker_names_it_and_has_the_local_exit_status()
    {
        Child failing = Cluster.Start($"solve points.csv {TestCluster.Sorted} --set Matching:Components:sorted:Fails=true");
        Child refused = Cluster.Start("solve points.csv --matcher subset-dp");

        failing.Exits(3);
        Assert.Matches(@"^error: On the worker 127\.0\.0\.1:\d+: The matcher 'sorted' .* Told to fail\.", failing.Text);
        refused.Exits(2);
        Assert.Matches(@"^error: On the worker 127\.0\.0\.1:\d+: The matcher 'subset-dp' .* takes at most 26", refused.Text);
    }

    [RedisFact]
    public void Ctrl_C_cancels_the_work_on_every_worker()
    {
        (Child client, Gate gate) = StartHeld("-o never.csv --set Cluster:CallTimeout=600");
        client.Signal("INT");

        client.Exits(130);
        Assert.All(two.Workers, worker => worker.RunsUntil(() => gate.SawCancelled(worker)));
        Assert.DoesNotContain(Cluster.Bench.Entries, entry => entry.Contains("never", StringComparison.Ordinal));
    }

    [RedisFact]
    public void The_work_of_a_client_that_has_vanished_is_dropped()
    {
        (Child client, Gate gate) = StartHeld("--set Cluster:CallTimeout=2");
        client.Signal("KILL");

        Assert.All(two.Workers, worker => worker.RunsUntil(() => gate.SawCancelled(worker)));
        Assert.All(two.Workers, worker => worker.Prints("was dropped: its client is gone"));
    }

    private (Child Client, Gate Gate) StartHeld(string options)
    {
        var gate = new Gate(Cluster.Bench);
        Child client = Cluster.Start($"solve points.csv -w 64 {gate.Options} {options}");
        client.RunsUntil(() => two.Workers.All(gate.Holds));
        return (client, gate);
    }

    private void AssertAsLocal(string arguments, string expected = "")
    {
        Child client = Cluster.StartSolve($"{arguments} --verbose");
        Cluster.AssertSamePairs(client, arguments);
        client.Prints(expected);
    }
}
