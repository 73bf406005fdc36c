using System.Globalization;

namespace EuclideanMatching.Formats;

/// <summary>Money and percentages as a spreadsheet shows them: <c>$1,200.50</c>, <c>(€30)</c>, <c>12,5 %</c>.</summary>
internal static class TypedAmount
{
    private static readonly string[] Currencies =
        ["US$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "kr.", "kr", "zł", "Kč", "Ft", "руб.", "元",
            "円"];

    /// <summary>
    /// Returns false if the text has no such sign. A percentage is read as a fraction, as a workbook stores it.
    /// </summary>
    public static bool TryParse(string text, out TypedNumber amount)
    {
        if (text is [.., '%'])
        {
            TypedNumber percent = TypedNumber.ParseBare(text[..^1].TrimEnd());
            amount = new TypedNumber(percent.WithPoint / 100, percent.WithComma / 100);
            return true;
        }
        amount = default;
        bool isNegative = text is ['-', ..] or ['(', .., ')'];
        string rest = text is ['-', ..] ? text[1..] : isNegative ? text[1..^1] : text;
        if (WithoutCurrency(rest) is not { } bare)
            return false;
        if (!isNegative && bare is ['(', .., ')'])
            (isNegative, bare) = (true, bare[1..^1]);
        TypedNumber size = TypedNumber.ParseBare(bare);
        // Where these signs lead, the comma groups thousands.
        double withComma = size.IsAmbiguous && rest[0] is '$' or '£' or '¥' or '₹' ? double.NaN : size.WithComma;
        amount = isNegative ? new TypedNumber(-size.WithPoint, -withComma) : new TypedNumber(size.WithPoint, withComma);
        return true;
    }

    private static string? WithoutCurrency(string text)
    {
        if (text.Length < 2 || char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1]))
            return null;
        foreach (string currency in Currencies)
        {
            // Joined to its digits, a word such as EUR1 is more likely a code.
            if (text.StartsWith(currency[^1] == '$' ? currency : currency + " ", StringComparison.Ordinal))
                return text[currency.Length..].TrimStart();
            if (text.EndsWith(currency, StringComparison.Ordinal))
                return text[..^currency.Length].TrimEnd();
        }
        return IsSymbol(text[0]) ? text[1..].TrimStart() : IsSymbol(text[^1]) ? text[..^1].TrimEnd() : null;
    }

    private static bool IsSymbol(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
}
