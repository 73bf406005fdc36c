using System.IO.Hashing;
using System.Reflection;
using System.Runtime.Loader;

namespace EuclideanMatching.Cluster;

/// <summary>Names the code that a process would run, so that a client can tell whether a worker's is its own.</summary>
internal static class Builds
{
    /// <summary>The builds of the engine and of the components, under names such as <c>the matcher 'blossom'</c>.</summary>
    public static Dictionary<string, string> Of(IEnumerable<ComponentInfo> components)
    {
        var builds = new Dictionary<string, string> { ["ematch"] = BuildOf(typeof(MatchingEngine).Assembly) };
        foreach (ComponentInfo component in components)
            builds[$"the {component.Kind.ToString().ToLowerInvariant()} '{component.Name}'"] = BuildOf(component.Type.Assembly);
        return builds;
    }

    /// <summary>The rest of a sentence about a worker that lacks one of the builds that are needed, or null.</summary>
    public static string? Mismatch(Dictionary<string, string> needed, Dictionary<string, string> offered)
    {
        foreach ((string name, string build) in needed)
        {
            if (!offered.TryGetValue(name, out string? other))
                return $"lacks {name} of the plugin {build}";
            if (other != build)
                return $"has another build of {name}: {other}, not {build}";
        }
        return null;
    }

    private static string BuildOf(Assembly assembly)
    {
        var hash = new XxHash32();
        AddWithDependencies(assembly, hash, []);
        return $"{assembly.GetName().Name} {assembly.GetName().Version} ({Convert.ToHexStringLower(hash.GetCurrentHash())})";
    }

    // A plugin's own libraries and ematch's decide the pairs as much as it does. The runtime's do not.
    private static void AddWithDependencies(Assembly assembly, XxHash32 hash, HashSet<string> seen)
    {
        hash.Append(assembly.ManifestModule.ModuleVersionId.ToByteArray());
        AssemblyLoadContext context = AssemblyLoadContext.GetLoadContext(assembly)!;
        bool isPlugin = context != AssemblyLoadContext.Default;
        foreach (AssemblyName reference in assembly.GetReferencedAssemblies())
        {
            bool isOurs = reference.Name!.StartsWith(nameof(EuclideanMatching), StringComparison.Ordinal);
            if ((isOurs || isPlugin) && seen.Add(reference.Name) && TryLoad(context, reference) is { } dependency
                && (isOurs || AssemblyLoadContext.GetLoadContext(dependency) == context))
                AddWithDependencies(dependency, hash, seen);
        }
    }

    private static Assembly? TryLoad(AssemblyLoadContext context, AssemblyName reference)
    {
        try
        {
            return context.LoadFromAssemblyName(reference);
        }
        catch (Exception failure) when (failure is IOException or BadImageFormatException)
        {
            // A library may name one that it never uses.
            return null;
        }
    }
}
