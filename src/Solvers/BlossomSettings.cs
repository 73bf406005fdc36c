using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace EuclideanMatching.Solvers;

/// <summary>The settings of <see cref="BlossomMatcher"/>. They change its speed, and which of tied optima it finds.</summary>
public sealed class BlossomSettings
{
    internal const int LeastPointsPerPiece = 2;

    /// <summary>The most points in one of the pieces that are solved apart and then fused.</summary>
    [Description("The most points in one of the pieces that are solved apart and then fused.")]
    [Range(LeastPointsPerPiece, int.MaxValue)]
    public int PointsPerPiece { get; set; } = 512;
}
