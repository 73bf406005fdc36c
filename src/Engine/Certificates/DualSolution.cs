using System.Runtime.CompilerServices;

namespace EuclideanMatching;

/// <summary>
/// A certificate's duals, checked for form and arranged as a tree of sets. A set's number is above those of the sets inside
/// it, so plain loops take the place of recursion.
/// </summary>
internal sealed class DualSolution
{
    /// <summary>Point duals and sums of nested set duals stay within this, so four of them add up without overflow.</summary>
    private const long MaxDual = 1L << 61;

    private readonly long[] radii;
    private readonly int[] setOfPoint;
    private readonly OddSet[] sets;

    public DualSolution(Certificate certificate, int pointCount)
    {
        CheckPointCount(certificate, pointCount);
        Everything = certificate.SetDuals.Length;
        radii = certificate.PointDuals.ToArray();
        setOfPoint = new int[pointCount];
        sets = new OddSet[Everything + 1];
        Array.Fill(setOfPoint, Everything);
        Array.Fill(sets, new OddSet { Parent = Everything, Largest = -1, PathTop = Everything });
        ReadMembers(certificate.SetStarts.Span, certificate.SetMembers.Span);
        AddUpDuals(certificate.SetDuals.Span);
    }

    /// <summary>The root of the tree: one more set, with dual 0, that holds every point.</summary>
    public int Everything { get; }

    public static void CheckPointCount(Certificate certificate, int pointCount)
    {
        if (certificate.PointDuals.Length != pointCount)
        {
            throw new RejectedException(
                $"The certificate is for {certificate.PointDuals.Length} points, but the input has {pointCount}.");
        }
    }

    /// <summary>A point's own dual plus those of all its sets.</summary>
    public long Radius(int point) => radii[point];

    /// <summary>The smallest set that holds a point.</summary>
    public int SetOf(int point) => setOfPoint[point];

    /// <summary>The smallest set that holds a set and is not that set.</summary>
    public int ParentOf(int set) => sets[set].Parent;

    /// <summary>Whether a point has no dual and is in no set.</summary>
    public bool IsBare(int point) => radii[point] == 0 && setOfPoint[point] == Everything;

    /// <summary>The duals of the two points, and of the sets that hold just one of them.</summary>
    public long Between(int a, int b)
    {
        long shared = Shared(setOfPoint[a], setOfPoint[b]);
        return (radii[a] - shared) + (radii[b] - shared);
    }

    /// <summary>The sum of the duals of the sets that hold both of two sets.</summary>
    public long Shared(int a, int b) => sets[SmallestAround(a, b)].DualsFromHereUp;

    /// <summary>
    /// The smallest set that holds two sets. Each set continues the path of its largest member, so leaving a path at least
    /// doubles the size. The path with the lower top cannot hold the answer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SmallestAround(int a, int b)
    {
        while (sets[a].PathTop != sets[b].PathTop)
        {
            if (sets[a].PathTop < sets[b].PathTop)
                a = sets[sets[a].PathTop].Parent;
            else
                b = sets[sets[b].PathTop].Parent;
        }
        return Math.Max(a, b);
    }

    /// <summary>All but one of each set's points must be matched inside it.</summary>
    public void CheckSetsAreFull(ReadOnlySpan<int> mates)
    {
        var matchedInside = new int[sets.Length];
        for (int point = 0; point < mates.Length; point++)
        {
            if (mates[point] > point)
                matchedInside[SmallestAround(setOfPoint[point], setOfPoint[mates[point]])] += 2;
        }
        for (int set = 0; set < Everything; set++)
        {
            if (matchedInside[set] != sets[set].Size - 1)
            {
                throw new RejectedException(
                    $"Set {set} does not fit the pairs: {matchedInside[set]} of its {sets[set].Size} points are paired in it.");
            }
            matchedInside[sets[set].Parent] += matchedInside[set];
        }
    }

    private void ReadMembers(ReadOnlySpan<int> starts, ReadOnlySpan<int> members)
    {
        if (starts.Length != Everything + 1 || starts[0] != 0 || starts[^1] != members.Length)
            throw new RejectedException($"The certificate's {Everything} sets do not fit its list of members.");
        for (int set = 0; set < Everything; set++)
        {
            if (starts[set + 1] < starts[set] || starts[set + 1] > members.Length)
                throw new RejectedException($"Set {set} does not fit the certificate's list of members.");
            foreach (int member in members[starts[set]..starts[set + 1]])
                Add(member, set);
            if (sets[set].Size % 2 == 0)
                throw new RejectedException($"Set {set} is even: it has {sets[set].Size} points.");
        }
    }

    private void Add(int member, int set)
    {
        if (member < 0 || member - setOfPoint.Length >= set)
            throw new RejectedException($"Set {set} lists {member}, which is neither a point nor an earlier set.");
        int inner = member - setOfPoint.Length;
        ref int owner = ref inner < 0 ? ref setOfPoint[member] : ref sets[inner].Parent;
        if (owner != Everything)
        {
            throw new RejectedException(
                $"Sets {owner} and {set} overlap: both list {(inner < 0 ? $"row {member + 1}" : $"set {inner}")}.");
        }
        owner = set;
        sets[set].Size += inner < 0 ? 1 : sets[inner].Size;
        if (inner >= 0 && (sets[set].Largest < 0 || sets[inner].Size > sets[sets[set].Largest].Size))
            sets[set].Largest = inner;
    }

    private void AddUpDuals(ReadOnlySpan<long> setDuals)
    {
        for (int set = Everything - 1; set >= 0; set--)
        {
            OddSet parent = sets[sets[set].Parent];
            if (setDuals[set] < 0)
                throw new RejectedException($"Set {set} has a negative dual.");
            if (setDuals[set] >= MaxDual - parent.DualsFromHereUp)
                throw new RejectedException($"The dual of set {set} is so large that sums could overflow.");
            sets[set].DualsFromHereUp = parent.DualsFromHereUp + setDuals[set];
            sets[set].PathTop = parent.Largest == set ? parent.PathTop : set;
        }
        for (int point = 0; point < radii.Length; point++)
        {
            if (radii[point] is < -MaxDual or > MaxDual)
                throw new RejectedException($"The dual of row {point + 1} is so large that sums could overflow.");
            radii[point] += sets[setOfPoint[point]].DualsFromHereUp;
        }
    }

    private struct OddSet
    {
        public long DualsFromHereUp;
        public int Parent, PathTop, Size, Largest;
    }
}
