using System.IO.Compression;
using System.IO.Pipelines;
using System.Net;
using System.Text;
using EuclideanMatching.Formats;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Engine.Tests;

/// <summary>A real Kestrel on loopback, which refuses to read a body synchronously.</summary>
public sealed class WebServerTests : IAsyncLifetime
{
    private const string Points = "x,y\n0,0\n5,5\n0,1\n5,6\n";

    private WebApplication app = null!;

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Configuration["Matching:Solver"] = "exact";
        builder.Services.AddEuclideanMatching(builder.Configuration.GetSection("Matching"));
        app = builder.Build();
        app.Run(Answer);
        await app.StartAsync();
    }

    public async Task DisposeAsync() => await app.DisposeAsync();

    [Fact]
    public async Task A_body_is_read_and_solved()
    {
        Assert.Equal("exact 2,3,0,1", await Post(Encoding.UTF8.GetBytes(Points)));
        Assert.Equal("exact 2,3,0,1", await Post(Gzip(Points)));
    }

    [Fact]
    public async Task The_limits_hold()
    {
        string many = "x,y\n" + string.Concat(Enumerable.Range(0, 200).Select(row => $"{row * row}.5,{row % 7}.25\n"));

        Assert.Matches("^Refused: .*100", await Post(Encoding.UTF8.GetBytes(many)));
        Assert.Matches("^Refused: .*unpacks to more", await Post(Gzip(Points + new string('\n', 1 << 20))));
    }

    [Fact]
    public async Task Either_token_ends_the_wait_for_a_silent_sender()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Task[] readings =
        [
            PointReader.ReadAsync(new Pipe().Reader.AsStream(), "body", cancellationToken: cancellation.Token),
            PointReader.ReadAsync(new Pipe().Reader.AsStream(), "body", new() { CancellationToken = cancellation.Token }),
        ];

        foreach (Task reading in readings)
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reading.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    private static async Task Answer(HttpContext http)
    {
        var options = new ReadOptions { Limits = new ReadLimits { MaxPoints = 100, MaxUnpackedBytes = 1 << 16 } };
        try
        {
            PointTable table = await PointReader.ReadAsync(http.Request.Body, "the request", options, http.RequestAborted);
            Solver solver = http.RequestServices.GetRequiredService<Solver>();
            MatchingResult result = await solver.SolveAsync(table.Points, cancellationToken: http.RequestAborted);
            await http.Response.WriteAsync($"{solver.Definition.Name} {string.Join(',', result.Matching.Mates.ToArray())}");
        }
        catch (InvalidInputException refusal)
        {
            await http.Response.WriteAsync($"Refused: {refusal.Message}");
        }
    }

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }

    private async Task<string> Post(byte[] body)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using HttpResponseMessage response = await client.PostAsync(app.Urls.Single(), new ByteArrayContent(body));
        return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }
}
