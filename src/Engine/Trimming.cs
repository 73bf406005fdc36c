using System.Diagnostics.CodeAnalysis;

namespace EuclideanMatching;

/// <summary>What the engine tells the trimmer and the ahead-of-time compiler.</summary>
internal static class Trimming
{
    public const string Plugins = "A trimmed program cannot load plugins, since they may need code that was removed.";

    public const string Scanning = "Components are found by reflection, so trimming may remove them or their settings.";

    public const string SettingsAreKept =
        "ComponentAttribute.Settings keeps the class, and the built-in settings are plain values. " +
        "All other components come through methods that are marked.";

    /// <summary>Both tools turn this into false, and drop the code that it guards.</summary>
    [FeatureGuard(typeof(RequiresUnreferencedCodeAttribute))]
#pragma warning disable IL4000 // The analyzer expects a switch that is read at run time.
    public static bool CanLoadPlugins => true;
#pragma warning restore IL4000
}
