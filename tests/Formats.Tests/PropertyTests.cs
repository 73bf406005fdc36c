using System.Text;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class PropertyTests
{
    private const string Tsplib =
        "NAME: t\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1.30 2\n2 3 4\n3 5 6e0\nEOF\n";

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("text", 1000, null)]
    [InlineData("text", 12, 15_000)]
    [InlineData("json", 300, null)]
    [InlineData("json", 4, 3000)]
    [InlineData("xlsx", 12, null)]
    public void A_table_reads_the_same_however_it_was_saved(string format, int seeds, int? rows)
    {
        for (int seed = 0; seed < seeds; seed++)
        {
            var table = new RandomTable(seed, rows);
            byte[] file = Save(table, format);
            Exception? failure = Record.Exception(() =>
            {
                PointTable read = PointReader.ReadStream(new TricklingStream(file, seed), "in", new() { Threads = 1 + seed % 4 });
                Assert.Equal(table.ArePlaces, read.Points.Metric == Metric.GreatCircle);
                Assert.Equal(table.Values, read.Values(), (a, b) => Math.Abs(a - b) <= (table.ArePlaces ? 1e-19 : 0));
                Assert.Equal(table.Ids.Select(id => format == "xlsx" ? id.ReplaceLineEndings() : id),
                    read.AllIds().Select(id => format == "xlsx" ? id.ReplaceLineEndings() : id));
            });
            Assert.True(failure is null,
                $"Seed {seed}: {failure}\n{Encoding.UTF8.GetString(file, 0, Math.Min(file.Length, 600))}");
        }
    }

    [Theory(Timeout = 120_000)]
    [Trait("Category", "Slow")]
    [InlineData("text", 6000)]
    [InlineData("json", 3000)]
    [InlineData("tsplib", 2000)]
    [InlineData("xlsx", 300)]
    public Task A_mutated_file_ends_in_a_result_or_a_clear_error(string format, int mutants) => Task.Run(() =>
    {
        var random = new Random(1);
        byte[] original = [];
        int refused = 0;
        for (int mutant = 0; mutant < mutants; mutant++)
        {
            if (mutant % 100 == 0 || format != "xlsx")
                original = format == "tsplib" ? Encoding.UTF8.GetBytes(Tsplib) : Save(new RandomTable(mutant, 4), format);
            byte[] file =
                format == "xlsx" && random.Flip() ? Mutations.InsideZip(original, random) : Mutations.Of(original, random);
            var options = new ReadOptions { SkipInvalid = random.Flip(), Limits = new() { MaxLineBytes = 4096 } };
            Exception? failure = Record.Exception(() => Read(file, options));
            Assert.True(failure is null or InvalidInputException, $"{failure}\n{Convert.ToBase64String(file)}");
            Assert.Matches(@"^(in\b\P{Cc}+(\n\P{Cc}+)?)?$", failure?.Message ?? "");
            refused += failure is null ? 0 : 1;
        }
        Assert.InRange(refused, mutants / 20, mutants - mutants / 50);
    });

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

    private static byte[] Save(RandomTable table, string format) =>
        format == "text" ? table.AsDelimited() : format == "json" ? table.AsJson() : table.AsWorkbook();

    /// <summary>Hands out its bytes in small uneven pieces, as a pipe does.</summary>
    private sealed class TricklingStream(byte[] bytes, int seed) : MemoryStream(bytes)
    {
        private readonly Random random = new(seed);

        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, random.Pick(1, 7, 5000))]);
    }
}
