using System.Text.RegularExpressions;

namespace EuclideanMatching.Packaging.Tests;

/// <summary>A reader who has the packages, and types the commands of docs/plugins.md as they stand.</summary>
internal sealed class WalkThrough(Release release)
{
    private string[] last = [];

    public string Folder { get; private set; } = release.EmptyFolder("walk-through");

    public void Follow()
    {
        string page = File.ReadAllText(Path.Join(Release.Checkout, "docs", "plugins.md")).ReplaceLineEndings("\n");
        int first = page.IndexOf("outside the clone:", StringComparison.Ordinal);
        string steps = page[first..page.IndexOf("## The contracts", StringComparison.Ordinal)];
        string prose = Regex.Replace(steps, "```.*?```", "", RegexOptions.Singleline);
        foreach (Match command in Regex.Matches(prose, @"^    (.+)(?<fails>\n\nThe test fails)?", RegexOptions.Multiline))
            Type(command.Groups[1].Value.Split(' '), command.Groups["fails"].Success);
    }

    public string RepeatLast(string option) => RunEmatch([.. last, option]);

    private void Type(string[] words, bool fails)
    {
        switch (words)
        {
            case ["cd", string folder]:
                Folder = Path.Join(Folder, folder);
                break;
            case ["mv", string from, string to]:
                File.Move(Path.Join(Folder, from), Path.Join(Folder, to), overwrite: true);
                break;
            case ["ematch", .. string[] arguments]:
                RunEmatch(last = arguments);
                break;
            case ["dotnet", "test", ..] when fails:
                Assert.Matches("Failed: +1, Passed: +2,", release.RunFailing(Folder, "dotnet", words[1..]));
                break;
            case ["dotnet", "test", ..]:
                Assert.Matches("Failed: +0, Passed: +3,", release.Run(Folder, "dotnet", words[1..]));
                break;
            case ["dotnet", "new", ..]:
                release.Run(Folder, "dotnet", [.. words[1..], "--no-update-check"]);
                break;
            default:
                release.Run(Folder, words[0], words[1..]);
                break;
        }
    }

    private string RunEmatch(string[] arguments) => release.Run(Folder, Path.Join(release.Published, "ematch"), arguments);
}
