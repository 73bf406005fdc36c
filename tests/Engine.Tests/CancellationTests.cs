namespace EuclideanMatching.Engine.Tests;

/// <summary>However a cancelled run stops, the caller sees its own cancellation and no component is blamed.</summary>
public sealed class CancellationTests : IDisposable
{
    private static readonly PointSet Four = new([0, 1, 10, 20], dimensions: 1);

    private readonly CancellationTokenSource source = new();

    public void Dispose() => source.Dispose();

    [Fact]
    public void A_run_that_is_cancelled_already_calls_no_component()
    {
        int calls = 0;
        var partitioner = new FakePartitioner(_ =>
        {
            calls++;
            return Partition.Empty;
        });
        source.Cancel();

        AssertCancelled(new Solver(partitioner, FakeMatcher.Blossom, FakeFinisher.InOrder));
        Assert.Equal(0, calls);
    }

    [Fact]
    public void A_finisher_may_stop_with_any_exception() =>
        AssertCancelled(new Solver(FakePartitioner.OfSizes(), FakeMatcher.Blossom, new FakeFinisher((_, _) =>
        {
            source.Cancel();
            throw new IOException("Interrupted.");
        })));

    [Fact]
    public void A_runner_may_return_with_cells_undone() => AssertCancelled(
        new Solver(FakePartitioner.OfSizes(2, 2), FakeMatcher.Blossom, FakeFinisher.InOrder),
        new FakeRunner(_ => source.Cancel()));

    private void AssertCancelled(Solver solver, ICellRunner? runner = null) => Assert.Equal(
        source.Token,
        Assert.Throws<OperationCanceledException>(
            () => solver.Solve(Four, new SolveOptions { CellRunner = runner }, source.Token)).CancellationToken);
}
