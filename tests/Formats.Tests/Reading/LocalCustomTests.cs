using static EuclideanMatching.Formats.Tests.Inputs;

namespace EuclideanMatching.Formats.Tests;

public class LocalCustomTests
{
    [Theory]
    [InlineData("Latitud;Longitud\n1,5° N;2° O\n3° S;4° E\n", "@1:1.5 -2|2:-3 4")]
    [InlineData("Latitude;Longitude\n1º30'S;2º15'O\n", "@1:-1.5 -2.25")]
    [InlineData("Breitengrad;Längengrad\n1,5° N;2° O\n", "@1:1.5 2")]
    [InlineData("lat;lon\n1° N;2° O\n3° N;4° W\n", "@1:1 2|2:3 -4")]
    [InlineData("Широта;Долгота\n1°30′ ю. ш.;2°15′ в. д.\n", "@1:-1.5 2.25")]
    [InlineData("緯度,経度\n北緯35.5,西経139.25\n", "@1:35.5 -139.25")]
    [InlineData("lat_rad,lon_rad\n0.5235987756,-1.5707963268\n", "@1:30 -90")]
    [InlineData("latitudeE7,longitudeE7\n525200000,134050000\n-1200000,990000000\n", "@1:52.52 13.405|2:-0.12 99")]
    [InlineData("x,y\n\"1,21,456\",1.5\n\"12,34,56,789.5\",2\n", "1:121456 1.5|2:123456789.5 2")]
    [InlineData("id,x,y\na,1,2\nb,3,9\nc,5,4\nMean,3,5\nSD,2,3.6\nMin,1,2\nMax,5,9\n", "a:1 2|b:3 9|c:5 4")]
    [InlineData("id,x,y\nAnn,1,2\nBo,3,9\nMax,5,4\n", "Ann:1 2|Bo:3 9|Max:5 4")]
    public void Is_read_without_a_doubt(string text, string expected)
    {
        PointTable table = Read(text);
        Assert.Equal(expected, table.Show());
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("id,x,y\na,1,2\nb,3,9\nc,5,4\nMedian,3,4\n", "'Median'")]
    [InlineData("id,lat,lon\na,50.111,2.222\nb,51.333,9.111\nc,53.222,4.444\nMoyenne,51.56,5.26\n", "'Moyenne'")]
    [InlineData("site,zone,easting,northing\na,33U,388350,5829720\nb,32U,569580,5944161\n", "UTM")]
    [InlineData("x,y\n52,28\n53,25\n-9,24\n51,22\n48,25\n", "-9")]
    public void Draws_a_warning(string text, string mention) => Assert.Contains(mention, Assert.Single(Read(text).Warnings));

    [Fact]
    public void A_second_header_row_of_degrees_and_minutes_is_not_skipped() => Assert.Contains(
        "second row", Refusal("Latitude,,Longitude,\nDeg,Min,Deg,Min\n52,31,13,24\n53,33,9,59\n", new() { SkipInvalid = true }));

    [Fact]
    public void An_error_names_the_encoding_that_may_be_its_cause()
    {
        System.Text.Encoding page = System.Text.CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        Assert.Contains("windows-1251", Refusal(page.GetBytes(Towns.Write("№;Город;Долгота;Широта", "{row};Город;{lon};{lat}"))));
    }
}
