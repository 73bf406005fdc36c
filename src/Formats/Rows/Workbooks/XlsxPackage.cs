using System.IO.Compression;
using System.Text;
using System.Xml;

namespace EuclideanMatching.Formats;

/// <summary>The parts of an .xlsx workbook.</summary>
internal sealed class XlsxPackage
{
    private const string Strict = "http://purl.oclc.org/ooxml/", Transitional = "http://schemas.openxmlformats.org/";

    /// <summary>Namespaces are declared at the top of a part, and the lists of relations are short.</summary>
    private const int HeadBytes = 1 << 20;

    private readonly ZipArchive archive;
    private readonly ReadJob job;
    private readonly Dictionary<string, string?> relationOfSheet = [];
    private readonly bool asksToRecalculate;

    private XlsxPackage(ZipArchive archive, ZipArchiveEntry workbook, ReadJob job)
    {
        (this.archive, this.job) = (archive, job);
        using XmlReader xml = XmlSource.CreateReader(workbook.Open());
        xml.MoveToContent();
        IsStrict = xml.NamespaceURI.StartsWith(Strict, StringComparison.Ordinal);
        string relations = (IsStrict ? Strict + "officeDocument" : Transitional + "officeDocument/2006") + "/relationships";
        while (xml.Read())
        {
            if (xml.LocalName == "sheet" && xml["name"] is { } name)
                relationOfSheet[name] = xml["id", relations];
            asksToRecalculate |= xml.LocalName == "calcPr" && xml["fullCalcOnLoad"] is "1" or "true";
        }
    }

    /// <summary>Whether this is Strict Open XML, in which ExcelDataReader finds no sheets.</summary>
    public bool IsStrict { get; }

    public static XlsxPackage? Find(ZipArchive archive, ReadJob job) =>
        Part(archive, "xl/workbook.xml") is { } workbook ? new(archive, workbook, job) : null;

    /// <summary>A copy in the usual namespaces. For the values of cells, nothing else differs.</summary>
    public MemoryStream AsTransitional()
    {
        var file = new MemoryStream();
        using (var copy = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            byte[] head = new byte[HeadBytes];
            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                job.Options.CancellationToken.ThrowIfCancellationRequested();
                using Stream from = entry.Open(), to = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                string text = Encoding.Latin1.GetString(head, 0, from.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
                foreach (string schema in (string[])["spreadsheetml/", "officeDocument/"])
                    text = text.Replace(Strict + schema, $"{Transitional}{schema}2006/", StringComparison.Ordinal);
                to.Write(Encoding.Latin1.GetBytes(text));
                from.CopyTo(to);
            }
        }
        file.Position = 0;
        return file;
    }

    public SheetMarks Marks(string sheet)
    {
        using XmlReader xml = XmlSource.CreateReader(Required("xl/_rels/workbook.xml.rels").Open());
        while (xml.Read())
        {
            if (xml["Id"] is { } id && id == relationOfSheet[sheet] && xml["Target"] is { } target)
                return XlsxMarks.Find(Required(target.StartsWith('/') ? target[1..] : "xl/" + target), asksToRecalculate, job);
        }
        throw new InvalidDataException("The sheet has no part.");
    }

    private ZipArchiveEntry Required(string path) => Part(archive, path) ?? throw new InvalidDataException($"{path} is missing.");

    private static ZipArchiveEntry? Part(ZipArchive archive, string path) => archive.Entries
        .FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));
}
