// Feeds the parsers damaged files of every format for some time, and prints each kind of fault once.
using System.Diagnostics;
using EuclideanMatching.Formats.Tests;

int seconds = 600, seed = 0;
if (args.Length > 2 || (args.Length > 0 && !(int.TryParse(args[0], out seconds) && seconds > 0))
    || (args.Length > 1 && !int.TryParse(args[1], out seed)))
{
    Console.Error.WriteLine("usage: fuzz [SECONDS [FIRST_SEED]]");
    return 2;
}

HashSet<string> kinds = [];
long files = 0, faults = 0;
string current = "";
using var watchdog = new Timer(_ =>
{
    Console.WriteLine($"{current}: hangs");
    Environment.Exit(1);
});
for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < seconds; seed++)
{
    foreach (string format in Fuzzer.Formats)
    {
        current = $"{format}, seed {seed}";
        watchdog.Change(TimeSpan.FromSeconds(30), Timeout.InfiniteTimeSpan);
        files++;
        if (Fuzzer.Run(format, seed).Fault is not { } fault)
            continue;
        faults++;
        // Exceptions are of one kind if they come from the same place.
        if (kinds.Add(fault.Split('\n').FirstOrDefault(line => line.Contains(" at EuclideanMatching.")) ?? format))
            Console.WriteLine(fault);
    }
}
Console.WriteLine($"{faults} faults in {files} files; the next seed is {seed}");
return faults == 0 ? 0 : 1;
