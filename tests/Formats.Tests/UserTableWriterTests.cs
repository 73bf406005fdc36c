using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using ExcelDataReader;
using static EuclideanMatching.Formats.Tests.UserTableTests;

namespace EuclideanMatching.Formats.Tests;

public class UserTableWriterTests
{
    private const string Added = "pair,partner,distance";

    [Theory]
    [InlineData("id,v\n007,1.50\n008,-2e3\n", $"id,v,{Added}\n007,1.50,1,008,0.5\n008,-2e3,1,007,0.5\n")]
    [InlineData("id;v\nä;1,5\nb;-2,5\n", "\uFEFFid;v;pair;partner;distance\nä;1,5;1;b;0,5\nb;-2,5;1;ä;0,5\n")]
    [InlineData("id;v\na;1.5\nb;2\n", "id;v;pair;partner;distance\na;1.5;1;b;0.5\nb;2;1;a;0.5\n")]
    [InlineData("id,v\n=1+1,4\n@b,-$3\n", $"id,v,{Added}\n'=1+1,4,1,'@b,0.5\n'@b,-$3,1,'=1+1,0.5\n")]
    [InlineData("4.5 2\n3.5 7\n", $"column_1,column_2,row,{Added}\n4.5,2,1,1,2,0.5\n3.5,7,2,1,1,0.5\n")]
    [InlineData("a b\nN1 1 5\nN2 4 2\n", $",a,b,{Added}\nN1,1,5,1,N2,0.5\nN2,4,2,1,N1,0.5\n")]
    [InlineData("id,v,w\na,1\nb,2,3,4\n", $"id,v,w,,{Added}\na,1,,,1,b,0.5\nb,2,3,4,1,a,0.5\n")]
    [InlineData("id,Pair\na,5\nb,5\n", "id,Pair,pair_2,partner_2,distance_2\na,5,1,b,0.5\nb,5,1,a,0.5\n")]
    public void Csv_keeps_every_cell_and_reads_back_with_the_same_ids(string input, string expected)
    {
        UserTable table = Table(input, new() { SkipInvalid = true });
        string written = Encoding.UTF8.GetString(Write(table, TableFormat.Csv));
        Assert.Equal(expected, written);

        UserTable again = Table(written);
        Assert.Equal(Ids(table), Ids(again));
        Assert.Equal(table.IdColumn is null ? 4 : 3, again.Columns.Count(column => column.WasAdded));
    }

    [Fact]
    public void A_workbook_has_types_only_where_they_change_nothing()
    {
        string[] hostile = ["=1+1", "a\u0001b_x0041_\uFFFF", " two\r\nlines ", "<&>東京😀"];
        UserTable table = Table("id,v,zip,card,day,ok,text\n" + string.Concat(hostile.Select((text, row) =>
            $"k{row},1.50,{row}0501,1234567890123456789,2024-02-29,TRUE,\"{text}\"\n")));
        byte[] file = Write(table, TableFormat.Xlsx);

        List<object?[]> rows = Rows(file);
        for (int row = 0; row < hostile.Length; row++)
        {
            Assert.Equal(
                [$"k{row}", 1.5, $"{row}0501", "1234567890123456789", new DateTime(2024, 2, 29), true, hostile[row],
                    1.0, $"k{row ^ 1}", 0.5],
                rows[row + 1]);
        }
        using var book = new XLWorkbook(new MemoryStream(Write(Table("id,v\na,1.50\nb,2\n"), TableFormat.Xlsx)));
        Assert.Equal(1, book.Worksheet(1).SheetView.SplitRow);
        Assert.Equal("0.00", book.Worksheet(1).Cell("B2").Style.NumberFormat.Format);
        Assert.Equal("age", book.Worksheet("Balance").Cell("A2").GetText());
    }

    [Fact]
    public void A_workbook_comes_back_with_its_stored_values()
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet();
        object[] values = [0.1 + 0.2, "12", " padded ", new DateTime(2024, 5, 6, 7, 8, 9), TimeSpan.FromHours(30), false, 501];
        sheet.Cell("A1").InsertData(new[] { "a b c d e f g".Split(' '), values, values });
        sheet.Range("G2:G3").Style.NumberFormat.Format = "00000";
        using var input = new MemoryStream();
        book.SaveAs(input);
        byte[] given = input.ToArray(), file = Write(UserTable.ReadStream(new MemoryStream(given), "in"), TableFormat.Xlsx);

        Assert.Equal(Rows(given), Rows(file).Select(row => row[..values.Length]));
        Assert.Equal("00501", UserTable.ReadStream(new MemoryStream(file), "out").Columns[6].Text(0));
    }

    [Fact]
    public void A_cell_too_long_for_a_sheet_is_refused_before_solving() =>
        Assert.Contains("row 2", Assert.Throws<InvalidInputException>(
            () => UserTableWriter.FormatOf("a.xlsx", Table($"v,t\n1,a\n2,{new string('x', 32_768)}\n"))).Message);

    [Fact]
    public void GeoJson_has_a_point_and_a_key_for_every_cell()
    {
        using JsonDocument json =
            JsonDocument.Parse(Write(Table("id;lat;lon;t;t\n01;59,5;10,25;=a;b\n02;;;c;d\n"), TableFormat.GeoJson));
        JsonElement features = json.RootElement.GetProperty("features");
        Assert.Equal(
            """{"id":"01","lat":59.5,"lon":10.25,"t":"=a","t_2":"b","pair":1,"partner":"02","distance":0.5}""",
            features[0].GetProperty("properties").GetRawText());
        Assert.Equal("[10.25,59.5]", features[0].GetProperty("geometry").GetProperty("coordinates").GetRawText());
        Assert.Equal(JsonValueKind.Null, features[1].GetProperty("geometry").ValueKind);
    }

    [Fact]
    public void Json_keeps_its_own_types() => Assert.Contains(
        """{"id":12345678901234567890,"v":1.50,"s":"7","ok":true,"pair":1,"partner":5,""",
        Encoding.UTF8.GetString(Write(
            Table("""[{"id":12345678901234567890,"v":1.50,"s":"7","ok":true},{"id":5,"v":2}]"""), TableFormat.Json)));

    private static byte[] Write(UserTable table, TableFormat format)
    {
        int[] rows = [.. Enumerable.Range(0, table.RowCount)];
        using var stream = new MemoryStream();
        UserTableWriter.Write(stream, format, table,
            [
                AddedColumn.OfNumbers("pair", Array.ConvertAll(rows, _ => 1.0)),
                AddedColumn.OfIds("partner", Array.ConvertAll(rows, row => row ^ 1)),
                AddedColumn.OfNumbers("distance", Array.ConvertAll(rows, _ => 0.5)),
            ],
            [new AddedSheet("Balance", [AddedColumn.OfText("covariate", ["age"])])]);
        return stream.ToArray();
    }

    private static List<object?[]> Rows(byte[] file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader sheet = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        List<object?[]> rows = [];
        while (sheet.Read())
            rows.Add([.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue)]);
        return rows;
    }
}
