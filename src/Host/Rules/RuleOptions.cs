using System.CommandLine;
using System.Globalization;

namespace EuclideanMatching.Host;

/// <summary>The options that say which points may pair, and how many must.</summary>
internal sealed class RuleOptions
{
    private readonly ListOption within = new("--within") { Description = "The two points of a pair agree in all these columns." };

    private readonly Option<string> between = new("--between")
    {
        HelpName = "COLUMN",
        Description = "The two points of a pair differ in this column, as treated and controls do.",
    };

    private readonly Option<string> maxDistance = new("--max-distance")
    {
        HelpName = "D",
        Description = "No pair is longer than this: in kilometres for places, and after any standardizing.",
    };

    private readonly Option<string[]> forbid = new("--forbid")
    {
        HelpName = "FILE",
        Description = "Pairs that are not made: two columns of ids, or earlier results. May be repeated.",
    };

    private readonly Option<string> force = new("--force") { HelpName = "FILE", Description = "Pairs that are made." };

    private readonly Option<string> leaveOut = new("--leave-out")
    {
        HelpName = "K",
        Description = "At least this many points stay unpaired. The solver chooses which.",
    };

    private readonly Option<string> pairs = new("--pairs") { HelpName = "N", Description = "Make at most this many pairs." };

    private readonly Option<string> leaveOutCost = new("--leave-out-cost")
    {
        HelpName = "C",
        Description = "Each unpaired point costs this much, and the sum of length and costs is least.",
    };

    /// <param name="command">The command that takes the options.</param>
    /// <param name="withColumns">False for a command whose input has no columns of labels.</param>
    public RuleOptions(Command command, bool withColumns = true)
    {
        if (withColumns)
        {
            command.Add(within);
            command.Add(between);
        }
        command.Add(maxDistance);
        command.Add(forbid);
        command.Add(force);
        command.Add(leaveOut);
        command.Add(pairs);
        command.Add(leaveOutCost);
    }

    /// <summary>The rules that need no column, in the words for a graph.</summary>
    public static RuleOptions ForGraph(Command command)
    {
        var rules = new RuleOptions(command, withColumns: false);
        rules.maxDistance.Description = "No pair costs more than this.";
        rules.leaveOut.Description = "At least this many vertices stay unpaired. The solver chooses which.";
        rules.leaveOutCost.Description = "Each unpaired vertex costs this much, and the sum of all costs is least.";
        return rules;
    }

    /// <summary>Checks all that needs no table. Call it before any output is created.</summary>
    public StatedRules Read(Invocation invocation)
    {
        var rules = new StatedRules
        {
            Within = within.Read(invocation),
            Between = invocation.Get(between),
            ForbidPaths = Array.ConvertAll(invocation.Get(forbid) ?? [], invocation.Input),
            ForcePath = invocation.Get(force) is string path ? invocation.Input(path) : null,
            Limits = new PairingRules
            {
                MaxDistance = Amount(invocation, maxDistance),
                LeaveOut = invocation.GetNumber(leaveOut, least: 0),
                MaxPairs = invocation.GetNumber(pairs, least: 0),
                LeaveOutCost = Amount(invocation, leaveOutCost),
            },
        };
        if (rules.Limits is { LeaveOutCost: not null } limits && (limits.LeaveOut ?? limits.MaxPairs) is not null)
        {
            Option limit = limits.LeaveOut is null ? pairs : leaveOut;
            throw new UsageException($"{leaveOutCost.Name} cannot be used with {limit.Name}: "
                + "either the cost or the limit decides how many points stay unpaired.");
        }
        return rules;
    }

    private static double? Amount(Invocation invocation, Option<string> option) => invocation.Get(option) switch
    {
        null => null,
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) && value >= 0 => Math.Abs(value),
        string text => throw new UsageException($"{option.Name} takes a finite number from 0 up, such as 2.5, not '{text}'."),
    };
}
