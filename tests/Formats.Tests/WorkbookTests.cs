using ClosedXML.Excel;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class WorkbookTests
{
    [Fact]
    public void Ids_read_as_the_sheet_shows_them()
    {
        byte[] file = Save(book => Fill(book, "S", ["zip code", "x", "y"], [501, 1.234, 2], [new DateTime(2024, 1, 31), "3,5", 4])
            .Cell(2, 1).Style.NumberFormat.Format = "00000");
        Assert.Equal("00501:1.234 2|2024-01-31:3.5 4", Read(file).Show());
    }

    [Fact]
    public void A_fault_names_its_sheet_row_and_column()
    {
        byte[] file = Save(book => Fill(book, "Sites", ["Title"], [], ["x", "y"], [1, 2, "a note"], [3, XLError.DivisionByZero]));
        Assert.StartsWith("in, sheet 'Sites', row 5, column 'y'", Refusal(file));
    }

    [Fact]
    public void The_sheet_is_chosen_aloud_or_by_option()
    {
        byte[] file = Save(book =>
        {
            Fill(book, "Old", ["x", "y"], [0, 0]).Hide();
            Fill(book, "Figures", [7, 8], [9, 10]);
            Fill(book, "Sites", ["x", "y"], [1, 2]);
        });
        Assert.Equal("1:1 2", Read(file).Show());
        Assert.Contains("'Sites', one of 3", Assert.Single(Read(file).Notes));
        Assert.Equal("1:7 8|2:9 10", Read(file, new() { Sheet = "figures" }).Show());
        Assert.Equal("1:0 0", Read(file, new() { Sheet = "1" }).Show());
        Assert.Contains("The sheets are 'Old', 'Figures', 'Sites'", Refusal(file, new() { Sheet = "New" }));
    }

    [Fact]
    public void The_limits_hold_for_workbooks()
    {
        Assert.Contains("unpacks to more",
            Refusal(Save(book => Fill(book, "S", [1, 2])), new() { Limits = new() { MaxUnpackedBytes = 1000 } }));
        Assert.Contains("stray cells", Refusal(Save(book => Fill(book, "S", [1, 2]).Cell(1_048_576, 16_384).Value = 1)));
    }

    private static IXLWorksheet Fill(XLWorkbook book, string name, params XLCellValue[][] rows)
    {
        IXLWorksheet sheet = book.AddWorksheet(name);
        foreach ((int line, XLCellValue[] row) in rows.Index())
        {
            foreach ((int column, XLCellValue cell) in row.Index())
                sheet.Cell(line + 1, column + 1).Value = cell;
        }
        return sheet;
    }

    private static byte[] Save(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        fill(book);
        var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }
}
