using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class TsplibTests
{
    [Theory]
    [InlineData("EUC_2D", "1 1.5 2\n2 3 4E1\nEOF\n", "1:1.5 2|2:3 40")]
    [InlineData("CEIL_2D", "  01 1 2\r\n\r\n  02\t3 4", "01:1 2|02:3 4")]
    [InlineData("ATT", "1 1 2\n2 3 4\nDEMAND_SECTION\n1 0\n2 5\nEOF", "1:1 2|2:3 4")]
    [InlineData("EUC_3D", "1 1 2 3\n2 4 5 6\nEOF \n", "1:1 2 3|2:4 5 6")]
    [InlineData("GEO", "1 38.24 -20.45\n2 -90.00 0.30\nEOF\n", "@1:38.4 -20.75|2:-90 0.5")]
    public void Reads(string type, string nodes, string expected) => Assert.Equal(expected, Read(File(type, nodes)).Show());

    [Theory]
    [InlineData("MAN_2D", "1 1 2\n2 3 4\n", "EDGE_WEIGHT_TYPE is 'MAN_2D'")]
    [InlineData("EUC_2D", "1 1 2\nEOF\n", "DIMENSION is '2', but it lists 1 node")]
    [InlineData("EUC_2D", "1 1 2\n2 3 4\n3 5 6\n", "it lists 3 nodes")]
    [InlineData("EUC_2D", "1 1 2\n2 3 4 5\n", "line 10: the row has 4 values")]
    [InlineData("EUC_3D", "1 1 2\n2 3 4\n", "line 9, column 'z'")]
    [InlineData("EUC_2D", "1 1 2\n2 inf 4\n", "line 10, column 'x'")]
    [InlineData("GEO", "1 1 2\n2 89.99 4\n", "node '2' has a latitude beyond 90°")]
    public void Refuses(string type, string nodes, string expected) => Assert.Contains(expected, Refusal(File(type, nodes)));

    [Fact]
    public void Refuses_a_matrix() =>
        Assert.Contains("matrix", Refusal(
            "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n5\nDISPLAY_DATA_SECTION\n1 1 2\n2 3 4\nEOF\n"));

    [Fact]
    public void Refuses_a_file_cut_in_its_header() =>
        Assert.Contains("no NODE_COORD_SECTION", Refusal("NAME: t\nDIMENSION: 2\n"));

    private static string File(string type, string nodes) =>
        $"NAME : t\nCOMMENT: GEO, x y\nDIMENSION:2\nEDGE_WEIGHT_TYPE : "
            + $"{type}\nFIXED_EDGES_SECTION\n1 2\n-1\nNODE_COORD_SECTION \n{nodes}";
}
