using EuclideanMatching.Experiments;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Cluster.Tests;

public sealed class ImproverTests
{
    [Fact]
    public void A_trial_has_the_client_s_improver_and_never_the_worker_s()
    {
        using ServiceProvider client = Compose("Matching:Solvers:strip:Improver");
        using ServiceProvider worker = Compose("Matching:Solvers:dyer-frieze:Improver");
        var engine = client.GetRequiredService<MatchingEngine>();
        Trial[] trials =
        [
            new("uniform", 200, 1, new SolverChoice { Solver = "strip" }),
            new("uniform", 200, 1, new SolverChoice { Solver = "strip", Improver = SolverChoice.NoImprover }),
        ];
        double[] lengths = new double[trials.Length];
        using var cluster = new MemoryCluster(new MeddlingWorker(engine: worker.GetRequiredService<MatchingEngine>()));
        cluster.Run(new TrialJob(trials, (at, result) => lengths[at] = result.Length, engine));

        Assert.Equal(trials.Select(trial => new LocalTrialRunner(engine, 1).Run(trial, default).Length), lengths);
        Assert.True(lengths[0] < lengths[1]);
    }

    private static ServiceProvider Compose(string improverKey) => new ServiceCollection()
        .AddEuclideanMatching(new ConfigurationBuilder().AddInMemoryCollection([new(improverKey, "afresh")]).Build())
        .AddMatchingComponents(typeof(ImproverTests).Assembly).BuildServiceProvider();

    [Component("afresh", "Solves the whole input again, exactly.")]
    internal sealed class AfreshImprover : IImprover
    {
        public Matching Improve(PointSet points, Matching matching, MatchingContext context) =>
            MatchingEngine.Default.GetSolver("exact").Solve(points).Matching;
    }
}
