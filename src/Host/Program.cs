using System.CommandLine;
using EuclideanMatching.Host;

(string Name, Func<EmatchCommand> Create)[] commands =
[
    ("solve", () => new SolveCommand()),
    ("verify", () => new VerifyCommand()),
    ("compare", () => new CompareCommand()),
    ("experiment", () => new ExperimentCommand()),
    ("generate", () => new GenerateCommand()),
    ("list", () => new ListCommand()),
];

var root = new RootCommand("Pairs up points so that the total distance is least.") { Invocation.VerboseOption };
// Only the command that is asked for is made, so that no other one's libraries are loaded.
foreach ((string name, Func<EmatchCommand> create) in commands)
{
    if (args.Length > 0 && args[0] == name)
        root.Add(create());
}
if (root.Subcommands.Count == 0)
{
    foreach ((_, Func<EmatchCommand> create) in commands)
        root.Add(create());
}
return (int)CommandRunner.Run(root, args);
