using System.Globalization;
using ClosedXML.Excel;
using static EuclideanMatching.Formats.Tests.GraphInputs;

namespace EuclideanMatching.Formats.Tests;

public class MatrixTests
{
    private const string Costs = ": 7 2 9 4 5 6";

    [Theory]
    [InlineData("0,7,2,9\n7,0,4,5\n2,4,0,6\n9,5,6,0\n")]
    [InlineData("0,7,2,9,\r\n7,0,4,5,\r\n2,4,0,6,\r\n9,5,6,0,\r\n")]
    [InlineData(",7,2,9\n7,,4,5\n2,4,,6\n9,5,6,\n")]
    [InlineData("# costs\n - 7 2 9\n 7 - 4 5\n 2 4 - 6\n 9 5 6 -")]
    [InlineData("4\n1e30 7 2 9\n7 1e30 4 5\n2 4 1e30 6\n9 5 6 1e30\n")]
    [InlineData("4 4\n0 7 2 9\n7 0 4 5\n2 4 0 6\n9 5 6 0\n")]
    [InlineData("0\n7,0\n2,4,0\n9,5,6,0\n")]
    [InlineData("7\n2,4\n9,5,6\n")]
    [InlineData("7\n2\t4\n9\t5\t6\n")]
    [InlineData("4\n7\n2 4\n9 5 6\n")]
    [InlineData("4\n1\n7 2\n2 4 3\n9 5 6 4\n")]
    [InlineData("0 7 2 9\n0 4 5\n0 6\n0\n")]
    [InlineData("7,2,9\n4,5\n6\n")]
    [InlineData("7;2;9\n4;5\n6\n")]
    [InlineData("0,,,\n7,0,,\n2,4,0,\n9,5,6,0\n")]
    [InlineData(",,,\n7,,,\n2,4,,\n9,5,6,\n")]
    [InlineData("0,7,2,9\n,0,4,5\n,,0,6\n,,,0\n")]
    [InlineData(",7,2,9\n,,4,5\n,,,6\n,,,\n")]
    [InlineData("NA 7 2 9\nNA NA 4 5\nNA NA NA 6\nNA NA NA NA\n")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,7,2,9\n\"2\",7,0,4,5\n\"3\",2,4,0,6\n\"4\",9,5,6,0\n")]
    [InlineData("\"1\" \"2\" \"3\" \"4\"\n\"1\" 0 7 2 9\n\"2\" 7 0 4 5\n\"3\" 2 4 0 6\n\"4\" 9 5 6 0\n")]
    [InlineData("  1 2 3\n2 7    \n3 2 4  \n4 9 5 6\n")]
    [InlineData("  1 2 3 4\n1 0      \n2 7 0    \n3 2 4 0  \n4 9 5 6 0\n")]
    [InlineData("  1 2 3 4\n1   7 2 9\n2 7   4 5\n3 2 4   6\n4 9 5 6  \n")]
    [InlineData("     [,1] [,2] [,3] [,4]\n[1,] 0 7 2 9\n[2,] 7 0 4 5\n[3,] 2 4 0 6\n[4,] 9 5 6 0\n")]
    [InlineData("1,0,7,2,9\n2,7,0,4,5\n3,2,4,0,6\n4,9,5,6,0\n")]
    [InlineData("id,1,2,3,4\n1,0,7,2,9\n2,7,0,4,5\n3,2,4,0,6\n4,9,5,6,0\n")]
    [InlineData("[[0,7,2,9],[7,0,4,5],[2,4,0,6],[9,5,6,0]]")]
    [InlineData("[[null,7,2,9],[7,null,4,5],[2,4,null,6],[9,5,6,null]]")]
    public void Reads_a_matrix_with_numbered_vertices(string text) => Assert.Equal("1,2,3,4" + Costs, Graph(text).Sure());

    [Theory]
    [InlineData(",a,b,c,d\na,0,7,2,9\nb,7,0,4,5\nc,2,4,0,6\nd,9,5,6,0\n")]
    [InlineData("Driving times\n\nfrom/to;a;b;c;d\na;0;7,0;2;9\nb;7,0;0;4;5\nc;2;4;0;6\nd;9;5;6;0\n")]
    [InlineData("a,b,c,d\n0,7,2,9\n7,0,4,5\n2,4,0,6\n9,5,6,0\n")]
    [InlineData("a,0,7,2,9\nb,7,0,4,5\nc,2,4,0,6\nd,9,5,6,0\n")]
    [InlineData("a\tb\tc\td\na\t0\t7\t2\t9\nb\t7\t0\t4\t5\nc\t2\t4\t0\t6\nd\t9\t5\t6\t0\n")]
    [InlineData(",d,a,c,b\na,9,0,2,7\nb,5,7,4,0\nc,6,2,0,4\nd,0,9,6,5\n")]
    [InlineData("  a b c\nb 7    \nc 2 4  \nd 9 5 6\n")]
    [InlineData("  a b c d\na   7 2 9\nb 7   4 5\nc 2 4   6\nd 9 5 6  \n")]
    [InlineData(",a,b,c\nb,7,,\nc,2,4,\nd,9,5,6\n")]
    [InlineData(",b,c,d\na,7,2,9\nb,,4,5\nc,,,6\n")]
    [InlineData(",a,b,c,d\na,,,,\nb,7,,,\nc,2,4,,\nd,9,5,6,\n")]
    [InlineData(",a,b,c,d\na,0\nb,7,0\nc,2,4,0\nd,9,5,6,0\n")]
    [InlineData("a b c d\na 7 2 9\nb 4 5\nc 6\n")]
    [InlineData("a,b,c,d\n7\n2,4\n9,5,6\n")]
    [InlineData("a,0,7,2,9\nb,0,4,5\nc,0,6\nd,0\n")]
    [InlineData("   4\na  0 7 2 9\nb  7 0 4 5\nc  2 4 0 6\nd  9 5 6 0\n")]
    [InlineData("   4\na  0 7 2\n 9\nb  7 0 4\n 5\nc  2 4 0\n 6\nd  9 5 6\n 0\n")]
    [InlineData("4\na\nb 7\nc 2 4\nd 9 5 6\n")]
    [InlineData("4\na 7 2 9\nb 4 5\nc 6\nd\n")]
    [InlineData("| | a | b | c | d |\n|-|-|-|-|-|\n|a|0|7|2|9|\n|b|7|0|4|5|\n|c|2|4|0|6|\n|d|9|5|6|0|\n")]
    [InlineData("""[{"b":7,"c":2,"d":9,"id":"a"},{"id":"b","c":4,"d":5},{"id":"c","d":6}]""")]
    public void Reads_a_matrix_with_labels(string text) => Assert.Equal("a,b,c,d" + Costs, Graph(text).Sure());

    [Theory]
    [InlineData(",0,1,2\n0,0.0,1.5,\n1,1.5,0.0,inf\n2,,inf,0.0\n", "0,1,2: 1.5 - -")]
    [InlineData("0,1,2\n0,5,3\n5,0,2\n3,2,0\n", "0,1,2: 5 3 2")]
    [InlineData("0,1,2\n1,0,3\n2,3,0\n", "1,2,3: 1 2 3")]
    [InlineData("#N/A,1,2,3\n1,#N/A,4,5\n2,4,0,6\n3,5,6,0\n", "1,2,3,4: 1 2 3 4 5 6")]
    [InlineData("Distances\nin km\n7.5\n2,4\n9,5,6\n", "1,2,3,4: 7.5 2 9 4 5 6")]
    [InlineData("BERN,OSLO,ROMA,name\n0,1,2,Bern\n1,0,3,Oslo\n2,3,0,Roma\n", "Bern,Oslo,Roma: 1 2 3")]
    [InlineData("0,5\n5,0\n", "1,2: 5")]
    [InlineData("2\n0 5\n5 0\n", "1,2: 5")]
    [InlineData("1,5\n2,5 3,5\n4,5 5,5 6,5\n", "1,2,3,4: 1.5 2.5 4.5 3.5 5.5 6.5")]
    [InlineData("1.5\n2.5, 3.5\n4.5, 5.5, 6.5\n", "1,2,3,4: 1.5 2.5 4.5 3.5 5.5 6.5")]
    [InlineData(",,1,2\n,,,\n1,,,3\n2,,3,\n", "1,2,3,4: - 1 2 - - 3")]
    [InlineData(",source,a,sink\nsource,0,1,2\na,1,0,3\nsink,2,3,0\n", "source,a,sink: 1 2 3")]
    [InlineData(",x,y,z\nx,0,1,2\ny,1,0,3\nz,2,3,0\n", "x,y,z: 1 2 3")]
    [InlineData(",New.York,X7\nNew York,0,1\n7,1,0\n", "New York,7: 1")]
    [InlineData("3\nH. sapiens 0 1 2\nPan 1 0 3\nGorilla 2 3 0\n", "H. sapiens,Pan,Gorilla: 1 2 3")]
    [InlineData(",a,b\na,0,99999999999999999999\nb,99999999999999999999,0\n", "a,b: 1E+20")]
    [InlineData(",p,q,r\na,1,,3\nb,-4,NA,0\n", "a,b,p,q,r: 1 - 3 -4 - 0")]
    [InlineData(",A,B\na,1,2\nb,3,4\n", "a,b,A,B: 1 2 3 4")]
    [InlineData("worker,t1,t2,t3\n1,5,6,7\n2,8,9,4\n3,2,1,3\n", "1,2,3,t1,t2,t3: 5 6 7 8 9 4 2 1 3")]
    [InlineData("5,6,7,8\n4,3,2,9\n", "1,2,3,4,5,6: 5 6 7 8 4 3 2 9")]
    [InlineData("2 4\n5 6 7 8\n4 3 2 9\n", "1,2,3,4,5,6: 5 6 7 8 4 3 2 9")]
    [InlineData("1.5,2\n3.5,4\n5.5,6\n", "1,2,3,4,5: 1.5 2 3.5 4 5.5 6")]
    [InlineData("a,1,2,3\nb,4,5,6\n", "a,b,column 1,column 2,column 3: 1 2 3 4 5 6")]
    [InlineData(",0,1,2\n0,5,6,7\n1,8,9,4\n", "row 0,row 1,column 0,column 1,column 2: 5 6 7 8 9 4")]
    public void Reads(string text, string expected) => Assert.Equal(expected, Graph(text).Sure());

    [Theory]
    [InlineData("4,1,3\n2,0,5\n3,2,2\n", "1,2,3,4,5,6: 4 1 3 2 0 5 3 2 2")]
    [InlineData("1,2,3\n2,4,6\n3,6,9\n", "1,2,3,4,5,6: 1 2 3 2 4 6 3 6 9")]
    [InlineData(",a,b\na,1,2\nb,3,4\n", "row a,row b,column a,column b: 1 2 3 4")]
    public void Reads_two_sides_when_told(string text, string expected) =>
        Assert.Equal(expected, Graph(text, twoSided: true).Sure());

    [Theory]
    [InlineData("0,7,2,9\n0,0,4,5\n0,0,0,6\n0,0,0,0\n", "1,2,3,4" + Costs, "below the diagonal are 0")]
    [InlineData("1\n7,1\n2,4,1\n9,5,6,1\n", "1,2,3,4" + Costs, "taken for its diagonal")]
    [InlineData(",a,b\na,0,-Inf\nb,-Inf,0\n", "a,b: -", "'-Inf' in line 2")]
    [InlineData(",p\na,9007199254740993\n", "a,p: 9007199254740992", "'9007199254740993' in line 2")]
    [InlineData("1,2,3\n2,4,6\n3,6,9\n", "1,2,3: 2 3 6", "--format edges")]
    [InlineData(",1,2,3\n1,,4,5\n2,4,,6\n3,5,6,\n", "1,2,3: 4 5 6", "--header-row none")]
    public void Warns(string text, string expected, string warning)
    {
        GraphTable table = Graph(text);
        Assert.Equal(expected, table.Show());
        Assert.Contains(warning, Assert.Single(table.Warnings));
    }

    [Fact]
    public void Of_two_roundings_the_one_below_the_diagonal_counts() =>
        Assert.Equal("a,b: 1.235", Graph(",a,b\na,0,1.234\nb,1.235,0\n").Sure());

    [Theory]
    [InlineData(",a,b\na,0,1.234\nb,1.236,0\n", "line 3: the matrix is not symmetric: row 'b', column 'a' has 1.236")]
    [InlineData(",a,b\na,0,1.500\nb,1.600,0\n", "--two-sided")]
    [InlineData("0,1,2\n1,0,3\n2,4,0\n", "row 3, column 2 has 4, but row 2, column 3 has 3")]
    [InlineData(",a,b,c\na,0,1,2\nb,1,0,3\nc,,3,0\n", "row 'c', column 'a' has no cost")]
    [InlineData("0,7,2,9\n7,0,4,5\n2,4,0,6\n", "truncated")]
    [InlineData("0,7,2,9\n7,0,4,5\n2,4,0,6\n9,5", "line 4: the row has 2 costs")]
    [InlineData("0 7 2 9\n0 4 5\n0 6\n", "truncated")]
    [InlineData("5\n0\n7 0\n2 4 0\n", "declares 5 rows")]
    [InlineData(",a,b,c\na,0,1,2\nb,1,0,3\n", "no row has the label 'c'")]
    [InlineData(",a,b,c\na,0,1,2\nb,1,0,3\nC,2,3,0\n", "no row has the label 'c'")]
    [InlineData(",a,b,a\na,0,1,2\nb,1,0,3\nc,2,3,0\n", "two columns have the label 'a'")]
    [InlineData("0,7,2,x\n7,0,4,5\n2,4,0,6\n9,5,6,0\n", "line 1: 'x' in column 4 is not a cost")]
    [InlineData(",p,q\na,1,1e999\nb,1,2\n", "too large")]
    [InlineData("3000000000\n0 1\n1 0\n", "past the limit")]
    [InlineData("name,lat,lon\na,59.9,10.7\nb,60.4,5.3\n", "ematch solve in")]
    [InlineData("x,y\n1,2\n3,4\n", "ematch solve in")]
    [InlineData("DIMENSION: 1\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 1 2\n", "ematch solve in")]
    [InlineData("DIMENSION: 4\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n7 2 9 4 5\nEOF\n", "needs 6 costs")]
    [InlineData("DIMENSION: 199999999\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n7\n", "but it lists 1")]
    [InlineData("7\n2,4\n#DIV/0!,5,6\n", "line 3: '#DIV/0!'")]
    [InlineData("name,a,b,c\n,0,1,2\n,1,0,3\n,2,3,0\n", "line 2: the row has no label")]
    [InlineData("", "no costs")]
    public void Refuses(string text, string expected) => Assert.Contains(expected, GraphRefusal(text));

    [Theory]
    [InlineData("FULL_MATRIX", "0 7 2 9 7 0\n4 5 2 4 0 6 9\n5 6 0")]
    [InlineData("UPPER_ROW", "7 2\n9 4 5 6")]
    [InlineData("LOWER_COL", "7 2 9 4 5 6")]
    [InlineData("LOWER_ROW", "7 2\n4 9\n5 6")]
    [InlineData("UPPER_COL", "7 2 4 9 5 6")]
    [InlineData("UPPER_DIAG_ROW", "0 7 2 9 0\n4 5 0 6 0")]
    [InlineData("LOWER_DIAG_COL", "0 7 2 9 0 4 5 0 6 0")]
    [InlineData("LOWER_DIAG_ROW", "0 7 0 2\n4 0 9 5 6 0")]
    [InlineData("UPPER_DIAG_COL", "0 7 0 2 4 0 9 5 6 0")]
    public void Reads_tsplib(string form, string costs) => Assert.Equal("1,2,3,4" + Costs, Graph(
        $"NAME: t\nDIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {form} \nEDGE_WEIGHT_SECTION\n {costs}\n"
        + "DISPLAY_DATA_SECTION\n1 1 2\nEOF\n").Sure());

    [Theory]
    [InlineData(",a,b,c,d|a,0,7,2,9|b,7,0,4,5|c,2,4,0,6|d,9,5,6,0", "a,b,c,d")]
    [InlineData(",a,b,c,d|a|b,7|c,2,4|d,9,5,6", "a,b,c,d")]
    [InlineData(",a,b,c,d|a,,7,2,9|b,,,4,5|c,,,,6|d", "a,b,c,d")]
    [InlineData("7|2,4|9,5,6", "1,2,3,4")]
    [InlineData("7,2,9|4,5|6", "1,2,3,4")]
    [InlineData(",7,2,9|,,4,5|,,,6", "1,2,3,4")]
    public void Reads_a_sheet_whose_table_starts_at_c3(string rows, string ids)
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet();
        foreach ((int row, string line) in rows.Split('|').Index())
        {
            foreach ((int column, string cell) in line.Split(',').Index().Where(cell => cell.Item != ""))
                sheet.Cell(row + 3, column + 3).Value = int.TryParse(cell, out int cost) ? cost : cell;
        }
        var file = new MemoryStream();
        book.SaveAs(file);
        Assert.Equal(ids + Costs, Graph(file.ToArray()).Sure());
    }

    [Theory]
    [InlineData(400, 400, ",")]
    [InlineData(300, 410, " ")]
    [InlineData(260, 1100, ",")]
    [InlineData(260, 1100, "\t")]
    public void A_large_matrix_is_the_same_on_any_number_of_threads(int height, int width, string separator)
    {
        static double Cost(int a, int b) => Math.Sqrt(a * b + a + b + 2);
        var lines = Enumerable.Range(0, height).Select(a => string.Join(separator,
            Enumerable.Range(0, width).Select(b => Cost(a, b).ToString(CultureInfo.InvariantCulture)))).ToList();
        foreach (int threads in (int[])[1, 4])
        {
            CostGraph graph = Graph(string.Join('\n', lines), options: new() { Threads = threads }).Graph;
            Assert.Equal(height == width ? 0 : height, graph.FirstSideCount);
            Assert.True(Enumerable.Range(0, height).All(a => Enumerable.Range(0, width).All(b =>
                a == b + graph.FirstSideCount || graph.Cost(a, b + graph.FirstSideCount) == Cost(a, b))));
        }
        (lines[250], lines[252]) = (lines[250] + "x", lines[252] + "x");
        Assert.Contains("line 251:", GraphRefusal(string.Join('\n', lines), new() { Threads = 4 }));
    }

    [Theory]
    [InlineData("0,7,2,9\n7,0,4,5\n2,4,0,6\n9,5,6,0\n")]
    [InlineData("source,target,weight\n1,2,3\n2,3,4\n")]
    [InlineData("c a graph\np edge 3 2\ne 1 2 5\ne 2 3 7\n")]
    [InlineData("DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n5\n")]
    public void The_reader_of_points_names_this_one(string text)
    {
        Assert.EndsWith("ematch graph in", Inputs.Refusal(text).Split('\n')[0]);
        var file = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text));
        Assert.Contains("use GraphReader",
            Assert.Throws<InvalidInputException>(() => PointReader.ReadStream(file, "in")).Message);
    }
}
