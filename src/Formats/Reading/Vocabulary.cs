namespace EuclideanMatching.Formats;

/// <summary>What a word in a header can mean. A word may have several meanings.</summary>
[Flags]
internal enum Meaning
{
    None = 0,
    Latitude = 1 << 0,
    Longitude = 1 << 1,

    /// <summary>Breadth and length, which in some languages are latitude and longitude too.</summary>
    Breadth = 1 << 2,
    Length = 1 << 3,
    Degrees = 1 << 4,
    Minutes = 1 << 5,
    Seconds = 1 << 6,

    /// <summary>May be joined to "lat" and "lon" without changing what they hold.</summary>
    AngleSuffix = 1 << 7,
    Easting = 1 << 8,
    Northing = 1 << 9,

    /// <summary>Stands beside x and y, or names a column that holds both coordinates.</summary>
    Position = 1 << 10,
    Id = 1 << 11,
    Name = 1 << 12,
    Code = 1 << 13,

    /// <summary>Its numbers measure nothing, whatever they are.</summary>
    Serial = 1 << 14,

    /// <summary>A thing that gets a number, if its numbers all differ.</summary>
    Thing = 1 << 15,

    /// <summary>The word for such a number.</summary>
    Number = 1 << 16,

    /// <summary>The position of a row, as a program wrote it.</summary>
    Index = 1 << 17,

    /// <summary>Neither an id nor a coordinate of a place.</summary>
    Measure = 1 << 18,
    EdgeStart = 1 << 19,
    EdgeEnd = 1 << 20,
    Cost = 1 << 21,
    Unit = 1 << 22,

    /// <summary>Stands in a cell for a value that is not known.</summary>
    Placeholder = 1 << 23,
    Zone = 1 << 24,

    /// <summary>What the rows or the columns of an assignment are.</summary>
    Party = 1 << 25,

    /// <summary>What a cost may be measured in, beyond the units of coordinates.</summary>
    Effort = 1 << 26,
}

