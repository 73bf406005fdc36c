using System.Text;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class LimitTests
{
    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("", "1 2\n", "limit of 1000 points")]
    [InlineData("[", "[1,2],", "limit of 1000 points")]
    [InlineData("", "1", "line 1: the row is longer than the limit of 4 MiB")]
    [InlineData("x,y\n1,2\n", "a", "line 3: the row is longer")]
    [InlineData("EDGE_WEIGHT_TYPE: GEO\n", "a", "line 2: the row is longer")]
    [InlineData("", "\n", "no numbers in its first rows")]
    [InlineData("", "[", "deeper than the limit of 64")]
    [InlineData("[{\"a\":\"", "a", "record is longer than the limit")]
    [InlineData("[[", "1,", "record is longer than the limit")]
    [InlineData("", "\0", "not text")]
    public void Endless_input_is_refused(string start, string repeated, string expected)
    {
        var endless = new EndlessStream(start, repeated);
        var options = new ReadOptions { Limits = new() { MaxPoints = 1000 } };
        Assert.Contains(expected,
            Assert.Throws<InvalidInputException>(() => PointReader.ReadStream(endless, "in", options)).Message);
    }

    [Fact]
    public void Dimensions_are_read_up_to_the_limit()
    {
        static string Row(int dimensions) => string.Join(' ', Enumerable.Repeat("7", dimensions));
        Assert.Equal(4096, Read(Row(4096)).Points.Dimensions);
        Assert.Contains("limit of 4096 dimensions", Refusal(Row(4097)));
        Assert.Contains("limit of 4096 dimensions", Refusal(Row(100_000)));
    }

    [Fact]
    public void A_row_longer_than_a_block_is_read()
    {
        string id = string.Concat(Enumerable.Repeat("long\n", 100_000));
        Assert.Equal(["a", id, "c"], Read($"id,x,y\na,1,2\n\"{id}\",3,4\nc,5,6\n").AllIds());
    }

    [Fact]
    public void A_gzip_bomb_is_refused()
    {
        byte[] member = Gzip(Encoding.ASCII.GetBytes("1 2\n" + new string('\n', 1 << 20)));
        byte[] bomb = [.. Enumerable.Repeat(member, 200).SelectMany(bytes => bytes)];
        Assert.Contains("250 times its size", Refusal(bomb));
        Assert.Contains("limit of 2 MiB", Refusal(bomb, new() { Limits = new() { MaxUnpackedBytes = 2 << 20 } }));
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
        Assert.ThrowsAny<OperationCanceledException>(
            () => PointReader.ReadStream(new EndlessStream("", "1 2\n"), "in", new() { CancellationToken = soon.Token }));
    }

    private sealed class EndlessStream(string start, string repeated) : MemoryStream
    {
        private long sent;

        public override int Read(Span<byte> buffer)
        {
            for (int at = 0; at < buffer.Length; at++, sent++)
            {
                buffer[at] =
                    (byte)(sent < start.Length ? start[(int)sent] : repeated[(int)((sent - start.Length) % repeated.Length)]);
            }
            return buffer.Length;
        }
    }
}
