namespace EuclideanMatching.Formats;

/// <summary>The sign between a number's whole part and its fraction. The other sign may group thousands.</summary>
public enum DecimalMark
{
    /// <summary>Found from the values. Where they leave it open, reading stops.</summary>
    Automatic,

    /// <summary>As in <c>1,234.5</c>.</summary>
    Point,

    /// <summary>As in <c>1.234,5</c>.</summary>
    Comma,
}
