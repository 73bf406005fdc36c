using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace EuclideanMatching.Plugins;

/// <summary>The settings of <c>two-swap</c>.</summary>
public sealed class TwoSwapSettings
{
    [Description("How many of a point's nearest others are tried as its new partner.")]
    [Range(1, 64)]
    public int Neighbours { get; set; } = 8;

    [Description("The most pairs that exchange partners at once.")]
    [Range(2, 8)]
    public int PairsPerExchange { get; set; } = 4;
}
