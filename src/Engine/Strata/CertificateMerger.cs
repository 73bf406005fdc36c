namespace EuclideanMatching;

/// <summary>Joins the certificates of the parts of <see cref="SplitProblem"/> into one for all the points.</summary>
internal static class CertificateMerger
{
    /// <summary>Why a certificate cannot be renumbered, or null. All else is for the checker to judge.</summary>
    public static string? FaultOf(Certificate certificate, int pointCount)
    {
        ReadOnlySpan<int> starts = certificate.SetStarts.Span;
        int sets = certificate.SetDuals.Length;
        if (certificate.PointDuals.Length != pointCount)
            return $"It has {certificate.PointDuals.Length} duals for {pointCount} points.";
        if (starts.Length != sets + 1 || starts[0] != 0 || starts[^1] != certificate.SetMembers.Length)
            return "Its SetStarts do not run from 0 to the number of members, with one for each set and one more.";
        if (certificate.SetMembers.Span.ContainsAnyExceptInRange(0, pointCount + sets - 1))
            return "One of its sets has a member that does not exist.";
        if (certificate.Barrier.Span.ContainsAnyExceptInRange(0, pointCount - 1))
            return "Its barrier has a point that does not exist.";
        return certificate.StratumExponents.IsEmpty ? null : "It has StratumExponents, but must have one scale.";
    }

    /// <param name="parts">The parts.</param>
    /// <param name="certificates">One for each part. That of a part of fewer than two points is null.</param>
    /// <param name="rules">The rules of the whole input.</param>
    /// <param name="pointCount">The number of all points, with the forced ones.</param>
    public static Certificate Merge(Partition parts, Certificate?[] certificates, PairingRules rules, int pointCount)
    {
        var duals = new long[pointCount];
        var exponents = new int[parts.CellCount];
        List<long> setDuals = [];
        List<int> starts = [0], setMembers = [], barrier = [];
        for (int part = 0; part < parts.CellCount; part++)
        {
            if (certificates[part] is not { } certificate)
                continue;
            ReadOnlySpan<int> members = parts[part];
            ReadOnlySpan<long> partDuals = certificate.PointDuals.Span;
            exponents[part] = certificate.ScaleExponent;
            for (int at = 0; at < members.Length; at++)
                duals[members[at]] = partDuals[at];
            foreach (int end in certificate.SetStarts.Span[1..])
                starts.Add(setMembers.Count + end);
            int firstSet = pointCount + setDuals.Count;
            foreach (int member in certificate.SetMembers.Span)
                setMembers.Add(member < members.Length ? members[member] : firstSet + member - members.Length);
            setDuals.AddRange(certificate.SetDuals.Span);
            foreach (int point in certificate.Barrier.Span)
                barrier.Add(members[point]);
        }
        barrier.Sort();
        return new Certificate
        {
            Rules = RuleFingerprint.Of(rules, pointCount),
            ScaleExponent = exponents[0],
            StratumExponents = exponents.Length > 1 ? exponents : default,
            PointDuals = duals,
            SetDuals = setDuals.ToArray(),
            SetStarts = starts.ToArray(),
            SetMembers = setMembers.ToArray(),
            Barrier = barrier.ToArray(),
        };
    }
}
