namespace EuclideanMatching;

/// <summary>The components of all plugins, less those whose name is taken.</summary>
internal sealed class PluginSet
{
    private readonly Dictionary<string, string> ambiguous = new(StringComparer.OrdinalIgnoreCase);

    public PluginSet(PluginSource[] sources, List<ComponentInfo> registered)
    {
        List<ComponentInfo> found = [];
        HashSet<string> seen = [];
        foreach (PluginSource source in sources)
        {
            List<string> folders = source.PluginFolders();
            if (folders.Count == 0 && !source.Optional)
                Problems.Add($"The plugin folder {source.Folder} holds no assembly. Name the folder that 'dotnet publish' made.");
            foreach (string folder in folders.Where(seen.Add))
            {
                if (Trimming.CanLoadPlugins)
                {
                    var plugin = new PluginFolder(folder);
                    found.AddRange(plugin.Components);
                    Problems.AddRange(plugin.Problems);
                }
                else
                {
                    Problems.Add($"The plugin {folder} is not used. {Trimming.Plugins}");
                }
            }
        }

        foreach (ComponentInfo component in found)
        {
            if (registered.Find(component.ClashesWith) is { } owner)
            {
                Problems.Add($"{component.Title} is not used: a {owner.Origin} component has that name. " +
                    "Rename it in its [Component] attribute.");
            }
            else if (found.Find(component.ClashesWith) is { } rival)
            {
                string problem =
                    $"The plugins {component.Plugin} and {rival.Plugin} both have a component named '{component.Name}', " +
                    "so neither is used. Remove one, or rename it in its [Component] attribute.";
                if (ambiguous.TryAdd(component.Name, problem))
                    Problems.Add(problem);
            }
            else
            {
                Components.Add(component);
            }
        }
    }

    public List<ComponentInfo> Components { get; } = [];

    public List<string> Problems { get; } = [];

    /// <summary>Why no plugin answers to a name that some have, or null.</summary>
    public string? ProblemOf(string name) => ambiguous.GetValueOrDefault(name);
}
