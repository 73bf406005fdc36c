using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace EuclideanMatching.Formats;

/// <summary>Reads one sheet of an .xlsx or .xls workbook.</summary>
internal static class WorkbookReader
{
    public static CellTable OpenXlsx(MemoryStream file, XlsxPackage package, ReadJob job) => Open(
        () => ExcelReaderFactory.CreateOpenXmlReader(package.IsStrict ? package.AsTransitional() : file),
        (_, name) => package.Marks(name), job);

    public static CellTable OpenXls(Lookahead bytes, ReadJob job)
    {
        MemoryStream file = WholeFile.Load(bytes, job);
        try
        {
            var records = XlsRecords.Load(WholeFile.View(file), job);
            return Open(() => ExcelReaderFactory.CreateBinaryReader(file), (sheet, _) => records.Marks(sheet, job), job);
        }
        catch (InvalidPasswordException)
        {
            throw job.Error(XlsRecords.HasPassword);
        }
        catch (Exception error) when (LibraryRows.IsDamage(error))
        {
            throw Damaged(error, job);
        }
    }

    private static CellTable Open(Func<IExcelDataReader> create, Func<int, string, SheetMarks> marksOf, ReadJob job)
    {
        // ExcelDataReader asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        IExcelDataReader book = job.Own(create());
        if (book.ResultsCount == 0)
            throw job.Error("the workbook has no sheet that can be read. Save it again as .xlsx, or as CSV.");
        int chosen = ChooseSheet(book, job);
        book.Reset();
        for (int passed = 0; passed < chosen; passed++)
            book.NextResult();
        (job.Name, job.LineWord) = ($"{job.Name}, sheet {Wording.Quote(book.Name ?? "")}", "row");

        var sheet = new SheetRows(book, marksOf(chosen, book.Name ?? ""), job) { Warns = true };
        var rows = new LibraryRows(sheet, error => Damaged(error, job));
        return CellTable.Of(Framing.Grid, Sample.Take(rows), rows);
    }

    private static InvalidInputException Damaged(Exception error, ReadJob job) =>
        new($"{job.Name}: the workbook is truncated or damaged. Save it again, or as CSV.", error);

    /// <summary>
    /// The sheet asked for; or else the first visible one that names coordinates, or else the one with the most numbers.
    /// </summary>
    private static int ChooseSheet(IExcelDataReader book, ReadJob job)
    {
        string? asked = job.Options.Sheet;
        if (book.ResultsCount == 1 && asked is null)
            return 0;
        List<string> names = [];
        int best = 0, bestScore = -1;
        do
        {
            names.Add(book.Name ?? "");
            if (asked is null && book.VisibleState is null or "visible" && Promise(book, job) is var score && score > bestScore)
                (best, bestScore) = (names.Count - 1, score);
        }
        while (book.NextResult());

        if (asked is null)
        {
            job.Note(
                $"Read the sheet {Wording.Quote(names[best])}, one of {names.Count}. {job.Spell(Hint.Sheet())} chooses another.");
            return best;
        }
        int found = names.FindIndex(name => name.Equals(asked, StringComparison.OrdinalIgnoreCase));
        return found >= 0 ? found
            : int.TryParse(asked, out int number) && number >= 1 && number <= names.Count ? number - 1
            : throw job.Error(
                $"there is no sheet {Wording.Quote(asked)}. The sheets are {Wording.List(names.ConvertAll(Wording.Quote))}.");
    }

    private static int Promise(IExcelDataReader book, ReadJob job)
    {
        List<SampleRow> sample = Sample.Take(new SheetRows(book, new SheetMarks(), job));
        int numbers = sample.Sum(row => row.Numbers);
        return numbers > 0 && Heading.NamedHeader(sample, Framing.Grid, job.Options) >= 0 ? int.MaxValue : numbers;
    }
}
