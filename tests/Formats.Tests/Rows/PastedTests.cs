using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class PastedTests
{
    [Theory]
    [InlineData("(5, 2.5)\n(3, -4)")]
    [InlineData("(5,2.5),\r\n(3,-4),\r\n")]
    [InlineData("[5, 2.5],\n[3, -4]\n")]
    [InlineData("[5 2.5]\n[3 -4]\n")]
    [InlineData("(5; 2,5)\n(3; -4)\n")]
    [InlineData("My points:\n- (5, 2.5)\n- (3, -4)\n")]
    [InlineData("(5, 2.5) (3, -4)")]
    [InlineData("y, x\n(2.5, 5)\n(-4, 3)\n")]
    [InlineData("[(5, 2.5), (3, -4)]")]
    [InlineData("points = [\n  (5, 2.5),  # first (of 2)\n  (3, -4),\n]\n")]
    [InlineData("{{5, 2.5}, {3, -4}}")]
    [InlineData("[[ 5.   2.5]\n [ 3.  -4. ]]")]
    [InlineData("array([[ 5. ,  2.5],\n       [ 3. , -4. ]], dtype=float32)")]
    [InlineData(">>> a\narray([[ 5. ,  2.5],\n       [ 3. , -4. ]])")]
    [InlineData("[array([5., 2.5]), array([3., -4.])]")]
    [InlineData("[(np.int64(5), np.float64(2.5)), (np.int64(3), np.float64(-4.0))]")]
    [InlineData("[Point(x=5, y=2.5), Point(x=3, y=-4)]")]
    [InlineData("[{'y': 2.5, 'x': 5}, {'y': -4, 'x': 3}]")]
    [InlineData("| x | y |\n|---|---|\n| 5 | 2.5 |\n| 3 | -4 |\n")]
    [InlineData("Here:\n\nx | y\n:-- | --:\n5 | 2.5\n3 | -4\n\nThanks!\n")]
    [InlineData("db=# select x, y from t;\n x |  y\n---+-----\n 5 | 2.5\n 3 |  -4\n(2 rows)\n")]
    [InlineData("+---+-----+\n| x | y   |\n+---+-----+\n| 5 | 2.5 |\n| 3 |  -4 |\n+---+-----+\n2 rows in set (0.00 sec)\n")]
    [InlineData("┌───┬───┐\n│ x │ y │\n│ int32 │ double │\n├───┼───┤\n│ 5 │ 2.5 │\n│ 3 │ -4 │\n└───┴───┘\n")]
    [InlineData("> m\n     [,1] [,2]\n[1,]    5  2.5\n[2,]    3 -4.0\n")]
    [InlineData("     x    y\n[1,] 5  2.5\n[2,] 3 -4.0\n")]
    [InlineData("# A tibble: 2 × 2\n      x     y\n  <dbl> <dbl>\n1     5   2.5\n2     3  -4  \n")]
    [InlineData("       x     y\n   <num> <num>\n1:     5   2.5\n2:     3  -4.0\n")]
    public void Reads_points(string text) => Assert.Equal("1:5 2.5|2:3 -4", Read(text).Show());

    [Theory]
    [InlineData("A (5, 2)\nNew York (3, 4)\n")]
    [InlineData("A: (5, 2),\nNew York: (3, 4)\n")]
    [InlineData("A = [5, 2]\nNew York = [3, 4]\n")]
    [InlineData("(5, 2) A\n(3, 4) New York\n")]
    [InlineData("[('A', 5, 2), ('New York', 3, 4)]")]
    [InlineData("[['A', 5, 2], ['New York', 3, 4]]")]
    [InlineData("[('A', (5, 2)), ('New York', (3, 4))]")]
    [InlineData("{'A': (5, 2), 'New York': (3, 4)}")]
    [InlineData("| name | x | y |\n|-|-|-|\n| **A** | 5 | 2 |\n| New York | 3 | 4 |\n")]
    [InlineData("         [,1] [,2]\nA           5    2\nNew York    3    4\n")]
    [InlineData("# A tibble: 2 x 3\n  name  x y\n  <chr> <dbl> <int>\n1 A  5 2\n2 New York 3 4\n")]
    public void Reads_labels(string text) => Assert.Equal("A:5 2|New York:3 4", Read(text).Show());

    [Theory]
    [InlineData("17: (5, 2)\n9: (3, 4)\n", "17:5 2|9:3 4")]
    [InlineData("Site (1; 2),5,6\nSite (3; 4),7,8\n", "Site (1; 2):5 6|Site (3; 4):7 8")]
    [InlineData(" name x y\n a 1 2\n # more data\n b 3 4\n", "a:1 2|b:3 4")]
    [InlineData("x (m),y (m)\n5,6\n", "1:5 6")]
    [InlineData("a (b; c),5,6\n", "a (b; c):5 6")]
    public void Tells_labels_from_values(string text, string expected) => Assert.Equal(expected, Read(text).Show());

    [Theory]
    [InlineData("[[1. 2.]\n [3. 4.]\n ...\n [5. 6.]]", "line 3: '...' shows")]
    [InlineData("array([[1., 2., ..., 3., 4.],\n [1., 2., ..., 3., 4.]])", "leaves out")]
    [InlineData("[(1, 2), (3, 4), (5, 6), (7,", "not closed")]
    [InlineData("x = [1, 2, 3, 4]\ny = [5, 6, 7, 8]\n", "a list for each coordinate")]
    [InlineData(" x | y\n---+---\n 5 | 2\n(8 rows)\n", "said to have '8' rows, but it shows 1")]
    [InlineData("| x | y |\n|---|---|\n| 5 | 2 |\n| ... | ... |\n", "leaves out")]
    [InlineData("| x | y |\n|---|---|\n| 5 | 2 |\nand\n| x | y |\n|---|---|\n| 5 | 2 |\n", "line 4")]
    [InlineData("# A tibble: 91 × 2\n  x y\n  <dbl> <dbl>\n1 5 2\n# … with 90 more rows\n", "leaves out")]
    [InlineData("# A tibble: 1 × 3\n  x y\n  <dbl> <dbl>\n1 5 2\n# ℹ 1 more variable: z <dbl>\n", "leaves out")]
    [InlineData("# A tibble: 91 × 2\n  x y\n  <dbl> <dbl>\n1 5 2\n", "said to have '91' rows")]
    [InlineData("     x    y\n0    5    2\n..  ..  ...\n99   3    4\n\n[100 rows x 2 columns]\n", "leaves out")]
    [InlineData("   a  ...  z\n0  5  ...  2\n", "leaves out")]
    [InlineData("   a  b  \\\n0  5  2\n\n   c\n0  7\n", "wrapped")]
    [InlineData("  a b\n1 5 2\n2 3 4\n  c d\n1 7 8\n2 9 1\n", "wrapped")]
    [InlineData("     [,1] [,2]\n[1,] 5 2\n     [,3] [,4]\n[1,] 7 8\n", "wrapped")]
    [InlineData("  x y\n1 5 2\n [ reached 'max' / getOption(\"max.print\") -- omitted 9 rows ]\n", "leaves out")]
    public void What_is_not_whole_cannot_be_skipped(string text, string expected) =>
        Assert.Contains(expected, Refusal(text, new() { SkipInvalid = true }));

    [Theory]
    [InlineData("id|x|y\na|1|2\n-|-|-\nb|3|4\n", "line 3, column 'x'")]
    [InlineData("|x|y|\n|-|-|\n|1|2|\n|-|-|\n", "line 4, column 'x'")]
    public void Dashes_among_the_rows_are_no_rule(string text, string expected) => Assert.Contains(expected, Refusal(text));

    [Fact]
    public void Numbered_points_must_be_equally_long() =>
        Assert.Contains("line 2", Refusal("17 (5, 2, 1)\n9 (3, 5)\n8 (3, 4)\n"));

    [Fact]
    public void A_row_without_its_brackets_is_invalid() =>
        Assert.Contains("line 3: '5, 6' is not a point in brackets", Refusal("(1, 2)\n(3, 4)\n5, 6\n(7, 8)\n"));

    [Fact]
    public void A_list_on_one_line_may_be_longer_than_a_row() => Assert.Equal(
        Enumerable.Range(0, 9000).SelectMany(row => new[] { row + 0.5, 1 }),
        Read($"[{string.Join(", ", Enumerable.Range(0, 9000).Select(row => $"({row}.5, 1)"))}]",
            new() { Limits = new() { MaxLineBytes = 100 } }).Values());
}
