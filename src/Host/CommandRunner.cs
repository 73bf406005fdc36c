using System.CommandLine;
using System.CommandLine.Parsing;

namespace EuclideanMatching.Host;

/// <summary>Parses the command line, runs the command, and turns whatever it throws into a message and an exit status.</summary>
internal static class CommandRunner
{
    private static readonly string[] HelpOptions = ["--help", "-h", "-?", "/h", "/?"];

    public static ExitCode Run(string[] args, Dictionary<string, Func<EmatchCommand>> commands)
    {
        Command root = RootFor(args, commands);
        if (args.Length == 0)
        {
            root.Parse(["--help"]).Invoke(new InvocationConfiguration { Output = Console.Error });
            return ExitCode.BadUsageOrInput;
        }
        // A file's name may start with '@'.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count == 0 && parsed.Action is not null)
            return (ExitCode)parsed.Invoke();
        if (UsageFault(parsed, args) is string fault)
        {
            string command = parsed.CommandResult.Command is EmatchCommand known ? $" {known.Name}" : "";
            Messages.Error($"{WithoutPassword(fault)}\nSee 'ematch{command} --help'.");
            return ExitCode.BadUsageOrInput;
        }

        using var invocation = new Invocation(parsed);
        try
        {
            return ((EmatchCommand)parsed.CommandResult.Command).Run(invocation);
        }
        catch (Exception failure)
        {
            return invocation.CancellationToken.IsCancellationRequested
                ? Interruption.Report()
                : Report(failure, invocation.Verbose);
        }
    }

    /// <summary>
    /// A plain run gets only its own command: the help texts and the other commands' libraries are slow to load.
    /// </summary>
    private static Command RootFor(string[] args, Dictionary<string, Func<EmatchCommand>> commands)
    {
        if (args.Length > 0 && commands.TryGetValue(args[0], out Func<EmatchCommand>? asked)
            && !Array.Exists(args, arg => Array.IndexOf(HelpOptions, arg) >= 0))
            return new Command("ematch") { Invocation.VerboseOption, asked() };
        var root = new RootCommand("Pairs up points so that the total distance is least.") { Invocation.VerboseOption };
        foreach (Func<EmatchCommand> create in commands.Values)
            root.Add(create());
        return root;
    }

    private static string? UsageFault(ParseResult parsed, string[] args)
    {
        if (parsed.CommandResult.Command is not EmatchCommand)
        {
            string problem = parsed.UnmatchedTokens.Count > 0
                ? $"There is no command '{parsed.UnmatchedTokens[0]}'."
                : "Name a command.";
            return $"{problem} The commands are: " +
                $"{string.Join(", ", parsed.RootCommandResult.Command.Subcommands.Select(command => command.Name))}.";
        }
        // The parser takes a misspelt option for an argument, and would then complain of the file name after it.
        foreach (Token token in parsed.CommandResult.Tokens)
        {
            if (LooksLikeOption(token.Value) && Array.IndexOf(args, "--") < 0)
                return $"There is no option '{token.Value}'.";
        }
        foreach (string token in parsed.UnmatchedTokens)
        {
            if (LooksLikeOption(token))
                return $"There is no option '{token}'.";
        }
        return parsed.Errors.Count > 0 ? parsed.Errors[0].Message : null;
    }

    /// <summary>The parser repeats what it did not expect, which may be a connection string or a secret setting.</summary>
    private static string WithoutPassword(string fault)
    {
        const string Key = "password=";
        int at = fault.IndexOf(Key, StringComparison.OrdinalIgnoreCase);
        return at < 0 ? fault : $"{fault[..(at + Key.Length)]}***'.";
    }

    private static bool LooksLikeOption(string token) => token.Length > 1 && token[0] == '-' && !char.IsAsciiDigit(token[1]);

    private static ExitCode Report(Exception failure, bool verbose)
    {
        while (failure is AggregateException { InnerException: { } inner })
            failure = inner;
        (ExitCode status, string message) = failure switch
        {
            UsageException or InvalidInputException or InvalidSettingsException => (ExitCode.BadUsageOrInput, failure.Message),
            ComponentException => (ExitCode.ComponentFailed, failure.Message),
            OutOfMemoryException =>
                (ExitCode.BadUsageOrInput, "There is not enough memory for this input. Use fewer points, or allow more memory."),
            IOException or UnauthorizedAccessException => (ExitCode.BadUsageOrInput, failure.Message),
            _ => (ExitCode.ComponentFailed,
                $"{failure.GetType().Name}: {failure.Message}\nThis is a fault in ematch: please report it, " +
                    "with the output of --verbose."),
        };
        Messages.Error(message);
        if (verbose)
            Messages.Write(failure.ToString());
        return status;
    }
}
