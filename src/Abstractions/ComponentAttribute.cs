using System.Diagnostics.CodeAnalysis;

namespace EuclideanMatching;

/// <summary>Registers a partitioner, matcher, finisher or improver. Built-in components and plugins' use it alike.</summary>
/// <param name="name">The name in settings and on the command line, such as <c>serpentine-grid</c>.</param>
/// <param name="description">One line for <c>ematch list</c>.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ComponentAttribute(string name, string description) : Attribute
{
    /// <summary>The name in settings and on the command line.</summary>
    public string Name { get; } = name;

    /// <summary>One line for <c>ematch list</c>.</summary>
    public string Description { get; } = description;

    /// <summary>
    /// A class that is bound to <c>Matching:Components:NAME</c>, validated by its data annotations, and passed to the
    /// component's constructor. <c>ematch list</c> shows its properties, each with its <c>[Description]</c>.
    /// </summary>
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)]
    public Type? Settings { get; init; }
}
