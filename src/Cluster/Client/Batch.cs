namespace EuclideanMatching.Cluster;

/// <summary>A run of a job's items that travel together.</summary>
internal sealed class Batch(int first, int count, int points)
{
    /// <summary>Enough points that the calls cost little beside the solving. Only a single item makes a batch larger.</summary>
    public const int UsualPoints = 1 << 16;

    private int claimed;

    public int First => first;

    public int Count => count;

    public int Points => points;

    /// <summary>How many workers were lost while they held it.</summary>
    public int Losses { get; set; }

    /// <summary>Those that are under way, oldest first.</summary>
    public List<Attempt> Attempts { get; } = [];

    public bool IsClaimed => Volatile.Read(ref claimed) == 1;

    /// <summary>True for the first attempt that has a result, and for no other.</summary>
    public bool TryClaim() => Interlocked.Exchange(ref claimed, 1) == 0;
}
