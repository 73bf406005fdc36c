using System.Text;
using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class DialectTests
{
    [Theory]
    [InlineData("a:1:2\nb:3:4\n", ':', null, "a:1 2|b:3 4")]
    [InlineData("id§x§y\n\"a§b\"§1§2\n", '§', null, "a§b:1 2")]
    [InlineData("id#x#y\n#1#2\nb#3#4\n", '#', null, "1:1 2|b:3 4")]
    [InlineData("5e7\n6e9\n", 'e', null, "1:5 7|2:6 9")]
    [InlineData("1,5 2,5\n", ' ', null, "1:1.5 2.5")]
    [InlineData("id,x,y\n'a,''b''',1,2\n\"c,3,4\n", null, '\'', "a,'b':1 2|\"c:3 4")]
    [InlineData("id,x,y\nþa,bþ,1,2\ncþ,3,4\n", null, 'þ', "a,b:1 2|cþ:3 4")]
    [InlineData("id,x,y\n\"a\",1,2\n", null, '\0', "\"a\":1 2")]
    [InlineData("age:bmi\n34:22.5\n61:31.2\n", null, null, "1:34 22.5|2:61 31.2")]
    [InlineData("x:y\n1,5:2,5\n7,5:4,5\n", null, null, "1:1.5 2.5|2:7.5 4.5")]
    [InlineData("a~1~2\nb~3~4\n", null, null, "a:1 2|b:3 4")]
    [InlineData("id^x^y\nSite 7 a^1^2\nSite 8 b^3^4\n", null, null, "Site 7 a:1 2|Site 8 b:3 4")]
    [InlineData("12:30:45:10,1,2\n12:31:45:10,3,4\n", null, null, "12:30:45:10:1 2|12:31:45:10:3 4")]
    [InlineData("a/10/20/b 5 2\nc/30/40/d 3 4\n", null, null, "a/10/20/b:5 2|c/30/40/d:3 4")]
    public void Splits(string text, char? separator, char? quote, string expected) =>
        Assert.Equal(expected, Read(text, new() { Separator = separator, Quote = quote }).Show());

    [Theory]
    [InlineData("34:22.5\n61:31.2\n", ':')]
    [InlineData("34/22.5\n61/31.2\n", '/')]
    [InlineData("x，y\n34，22.5\n61，31.2\n", '，')]
    public void A_doubtful_separator_is_suggested(string text, char separator)
    {
        Assert.Matches($"--separator \"?{separator}", Refusal(text));
        Assert.Equal("1:34 22.5|2:61 31.2", Read(text, new() { Separator = separator }).Show());
    }

    [Fact]
    public void Lines_above_the_header_have_no_say()
    {
        string text = string.Concat(Enumerable.Repeat("\"1,2,3,4\n", 900)) + "x;y\n5;6\n";
        Assert.Equal("1:5 6", Read(text, new() { HeaderRow = 901 }).Show());
        Assert.Contains("ends before line 903", Refusal(text, new() { HeaderRow = 903 }));
    }

    [Theory]
    [InlineData('\t', 0)]
    [InlineData(',', 0)]
    [InlineData(',', 60_000)]
    public void A_quote_that_swallows_rows_draws_a_warning(char separator, int rowsBefore)
    {
        string text = ("id,note,x,y\n" + string.Concat(Enumerable.Range(0, rowsBefore).Select(row => $"p{row},-,{row},1\n"))
            + "a,\"big,1,2\nb,-,3,4\nc,12\",5,6\nd,-,7,8\n").Replace(',', separator);
        Assert.Matches($"line {rowsBefore + 2} .* line {rowsBefore + 4},.*--quote none", Assert.Single(Read(text).Warnings));
        Assert.Equal(rowsBefore + 4, Read(text, new() { Quote = '\0' }).Points.Count);
    }

    [Theory]
    [InlineData("id,x,y\n\"12 Main St, 4\nLeeds, 7\",1,2\n")]
    [InlineData("x,y,note\n1,2,\"one\ntwo, three, 4\"\n")]
    [InlineData("id,note,x,y\n7,\"list\n12,apples\n\",1,2\n")]
    public void An_honest_cell_of_several_lines_draws_none(string text) => Assert.Empty(Read(text).Warnings);

    [Fact]
    public void An_open_quote_names_the_way_out() => Assert.Contains("--quote none", Refusal("id,x,y\n\"a,1,2\nb,3,4\n"));

    [Theory]
    [InlineData("windows-1251", "Север Юг")]
    [InlineData("windows-1251", "Київ Львів Одеса")]
    [InlineData("windows-1251", "МОСКВА КАЗАНЬ САМАРА")]
    [InlineData("koi8-r", "Москва Казань Самара")]
    [InlineData("cp866", "Москва Казань Самара")]
    [InlineData("windows-1253", "Αθήνα Πάτρα Λάρισα")]
    [InlineData("windows-1250", "Łódź Wrocław Gdańsk")]
    [InlineData("windows-1250", "Plzeň Budějovice Přerov Děčín")]
    [InlineData("windows-1254", "İzmir Eskişehir Muğla")]
    [InlineData("windows-1255", "חיפה ירושלים אילת")]
    [InlineData("windows-1256", "القاهرة الرياض بيروت")]
    [InlineData("shift_jis", "東京 大阪 さいたま")]
    [InlineData("gbk", "北京 上海 哈尔滨")]
    [InlineData("big5", "台北 高雄 花蓮")]
    [InlineData("ks_c_5601-1987", "서울 부산 춘천")]
    [InlineData("ibm850", "Zürich Köln Genève")]
    public void Garbled_text_is_told_its_encoding(string encoding, string names)
    {
        byte[] file = Encoded(encoding, names);
        Assert.Contains($"--encoding {encoding}.", Assert.Single(Read(file).Warnings));
        Assert.Equal(names.Split(' '), Read(file, new() { Encoding = encoding }).AllIds());
    }

    [Theory]
    [InlineData("Zürich Köln Größe")]
    [InlineData("Tromsø Bodø Ålesund Værøy")]
    [InlineData("São Conceição Guimarães")]
    [InlineData("Þórshöfn Ísafjörður Mývatn")]
    [InlineData("Forlì Cantù Città")]
    [InlineData("Hämeenlinna Jyväskylä Äänekoski")]
    [InlineData("L’Haÿ Créé Sète €5 20°C m³ Nº1 à Coruña")]
    public void Western_text_draws_only_a_note(string names)
    {
        PointTable table = Read(Encoded("windows-1252", names));
        Assert.Empty(table.Warnings);
        Assert.Contains("Windows-1252", Assert.Single(table.Notes));
    }

    [Theory]
    [InlineData("klingon", "knows no 'klingon'")]
    [InlineData("utf-7", "knows no 'utf-7'")]
    [InlineData("utf8", "line 3: the text is not utf-8")]
    public void A_wrong_encoding_is_refused(string encoding, string expected) =>
        Assert.Contains(expected, Refusal(Encoded("windows-1252", "Bern Zürich"), new() { Encoding = encoding }));

    [Fact]
    public void Nothing_but_whole_members_may_follow_a_gzip_member()
    {
        byte[] first = Gzip([.. "x,y\n1,2\n"u8]), second = Gzip([.. "3,4\n"u8]);
        foreach (byte[] rest in new byte[][] { [0, 0, .. second[2..]], [.. "5,6\n"u8], [0x1F], second[..^3], new byte[100_000] })
            Assert.Contains("damaged", Refusal([.. first, .. rest]));
    }

    private static byte[] Encoded(string encoding, string names) => CodePagesEncodingProvider.Instance.GetEncoding(encoding)!
        .GetBytes("name,x,y\n" + string.Concat(names.Split(' ').Select((name, row) => $"{name},{row},1\n")));
}
