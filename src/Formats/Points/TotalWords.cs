namespace EuclideanMatching.Formats;

/// <summary>What spreadsheets and their users call a row of sums or of means.</summary>
internal static class TotalWords
{
    private const string Sums = " total totals totaal totale totali totales totaux totalt totais subtotal subtotals subtotale "
        + "subtotaal eindtotaal grandtotal sum sums suma summa summe soma somma somme som delsum delsumma totalsumma all overall "
        + "gesamt insgesamt gesamtsumme zwischensumme ergebnis gesamtergebnis teilergebnis ensemble ialt yhteensä razem ogółem "
        + "celkem součet spolu összesen végösszeg toplam jumlah ukupno skupaj kokku kopā viso tổng σύνολο итого итог всего "
        + "сумма разом всього усього підсумок общо укупно المجموع مجموع الإجمالي إجمالي جمع סה कुल योग মোট ";

    private const string Means = " average avg mean mittelwert durchschnitt moyenne media média promedio gemiddelde medel "
        + "gjennomsnitt gennemsnit keskiarvo średnia průměr átlag ortalama среднее середнє المتوسط औसत ";

    private const string Statistics = " median médiane mediana mediaan медиана 中位数 中央値 sd std stdev stddev sem variance varianz "
        + "standarddeviation standardabweichung écarttype desviaciónestándar desviopadrão 标准差 標準偏差 count anzahl range iqr ";

    private const string Extremes = " min max minimum maximum mínimo máximo minimo massimo мин макс минимум максимум 最小值 最大值 ";

    /// <summary>These scripts put no space between words.</summary>
    private const string JoinedSums = "合计 总计 小计 汇总 合計 總計 総計 小計 集計 합계 총계 소계 요약 รวม", JoinedMeans = "平均 평균 เฉลี่ย";

    public static bool NamesSum(string label) => Mentions(label, Sums, JoinedSums);

    public static bool NamesMean(string label) => Mentions(label, Means, JoinedMeans);

    /// <summary>Whether the label says "total" or "mean" and no more, so that it can hardly be a name.</summary>
    public static bool IsBare(string label) =>
        Words(label) is [_] or ["grand" or "sub", _] && (NamesSum(label) || NamesMean(label));

    public static bool IsStatistic(string label) =>
        Statistics.Contains($" {string.Concat(Words(label))} ", StringComparison.Ordinal);

    public static bool IsExtreme(string label) => Extremes.Contains($" {string.Concat(Words(label))} ", StringComparison.Ordinal);

    private static bool Mentions(string label, string words, string joined) =>
        Array.Exists(Words(label), word => words.Contains($" {word} ", StringComparison.Ordinal))
        || !System.Text.Ascii.IsValid(label)
        && Array.Exists(joined.Split(' '), word => label.Contains(word, StringComparison.Ordinal));

    private static string[] Words(string label) => new ColumnName(label.Replace('(', ' ')).Words;
}
