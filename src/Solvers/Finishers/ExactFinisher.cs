namespace EuclideanMatching.Solvers;

/// <summary>Hands the leftovers to the solver's matcher.</summary>
[Component("exact", "Matches the leftovers optimally, with the solver's matcher.")]
public sealed class ExactFinisher : IExactFinisher
{
    /// <inheritdoc/>
    public Matching Finish(PointSet points, MatchingContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        IExactMatcher matcher = context.Matcher ?? throw new ArgumentException("The context has no matcher.", nameof(context));
        return matcher.Match(points, context);
    }
}
