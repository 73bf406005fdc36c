namespace EuclideanMatching.Host;

/// <summary>Guesses which name a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int ShortestAbbreviation = 3, LettersPerSlip = 3, MostSlips = 2;

    /// <summary>A sentence to append to an error, with its leading space. Empty if no name is near.</summary>
    public static string Hint(string typed, IEnumerable<string> names)
    {
        string word = typed.TrimStart('-').ToLowerInvariant();
        string? nearest = names
            .Select(name => (Name: name, Slips: Slips(word, name.TrimStart('-'))))
            .Where(guess => guess.Slips <= Math.Min(MostSlips, word.Length / LettersPerSlip) || Abbreviates(word, guess.Name))
            .OrderBy(guess => guess.Slips).Select(guess => guess.Name).FirstOrDefault();
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    private static bool Abbreviates(string word, string name) =>
        word.Length >= ShortestAbbreviation && name.TrimStart('-').StartsWith(word, StringComparison.Ordinal);

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour.</summary>
    private static int Slips(string from, string to)
    {
        var slips = new int[from.Length + 1, to.Length + 1];
        for (int a = 0; a <= from.Length; a++)
        {
            for (int b = 0; b <= to.Length; b++)
            {
                slips[a, b] = a == 0 || b == 0 ? a + b : Math.Min(
                    Math.Min(slips[a - 1, b], slips[a, b - 1]) + 1, slips[a - 1, b - 1] + (from[a - 1] == to[b - 1] ? 0 : 1));
                if (a > 1 && b > 1 && from[a - 1] == to[b - 2] && from[a - 2] == to[b - 1])
                    slips[a, b] = Math.Min(slips[a, b], slips[a - 2, b - 2] + 1);
            }
        }
        return slips[from.Length, to.Length];
    }
}
