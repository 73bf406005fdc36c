namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class VerifyTests : IDisposable
{
    private const string Header = "id_a,id_b,row_a,row_b,distance\n";

    private readonly Workbench bench = new();

    /// <summary>Two triangles far apart, so that the proof needs odd sets.</summary>
    public VerifyTests()
    {
        bench.Write("points.txt", "0 0\n0 6\n4 3\n104 3\n108 0\n108 6\n");
        Assert.Equal(0, bench.Run("solve points.txt --solver exact -o pairs.csv --certificate proof.txt").Status);
    }

    public void Dispose() => bench.Dispose();

    [Fact]
    public Task Accepts_what_solve_wrote() =>
        Snapshots.Match(bench.Transcript("verify points.txt pairs.csv", "verify points.txt pairs.csv --certificate proof.txt"));

    [Fact]
    public Task Rejects_pairs_that_are_no_matching()
    {
        bench.Write("repeated.csv", Header + "1,2,1,2,6\n2,4,2,4,1\n5,6,5,6,6\n");
        bench.Write("missing.csv", Header + "1,2,1,2,6\n5,6,5,6,6\n");
        bench.Write("beyond.csv", Header + "1,2,1,2,6\n3,4,3,4,100\n5,7,5,7,6\n");
        return Snapshots.Match(
            bench.Transcript("verify points.txt repeated.csv", "verify points.txt missing.csv", "verify points.txt beyond.csv"));
    }

    [Fact]
    public void Rejects_a_proof_of_anything_else()
    {
        string[] proof = bench.Read("proof.txt").Split('\n');
        int firstDual = Array.IndexOf(proof, "points 6") + 1, firstSet = firstDual + 7;
        string[] set = proof[firstSet].Split(' ');
        bench.Write("swapped.csv", Header + "1,3,1,3,5\n2,4,2,4,104\n5,6,5,6,6\n");
        bench.Write("other.txt", "0 0\n0 6\n4 3\n103 3\n108 0\n108 6\n");
        WriteChanged("dual.txt", firstDual, "2");
        WriteChanged("even.txt", firstSet, string.Join(' ', set[..^1]));
        WriteChanged("overlap.txt", firstSet, $"{proof[firstSet]} {set[1]} {set[2]}");

        AssertRejected("points.txt swapped.csv --certificate proof.txt", "");
        AssertRejected("other.txt pairs.csv --certificate proof.txt", "do not fit");
        AssertRejected("points.txt pairs.csv --certificate dual.txt", "do not fit");
        AssertRejected("points.txt pairs.csv --certificate even.txt", "even");
        AssertRejected("points.txt pairs.csv --certificate overlap.txt", "overlap");

        void WriteChanged(string name, int line, string text) =>
            bench.Write(name, string.Join('\n', [.. proof[..line], text, .. proof[(line + 1)..]]));
    }

    [Fact]
    public void A_forgotten_input_option_gets_a_hint()
    {
        bench.Run("solve points.txt --solver exact --standardize z-score -o pairs.csv --certificate proof.txt");

        (int status, string output, string error) = bench.Run("verify points.txt pairs.csv --certificate proof.txt");
        Assert.Equal((1, ""), (status, output));
        Assert.Matches("^warning: The pairs have .* apart.*\nrejected: The certificate does not prove these pairs optimal"
            + ".*\n.*--standardize, give verify the same", error);
        Assert.Equal(0, bench.Run("verify points.txt pairs.csv --certificate proof.txt --standardize z-score").Status);
    }

    [Fact]
    public void An_id_column_without_a_name_is_called_a_column()
    {
        bench.Write("named.txt", "a 0 0\nb 0 6\nc 4 3\nd 104 3\ne 108 0\nf 108 6\n");

        Assert.Contains("columns 2, 3; ids from column 1;", bench.Run("verify named.txt pairs.csv").Output);
    }

    [Fact]
    public void Rejects_a_table_that_was_sorted_anew()
    {
        bench.Write("sorted.csv", "name,x,y\nHull,9,0\nLeeds,0,0\nRipon,9,2\nYork,1,0\n");

        (int status, _, string error) = bench.Run("verify sorted.csv -", Header + "Leeds,York,1,2,1\nHull,Ripon,3,4,2\n");

        Assert.Equal(1, status);
        Assert.Matches("^rejected: The rows were reordered .* 'Leeds' in row 1, but it is now in row 2.", error);
    }

    [Fact]
    public void A_truncated_certificate_is_bad_input()
    {
        bench.Write("cut.txt", bench.Read("proof.txt")[..^20]);

        (int status, _, string error) = bench.Run("verify points.txt pairs.csv --certificate cut.txt");

        Assert.Equal(2, status);
        Assert.Matches("^error: .*cut.txt", error);
    }

    private void AssertRejected(string arguments, string reason)
    {
        (int status, string output, string error) = bench.Run($"verify {arguments}");
        Assert.Equal((1, ""), (status, output));
        Assert.Matches($"^rejected: The certificate does not prove these pairs optimal. .*{reason}", error);
    }
}
