using System.CommandLine;
using System.CommandLine.Help;

namespace EuclideanMatching.Host;

/// <summary>What <c>--help</c> and <c>--version</c> print. Help ends with examples.</summary>
internal static class HelpText
{
    public static ExitCode Show(ParseResult parsed, TextWriter output)
    {
        var status = (ExitCode)parsed.Invoke(new InvocationConfiguration { Output = output });
        if (parsed.Action is HelpAction)
        {
            Command command = parsed.CommandResult.Command;
            output.WriteLine("Examples:");
            foreach (string example in (command as EmatchCommand)?.Examples ?? FirstExamples(command))
                output.WriteLine($"  ematch {example}");
        }
        return status;
    }

    private static IEnumerable<string> FirstExamples(Command root) =>
        root.Subcommands.Cast<EmatchCommand>().Select(command => command.Examples[0]);
}
