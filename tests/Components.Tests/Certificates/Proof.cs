namespace EuclideanMatching.Components.Tests;

/// <summary>Points, pairs and a certificate, in a form that is easy to alter.</summary>
internal sealed record Proof(PointSet Points, int[] Mates, int Exponent, long[] PointDuals, long[] SetDuals, int[][] Sets)
{
    /// <summary>The proof of a matching that has a certificate, or else one with no duals.</summary>
    public static Proof Of(PointSet points, Matching matching)
    {
        if (matching.Certificate is not Certificate certificate)
            return new Proof(points, matching.Mates.ToArray(), 0, new long[points.Count], [], []);
        int[] starts = certificate.SetStarts.ToArray();
        return new Proof(
            points, matching.Mates.ToArray(), certificate.ScaleExponent,
            certificate.PointDuals.ToArray(), certificate.SetDuals.ToArray(),
            [.. starts.Zip(starts.Skip(1), (start, end) => certificate.SetMembers[start..end].ToArray())]);
    }

    /// <summary>A copy whose mates or duals the action has changed.</summary>
    public Proof With(Action<Proof> change)
    {
        Proof copy = this with { Mates = [.. Mates], PointDuals = [.. PointDuals], SetDuals = [.. SetDuals] };
        change(copy);
        return copy;
    }

    public Certificate ToCertificate()
    {
        var starts = new int[Sets.Length + 1];
        for (int set = 0; set < Sets.Length; set++)
            starts[set + 1] = starts[set] + Sets[set].Length;
        return new Certificate
        {
            ScaleExponent = Exponent,
            PointDuals = PointDuals,
            SetDuals = SetDuals,
            SetStarts = starts,
            SetMembers = Sets.SelectMany(members => members).ToArray(),
        };
    }

    public Matching ToMatching() => new(Mates) { Certificate = ToCertificate() };

    public CertificateVerdict Check(int threads = 1) =>
        CertificateChecker.Check(Points, new Matching(Mates), ToCertificate(), threads);

    /// <summary>All the points of a set, however deep.</summary>
    public IEnumerable<int> PointsOf(int set) =>
        Sets[set].SelectMany(member => member < Points.Count ? [member] : PointsOf(member - Points.Count));
}
