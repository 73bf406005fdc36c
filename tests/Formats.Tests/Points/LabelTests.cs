using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class LabelTests
{
    private static readonly ReadOptions ByGroup = new() { Between = "g" };

    [Theory]
    [InlineData("Yes|yes| YES |\"yes\"|no", "0 0 0 0 1")]
    [InlineData("1|1.0|01|1e0|+1|10|-1|0|-0", "0 0 0 0 0 1 2 3 3")]
    [InlineData("12345678901234567890|12345678901234567891|12345678901234567890.0", "0 1 0")]
    [InlineData("Århus|åRHUS|Arhus|none|None", "0 0 1 2 2")]
    public void Labels_compare_by_meaning(string cells, string expected)
    {
        string text = "x,y,g\n" + string.Concat(cells.Split('|').Select((cell, row) => $"{row}.5,{row * row},{cell}\n"));
        Assert.Equal(expected, string.Join(' ', Read(text, ByGroup).Between.ToArray()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("NA")]
    [InlineData("#N/A")]
    [InlineData("-99.0")]
    public void A_missing_label_makes_the_row_invalid(string cell)
    {
        string text = $"x,y,g\n1,2,a\n3,5,{cell}\n6,1,b\n";
        ReadOptions options = ByGroup with { MissingValues = ["-99"] };
        Assert.Contains("line 3, column 'g'", Refusal(text, options), StringComparison.Ordinal);
        PointTable table = Read(text, options with { SkipInvalid = true });
        Assert.Equal("1:1 2|3:6 1", table.Show());
        Assert.Equal(["a", "b"], table.SideNames);
    }

    [Theory]
    [InlineData("g,age,weight\n1,30,70\n0,41,82\n", "g", "1:30 70|2:41 82")]
    [InlineData("x,y,z\n3,7,1\n4,8,0\n", "z", "1:3 7|2:4 8")]
    [InlineData("name,x,y\nAl,3,7\nBo,4,8\n", "name", "1:3 7|2:4 8")]
    [InlineData("site,who,x,y\nA,Al,3,7\nB,Bo,4,8\n", "site", "Al:3 7|Bo:4 8")]
    [InlineData("3 7 1\n4 8 0\n", "3", "1:3 7|2:4 8")]
    [InlineData("""[{"x":3,"y":7,"g":true},{"x":4,"y":8,"g":false}]""", "g", "1:3 7|2:4 8")]
    public void A_column_of_labels_is_no_coordinate_and_no_id(string text, string column, string expected)
    {
        PointTable table = Read(text, new() { Within = [column] });
        Assert.Equal(expected, table.Show());
        Assert.Equal([0, 1], table.Within.ToArray());
    }

    [Fact]
    public void It_is_a_coordinate_if_asked_for()
    {
        PointTable table = Read("x,g\n3,1\n4,2\n5,1.0\n", ByGroup with { Columns = ["x", "g"] });
        Assert.Equal("1:3 1|2:4 2|3:5 1", table.Show());
        Assert.Equal([0, 1, 0], table.Between.ToArray());
    }

    [Fact]
    public void Labels_are_numbered_by_their_first_rows_on_any_number_of_threads()
    {
        var random = new Random(1);
        (int A, int B)[] labels = [.. Enumerable.Range(0, 150_000).Select(_ => (random.Next(3000), random.Next(3)))];
        string text = "a,x,y,b\n" + string.Concat(labels.Select(label =>
            $"{random.Pick("s", "S", " s")}{label.A}{random.Pick("", "", " ")},{random.Next()},{random.Next()},{label.B}\n"));
        foreach (int threads in (int[])[1, 4])
        {
            PointTable table = Read(text, new() { Within = ["a", "b"], Threads = threads });
            Assert.Equal(PairingRules.Labels(labels), table.Within.ToArray());
        }
    }

    [Fact]
    public void A_total_takes_its_label_with_it()
    {
        PointTable table = Read("name,x,y,g\nA,1,2,t\nB,3,5,c\nC,7,4,t\nTotal,11,11,all\n", ByGroup);
        Assert.Equal([0, 1, 0], table.Between.ToArray());
        Assert.Equal(["t", "c"], table.SideNames);
    }

    // Within the sides, the sums of squares are 10 and 4, and that of products 4. With n - 2 = 3, S⁻¹ is [[4, -4], [-4, 10]] / 8.
    [Theory]
    [InlineData(Standardization.ZScore, 100 * 3 / 10.0 + 25 * 3 / 4.0)]
    [InlineData(Standardization.Mahalanobis, (4 * 100 - 8 * 50 + 10 * 25) / 8.0)]
    public void Two_sides_pool_their_covariances(Standardization method, double squared)
    {
        PointTable table = Read("x,y,g\n0,0,t\n2,2,t\n10,5,c\n12,7,c\n14,6,c\n", ByGroup with { Standardization = method });
        Assert.Equal(Math.Sqrt(squared), table.Points.Distance(0, 2), 12);
    }

    [Fact]
    public void Refuses_what_cannot_work()
    {
        const string Text = "x,y,g\n0,1,t\n0,2,t\n3,4,c\n3,7,c\n";
        Assert.Contains("no column 'h' for --within", Refusal(Text, new() { Within = ["h"] }), StringComparison.Ordinal);
        Assert.Contains("both name the column 'g'", Refusal(Text, ByGroup with { Within = ["3"] }), StringComparison.Ordinal);
        Assert.Contains("'x' is constant within each side",
            Refusal(Text, ByGroup with { Standardization = Standardization.ZScore }), StringComparison.Ordinal);
    }
}
