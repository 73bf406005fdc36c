using EuclideanMatching.Formats;

namespace EuclideanMatching.Host;

/// <summary>What the rules apply to, points or a graph, with the words in which messages speak of it.</summary>
internal abstract class RuledInput(int count, string noun, string plural)
{
    public int Count => count;

    public string Noun => noun;

    public string Plural => plural;

    /// <summary>Why an id of the file may yet be unknown, to follow that complaint. It may be empty.</summary>
    public virtual string NoteOnUnknownIds => "";

    /// <summary>A count and its noun, such as "3 points".</summary>
    public string Counted(int number) => Wording.Count(number, noun, plural);

    public abstract string Id(int point);

    /// <summary>The distance or cost of a pair, or null if no edge joins it.</summary>
    public abstract double? Measure(int a, int b);

    /// <summary>A distance or a cost in the input's units.</summary>
    public abstract string Format(double measure);

    /// <summary>What two of this measure are or do, such as "are 5 apart".</summary>
    public abstract string Describe(double measure);

    public abstract PairList ReadPairs(string path, CancellationToken cancellation);
}
