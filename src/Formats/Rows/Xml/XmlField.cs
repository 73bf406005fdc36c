using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>An element inside a record. Its label is its attribute <c>name</c>. The record's own children have no parent.</summary>
internal sealed record XmlField(string Name, string? Label, XmlField? Parent)
{
    private StringBuilder? text;

    public string Text => text?.ToString().Trim() ?? "";

    public void Add(string more) => (text ??= new()).Append(more);
}
