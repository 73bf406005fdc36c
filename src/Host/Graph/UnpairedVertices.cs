namespace EuclideanMatching.Host;

/// <summary>Tells why vertices of a graph are unpaired, in one pass over its edges.</summary>
internal static class UnpairedVertices
{
    public static List<UnpairedPoint> Explain(GraphInput input, Matching matching, CancellationToken cancellation)
    {
        ReadOnlySpan<int> mates = matching.Mates;
        int unpaired = mates.Count(Matching.Unmatched), rows = input.Graph.FirstSideCount;
        if (unpaired == 0)
            return [];
        bool[] hasPartner = FindPartners(input, mates, cancellation);
        bool mayChoose = !input.SeeksMostPairs || SolveSummary.PairCount(matching) == input.Rules.PairLimit(mates.Length);
        // With unpaired vertices on both sides, neither side is too small.
        UnpairedReason whenTaken =
            rows > 0 && !(mates[..rows].Contains(Matching.Unmatched) && mates[rows..].Contains(Matching.Unmatched))
                ? UnpairedReason.TooFewOnOtherSide
            : unpaired == 1 ? UnpairedReason.OddCount
            : mayChoose ? UnpairedReason.LeftOutByChoice
            : UnpairedReason.PartnersTaken;
        List<UnpairedPoint> explained = [];
        for (int vertex = 0; vertex < mates.Length; vertex++)
        {
            if (mates[vertex] == Matching.Unmatched)
                explained.Add(new UnpairedPoint(vertex, hasPartner[vertex] ? whenTaken : UnpairedReason.NoAllowedPartner));
        }
        return explained;
    }

    /// <summary>Whether each vertex has an allowed edge.</summary>
    private static bool[] FindPartners(GraphInput input, ReadOnlySpan<int> mates, CancellationToken cancellation)
    {
        bool[] hasPartner = Array.ConvertAll(mates.ToArray(), mate => mate != Matching.Unmatched);
        int inDoubt = mates.Count(Matching.Unmatched);
        double[]? room = null;
        for (int vertex = 0; vertex < mates.Length && inDoubt > 0; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            CostRow row = input.Graph.Row(vertex, ref room);
            for (int edge = 0; edge < row.Costs.Length; edge++)
            {
                (int partner, double cost) = (row.Partner(edge), row.Costs[edge]);
                int news = (hasPartner[vertex] ? 0 : 1) + (hasPartner[partner] ? 0 : 1);
                if (news > 0 && double.IsFinite(cost) && input.Rules.Allows(vertex, partner, cost))
                    (hasPartner[vertex], hasPartner[partner], inDoubt) = (true, true, inDoubt - news);
            }
        }
        return hasPartner;
    }
}
