using System.Reflection;

namespace EuclideanMatching;

/// <summary>Says what the runtime's loading failures mean for a plugin's author.</summary>
internal static class PluginFaults
{
    /// <summary>The rest of a sentence that starts with the plugin's name, or null if loading was not the trouble.</summary>
    public static string? Explain(Exception failure) => failure switch
    {
        ReflectionTypeLoadException { LoaderExceptions: [Exception first, ..] } => Explain(first),
        FileNotFoundException { FileName: string name } when name.Contains("Version=", StringComparison.Ordinal) =>
            $"needs {Shorten(name)}, which is not in its folder. Use all that 'dotnet publish' makes of the plugin.",
        FileLoadException { FileName: string name } =>
            $"needs {Shorten(name)}, but the file in its folder cannot be loaded as that. Publish the plugin again.",
        BadImageFormatException =>
            "holds or needs a file that is damaged or was built for another processor. Publish the plugin again.",
        TypeLoadException or MissingMemberException =>
            $"was built against other versions of its libraries than are here ({failure.Message.Trim()}). " +
                "Rebuild it against this ematch.",
        _ => null,
    };

    private static string Shorten(string assemblyName) =>
        assemblyName.Split(", Culture=")[0].Replace(", Version=", " ", StringComparison.Ordinal);
}
