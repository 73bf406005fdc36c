using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EuclideanMatching.Experiments;

/// <summary>
/// <c>trials.csv</c>, which grows by a line as each trial ends. A line counts once its line break is written, so a kill at any
/// moment costs only the trials that were running.
/// </summary>
internal sealed class TrialLog : IDisposable
{
    private readonly Dictionary<TrialKey, TrialResult> results = [];
    private readonly Sweep sweep;
    private readonly string path;
    private readonly SafeFileHandle file;
    private long end;

    /// <summary>Reads what is there, and then drops a last line that was cut short.</summary>
    public TrialLog(string path, Sweep sweep)
    {
        (this.path, this.sweep) = (path, sweep);
        byte[] bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        end = bytes.AsSpan().LastIndexOf((byte)'\n') + 1;
        Read(new StreamReader(new MemoryStream(bytes, 0, (int)end)));
        file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read);
        RandomAccess.SetLength(file, end);
        if (end == 0)
            Append(TrialRow.Header);
    }

    public IReadOnlyDictionary<TrialKey, TrialResult> Results => results;

    /// <summary>Stores a result, from any thread. Returns false, and keeps the first, if the trial already has one.</summary>
    public bool Add(TrialKey key, TrialResult result)
    {
        lock (results)
        {
            if (results.ContainsKey(key))
                return false;
            Append(new TrialRow(key, sweep.SeedOf(key), result).ToString());
            results.Add(key, result);
            return true;
        }
    }

    public void Dispose() => file.Dispose();

    /// <summary>
    /// The end moves only after a whole line, so what a failed write left behind is overwritten, never built on.
    /// </summary>
    private void Append(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line + "\n");
        RandomAccess.Write(file, bytes, end);
        end += bytes.Length;
    }

    private void Read(StreamReader reader)
    {
        if (reader.ReadLine() is not (null or TrialRow.Header))
            throw new InvalidInputException(
                $"'{path}', line 1: this is not the header of an experiment's trials. Choose a new folder.");
        HashSet<TrialKey> keys = [.. sweep.Keys()];
        for (int number = 2; reader.ReadLine() is string line; number++)
        {
            if (line.Length == 0)
                continue;
            string? fault = TrialRow.Parse(line) is not TrialRow row ? "it is damaged"
                : !keys.Contains(row.Key) || row.Seed != sweep.SeedOf(row.Key) ? "it is no trial of this sweep"
                : !results.TryAdd(row.Key, row.Result) ? "it repeats an earlier trial"
                : null;
            if (fault is not null)
                throw new InvalidInputException(
                    $"'{path}', line {number}: {fault}. Delete the line; a trial that is missing is run again.");
        }
    }
}
