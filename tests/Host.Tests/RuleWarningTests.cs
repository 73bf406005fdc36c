namespace EuclideanMatching.Host.Tests;

[Trait("Category", "Slow")]
public sealed class RuleWarningTests : IDisposable
{
    private const string Results = "id_a,id_b,row_a,row_b,distance\n";

    private readonly Workbench bench = new();

    public RuleWarningTests()
    {
        bench.Write("t.csv", "id,x,y,arm,gap,site\nann,0,0,1,1,1.1\nbo,1,0,yes,.,1.10\ncy,3,0,0,0,2\ndi,7,0,0,0,2\n");
        bench.Write("n.csv", "id,x,y\n3,0,0\n1,1,0\n2,3,0\n4,7,0\n");
        bench.Write("rows.csv", Results + "1,2,1,2,1\n");
        bench.Write("sorted.csv", Results + "1,2,1,2,2\n");
        bench.Write("case.csv", "Ann,Cy\nbo,di\n");
        bench.Write("cross.csv", "ann,cy\n");
        bench.Write("p.csv", Results + "ann,bo,1,2,1\ncy,di,3,4,4.001\n");
        bench.Write("far.csv", Results + "ann,bo,1,2,1\ncy,di,3,4,9\n");
    }

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData("solve n.csv --forbid rows.csv", 0, "the point with the id '1' is in row 2")]
    [InlineData("solve t.csv --between arm", 0, "'yes' are different sides")]
    [InlineData("solve t.csv --between gap", 2, "line 3")]
    [InlineData("solve t.csv --within site", 0, "'1.1' and '1.10' are one label")]
    [InlineData("solve t.csv --force case.csv", 0, "though a point has the id 'ann'")]
    [InlineData("verify t.csv far.csv", 0, "'cy' and 'di' 9 apart, but they measure 4.")]
    [InlineData("verify t.csv p.csv --max-distance 2", 1, "'cy' and 'di' may not pair, as they are 4 apart")]
    [InlineData("verify t.csv p.csv --force cross.csv", 1, "'ann' and 'cy' are no pair")]
    public void Tells_what_is_doubtful(string command, int status, string words)
    {
        (int actual, _, string error) = bench.Run(command);
        Assert.Contains(words, error, StringComparison.Ordinal);
        Assert.Equal(status, actual);
    }

    [Theory]
    [InlineData("solve n.csv --forbid sorted.csv")]
    [InlineData("verify t.csv p.csv")]
    public void Distances_that_fit_raise_no_doubt(string command)
    {
        (int status, _, string error) = bench.Run(command);
        Assert.Equal(0, status);
        Assert.DoesNotContain("warning", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Verify_names_the_certificates_rules_before_the_table_fails()
    {
        Assert.Equal(0, bench.Run("solve t.csv --max-distance 5 --certificate proof.txt").Status);
        bench.Write("bad.csv", "x,y\n0,0\n1,\n2,2\n3,3\n");
        (int status, _, string error) = bench.Run("verify bad.csv p.csv --certificate proof.txt");
        Assert.Equal(2, status);
        Assert.StartsWith("warning: The certificate was made under the rules 'max-distance 5'", error, StringComparison.Ordinal);
    }
}
