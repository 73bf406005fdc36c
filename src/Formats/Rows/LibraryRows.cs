namespace EuclideanMatching.Formats;

/// <summary>Rows from a library, which reports a damaged file as almost any exception.</summary>
internal sealed class LibraryRows(IRowSource rows, Func<Exception, InvalidInputException> refusal) : IRowSource
{
    public static bool IsDamage(Exception error) =>
        error is not (InvalidInputException or OperationCanceledException or OutOfMemoryException);

    public bool Next(Row row)
    {
        try
        {
            return rows.Next(row);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw refusal(error);
        }
    }
}
