using Microsoft.Extensions.Logging;

namespace EuclideanMatching;

/// <summary>Finds components by name. Registered ones come first, so plugins are loaded only when they may be needed.</summary>
internal sealed class ComponentCatalog
{
    private readonly List<ComponentInfo> registered;
    private readonly Lazy<PluginSet> plugins;
    private readonly PluginSource[] sources;
    private int warned;

    public ComponentCatalog(IEnumerable<ComponentInfo> components, PluginSource[] sources)
    {
        (registered, this.sources) = ([.. components], sources);
        // Whoever names a folder wants to hear what is wrong in it, whichever solver runs.
        plugins = Array.TrueForAll(sources, source => source.Optional)
            ? new Lazy<PluginSet>(() => new PluginSet(sources, registered))
            : new Lazy<PluginSet>(new PluginSet(sources, registered));
    }

    public IReadOnlyList<ComponentInfo> All =>
        [.. registered.Concat(plugins.Value.Components).OrderBy(component => component.Kind)
            .ThenBy(component => component.Name, StringComparer.Ordinal)];

    public IReadOnlyList<string> PluginProblems => plugins.Value.Problems;

    public ComponentInfo Find(ComponentKind kind, string name) =>
        FindOrNull(kind, name) ?? throw new InvalidSettingsException(WhyMissing(kind, name));

    public ComponentInfo? FindOrNull(ComponentKind kind, string name)
    {
        bool IsWanted(ComponentInfo component) => component.Kind == kind && component.IsNamed(name);

        return registered.Find(IsWanted) ?? plugins.Value.Components.Find(IsWanted);
    }

    public string WhyMissing(ComponentKind kind, string name) =>
        plugins.Value.ProblemOf(name)
        ?? string.Join('\n', [$"There is no {ComponentInfo.NounOf(kind)} '{name}'. {ListNames(kind)}", .. PluginProblems]);

    /// <summary>The components of any kind that could own the settings under this name.</summary>
    public List<ComponentInfo> Named(string name)
    {
        List<ComponentInfo> named = registered.FindAll(component => component.IsNamed(name));
        if (!named.Exists(component => component.SettingsType is not null))
            named.AddRange(plugins.Value.Components.FindAll(component => component.IsNamed(name)));
        return named;
    }

    public string ListNames(ComponentKind? kind)
    {
        string noun = kind is null ? "component" : ComponentInfo.NounOf(kind.Value);
        string[] names = [.. All.Where(each => kind is null || each.Kind == kind).Select(each => each.Name)];
        if (names.Length > 0)
            return $"The {noun}s are: {string.Join(", ", names)}.";
        return sources.Length == 0
            ? $"No {noun} is built in. Load a folder of plugins with AddMatchingPlugins, " +
                "or register your own classes with AddMatchingComponents."
            : $"No {noun} is built in, and none was found among the plugins in " +
                $"{string.Join(", ", sources.Select(source => $"'{source.Folder}'"))}.";
    }

    /// <summary>Logs the problems of the plugins once, if they were loaded.</summary>
    public void WarnOfProblems(ILogger logger)
    {
        if (!plugins.IsValueCreated || Interlocked.Exchange(ref warned, 1) == 1)
            return;
        foreach (string problem in PluginProblems)
            Log.ComponentProblem(logger, problem);
    }
}
