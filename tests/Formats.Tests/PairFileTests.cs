using System.Globalization;
using System.Text;
using System.Text.Json;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class PairFileTests
{
    [Theory]
    [InlineData(PairFormat.Csv, "id_a,id_b,row_a,row_b,distance\nLeeds,York,1,3,1.5\nHull,,2,,\n")]
    [InlineData(PairFormat.Json,
        "[\n{'id_a':'Leeds','id_b':'York','row_a':1,'row_b':3,'distance':1.5},\n"
        + "{'id_a':'Hull','id_b':null,'row_a':2,'row_b':null,'distance':null}\n]\n")]
    public void Writes_the_documented_form_in_any_locale(PairFormat format, string expected)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal(expected.Replace('\'', '"'), Write(format, Read("Leeds 0 0\nHull 9 9\nYork -1.5 0\n"), (2, 0)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@x", "'@x")]
    [InlineData("+44 20", "'+44 20")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-Infinity", "'-Infinity")]
    [InlineData(" =A1", "\"' =A1\"")]
    [InlineData("\t1", "\"'\t1\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("00501", "00501")]
    [InlineData("a \"b\",\né\\", "\"a \"\"b\"\",\né\\\"")]
    public void An_id_stays_text(string id, string inCsv)
    {
        PointTable table = Read(JsonSerializer.Serialize(new[] { new { id, x = 1, y = 2 } }));
        Assert.EndsWith($"distance\n{inCsv},,1,,\n", Write(PairFormat.Csv, table));
        Assert.Equal(id, JsonDocument.Parse(Write(PairFormat.Json, table)).RootElement[0].GetProperty("id_a").GetString());
    }

    [Theory]
    [InlineData("1,2\n3,4", "LineString [[2,1],[4,3]]")]
    [InlineData("0,179\n0,-179", "MultiLineString [[[179,0],[180,0]],[[-180,0],[-179,0]]]")]
    [InlineData("0,190\n0,170", "MultiLineString [[[-170,0],[-180,0]],[[180,0],[170,0]]]")]
    [InlineData("0,180\n0,-179", "LineString [[-180,0],[-179,0]]")]
    [InlineData("90,-170\n80,170", "LineString [[170,90],[170,80]]")]
    public void GeoJson_lines_stay_on_their_side_of_the_date_line(string places, string expected)
    {
        JsonElement geometry = Geometry(places);
        Assert.Equal(expected, $"{geometry.GetProperty("type")} {geometry.GetProperty("coordinates")}");
    }

    [Fact]
    public void A_line_is_cut_on_its_great_circle()
    {
        double latitude = Geometry("60,150\n20,-170").GetProperty("coordinates")[0][1][1].GetDouble();
        PointSet path = PointSet.FromLatitudeLongitude([60, 150, latitude, 180, 20, -170]);
        Assert.Equal(path.Distance(0, 2), path.Distance(0, 1) + path.Distance(1, 2), 1e-9);
    }

    [Theory]
    [InlineData(PairFormat.Csv, 60_001)]
    [InlineData(PairFormat.Json, 20_001)]
    [InlineData(PairFormat.GeoJson, 20_001)]
    [InlineData(PairFormat.Csv, 0)]
    [InlineData(PairFormat.Json, 0)]
    [InlineData(PairFormat.GeoJson, 0)]
    [InlineData(PairFormat.Csv, 1)]
    [InlineData(PairFormat.Json, 1)]
    [InlineData(PairFormat.GeoJson, 1)]
    public void Pairs_read_back_and_do_not_depend_on_the_threads(PairFormat format, int count)
    {
        var random = new Random(count);
        string[] ids = ["#1", "# 2", "a,\"b\"\n", "7", "%", "//", "x y", "EDGE_WEIGHT_TYPE"];
        PointTable table =
            Read(JsonSerializer.Serialize(Enumerable.Range(0, count)
            .Select(row => new { id = ids[(row + 1) % ids.Length], lat = random.Next(-90, 91), lon = random.Next(-180, 181) })),
            new() { Metric = Metric.GreatCircle });
        int[] order = [.. Enumerable.Range(0, count)];
        random.Shuffle(order);
        var matching =
            Matching.FromPairs(count, order.Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1])));

        MemoryStream one = new(), many = new();
        PairWriter.Write(one, format, table, matching);
        PairWriter.Write(many, format, table, matching, threads: 3);
        Assert.True(one.ToArray().AsSpan().SequenceEqual(many.ToArray()));
        IEnumerable<(int, int?)> expected = matching.Pairs.Select(pair => (pair.A + 1, (int?)pair.B + 1));
        Assert.Equal(matching.LeftOut is int last
            ? expected.Append((last + 1, null))
            : expected, Rows(Encoding.UTF8.GetString(one.ToArray())));
    }

    [Theory]
    [InlineData("row_a,row_b\n1,1\n1,99\n0,-4\n3,\n")]
    [InlineData("ROW_B;distance;row_a\r\n1;0,5;1\r\n99;1;1\r\n-4;2;0\r\n;;3\r\n")]
    [InlineData("row_a,row_b\n1,1.0\n1,99.0\n0,-4.0\n3,\n")]
    public void Wrong_rows_are_handed_over_for_the_checker(string text) =>
        Assert.Equal([(1, 1), (1, 99), (0, -4), (3, null)], Rows(text));

    [Theory]
    [InlineData("x,y\n1,2\n", "no file of pairs")]
    [InlineData("row_a,row_b\n1,2.5\n", "line 2, column 'row_b': '2.5' is not a row number")]
    [InlineData("id_a,id_b,row_a,row_b,distance\n1,2,1,2,5\n3,4", "line 3")]
    [InlineData("id_a,id_b,row_a,row_b,distance\n3,14,3,1", "truncated")]
    public void Other_files_are_refused(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Rows(text)).Message);

    [Fact]
    public void No_places_give_an_empty_collection() => Assert.Equal("""{"type":"FeatureCollection","features":[]}""",
        Write(PairFormat.GeoJson, Read("""{"type":"FeatureCollection","features":[]}""")).Replace("\n", ""));

    [Fact]
    public void The_extension_chooses_the_format()
    {
        PointTable places = Read("lat,lon\n1,2"), plane = Read("1 2");
        Assert.Equal([PairFormat.Csv, PairFormat.Json, PairFormat.GeoJson],
            new[] { "/dev/stdout", "a.JSON", "a.geojson" }.Select(path => PairWriter.FormatOf(path, places)));
        Assert.Throws<InvalidInputException>(() => PairWriter.FormatOf("a.geojson", plane));
        Assert.Throws<InvalidInputException>(() => PairWriter.FormatOf("a.xlsx", plane));
    }

    [Theory]
    [InlineData("p.txt", 2)]
    [InlineData("p.csv", 3)]
    [InlineData("p.tsv", 8)]
    [InlineData("p.json", 2)]
    [InlineData("p.jsonl", 3)]
    public void Written_points_read_back_exactly(string name, int dimensions)
    {
        var random = new Random(dimensions);
        double[] values = [.. Enumerable.Range(0, 10_000 * dimensions).Select(_ => random.NextDouble() - 0.5)];
        var file = new MemoryStream();
        PointWriter.Write(file, name, new PointSet(values, dimensions), threads: 2);
        Assert.Equal(values, Read(file.ToArray()).Values());
    }

    [Theory]
    [InlineData("p.csv.gz")]
    [InlineData("p.XLSX")]
    [InlineData("p.geojson")]
    public void Points_are_not_written_under_the_name_of_another_format(string name) => Assert.Contains(name,
        Assert.Throws<InvalidInputException>(() => PointWriter.Write(Stream.Null, name, new PointSet([1, 2], 2))).Message);

    private static string Write(PairFormat format, PointTable table, params (int, int)[] pairs)
    {
        var file = new MemoryStream();
        PairWriter.Write(file, format, table, Matching.FromPairs(table.Points.Count, pairs));
        return Encoding.UTF8.GetString(file.ToArray());
    }

    private static JsonElement Geometry(string places) =>
        JsonDocument.Parse(Write(PairFormat.GeoJson, Read("lat,lon\n" + places), (0, 1)))
            .RootElement.GetProperty("features")[0].GetProperty("geometry");

    private static (int, int?)[] Rows(string text) =>
        [.. PairReader.ReadStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), "in").Select(row => (row.RowA, row.RowB))];
}
