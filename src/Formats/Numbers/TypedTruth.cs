namespace EuclideanMatching.Formats;

/// <summary>TRUE and FALSE, as spreadsheets write them in several languages.</summary>
internal static class TypedTruth
{
    public static bool? Parse(string text) => text.Length > 10 ? null : text.Trim().ToLowerInvariant() switch
    {
        "true" or "wahr" or "vrai" or "verdadero" or "verdadeiro" or "vero" or "waar" or "prawda" or "истина" => true,
        "false" or "falsch" or "faux" or "falso" or "onwaar" or "fałsz" or "ложь" => false,
        _ => null,
    };
}
