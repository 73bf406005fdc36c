using System.Globalization;
using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>One name of a header as words, whatever its case, punctuation and units in brackets.</summary>
internal sealed class ColumnName
{
    private const Meaning Phrases = Meaning.Latitude | Meaning.Longitude | Meaning.Id | Meaning.Name | Meaning.Code;

    public ColumnName(string text)
    {
        Text = text;
        Words = Split(text);
        Key = string.Concat(Words);
        // LaTiTuDe is one word, and so is "vĩ độ".
        if (Words.Length > 1 && Key.Means(Phrases))
            Words = [Key];
    }

    public string Text { get; }

    /// <summary>In lower case. Digits make words of their own.</summary>
    public string[] Words { get; }

    /// <summary>The words, joined.</summary>
    public string Key { get; }

    /// <summary>The name without the number at its end.</summary>
    public string Stem => Text.TrimEnd("0123456789".ToCharArray());

    public bool Is(Meaning any) => Key.Means(any);

    public bool Mentions(Meaning any) => Is(any) || Array.Exists(Words, word => word.Means(any));

    /// <summary>
    /// What is left of <c>pickup_lat</c>, <c>INTPTLAT</c> or <c>LATDD</c> without the angle, or null if it names none.
    /// </summary>
    public string? Qualifier(Meaning angle)
    {
        if (Array.FindIndex(Words, word => word.Means(angle)) is >= 0 and int found)
            return string.Concat(Words[..found]) + string.Concat(Words[(found + 1)..]);
        // A series such as v1 to v384 is passed over quickly.
        if (Words is not [{ Length: > 2 } first, ..])
            return null;
        string rest = Key[first.Length..];
        for (int cut = 1; cut < first.Length; cut++)
        {
            if (first[cut..].Means(angle))
                return first[..cut] + rest;
            if (first[..cut].Means(angle) && first[cut..].Means(Meaning.AngleSuffix))
                return first[cut..] + rest;
        }
        return null;
    }

    /// <summary>Splits at punctuation, camelCase and digits, up to any bracket after the first word.</summary>
    private static string[] Split(string name)
    {
        var spaced = new StringBuilder();
        bool started = false;
        for (int at = 0; at < name.Length && !(started && name[at] is '(' or '[' or '（'); at++)
        {
            char letter = name[at];
            if (at > 0
                && (char.IsUpper(letter) && char.IsLower(name[at - 1]) || char.IsDigit(letter) != char.IsDigit(name[at - 1])))
                spaced.Append(' ');
            // The vowels of Indic scripts and of Thai are marks.
            bool isInWord = char.IsLetterOrDigit(letter)
                || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            started |= isInWord;
            spaced.Append(isInWord ? char.ToLowerInvariant(letter) : ' ');
        }
        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
