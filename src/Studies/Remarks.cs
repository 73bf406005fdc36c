namespace EuclideanMatching.Studies;

/// <summary>What the steps of a study have to tell its user.</summary>
internal sealed class Remarks
{
    public List<string> Used { get; } = [];

    public List<(string Name, string Reason)> LeftAside { get; } = [];

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];
}
