using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace EuclideanMatching.Partitioners;

/// <summary>The settings of <c>serpentine-grid</c>.</summary>
public sealed class SerpentineGridSettings
{
    /// <summary>The paper's w. Null means max(1024, √n), which grows without bound but more slowly than n.</summary>
    [Description("The mean number of points in a cell, w. By default max(1024, sqrt n).")]
    [Range(1, int.MaxValue)]
    public int? PointsPerCell { get; set; }
}
