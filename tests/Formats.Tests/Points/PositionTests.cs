using System.Text;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class PositionTests
{
    private static readonly ReadOptions Skip = new() { SkipInvalid = true };

    [Theory]
    [InlineData("x,y\n1,\n2,2\n3,\n4,\n5,5\n6,\n", "2:2 2|5:5 5")]
    [InlineData("x,y\n1,1\n\n# a remark\n2,?\n3,3\n", "1:1 1|3:3 3")]
    [InlineData("id,x,y\na,1,1\nb,2,\n,3,3\n", "a:1 1|3:3 3")]
    [InlineData("""[{"x":1,"y":1},{"x":2,"y":null},{"x":3,"y":3}]""", "1:1 1|3:3 3")]
    public void A_generated_id_counts_the_skipped_rows(string text, string expected) =>
        Assert.Equal(expected, Read(text, Skip).Show());

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Positions_hold_across_blocks(int threads)
    {
        var random = new Random(5);
        string text = "x,y\n" + string.Concat(Enumerable.Range(1, 200_000).Select(row => random.Flip(5) ? "1,\n" : $"{row},7\n"));
        PointTable table = Read(text, Skip with { Threads = threads });

        Assert.Equal(table.Values().Chunk(2).Select(point => $"{point[0]}"), table.AllIds());
    }

    [Theory]
    [InlineData(PairFormat.Csv, "\n1,3,1,2,")]
    [InlineData(PairFormat.Json, """{"id_a":"1","id_b":"3","row_a":1,"row_b":2,""")]
    [InlineData(PairFormat.GeoJson, """{"id_a":"1","id_b":"3","row_a":1,"row_b":2,""")]
    public void Pairs_have_positions_for_ids_and_count_kept_rows(PairFormat format, string expected)
    {
        using var stream = new MemoryStream();
        PairWriter.Write(stream, format, Read("lat,lon\n1,1\n2,\n3,3\n", Skip), new Matching([1, 0]));

        Assert.Contains(expected, Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Theory]
    [InlineData("a,2,1,2\n3,e,3,4\n", false)]
    [InlineData("a,3,1,2\n4,e,3,4\n", false)]
    [InlineData("e,3,1,2\n4,a,3,4\n", true)]
    public void Pairs_with_either_numbering_fit_their_table(string rows, bool isMoved)
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, "id_a,id_b,row_a,row_b\n" + rows);
        PairTable pairs = PairTable.Read(path);
        File.Delete(path);

        Assert.Equal(isMoved, pairs.FindMovedId(Read("id,x,y\na,1,1\nb,2,\n,3,3\n,5,4\ne,8,1\n", Skip)) is not null);
    }
}
