using System.Diagnostics;
using System.Reflection;
using System.Xml.Linq;

namespace EuclideanMatching.Packaging.Tests;

/// <summary>
/// The checkout, packed and published once, and a place outside it where a user has nothing but those packages.
/// </summary>
public sealed class Release : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    private static readonly string? PublishedByCi =
        Environment.GetEnvironmentVariable("PUBLISHED_EMATCH") is { Length: > 0 } folder ? folder : null;

    private readonly string root = Directory.CreateTempSubdirectory("ematch-release-").FullName;

    public Release()
    {
        try
        {
            Start(Checkout, "dotnet", ["pack", "-c", "Release", "-o", Feed], asNewUser: false);
            if (PublishedByCi is null)
                Start(Checkout, "dotnet", ["publish", "src/Host", "-c", "Release", "-o", Published], asNewUser: false);
            WriteNuGetConfig();
            // Only once: after a second, forced installation the SDK finds two packages and refuses both.
            Run(root, "dotnet", "new", "install", Package("EuclideanMatching.Templates"));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static string Checkout => Built("RepositoryRoot");

    public static string Platform => Built("Platform");

    public static string Version => Built("Version");

    public string Feed => Path.Join(root, "feed");

    public string Published => PublishedByCi ?? Path.Join(root, "published");

    public string Package(string id, string extension = "nupkg") => Path.Join(Feed, $"{id}.{Version}.{extension}");

    public string EmptyFolder(string name) => Directory.CreateDirectory(Path.Join(root, name)).FullName;

    /// <summary>
    /// Runs a program that must succeed, with a package cache and templates of its own, and returns its standard output.
    /// </summary>
    public string Run(string folder, string program, params string[] arguments) =>
        Start(folder, program, arguments, asNewUser: true);

    /// <summary>The same for a program that must fail.</summary>
    public string RunFailing(string folder, string program, params string[] arguments) =>
        Start(folder, program, arguments, asNewUser: true, succeeds: false);

    /// <summary>Adds to the restored packages those that the SDK wants for a way of publishing, such as PublishAot.</summary>
    public void FetchToolsFor(string mode)
    {
        // Outside the root, whose NuGet.config hides the machine's sources.
        DirectoryInfo folder = Directory.CreateTempSubdirectory("ematch-tools-");
        try
        {
            File.WriteAllText(Path.Join(folder.FullName, "Tools.csproj"), """<Project Sdk="Microsoft.NET.Sdk" />""");
            Start(folder.FullName, "dotnet",
                ["restore", "-r", Platform, "-p:TargetFramework=net10.0", "-p:OutputType=Exe", $"-p:{mode}=true",
                    "-p:SelfContained=true"], asNewUser: false);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    private static string Built(string key) =>
        typeof(Release).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == key).Value!;

    /// <summary>
    /// Our packages come from the new feed alone. All others come from those that the checkout restored, so no network is needed.
    /// </summary>
    private void WriteNuGetConfig()
    {
        (string Name, string Folder, string Pattern)[] sources =
            [("feed", Feed, "EuclideanMatching*"), ("restored", Built("NuGetPackageRoot"), "*")];
        new XElement(
            "configuration",
            new XElement("packageSources", new XElement("clear"), sources.Select(source =>
                new XElement("add", new XAttribute("key", source.Name), new XAttribute("value", source.Folder)))),
            new XElement("packageSourceMapping", new XElement("clear"), sources.Select(source =>
                new XElement("packageSource", new XAttribute("key", source.Name),
                    new XElement("package", new XAttribute("pattern", source.Pattern))))))
            .Save(Path.Join(root, "NuGet.config"));
    }

    private string Start(string folder, string program, string[] arguments, bool asNewUser, bool succeeds = true)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true
        };
        // The build that runs these tests leaves its own settings in the environment.
        foreach (string name in start.Environment.Keys.Where(
            name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase)).ToList())
            start.Environment.Remove(name);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        if (asNewUser)
        {
            start.Environment["NUGET_PACKAGES"] = Path.Join(root, "packages");
            start.Environment["DOTNET_CLI_HOME"] = EmptyFolder("home");
            foreach (string name in (string[])["DOTNET_NOLOGO", "DOTNET_CLI_TELEMETRY_OPTOUT",
                "DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE", "DiffEngine_Disabled"])
                start.Environment[name] = "true";
            foreach (string name in (string[])["DOTNET_GENERATE_ASPNET_CERTIFICATE", "DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"])
                start.Environment[name] = "false";
        }

        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Assert.True((process.ExitCode == 0) == succeeds,
            $"{program} {string.Join(' ', arguments)}: exit {process.ExitCode}\n{output.Result}{errors.Result}");
        return output.Result.ReplaceLineEndings("\n");
    }
}
