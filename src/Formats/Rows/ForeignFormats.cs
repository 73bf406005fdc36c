using System.Buffers.Binary;
using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>Names the formats that hold tables or points but are not read, and says how to convert each.</summary>
internal static class ForeignFormats
{
    private const string WithGdal = "Convert it with GDAL: ogr2ogr -f GeoJSON -t_srs EPSG:4326 points.geojson ";

    public static void Refuse(ReadOnlySpan<byte> head, ReadJob job)
    {
        PointCloudReader.RefuseBinary(head, job);
        if (KindOf(head) is { } kind)
            throw new InvalidInputException($"{job.Name} is {kind}");
    }

    private static string? KindOf(ReadOnlySpan<byte> head) => head switch
    {
        [0, 0, 0x27, 0x0A, 0, 0, ..] => "a shapefile, which is not read. " + WithGdal + "points.shp",
        [0x03 or 0x30 or 0x31 or 0x83 or 0x8B or 0xF5, _, >= 1 and <= 12, >= 1 and <= 31, _, _, _, _, _, _, _, _, 0, 0, ..] =>
            "a dBASE table (.dbf), as of a shapefile, which is not read. "
            + "Convert it with GDAL: ogr2ogr -f CSV points.csv points.dbf",
        [(byte)'P', (byte)'K', 3, 4, ..] => ZippedKind(head),
        [(byte)'$', (byte)'F', (byte)'L', (byte)'2' or (byte)'3', (byte)'@', ..] =>
            ForR("an SPSS file", "haven::read_sav", "sav"),
        _ when head.StartsWith("<stata_dta>"u8) || head is [>= 110 and <= 115, 1 or 2, 1, 0, ..] =>
            ForR("a Stata file", "haven::read_dta", "dta"),
        [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, 0x81, 0x60, ..] => ForR("a SAS file", "haven::read_sas", "sas7bdat"),
        _ when head.StartsWith("HEADER RECORD*******LIB"u8) => ForR("a SAS transport file", "haven::read_xpt", "xpt"),
        [(byte)'X', (byte)'\n', 0, 0, 0, 2 or 3, ..] => ForR("an .rds file of R", "readRDS", "rds"),
        _ when head.StartsWith("RDX2\nX\n"u8) || head.StartsWith("RDX3\nX\n"u8) =>
            "an .RData file of R, which is not read. Convert it in R: write.csv(get(load(\"points.RData\")), \"points.csv\")",
        _ when head.StartsWith("SQLite format 3\0"u8) => head.Length > 72 && head[68..].StartsWith("GP"u8)
            ? "a GeoPackage, which is not read. " + WithGdal + "points.gpkg"
            : "an SQLite database, which is not read. Export a table: sqlite3 -header -csv points.db \"select * from points\"",
        [0x93, ..] when head[1..].StartsWith("NUMPY"u8) =>
            "a NumPy array (.npy), which is not read. "
            + "Convert it in Python: numpy.savetxt(\"points.txt\", numpy.load(\"points.npy\"))",
        [0x89, (byte)'H', (byte)'D', (byte)'F', ..] =>
            "an HDF5 file, which is not read. Load the array with h5py in Python, and write it with numpy.savetxt.",
        _ when head.StartsWith("ARROW1\0"u8) || head.StartsWith("FEA1\0"u8) =>
            "an Arrow or Feather file, which is not read. Convert it in Python: "
            + "pandas.read_feather(\"points.feather\").to_csv(\"points.csv\", index=False)",
        _ when head.StartsWith("LASF"u8) && head.Length > 25 && head[24] == 1 =>
            "a LAS or LAZ point cloud, which is not read. Convert it with PDAL: pdal translate points.las points.csv",
        _ => null,
    };

    private static string ForR(string kind, string reader, string extension) =>
        $"{kind}, which is not read. Convert it in R: write.csv({reader}(\"points.{extension}\"), \"points.csv\")";

    /// <summary>Goes by the names of the entries that start among the first bytes.</summary>
    private static string? ZippedKind(ReadOnlySpan<byte> head)
    {
        const int LengthAt = 26, NameAt = 30;
        for (; head.IndexOf("PK\u0003\u0004"u8) is >= 0 and int at && head.Length >= at + NameAt; head = head[(at + NameAt)..])
        {
            int length = Math.Min(BinaryPrimitives.ReadUInt16LittleEndian(head[(at + LengthAt)..]), head.Length - at - NameAt);
            string extension = Path.GetExtension(Encoding.Latin1.GetString(head.Slice(at + NameAt, length))).ToLowerInvariant();
            if (extension is ".shp" or ".shx" or ".dbf" or ".prj" or ".cpg")
                return "a zipped shapefile, which is not read. Unpack it first. " + WithGdal + "points.shp";
            if (extension is ".npy")
                return "a NumPy archive (.npz), which is not read. Load it in Python, and write one array with numpy.savetxt.";
        }
        return null;
    }
}
