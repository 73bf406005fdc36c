using System.Diagnostics;
using EuclideanMatching;
using EuclideanMatching.Geometry;

Solver solver = MatchingEngine.Default.GetSolver("exact");
switch (args)
{
    case ["first"]:
        PointSet many = PointFamilies.Generate("uniform", 100_000, seed: 1);
        Console.WriteLine($"{solver.Solve(many).Elapsed.TotalSeconds:F3} s for the first solve, of 100,000 points");
        return 0;
    case ["small"]:
        PointSet few = PointFamilies.Generate("uniform", 10, seed: 1);
        (double All, double One)[] rounds = [.. Enumerable.Range(0, 21).Select(_ => (Time(few, null), Time(few, 1)))];
        Console.WriteLine($"{rounds.Select(round => round.All).Order().ElementAt(10):F1} µs for 10 points by default, "
            + $"{rounds.Select(round => round.One).Order().ElementAt(10):F1} µs on one thread");
        return 0;
    default:
        Console.Error.WriteLine("usage: library first|small");
        return 2;
}

double Time(PointSet points, int? threads)
{
    const int Solves = 3000;
    var options = new SolveOptions { Threads = threads };
    var clock = Stopwatch.StartNew();
    for (int solve = 0; solve < Solves; solve++)
        solver.Solve(points, options);
    return clock.Elapsed.TotalMicroseconds / Solves;
}
