using System.Globalization;

namespace EuclideanMatching;

/// <summary>Carries the first fault out of the checks. It never leaves <see cref="CertificateChecker"/>.</summary>
internal sealed class RejectedException(FormattableString reason) : Exception(reason.ToString(CultureInfo.InvariantCulture));
