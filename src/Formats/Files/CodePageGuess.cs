using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>
/// Finds the code page in which some text is far likelier than in Windows-1252. A table often has only a few names to go by,
/// too few for a detector trained on prose, so each letter is weighed by how common it is in names and by its neighbours.
/// </summary>
internal static class CodePageGuess
{
    private const int MostBytes = 4096;
    private const double Odds = 200, WesternLetter = 0.05, Plausible = 0.04, Odd = 0.003, Foreign = 1e-5;
    private const string Signs = "°º€£§©®™±×·«»‘’‚“”„–—…´µ²³¼½¾¿¡ª•№\u00A0";
    private const string WesternLetters = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœšž";

    private static readonly Page Western = new("windows-1252", Script.Latin, WesternLetters + "ðþý");

    private static readonly Page[] Others =
    [
        new("windows-1250", Script.Latin, "áâäăąćčçďđéęěíîľłńňóôöőřśşšţťúůüűýźżž"),
        new("iso-8859-2", Script.Latin, "áâäăąćčçďđéęěíîľłńňóôöőřśşšţťúůüűýźżž"),
        new("windows-1254", Script.Latin, "âçğıİîöşûü"),
        new("windows-1257", Script.Latin, "āąäčēėęģīįķļņõöšūųüž"),
        new("ibm850", Script.Latin, WesternLetters),
        new("macintosh", Script.Latin, WesternLetters),
        new("windows-1251", Script.Alphabet, "оаеинрсвклт", "бгдёжзймпуфхцчшщъыьэюяіїєґјљњћђџў"),
        new("koi8-r", Script.Alphabet, "оаеинрсвклт", "бгдёжзймпуфхцчшщъыьэюя"),
        new("cp866", Script.Alphabet, "оаеинрсвклт", "бгдёжзймпуфхцчшщъыьэюя"),
        new("windows-1253", Script.Alphabet, "αοιερνςτλκάί", "βγδζηθμξπσυφχψωέήόύώϊϋΐ"),
        new("windows-1255", Script.Alphabet, "יוהלארתבנמש", "גדזחטךכםןסעףפץצק"),
        new("windows-1256", Script.Alphabet, "اليمورنبةدس", "ءآأؤإئتثجحخذزشصضطظعغفقكهىپچژگک"),
        new("windows-874", Script.Alphabet, "านรอกเงมยลวีั่", "ขคจฉชซญฎฏฐฑณดตถทธบปผฝพฟภศษสหฬฮะำิึืุูแโใไ็้๊๋์"),
        new("shift_jis", Script.Wide, Japanese),
        new("euc-jp", Script.Wide, Japanese),
        new("gbk", Script.Wide, Chinese),
        new("big5", Script.Wide, Chinese),
        new("ks_c_5601-1987", Script.Wide,
            "서울부산대구인천광주전수원시도군동남북경기강청제김이박최정조윤장임한오신성안양포항창진해영화점역리가나사상중명름위고평"),
    ];

    private enum Script
    {
        Latin,
        Alphabet,

        /// <summary>Two bytes to a character.</summary>
        Wide,
    }

    private static string Japanese => "東京都大阪府名古屋札幌福岡横浜神戸仙台広島川崎北海道県市区町村山田中本野木井藤佐鈴高橋新西南千葉店駅前緯経度長沢松小";

    private static string Chinese => "北京上海广廣州深圳天津重庆慶成都武汉漢南西安东東山江河湖省市区區县縣镇中大新台臺高雄宁阳城长沙杭苏店站路名称稱经經纬緯度王李张刘陈";

    /// <summary>A likelier encoding, or null, with a word as it was read and as it would be.</summary>
    public static (string Name, string Garbled, string Mended)? Find(ReadOnlySpan<byte> text)
    {
        byte[] words = ForeignWords(text);
        string western = Western.Decode(words);
        double best = Western.LogLikelihood(western);
        if (best >= western.Count(letter => letter > 127) * Math.Log(Plausible))
            return null;
        best += Math.Log(Odds);
        Page? likeliest = null;
        foreach (Page page in Others)
        {
            if (page.LogLikelihood(page.Decode(words)) is var likelihood && likelihood > best)
                (best, likeliest) = (likelihood, page);
        }
        if (likeliest is null)
            return null;
        (string garbled, string mended) =
            western.Split(' ').Zip(likeliest.Decode(words).Split(' ')).FirstOrDefault(word => word.First != word.Second);
        return garbled is null ? null : (likeliest.Name, garbled, mended);
    }

