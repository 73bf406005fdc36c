using EuclideanMatching.Host;

if (args is ["solve", ..])
    WarmUp.Start();

return (int)CommandRunner.Run(args, new Dictionary<string, Func<EmatchCommand>>
{
    ["solve"] = () => new SolveCommand(),
    ["verify"] = () => new VerifyCommand(),
    ["compare"] = () => new CompareCommand(),
    ["experiment"] = () => new ExperimentCommand(),
    ["generate"] = () => new GenerateCommand(),
    ["list"] = () => new ListCommand(),
    ["worker"] = () => new WorkerCommand(),
});
