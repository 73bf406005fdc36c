namespace EuclideanMatching;

/// <summary>Condition 4 of a proof: no allowed pair has negative slack.</summary>
internal interface ISlackSearch
{
    /// <summary>The first such pair in the search's own order, whatever the number of threads.</summary>
    (int A, int B)? FindNegativeSlack();
}
