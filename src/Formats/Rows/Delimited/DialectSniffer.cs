namespace EuclideanMatching.Formats;

/// <summary>Finds the separator: the one that yields a known header, or else the most digits in clean numbers.</summary>
internal static class DialectSniffer
{
    private const int Rows = 40;

    public static Dialect Find(byte[] head, int length, ReadOptions options)
    {
        Trial? best = null, tabs = null;
        foreach (byte separator in "\t;|,"u8)
        {
            if (head.AsSpan(0, length).IndexOf(separator) < 0)
                continue;
            var trial = new Trial(head, length, new Dialect(separator), options);
            tabs = separator == '\t' ? trial : tabs;
            best = trial.Beats(best) ? trial : best;
        }
        var spaces = new Trial(head, length, Dialect.Spaces, options);
        if (spaces.HasHemispheres
            && new Trial(head, length, new Dialect((byte)' ', JoinsAngles: true), options) is { HasPlaces: true } joined)
            spaces = joined;
        // Splitting at spaces splits at tabs too, and would find one more number in 'Site 7'.
        if (tabs is { Score: > 0, HasNumberLists: false } && tabs.EvenRows >= spaces.EvenRows)
            return best!.Dialect;
        return spaces.Beats(best) ? spaces.Dialect : best!.Dialect;
    }

    private sealed class Trial
    {
        /// <summary>How much less a row counts if splitting it at spaces leaves a separator in its words.</summary>
        private const int Doubt = 100;

        private readonly bool hasHeader, splits;

        public Trial(byte[] head, int length, Dialect dialect, ReadOptions options)
        {
            Dialect = dialect;
            List<SampleRow> rows = Sample.Take(new DelimitedRows(head, length, dialect), Rows);
            int width = Sample.UsualWidth(rows);
            hasHeader = Heading.NamedHeader(rows, dialect.Framing, options) >= 0;
            splits = width > 1;
            foreach (SampleRow row in rows)
            {
                for (int column = 0; column < row.Count; column++)
                    HasHemispheres |= row.Cells[column] is [.., (byte)'N' or (byte)'S' or (byte)'n' or (byte)'s'];
                if (!row.HasData || row.Count != width)
                    continue;
                EvenRows++;
                HasPlaces |= row.HasPlace;
                Score += ScoreOf(row);
            }
        }

        public Dialect Dialect { get; }

        public long Score { get; }

        /// <summary>How many rows have the usual width.</summary>
        public int EvenRows { get; }

        public bool HasPlaces { get; }

        /// <summary>Whether some word ends in the letter of a hemisphere.</summary>
        public bool HasHemispheres { get; }

        /// <summary>Whether some cell is several numbers with spaces between them.</summary>
        public bool HasNumberLists { get; private set; }

        private int Rank => (Score > 0 ? 4 : 0) + (hasHeader ? 2 : 0) + (splits ? 1 : 0);

        public bool Beats(Trial? other) => other is null || Rank > other.Rank || Rank == other.Rank && Score > other.Score;

        private static bool IsAllNumerals(ReadOnlySpan<byte> cell)
        {
            while (cell is [var first, ..] && "0123456789+-.,eE "u8.IndexOf(first) >= 0)
                cell = cell[1..];
            return cell.IsEmpty;
        }

        private long ScoreOf(SampleRow row)
        {
            long digits = 0;
            bool isDoubtful = false;
            for (int column = 0; column < row.Count; column++)
            {
                ReadOnlySpan<byte> cell = row.Cells[column];
                bool hasSpace = cell.IndexOf((byte)' ') >= 0, isList = hasSpace && IsAllNumerals(cell);
                // Between commas, '5 234' is rather the end of one number and the start of the next.
                if (row.IsNumber(column) && !(isList && Dialect.Separator == ','))
                    digits += cell.Length + 1;
                else
                    isDoubtful |= Dialect.IsSpaces && !hasSpace && cell.IndexOfAny((byte)',', (byte)';', (byte)'|') >= 0;
                HasNumberLists |= isList && !row.IsNumber(column);
            }
            return isDoubtful ? digits : Doubt * digits;
        }
    }
}
