using System.Globalization;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Components.Tests;

public sealed class SolverSnapshotTests : IDisposable
{
    private static readonly Solver Exact = MatchingEngine.Default.GetSolver("exact");

    private readonly string folder = Directory.CreateTempSubdirectory("ematch-snapshot-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData(".", "\n")]
    [InlineData(",", "\r\n")]
    public void The_text_depends_on_neither_culture_nor_line_ends(string decimalMark, string lineEnd)
    {
        Write("a.csv", "name,x,y\n\"two\nlines\",0,0\nb,2.5,0\nc,3,0\nd,5,0\ne,90,0\n".ReplaceLineEndings(lineEnd));
        Write("B.csv", "lat,lon\n0,0\n0,1\n");
        Write(".DS_Store", "not points");
        Write("~$a.xlsx", "not points");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = decimalMark } };
        try
        {
            Assert.Equal("""
                ematch solver snapshot, format 1
                solver exact
                  partitioner whole
                  matcher blossom
                  finisher strip

                file B.csv
                  points 2, on the Earth, columns lat, lon
                  pairs 1, length 111.1951
                  1 with 2: 111.1951

                file a.csv
                  points 5, dimensions 2, columns x, y
                  pairs 2, length 4.5
                  1 (two lines) with 2 (b): 2.5
                  3 (c) with 4 (d): 2
                  5 (e) is unpaired
                """, SolverSnapshot.Of(Exact, folder));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void In_a_large_file_other_mates_change_one_line_even_at_the_same_length()
    {
        int[] places = [.. Enumerable.Range(0, 2000).Select(point => point / 2 * 10 + point % 2)];
        string[] before = Lines();
        (places[301], places[303]) = (places[303], places[301]);
        Assert.StartsWith("  points 301 to 400: length 50, digest ", Assert.Single(Lines().Except(before)));

        string[] Lines() =>
            SolverSnapshot.Of(Exact, Write("row.csv", "x,y\n" + string.Concat(places.Select(x => $"{x},0\n")))).Split('\n');
    }

    [Fact]
    public void Labels_that_are_read_become_rules() => Assert.EndsWith("1 with 3: 5\n  2 with 4: 5",
        SolverSnapshot.Of(Exact, Write("a.csv", "x,y,team\n0,0,u\n1,0,v\n5,0,u\n6,0,v\n"),
            new ReadOptions { Within = ["team"] }));

    [Fact]
    public void Nothing_to_solve_is_an_error_and_not_an_empty_snapshot()
    {
        Assert.Contains(folder, Assert.Throws<InvalidInputException>(() => SolverSnapshot.Of(Exact, folder)).Message);
        Assert.Contains("gone.csv",
            Assert.Throws<InvalidInputException>(() => SolverSnapshot.Of(Exact, Path.Join(folder, "gone.csv"))).Message);
        Write("bad.csv", "x,y\n0,0\n1,1\n2,oops\n");
        Assert.Contains("bad.csv", Assert.Throws<InvalidInputException>(() => SolverSnapshot.Of(Exact, folder)).Message);
    }

    private string Write(string name, string text)
    {
        File.WriteAllText(Path.Join(folder, name), text);
        return Path.Join(folder, name);
    }
}
