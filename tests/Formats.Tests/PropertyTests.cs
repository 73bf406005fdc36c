using System.Text;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class PropertyTests
{
    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("text", 1000, null)]
    [InlineData("text", 12, 15_000)]
    [InlineData("named dialect", 600, null)]
    [InlineData("named dialect", 8, 15_000)]
    [InlineData("pasted", 400, null)]
    [InlineData("pasted", 4, 3000)]
    [InlineData("json", 300, null)]
    [InlineData("json", 4, 3000)]
    [InlineData("xlsx", 12, null)]
    public void A_table_reads_the_same_however_it_was_saved(string format, int seeds, int? rows)
    {
        for (int seed = 0; seed < seeds; seed++)
        {
            var table = new RandomTable(seed, rows, hasPlainIds: format == "pasted");
            (byte[] file, ReadOptions options) = Save(table, format);
            options = options with { Threads = 1 + seed % 4 };
            Exception? failure = Record.Exception(() =>
            {
                PointTable read = PointReader.ReadStream(new TricklingStream(file, seed), "in", options);
                Assert.DoesNotContain(read.Warnings, warning => warning.Contains("quote") || warning.Contains("garbled"));
                Assert.Equal(table.ArePlaces, read.Points.Metric == Metric.GreatCircle);
                Assert.Equal(table.Values, read.Values(), (a, b) => Math.Abs(a - b) <= (table.ArePlaces ? 1e-19 : 0));
                Assert.Equal(table.Ids.Select(id => format == "xlsx" ? id.ReplaceLineEndings() : id),
                    read.AllIds().Select(id => format == "xlsx" ? id.ReplaceLineEndings() : id));
            });
            Assert.True(failure is null,
                $"Seed {seed}: {failure}\n{Encoding.UTF8.GetString(file, 0, Math.Min(file.Length, 600))}");
        }
    }

    [Theory]
    [InlineData("x,y\n1,2\n3,4\n5,6\n", true)]
    [InlineData("[{\"x\":1,\"y\":2},{\"x\":3,\"y\":4}]", false)]
    [InlineData("{\"points\":[[1,2],[3,4]],\"n\":2}", false)]
    public void No_truncation_of_gzip_or_JSON_passes_for_the_whole(string text, bool pack)
    {
        byte[] whole = pack ? Gzip(Encoding.UTF8.GetBytes(text)) : Encoding.UTF8.GetBytes(text);
        Assert.InRange(Read(whole).Points.Count, 2, 3);
        for (int length = 1; length < whole.Length; length++)
            Refusal(whole[..length]);
    }

    [Fact]
    public void Gzip_members_are_joined() =>
        Assert.Equal("1:1 2|2:3 4", Read([.. Gzip([.. "1 2\n"u8]), .. Gzip([.. "3 4\n"u8])]).Show());

    private static (byte[] File, ReadOptions Options) Save(RandomTable table, string format) => format switch
    {
        "named dialect" => table.InNamedDialect(),
        "pasted" => (table.AsPasted(), new()),
        "text" => (table.AsDelimited(), new()),
        "json" => (table.AsJson(), new()),
        _ => (table.AsWorkbook(), new()),
    };

    /// <summary>Hands out its bytes in small uneven pieces, as a pipe does.</summary>
    private sealed class TricklingStream(byte[] bytes, int seed) : MemoryStream(bytes)
    {
        private readonly Random random = new(seed);

        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, random.Pick(1, 7, 5000))]);
    }
}
