namespace EuclideanMatching.Studies;

/// <summary>Finds the rows that take part.</summary>
internal static class Participants
{
    public static StudyColumn[] ColumnsOf(Study study) => [.. study.Covariates, .. LabelsOf(study)];

    /// <summary>Returns those rows, and gives each of the others its note.</summary>
    public static int[] Find(Study study, string?[] notes)
    {
        StudyColumn[] needed = study.Impute || study.Points is not null ? LabelsOf(study) : ColumnsOf(study);
        var rows = new List<int>(notes.Length);
        var lacking = new List<string>();
        for (int row = 0; row < notes.Length; row++)
        {
            if (study.Excluded?.TryGetValue(row, out notes[row]) == true)
                continue;
            lacking.Clear();
            foreach (StudyColumn column in needed)
            {
                if (column.Lacks(row) && !lacking.Contains(column.Name))
                    lacking.Add(column.Name);
            }
            if (lacking.Count == 0)
                rows.Add(row);
            else
                notes[row] = $"missing {Wording.List(lacking)}";
        }
        return rows.Count > 0 ? [.. rows] : throw Nobody(needed, notes.Length);
    }

    private static StudyColumn[] LabelsOf(Study study) =>
        study.Between is null ? [.. study.Within] : [.. study.Within, study.Between];

    private static InvalidInputException Nobody(StudyColumn[] needed, int count)
    {
        int Gaps(StudyColumn column) => Enumerable.Range(0, count).Count(column.Lacks);
        return new InvalidInputException(needed.MaxBy(Gaps) is StudyColumn worst && Gaps(worst) > 0
            ? $"No row has all its values. Column {worst.Quoted} lacks the most: {Gaps(worst)} of {count}."
            : "There is no row to pair.");
    }
}
