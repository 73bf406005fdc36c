using EuclideanMatching.Solvers.Blossom;

namespace EuclideanMatching.Solvers.Tests;

public unsafe class SearchTests
{
    private const int A = 0, B = 1, C = 2, D = 3, E = 4, F = 5;

    [Fact]
    public void The_worked_example_of_the_docs_goes_as_told()
    {
        using SmallGraph graph = SixPoints();
        Assert.Equal([6, 6, 10, 6, 6, 10], graph.Radii());
        Assert.Equal([B, A, -1, E, D, -1], graph.Mates());

        graph.Solve();

        Assert.Equal([16, 20, 24, 20, 16, 24], graph.Radii());
        Assert.Equal([C, D, A, B, F, E], graph.Mates());
        long[,] shared = graph.SharedDuals();
        Assert.Equal((12, 12, 0), (shared[A, C], shared[D, F], shared[B, D]));
    }

    [Fact]
    public void These_tests_run_with_the_assertions_on()
    {
        using SmallGraph graph = SixPoints();
        graph.State.Vertices[C].Level += 2;

        Assert.Contains("1: no edge has negative slack", Assert.ThrowsAny<Exception>(graph.Solve).Message);
    }

    private static SmallGraph SixPoints() =>
        new(6, [new(A, B, 12), new(A, C, 16), new(B, C, 20), new(B, D, 40), new(D, E, 12), new(E, F, 16), new(D, F, 20)]);
}
