namespace EuclideanMatching.Formats;

/// <summary>The letters that other languages put beside an angle.</summary>
internal static class Compass
{
    /// <summary>Written without spaces and full stops.</summary>
    private static readonly (string Mark, char Hemisphere)[] Marks =
    [
        ("сш", 'N'), ("юш", 'S'), ("вд", 'E'), ("зд", 'W'), ("с", 'N'), ("ю", 'S'), ("в", 'E'), ("з", 'W'), ("L", 'E'),
        ("北緯", 'N'), ("北纬", 'N'), ("南緯", 'S'), ("南纬", 'S'), ("東経", 'E'), ("东经", 'E'), ("東經", 'E'), ("西経", 'W'),
        ("西经", 'W'), ("西經", 'W'), ("LU", 'N'), ("LS", 'S'), ("BT", 'E'), ("BB", 'W'),
    ];

    /// <summary>The angle with N, S, E or W for its mark. O is Ost in German and Dutch, but Oeste or Ouest elsewhere.</summary>
    public static string InEnglish(string angle, bool oIsEast)
    {
        int first = angle.AsSpan().IndexOfAnyInRange('0', '9'), end = angle.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        if (first < 0)
            return angle;
        while (end < angle.Length && !char.IsLetter(angle[end]))
            end++;
        string mark = string.Concat((angle[..first] + angle[end..]).Where(letter => letter is not (' ' or '.')));
        char hemisphere = mark == "O" ? (oIsEast ? 'E' : 'W')
            : Array.Find(Marks, known => known.Mark.Equals(mark, StringComparison.OrdinalIgnoreCase)).Hemisphere;
        return hemisphere == 0 ? angle : angle[first..end] + hemisphere;
    }
}
