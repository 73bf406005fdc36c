using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.EnvironmentVariables;

namespace EuclideanMatching.Host;

/// <summary>The <c>EMATCH_</c> variables. A shell cannot export a name with a hyphen, so an underscore serves too.</summary>
internal sealed class EnvironmentSettings() : EnvironmentVariablesConfigurationProvider("EMATCH_"), IConfigurationSource
{
    public IConfigurationProvider Build(IConfigurationBuilder builder) => this;

    /// <summary>Puts the hyphens back into keys. A name that really has an underscore keeps it.</summary>
    /// <param name="namesUnder">The names in a section that are known from anywhere but the environment.</param>
    public void RestoreHyphens(Func<string, IEnumerable<string>> namesUnder)
    {
        foreach (string key in new List<string>(Data.Keys))
        {
            if (!key.Contains('_', StringComparison.Ordinal))
                continue;
            string[] parts = key.Split(':');
            for (int at = 1; at < parts.Length; at++)
            {
                if (parts[at].Contains('_', StringComparison.Ordinal))
                    parts[at] = Meant(parts[at], [.. namesUnder(string.Join(':', parts[..at]))]);
            }
            Data.Remove(key, out string? value);
            Data.TryAdd(string.Join(':', parts), value);
        }
    }

    private static string Meant(string typed, List<string> names) =>
        names.Find(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase))
        ?? names.Find(name => name.Replace('-', '_').Equals(typed, StringComparison.OrdinalIgnoreCase))
        ?? typed;
}
