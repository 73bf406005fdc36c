using System.IO.Compression;

namespace EuclideanMatching.Formats;

/// <summary>Tells by its entries what a zip archive is, and reads it or names it.</summary>
internal static class ZipReader
{
    public static CellTable Open(Lookahead bytes, ReadJob job)
    {
        MemoryStream file = WholeFile.Load(bytes, job);
        try
        {
            ZipArchive archive = job.Own(new ZipArchive(WholeFile.View(file)));
            // An entry never unpacks to more than the size it declares, so those sizes can be trusted.
            job.Limits.CheckUnpacked(job.Name, file.Length, archive.Entries.Sum(entry => entry.Length));
            if (XlsxPackage.Find(archive, job) is { } package)
                return WorkbookReader.OpenXlsx(file, package, job);
            return Ending(archive, ".kml") is [_, ..] maps ? OpenKmz(maps, job) : throw job.Error(Describe(archive));
        }
        catch (Exception error) when (LibraryRows.IsDamage(error))
        {
            throw new InvalidInputException(
                $"{job.Name}: the workbook or archive is truncated or damaged. Save it again, or as CSV.", error);
        }
    }

    private static CellTable OpenKmz(List<ZipArchiveEntry> maps, ReadJob job)
    {
        if (job.Options.Sheet is not null)
            throw job.Error($"{job.Spell(Hint.Sheet())} is for workbooks, and this is none.");
        ZipArchiveEntry main = maps.Find(map => map.FullName == "doc.kml") ?? maps[0];
        if (main.IsEncrypted)
            throw job.Error("the archive has a password. Unpack it first.");
        if (maps.Count > 1)
            job.Warn($"Read only {Wording.Quote(main.FullName)}, one of {maps.Count} KML files. Unpack them to read another.");
        return MapXmlReader.TryOpen(new Lookahead(job.Own(main.Open()), job.Options.CancellationToken), job)
            ?? throw job.Error($"{Wording.Quote(main.FullName)} in the archive is damaged, or is no KML.");
    }

    private static string Describe(ZipArchive archive)
    {
        bool Has(string ending) => Ending(archive, ending).Count > 0;
        return Has("workbook.bin") ? "this is a binary .xlsb workbook, which is not read. Save it as .xlsx or CSV."
            : Has("mimetype") && Has("content.xml")
                ? "this is an OpenDocument file such as .ods, which is not read. Save it as .xlsx or CSV."
            : Has(".iwa") || Has("Index.zip")
                ? "this is a document of Apple's Numbers, which is not read. Export it to Excel or CSV."
            : Has(".shp") ? "this is a zipped shapefile, which is not read. Export it as GeoJSON with QGIS or ogr2ogr."
            : Has("word/document.xml") ? "this is a Word document, which is not read. Paste its table into a sheet."
            : Has(".npy") ? "this is NumPy's .npz, which is not read. Write the array with numpy.savetxt."
            : "this zip archive is no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.";
    }

    private static List<ZipArchiveEntry> Ending(ZipArchive archive, string ending) =>
    [
        .. archive.Entries.Where(entry => entry.FullName.EndsWith(ending, StringComparison.OrdinalIgnoreCase)
            && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal)),
    ];
}
