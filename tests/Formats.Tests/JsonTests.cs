using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class JsonTests
{
    [Theory]
    [InlineData("[]", "")]
    [InlineData("{'type':'FeatureCollection','features':[]}", "")]
    [InlineData("[[1,2],[3,4.5]]", "1:1 2|2:3 4.5")]
    [InlineData("[1,2]\n[3,4]\n", "1:1 2|2:3 4")]
    [InlineData("[['a',1,2],['b',3,4]]", "a:1 2|b:3 4")]
    [InlineData("[['lon','lat'],[1,2]]", "@1:2 1")]
    [InlineData("{'columns':['lon','lat'],'index':[0],'data':[[1,2]]}", "@1:2 1")]
    [InlineData("{'x':1,'y':2}", "1:1 2")]
    [InlineData("// top\n[{'id':7,'x':1,'y':2,'w':NaN,},/* */{'y':'4,5','x':1.234,'id':'NaN \\u00e9'},]",
        "7:1 2|NaN é:1.234 4.5")]
    [InlineData("```json\n[[1,2]]\n```\n", "1:1 2")]
    [InlineData("[{'name':'a','at':{'lat':1,'lng':2},'tags':[{'x':9}]}]", "@a:1 2")]
    [InlineData("[{'id':'a','position':[1,2,3]}]", "a:1 2 3")]
    [InlineData("[{'name':'a','location':{'type':'Point','coordinates':[1,2]}}]", "@a:2 1")]
    [InlineData("{'type':'Point','coordinates':[1,2,300]}", "@1:2 1")]
    [InlineData("{'coordinates':[[1,2],[3,4]],'type':'MultiPoint'}", "@1:2 1|2:4 3")]
    [InlineData("{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[1,2]}]}", "@1:2 1")]
    [InlineData(
        "\u001E{'type':'Feature','id':'f','properties':{'id':'p','x':5,'y':6,'latitude':9},"
        + "'geometry':{'type':'Point','coordinates':[1,2]}}\n"
        + "\u001E{'type':'Feature','id':'g','properties':null,'geometry':{'type':'MultiPoint','coordinates':[[3,4]]}}",
            "@f:2 1|g:4 3")]
    public void Reads(string text, string expected) => Assert.Equal(expected, Read(text.Replace('\'', '"')).Show());

    [Theory]
    [InlineData("[{'x':1,'y':2},\n{'x':3}]", "line 2 (record 2), column 'y': the value is missing")]
    [InlineData("[{'x':1,'y':2},{'x':NaN,'y':1}]", "line 1 (record 2), column 'x'")]
    [InlineData("[{'x':1,'y':true}]", "'true' is not a number")]
    [InlineData("[{'x':1,'y':2,'x':3}]", "the key 'x' is there twice")]
    [InlineData("[[null,null],[1,2]]", "record 1")]
    [InlineData("[[1,2],[3,4],[5,6,7]]", "(record 3): the row has 3 values")]
    [InlineData("[[1,2],null]", "(record 2): the record is not an array")]
    [InlineData("[[1,2],\n[3 4]]", "line 2: the JSON is malformed")]
    [InlineData("[[1,2]] {'x':1,'y':2}", "more JSON")]
    [InlineData("[[1,5,6],[2,7,8]]", "--columns 2,3 --id 1")]
    [InlineData("{'a':[1,2],'b':[3,4]}", "no list of records")]
    [InlineData("{'a':[[1,2]],'b':[[3,4]]}", "several lists of records: 'a', 'b'")]
    [InlineData("{'type':'LineString','coordinates':[[1,2],[3,4]]}", "'LineString', not a point")]
    [InlineData("{'features':[{'type':'Feature','geometry':null}]}", "no geometry")]
    [InlineData("{'type':'Point','coordinates':[10,100]}", "latitude beyond 90°")]
    public void Refuses(string text, string expected) => Assert.Contains(expected, Refusal(text.Replace('\'', '"')));

    [Fact]
    public void Streams_a_text_much_longer_than_its_window()
    {
        var rows = Enumerable.Range(1, 5000).Select(row => $"{{\"x\":{row},\"y\":{(row % 1000 == 0 ? "NaN" : "1")}}}");
        string text = $"{{\"n\":1,\"rows\":[{string.Join(",\n", rows)}]}}";
        PointTable table = Read(text, new() { SkipInvalid = true, Limits = new() { MaxLineBytes = 100 } });
        Assert.Equal(Enumerable.Range(1, 5000).Where(row => row % 1000 != 0).SelectMany(row => new double[] { row, 1 }),
            table.Values());
        Assert.StartsWith("line 5000 (record 5000)", table.Skipped[^1]);
    }
}
