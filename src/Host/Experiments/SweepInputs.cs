using System.CommandLine;
using EuclideanMatching.Experiments;
using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>The files and folders of an experiment, and the options for reading them.</summary>
internal sealed class SweepInputs(Command command)
{
    private static readonly StatedRules NoRules = new() { ForbidPaths = [], Limits = new PairingRules() };

    private readonly InputList list = new(command, ArgumentArity.ZeroOrMore,
        "Files of points, as for 'ematch solve', or folders of them. Name them first. Without any, points are generated.");

    private readonly InputOptions reading = new(command, withFile: false);

    /// <summary>What reads the inputs, listing those that fail; or null if none is named.</summary>
    public Func<SweptInput[]>? Reader(Invocation invocation, string outputFolder, int threads, List<FailedInput> failures)
    {
        if (!list.IsEmpty(invocation))
            return () => Read(invocation, outputFolder, threads, failures);
        return Array.Find(reading.All, invocation.Has) is Option idle
            ? throw new UsageException($"{idle.Name} is for reading files, but none is named. Name them before the options.")
            : null;
    }

    private static bool IsIn(string folder, string file) => file is not ("" or "-") && folder != ""
        && Path.GetDirectoryName(Path.GetFullPath(file)) == Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private SweptInput[] Read(Invocation invocation, string outputFolder, int threads, List<FailedInput> failures)
    {
        string[] files = list.Files(invocation, failures);
        if (Array.Find(files, file => IsIn(outputFolder, file)) is string inside)
            throw new UsageException($"The input '{inside}' is in the experiment's own folder. Choose another with -o.");
        List<SweptInput> inputs = [];
        foreach (string file in files)
        {
            // Outside the guard: an option that is wrong is wrong for every input.
            Func<PointTable> awaitTable = reading.StartReading(invocation, file, NoRules, threads);
            try
            {
                Messages.Write(SafeText.Of($"Input    {file}"));
                PointTable table = awaitTable();
                Messages.Write(SafeText.Of($"         {reading.Describe(invocation, table)}"));
                inputs.Add(SweptInput.Of(file, table.Points));
            }
            catch (Exception failure) when (InputList.IsFaultOfInput(failure))
            {
                failures.Add(InputList.Fail(file, failure.Message));
            }
        }
        return [.. inputs];
    }
}
