namespace EuclideanMatching;

/// <summary>Decides where and when the cells of step A are matched.</summary>
public interface ICellRunner
{
    /// <summary>
    /// Returns once every cell has been given to <see cref="CellWork.Complete"/>, in any order and from any thread.
    /// </summary>
    void Run(CellWork work);
}
