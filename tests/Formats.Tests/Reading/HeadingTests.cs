using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class HeadingTests
{
    [Theory]
    [InlineData("9", "{age} {mass}", false)]
    [InlineData("9", "{name},{age},{mass}", false)]
    [InlineData("9 2", "{name} {age} {mass}", false)]
    [InlineData("   age  mass", "{row}  {age}  {mass}", false)]
    [InlineData("who age mass\n<chr> <dbl> <dbl>", "{name} {age} {mass}", false)]
    [InlineData("Land;2010;2020", "{name};{age};{mass}", true)]
    [InlineData("2024,2023", "{age},{mass}", true)]
    [InlineData("gene,25%,75%", "{name},{age},{mass}", true)]
    [InlineData("who,age,mass\nZed,soon,later", "{name},{age},{mass}", true)]
    public void What_stands_above_the_data_is_no_point(string header, string form, bool isDoubted)
    {
        PointTable table = Read(Towns.Write(header, form));
        Assert.Equal(Towns.Subjects, table.Values());
        Assert.Equal(isDoubted, table.Warnings.Any(warning => warning.Contains("--header-row")));
        Assert.Equal(isDoubted ? 1 : 0, table.Warnings.Count);
    }

    [Theory]
    [InlineData("who,age,mass\nZed,TBC,TBC", "line 2, column 'age': 'TBC'")]
    [InlineData("who,age,mass\nZed,?,unknown", "line 2, column 'age': '?'")]
    [InlineData("Zed,tbd,tbd", "line 1, column 2: 'tbd'")]
    [InlineData("12", "is '12', but it lists 9 points")]
    public void A_first_row_that_does_not_fit_is_reported(string header, string expected) =>
        Assert.Contains(expected, Refusal(Towns.Write(header, "{name},{age},{mass}")));

    [Theory]
    [InlineData("7,8\n1,5\n3,4\n", 1, "1:1 5|2:3 4")]
    [InlineData("9,9\n\n7,8\n1,5\n", 3, "1:1 5")]
    [InlineData("id,2023,2024\na,1,2\n", 0, "id:2023 2024|a:1 2")]
    [InlineData("[[7,8],[1,5]]", 1, "1:1 5")]
    public void The_header_row_can_be_given(string text, int row, string expected) =>
        Assert.Equal(expected, Read(text, new() { HeaderRow = row }).Show());

    [Fact]
    public void A_header_row_that_is_not_there_is_an_error() =>
        Assert.Contains("--header-row 1 names a line", Refusal("\nx,y\n1,2\n", new() { HeaderRow = 1 }));

    [Fact]
    public void A_short_header_keeps_its_names_in_their_places() => Assert.Contains(
        "'age', 'arm', 'mass', 'pay'. Choose, for example with --columns age,mass,pay",
        Refusal(Towns.Write("\"age\" \"arm\" \"mass\" \"pay\"", "\"{name}\" {age} \"new\" {mass} {lat}")));

    [Fact]
    public void A_last_column_without_a_name_shifts_nothing() =>
        Assert.Contains("the row has 4 values", Refusal(Towns.Write("name,x,y", "{name},{age},{mass},7")));
}
