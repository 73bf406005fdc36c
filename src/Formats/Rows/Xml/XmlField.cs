using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>An element inside a record, labelled by its attribute <c>name</c>. The record is no parent.</summary>
internal sealed record XmlField(string Name, string? Label, XmlField? Parent)
{
    private StringBuilder? text;

    public string Text => text?.ToString().Trim() ?? "";

    public void Add(string more) => (text ??= new()).Append(more);
}