    /// <summary>The words that are not ASCII, with spaces around them. No second byte of a character is below '@'.</summary>
    private static byte[] ForeignWords(ReadOnlySpan<byte> text)
    {
        var words = new TextBuffer().Add(' ');
        while (words.Length < MostBytes && text.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and int at)
        {
            int start = text[..at].LastIndexOfAnyInRange((byte)0, (byte)'?') + 1;
            int end = text[at..].IndexOfAnyInRange((byte)0, (byte)'?') is >= 0 and int length ? at + length : text.Length;
            words.Add(text[start..end]).Add(' ');
            text = text[end..];
        }
        return words.Written.ToArray();
    }

    private sealed record Page(string Name, Script Script, string Common, string Rare = "")
    {
        /// <summary>The fewer letters a page adds to ASCII, the likelier each is. A tie goes to Windows-1252.</summary>
        private double OfCommonLetter =>
            this == Western ? WesternLetter : Script != Script.Latin ? 0.06 : Common.Length < 12 ? 0.048 : 0.04;

        public string Decode(byte[] bytes) => NamedEncodingInput.Find(Name)!.GetString(bytes) + " ";

        public double LogLikelihood(string text)
        {
            Encoding encoding = NamedEncodingInput.Find(Name)!;
            bool isNordic = text.Any("áíóúæÁÍÓÚ".Contains);
            double sum = 0;
            for (int at = 1; at < text.Length - 1; at++)
            {
                (char before, char letter, char after) = (text[at - 1], text[at], text[at + 1]);
                if (letter < 128)
                    continue;
                sum += Math.Log(Script == Script.Wide ? OfWide(letter, before, encoding)
                    : Signs.Contains(letter) ? OfSign(before, letter, after)
                    : OfLetter(before, letter, after)
                        * (this == Western && IsOdd(before, letter, after, isNordic) ? Odd : 1));
            }
            return sum;
        }

        /// <summary>What Czech, Polish, Croatian and Turkish letters turn into, where no western language has them.</summary>
        private static bool IsOdd(char before, char letter, char after, bool isNordic) => char.ToLowerInvariant(letter) switch
        {
            'ì' => char.IsLetter(after),
            'è' => "aeiouíá".Contains(after),
            'ø' => after is 'í' or 'á' or 'i' || before is 'í',
            'ñ' => after is 's' or 'c' || before == 'a' && after == ' ',
            'æ' => before == 'i',
            'ð' or 'þ' or 'ý' => !isNordic,
            _ => false,
        };

        private static double OfSign(char before, char sign, char after)
        {
            bool isInWord = sign switch
            {
                '’' or '‘' or '´' or '–' or '—' or '·' or '\u00A0' or 'µ' => before > 127 && after > 127,
                '£' or '±' or '¼' or '¾' => char.IsLetter(after),
                '³' => char.IsLetter(after) || char.IsLetter(before) && before is not ('m' or 't' or 'n'),
                _ => char.IsLetter(before) && char.IsLetter(after) || before > 127 && after > 127,
            };
            return isInWord ? Foreign : WesternLetter;
        }

        private double OfLetter(char before, char letter, char after)
        {
            char small = letter == 'İ' ? letter : char.ToLowerInvariant(letter);
            double chance = Common.Contains(small) ? OfCommonLetter : Rare.Contains(small) ? 0.015 : Foreign;
            if (char.IsUpper(letter) && char.IsLower(before))
                chance *= Odd;
            if (Script == Script.Latin)
                return chance * (before < 128 ? 1 : after < 128 ? 0.3 : 0.02);
            bool isMixed = char.IsAsciiLetter(before) || char.IsAsciiLetter(after), isAlone = before < 128 && after < 128;
            bool hasRareCase = char.IsLetter(before) ? char.IsUpper(letter) : char.IsLower(letter);
            bool hasNoCapital = !char.IsLetter(before) && !char.IsUpper(letter) && !char.IsLower(letter);
            return chance * (isMixed ? Odd : isAlone ? 0.1 : 1) * (hasRareCase || hasNoCapital ? 0.4 : 1);
        }

        /// <summary>Each of these code pages puts its everyday characters in one range of first bytes.</summary>
        private double OfWide(char letter, char before, Encoding encoding)
        {
            if (letter == NamedEncodingInput.Undecodable)
                return Foreign * Foreign;
            bool isKana = letter is >= 'ぁ' and <= 'ー' && Common == Japanese;
            bool isEveryday = encoding.GetBytes([letter]) is [var first, var second] && Name switch
            {
                "shift_jis" => first is >= 0x88 and <= 0x98,
                "big5" => first is >= 0xA4 and <= 0xC6,
                _ => second > 0xA0 && first >= 0xB0 && first <= (Name == "gbk" ? 0xD7 : Name == "euc-jp" ? 0xCF : 0xC8),
            };
            double chance = isKana || Common.Contains(letter) ? 0.005 : !isEveryday ? 1e-7 : letter >= '가' ? 3e-4 : 1e-4;
            return chance * (char.IsAsciiLetter(before) ? Odd : 1);
        }
    }
}
