using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class JsonShapeTests
{
    private const string Near = "{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2]}}";
    private const string Far = "{'type':'Feature','geometry':{'type':'Point','coordinates':[530000,180000]}}";
    private const string Grid = "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::27700'}}";

    [Theory]
    [InlineData("{'errors':[],'data':{'n':{'stations':[[9,9]]},'stations':[{'id':'a','lat':1,'lon':2}]}}", "@a:1 2")]
    [InlineData("{'links':[{'to':1}],'nodes':[{'x':1,'y':2}]}", "1:1 2")]
    [InlineData("{'data':{'points':[[1,2],[3,4]]}}", "1:1 2|2:3 4")]
    [InlineData("{'a':{'lat':1,'lon':2},'b':{'lat':3,'lon':4}}", "@a:1 2|b:3 4")]
    [InlineData("{'n':2,'sites':{'7':{'x':1,'y':2},'9':{'x':3,'y':4}}}", "7:1 2|9:3 4")]
    [InlineData("{'x':[1,2],'y':[3,4]}", "1:1 3|2:2 4")]
    [InlineData("{'name':{'0':'a','1':'b'},'lat':{'0':1,'1':2},'lon':{'0':3,'1':4}}", "@a:1 3|b:2 4")]
    [InlineData("{'spatialReference':{'wkid':4326},'features':[{'attributes':{'name':'a'},'geometry':{'x':1,'y':2}}]}", "@a:2 1")]
    [InlineData("{'result':{'features':[" + Near + "]}}", "@1:2 1")]
    [InlineData("{'crs':{'properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}},'features':[" + Near + "]}", "@1:2 1")]
    public void Finds_the_records(string text, string expected) => Assert.Equal(expected, Read(Json(text)).Show());

    [Theory]
    [InlineData("{" + Grid + ",'features':[" + Far + "]}", "1:530000 180000", false)]
    [InlineData("{'features':[" + Far + "]," + Grid + "}", "1:530000 180000", false)]
    [InlineData("{'features':[" + Far + "]}", "1:530000 180000", true)]
    [InlineData("{'features':[" + Near + "]," + Grid + "}", "1:1 2", true)]
    public void Projected_features_lie_in_a_plane(string text, string expected, bool warns)
    {
        PointTable table = Read(Json(text));
        Assert.Equal((expected, warns), (table.Show(), table.Warnings.Count > 0));
    }

    [Fact]
    public void A_system_named_after_many_features_is_not_missed() => Assert.Contains(
        "--metric euclidean", Refusal(Json($"{{'features':[{string.Join(',', Enumerable.Repeat(Near, 2000))}],{Grid}}}")));

    [Theory]
    [InlineData("{'d':{'a':[{'x':1,'y':2}],'b':[{'x':3,'y':4}]}}", "several lists of records: 'd.a', 'd.b'")]
    [InlineData("{'x':[1,2],'y':[3]}", "do not have the same rows")]
    public void Refuses(string text, string expected) => Assert.Contains(expected, Refusal(Json(text)));

    private static string Json(string text) => text.Replace('\'', '"');
}
