using System.Text;

namespace EuclideanMatching.Formats.Tests;

/// <summary>Pairs of four places, the first two and the last two, held against the same places in another order.</summary>
public sealed class PairTableTests : IDisposable
{
    private static readonly string[] Places = ["0,0", "0,1", "0,9", "0,12"];

    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("a b c d", "0213", "a b c d", "'b' in row 2, but it is now in row 3")]
    [InlineData("a b c d", "0321", "a b c d", "'b' in row 2, but it is now in row 4")]
    [InlineData("a b c d", "1023", "a b c d", "'a' in row 1, but it is now in row 2")]
    [InlineData("a b c d", "0213", "a b c renamed", "'b' in row 2, but it is now in row 3")]
    [InlineData("a b c d", "2103", "a b c renamed", "'a' in row 1, but it is now in row 3")]
    [InlineData("=a =b =c =d", "0213", "=a =b =c =d", "'=b' in row 2, but it is now in row 3")]
    [InlineData("1 2 3 4", "0213", "1 2 3 4", "'2' in row 2, but it is now in row 3")]
    [InlineData("a a c d", "2103", "a a c d", "'a' in row 1, but it is now in row 2")]
    public void A_reordering_is_found(string ids, string order, string idsNow, string moved)
    {
        foreach (PairFormat format in Enum.GetValues<PairFormat>())
        {
            WritePairs(ids, format);
            Assert.Contains(moved, PairTable.Read(path).FindMovedId(Table(idsNow, order)));
        }
    }

    [Theory]
    [InlineData("a b c d", "a b c d")]
    [InlineData("=a b b @d", "=a b b @d")]
    [InlineData("1 2 3 4", "3 1 4 2")]
    [InlineData("1 2 3 4", "2 1 4 3")]
    [InlineData("1 2 3 4", "0 1 2 3")]
    [InlineData("a b c d", "w x y z")]
    [InlineData("a b c d", "b c d e")]
    [InlineData("a b c d", "c a d b")]
    public void Row_numbers_and_the_ids_of_another_column_contradict_nothing(string ids, string idsNow)
    {
        foreach (PairFormat format in Enum.GetValues<PairFormat>())
        {
            WritePairs(ids, format);
            Assert.Null(PairTable.Read(path).FindMovedId(Table(idsNow, "0123")));
        }
    }

    [Theory]
    [InlineData("row_a,row_b\n1,2\n3,4\n", false)]
    [InlineData("row_a,row_b,id_a,id_b\n1,2,a,b\n3,4,c,d\n", true)]
    public void Only_the_row_numbers_are_required(string pairs, bool found)
    {
        File.WriteAllText(path, pairs);

        var read = PairTable.Read(path);

        Assert.Equal([new PairRow(1, 2), new PairRow(3, 4)], read.Rows);
        Assert.Equal(found, read.FindMovedId(Table("a b c d", "0213")) is not null);
    }

    private static PointTable Table(string ids, string order)
    {
        string rows = string.Concat(order.Select(digit => $"{ids.Split(' ')[digit - '0']},{Places[digit - '0']}\n"));
        return PointReader.ReadStream(new MemoryStream(Encoding.UTF8.GetBytes("id,lat,lon\n" + rows)), "in.csv");
    }

    private void WritePairs(string ids, PairFormat format)
    {
        using FileStream file = File.Create(path);
        PairWriter.Write(file, format, Table(ids, "0123"), new Matching([1, 0, 3, 2]));
    }
}
