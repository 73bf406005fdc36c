using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace EuclideanMatching.Plugins;

/// <summary>The settings of <c>kd-tree</c>.</summary>
public sealed class KdTreeSettings
{
    [Description("The most points in a cell. By default max(1024, sqrt n).")]
    [Range(2, int.MaxValue)]
    public int? PointsPerCell { get; set; }
}
