namespace EuclideanMatching;

/// <summary>A point that is in no pair, and why.</summary>
/// <param name="Point">The point's number, from 0.</param>
/// <param name="Reason">Why it is in no pair.</param>
public readonly record struct UnpairedPoint(int Point, UnpairedReason Reason);

/// <summary>Why a point is in no pair.</summary>
public enum UnpairedReason
{
    /// <summary>The rules let it pair with no point at all.</summary>
    NoAllowedPartner,

    /// <summary>Under <see cref="PairingRules.Between"/>, all the points that it may pair with are taken.</summary>
    TooFewOnOtherSide,

    /// <summary>Under other rules, all the points that it may pair with are taken.</summary>
    PartnersTaken,

    /// <summary>Its stratum has an odd number of points, and all the others are paired.</summary>
    OddCount,

    /// <summary>The limit on pairs is met, or leaving it out costs less than pairing it.</summary>
    LeftOutByChoice,
}