/// <summary>The words that the reader knows, in lower case. A phrase is written without its spaces.</summary>
internal static class Vocabulary
{
    private static readonly (Meaning Meaning, string Words)[] Table =
    [
        (Meaning.Latitude,
            "lat latitude lattitude latitud latitudine latitudo breitengrad geographischebreite geografischebreite "
            + "breedtegraad breddegrad breddgrad leveysaste szerokośćgeograficzna szerokoscgeograficzna zeměpisnášířka enlem "
            + "lintang garislintang vĩđộ vido широта шир γεωγραφικόπλάτος 纬度 緯度 维度 北緯 北纬 위도 अक्षांश অক্ষাংশ ละติจูด "
            + "خطالعرض خطعرض دائرةالعرض عرضجغرافیایی عرضالبلد عرضبلد קורוחב"),
        (Meaning.Longitude, "lon lng long longitude longtitude logitude longitud longitudine longitudo längengrad laengengrad "
            + "geographischelänge geografischelänge lengtegraad lengdegrad længdegrad längdgrad pituusaste długośćgeograficzna "
            + "dlugoscgeograficzna zeměpisnádélka boylam bujur garisbujur kinhđộ kinhdo долгота довгота долг "
            + "γεωγραφικόμήκος 经度 經度 経度 東経 东经 경도 देशांतर देशान्तर দ্রাঘিমাংশ দ্রাঘিমা ลองจิจูด "
            + "خطالطول خططول طولجغرافیایی طولالبلد طولبلد קואורך"),
        (Meaning.Breadth, "breite breedte bredde szerokość szerokosc šířka szélesség πλάτος عرض العرض"),
        (Meaning.Length, "länge laenge lange lengte lengde længde długość dlugosc délka hosszúság μήκος طول الطول"),
        (Meaning.Degrees | Meaning.AngleSuffix, "d deg degs degree degrees"),
        (Meaning.Minutes | Meaning.AngleSuffix, "m min mins minute minutes"),
        (Meaning.Seconds | Meaning.AngleSuffix, "s sec secs second seconds"),
        (Meaning.AngleSuffix, "dd dec decimal ddeg dms wgs gps geo x y"),
        (Meaning.Easting, "easting eastings rechtswert ostwert"),
        (Meaning.Northing, "northing northings hochwert nordwert"),
        (Meaning.Position, "coord coords coordinate coordinates pos position point location gps geo geom geometry geolocation "
            + "geopoint latlon latlng latlong lonlat lnglat longlat utm koordinate koordinaten standort coordonnées "
            + "coordenada coordenadas ubicación localização координаты 坐标 座標 经纬度 位置 좌표"),
        (Meaning.Zone, "zone utmzone huso fuso fuseau"),
        (Meaning.Id, "id"),
        (Meaning.Name, "name nom nombre nome naam navn nazwa nama название наименование имя 名称 名稱 姓名 名前 이름 नाम الاسم اسم"),
        (Meaning.Code, "code label uid uuid guid identifier identifiant identificador kennung código codigo codice kod kode код "
            + "代码 编码 编号 コード 코드"),
        (Meaning.Serial, "subject subj patient participant respondent person zip zipcode postcode fips seqn mrn ssn geoid "
            + "usubjid plz"),
        (Meaning.Thing, "store shop branch outlet site station school clinic hospital firm company customer client account "
            + "employee student member user case record sample specimen animal plot node vertex city town place stop item sku "
            + "passenger unit filiale kunde proband magasin tienda loja paciente sujeto магазин 门店 店舗"),
        (Meaning.Number, "no nr num number nbr nummer numero número numéro nº key ref seq serial pid номер 序号 番号 번호"),
        (Meaning.Index, "index idx row rowid rownum rowname rownames rn obs unnamed fid oid gid ogcfid objectid"),
        (Meaning.Measure, "age bmi height weight mass income salary price cost sales revenue profit population pop count total "
            + "amount score rate ratio year time size area volume depth width temperature temp pressure speed value demand "
            + "capacity rank pc pca pcoa dim component comp factor tsne umap mds embedding emb feature mean alter gewicht "
            + "edad peso poids einwohner"),
        (Meaning.EdgeStart, "source src from origin tail head node1 vertex1 id1 nodea von quelle"),
        (Meaning.EdgeEnd, "target dst dest destination to sink tail head node2 vertex2 id2 nodeb nach ziel"),
        (Meaning.Cost, "w weight cost dist distance length"),
        (Meaning.Effort, "duration hours hrs days miles meters metres kilometers kilometres fare similarity dauer minuten zeit "
            + "kosten entfernung durée coût tiempo minutos costo distancia"),
        (Meaning.Party, "worker workers agent agents staff employees driver drivers job jobs task tasks machine machines team "
            + "teams player players operator technician nurse teacher tutor mentor reviewer candidate applicant volunteer crew "
            + "vehicle truck resource supplier project order mitarbeiter arbeiter fahrer aufgabe maschine employé ouvrier tâche "
            + "trabajador empleado tarea"),
        (Meaning.Unit, "m km cm mm ft mi px ° deg degrees °n °e degrees_north degrees_east"),
        (Meaning.Placeholder, "tbc tbd tba todo unknown unk missing pending blank nil n.a. n.d. nd k.a. - -- --- – — ? ?? ??? . "
            + "unbekannt inconnu desconocido"),
    ];

    private static readonly Dictionary<string, Meaning> Meanings = Index();

    /// <summary>Whether the word has any of the meanings.</summary>
    public static bool Means(this string word, Meaning any) => (Meanings.GetValueOrDefault(word) & any) != 0;

    private static Dictionary<string, Meaning> Index()
    {
        var meanings = new Dictionary<string, Meaning>(512);
        foreach ((Meaning meaning, string words) in Table)
        {
            foreach (string word in words.Split(' '))
                meanings[word] = meanings.GetValueOrDefault(word) | meaning;
        }
        return meanings;
    }
}
