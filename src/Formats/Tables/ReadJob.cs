namespace EuclideanMatching.Formats;

/// <summary>One reading of one input: what was asked for, and what the user is to be told.</summary>
internal sealed class ReadJob(string name, ReadOptions options)
{
    private readonly List<IDisposable> owned = [];

    public string Name { get; set; } = SafeText.Of(name);

    public ReadOptions Options { get; } = options;

    public ReadLimits Limits => Options.Limits;

    /// <summary>Whether the columns hold the row numbers of pairs, the second of which may be empty.</summary>
    public bool ReadsPairs { get; init; }

    /// <summary>What the input's lines are called: a sheet has rows.</summary>
    public string LineWord { get; set; } = "line";

    public List<string> Notes { get; } = [];

    public void Note(string note) => Notes.Add(note);

    /// <summary>Options to give together, in the caller's words.</summary>
    public string Spell(params OptionHint[] hints) =>
        SafeText.Of(Options.HintFormatter?.Invoke(hints) ?? string.Join<OptionHint>(", ", hints));

    public Stream Own(Stream stream)
    {
        owned.Add(stream);
        return stream;
    }

    public InvalidInputException Error(string message) => new($"{Name}: {message}");

    public InvalidInputException Error(long line, string message) => new($"{Name}, {LineWord} {line}: {message}");

    /// <summary>Reads, with the failures of the disk and of memory put in the user's terms.</summary>
    public T Run<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"Cannot read {Name}: {error.Message}", error);
        }
        catch (OutOfMemoryException error)
        {
            string memory = Wording.Bytes(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
            throw new InvalidInputException($"{Name} is too large for the {memory} of memory that this process may use.", error);
        }
        finally
        {
            foreach (IDisposable resource in owned)
                resource.Dispose();
        }
    }
}
