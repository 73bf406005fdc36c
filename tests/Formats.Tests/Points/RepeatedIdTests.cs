using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class RepeatedIdTests
{
    [Theory]
    [InlineData("id,x,y\nOSL,1,2\nBGO,3,1\nOSL,5,9\n", "rows 1 and 3 of the data are both 'OSL'")]
    [InlineData("id,tag,x,y\n7,p,1,2\n7,q,3,1\n8,r,5,9\n", "give --id tag")]
    [InlineData("id,x,y\n2,1,2\n,3,1\n8,5,9\n", "both '2'")]
    public void A_repeat_is_named(string text, string expected) => Assert.Contains(expected, Assert.Single(Read(text).Warnings));

    [Theory]
    [InlineData("{0}", true)]
    [InlineData("a long prefix {0:D6}", true)]
    [InlineData("{0}", false)]
    [InlineData("a long prefix {0:x}", false)]
    public void One_repeat_among_many_is_found_and_none_is_made_up(string form, bool isSorted)
    {
        string[] ids = [.. Enumerable.Range(1, 60_000).Select(number => string.Format(null, form, number))];
        if (!isSorted)
            new Random(1).Shuffle(ids);
        Assert.Empty(Read(Text()).Warnings);

        ids[50_000] = ids[isSorted ? 49_999 : 17];
        Assert.Contains($"both '{ids[50_000]}'", Assert.Single(Read(Text()).Warnings));

        string Text() => "id,x,y\n" + string.Concat(ids.Select((id, row) => $"{id},{row % 71},{row % 13}\n"));
    }

    [Theory]
    [InlineData(20_000, "iata", 0)]
    [InlineData(100_001, "name", 1)]
    public void A_name_that_repeats_late_gives_way_to_a_code_or_offers_it(int rows, string column, int warnings)
    {
        PointTable table = Read("iata,name,x,y\n"
            + string.Concat(Enumerable.Range(0, rows).Select(row => $"C{row},Field {row % (rows - 1)},{row % 71},{row % 13}\n")));

        Assert.Equal(column, table.IdColumn);
        Assert.Equal(warnings == 0 ? $"C{rows - 1}" : "Field 0", table.Id(rows - 1));
        Assert.Equal(warnings, table.Warnings.Count(warning => warning.EndsWith("--id iata", StringComparison.Ordinal)));
    }
}
