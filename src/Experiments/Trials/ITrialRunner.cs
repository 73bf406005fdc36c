namespace EuclideanMatching.Experiments;

/// <summary>Decides where and when the trials of an experiment are run.</summary>
public interface ITrialRunner
{
    /// <summary>Runs the trials, starting them roughly in order, and returns when all have ended.</summary>
    /// <param name="trials">The trials.</param>
    /// <param name="completed">
    /// Takes a trial's position and its result as soon as it ends, from any thread. If a trial is reported twice, the first
    /// counts.
    /// </param>
    /// <param name="cancellationToken">Stops the trials.</param>
    void Run(IReadOnlyList<Trial> trials, Action<int, TrialResult> completed, CancellationToken cancellationToken);
}
