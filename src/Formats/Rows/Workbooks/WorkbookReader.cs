using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace EuclideanMatching.Formats;

/// <summary>Reads one sheet of an .xlsx workbook.</summary>
internal static class WorkbookReader
{
    public static CellTable Open(Lookahead bytes, ReadJob job)
    {
        MemoryStream file = job.Own(Load(bytes, job));
        try
        {
            CheckArchive(file, job);
            // ExcelDataReader asks for Windows-1252 even where it has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            IExcelDataReader book = job.Own(ExcelReaderFactory.CreateOpenXmlReader(file));
            int sheet = ChooseSheet(book, job);
            for (book.Reset(); sheet > 0; sheet--)
                book.NextResult();
            (job.Name, job.LineWord) = ($"{job.Name}, sheet {Wording.Quote(book.Name ?? "")}", "row");

            var rows = new SheetRows(book, job);
            return CellTable.Of(Framing.Grid, Sample.Take(rows), rows);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(error, job);
        }
    }

    /// <summary>A damaged workbook surfaces from the zip, XML and Excel libraries as almost any exception.</summary>
    public static bool IsDamage(Exception error) =>
        error is not (InvalidInputException or OperationCanceledException or OutOfMemoryException);

    public static InvalidInputException Damaged(Exception error, ReadJob job) =>
        new($"{job.Name}: the workbook is truncated or damaged. Save it again, or as CSV.", error);

    /// <summary>A zip archive is read from its end, and the input may be a pipe.</summary>
    private static MemoryStream Load(Lookahead bytes, ReadJob job)
    {
        var file = new MemoryStream();
        for (Span<byte> next; !(next = bytes.Peek(1 << 16)).IsEmpty; bytes.Skip(next.Length))
        {
            if (file.Length + next.Length > Array.MaxLength)
                throw job.Error("the workbook is larger than the limit of 2 GiB. Save it as CSV.");
            file.Write(next);
        }
        return file;
    }

    /// <summary>An entry never unpacks to more than the size it declares, so those sizes can be trusted.</summary>
    private static void CheckArchive(MemoryStream file, ReadJob job)
    {
        using (var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook", StringComparison.OrdinalIgnoreCase)))
                throw job.Error("this zip archive is no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.");
            job.Limits.CheckUnpacked(job.Name, file.Length, archive.Entries.Sum(entry => entry.Length));
        }
        file.Position = 0;
    }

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
        List<SampleRow> sample = Sample.Take(new SheetRows(book, job));
        int numbers = sample.Sum(row => row.Numbers);
        return numbers > 0 && Heading.NamedHeader(sample, Framing.Grid, job.Options) >= 0 ? int.MaxValue : numbers;
    }
}
