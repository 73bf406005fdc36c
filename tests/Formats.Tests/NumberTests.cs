using System.Globalization;
using System.Text;

namespace EuclideanMatching.Formats.Tests;

/// <summary>The fast paths against .NET's own parsing and formatting.</summary>
public class NumberTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    [Fact]
    public void Doubles_are_written_as_dotnet_writes_them()
    {
        var text = new TextBuffer();
        foreach (double value in Doubles(500_000))
        {
            text.Clear();
            string written = Encoding.ASCII.GetString(text.AddNumber(value).Written), expected = value.ToString(Invariant);
            if (written != expected)
                Assert.Equal(expected, written);
        }
    }

    [Fact]
    public void Integers_are_written_as_dotnet_writes_them()
    {
        var random = new Random(1);
        IEnumerable<long> edges =
            Enumerable.Range(0, 19).SelectMany(power => new[] { (long)Math.Pow(10, power) - 1, (long)Math.Pow(10, power) });
        foreach (long value in Enumerable.Range(0, 50_000).Select(at => random.NextInt64(long.MinValue, long.MaxValue) >> at % 64)
            .Concat([long.MinValue, long.MaxValue, .. edges]))
            Assert.Equal(value.ToString(Invariant), Encoding.ASCII.GetString(new TextBuffer().AddInteger(value).Written));
    }

    [Fact]
    public void Numbers_are_parsed_as_dotnet_parses_them()
    {
        var random = new Random(2);
        string[] edges = ["9007199254740993", "9007199254740992.5", "4503599627370497.5", "18446744073709551616",
            "0.0000000000000000000001234", "1e-400", "-0", "5.", "2.4703282292062328e-324"];
        IEnumerable<string> halfways = Enumerable.Range(0, 20_000)
            .Select(at => $"{random.NextInt64(1L << 51, 1L << 53)}{random.Pick(".5", ".25", ".75", ".499", ".501")}");
        foreach (string text in Doubles(200_000).Select(value =>
            value.ToString(random.Pick("R", "E16", "E18", "G19", "G25", "G12"), Invariant)).Concat([.. edges, .. halfways]))
        {
            bool parsed = PlainNumber.TryParse(Encoding.ASCII.GetBytes(text), (byte)'.', out double value);
            if (!parsed || BitConverter.DoubleToInt64Bits(value) != BitConverter.DoubleToInt64Bits(double.Parse(text, Invariant)))
                Assert.Fail($"{text} was read as {value}.");
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("1e")]
    [InlineData("1e+")]
    [InlineData("e5")]
    [InlineData("1.2.3")]
    [InlineData("0x10")]
    public void Other_text_is_no_number(string text) =>
        Assert.False(PlainNumber.TryParse(Encoding.ASCII.GetBytes(text), (byte)'.', out _));

    private static IEnumerable<double> Doubles(int count)
    {
        var random = new Random(3);
        for (int at = 0; at < count; at++)
        {
            double scale = Math.Pow(10, random.Next(-6, 18));
            yield return random.Pick(-1, 1) * (at % 6) switch
            {
                0 => Math.Round(random.NextDouble() * scale, random.Next(10)),
                1 => Math.ScaleB(random.NextInt64(1L << random.Next(1, 54)), -random.Next(60)),
                2 => random.Pick(Math.BitDecrement(scale), scale, Math.BitIncrement(scale)),
                3 => Math.ScaleB(random.NextDouble(), random.Next(-1070, 1000)),
                _ => random.NextDouble() * scale,
            };
        }
    }
}
