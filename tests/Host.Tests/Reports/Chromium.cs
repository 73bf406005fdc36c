using System.Collections.Concurrent;
using PuppeteerSharp;

namespace EuclideanMatching.Host.Tests.Reports;

/// <summary>A test that needs a browser. Without one it is skipped, except in CI, where it fails.</summary>
public sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute()
    {
        if (Chromium.Executable is null
            && !string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase))
            Skip = Chromium.Missing;
    }
}

/// <summary>One headless browser for the tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Missing = "There is no Chromium on PATH. Install it, or set CHROMIUM_PATH.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("ematch-pages-");
    private IBrowser? browser;

    public static string? Executable { get; } = Environment.GetEnvironmentVariable("CHROMIUM_PATH") is { Length: > 0 } path
        ? path
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(place => Names.Select(name => Path.Combine(place, name))).FirstOrDefault(File.Exists);

    /// <summary>
    /// Opens a report from a file, offline. Every console message, error and request of the page is noted as a fault.
    /// </summary>
    public async Task<(IPage Page, ConcurrentQueue<string> Faults)> Open(Action<Stream> writeReport)
    {
        string file = Path.Combine(folder.FullName, $"{Guid.NewGuid()}.html"), address = new Uri(file).AbsoluteUri;
        using (FileStream stream = File.Create(file))
            writeReport(stream);

        browser ??= await Launch();
        IPage page = await browser.NewPageAsync();
        var faults = new ConcurrentQueue<string>();
        page.Console += (_, logged) => faults.Enqueue($"console: {logged.Message.Text}");
        page.PageError += (_, error) => faults.Enqueue($"error: {error.Message}");
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                faults.Enqueue($"request: {sent.Request.Url}");
        };
        await page.SetOfflineModeAsync(true);
        await page.GoToAsync(address);
        return (page, faults);
    }

    /// <summary>The text of all that sticks out of a window of the given width, or out of its own box.</summary>
    public static async Task<string[]> CutOff(IPage page, int width)
    {
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800 });
        return await page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('main :not(svg *)')]
              .filter(part => part.getBoundingClientRect().right > innerWidth
                || part.clientWidth > 0 && part.scrollWidth > part.clientWidth + 1)
              .map(part => `${part.tagName}.${part.className}: ${part.textContent.slice(0, 40)}`)
            """);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        folder.Delete(recursive: true);
    }

    private static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Executable ?? throw new InvalidOperationException(Missing),
        DefaultViewport = new ViewPortOptions { Width = 1300, Height = 1200 },
        Args =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync",
            // Chromium's sandbox refuses to start as root. Everyone else keeps it.
            .. OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
        ],
    });
}
