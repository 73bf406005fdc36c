using System.CommandLine;

namespace EuclideanMatching.Host;

/// <summary>Parses the command line and runs the command.</summary>
internal static class CommandRunner
{
    public static RootCommand CreateRoot() => new("Pairs up points so that the total distance is least.")
    {
        Invocation.VerboseOption,
        new PairCommand(),
        new SolveCommand(),
        new GraphCommand(),
        new VerifyCommand(),
        new CompareCommand(),
        new ExperimentCommand(),
        new GenerateCommand(),
        new ListCommand(),
        new WorkerCommand(),
    };

    public static ExitCode Run(string[] args)
    {
        Invocation? invocation = null;
        try
        {
            if (args.Length == 0)
            {
                HelpText.Show(CreateRoot().Parse(["--help"]), Console.Error);
                return ExitCode.BadUsageOrInput;
            }
            // A file's name may start with '@'.
            ParseResult parsed =
                (LeanStart.Root(args) ?? CreateRoot()).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count == 0 && parsed.Action is not null)
                return HelpText.Show(parsed, Console.Out);
            var command = parsed.CommandResult.Command as EmatchCommand;
            if (UsageFaults.Find(parsed, args) is string fault)
                throw new UsageException($"{fault}\nSee 'ematch{(command is null ? "" : $" {command.Name}")} --help'.");

            using (invocation = new Invocation(parsed))
                return command!.Run(invocation);
        }
        catch (Exception failure)
        {
            return invocation is { CancellationToken.IsCancellationRequested: true }
                ? Interruption.Report()
                : Failures.Report(failure, invocation is { Verbose: true });
        }
    }
}
