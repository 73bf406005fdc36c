using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;

namespace EuclideanMatching;

/// <summary>Turns values with keys such as <c>serpentine-grid:PointsPerCell</c> into components' settings objects.</summary>
internal static class ComponentSettings
{
    private const string SharedSection = "Matching:Components";

    /// <summary>The values that belong to the given components.</summary>
    public static Dictionary<string, string> Of(IReadOnlyDictionary<string, string> values, params ComponentInfo[] components)
    {
        var own = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string key in values.Keys)
        {
            if (Array.Exists(components, component => component.SettingsType is not null && component.IsNamed(OwnerOf(key))))
                own[key] = values[key];
        }
        return own;
    }

    /// <summary>Lays one solver's own values over the shared ones. A fault in them is reported under their section.</summary>
    public static void Override(
        Dictionary<string, string> values, Dictionary<string, string> own, string section, ComponentInfo[] components)
    {
        foreach (ComponentInfo component in components)
        {
            Dictionary<string, string> changed = Of(own, component);
            if (changed.Count == 0)
                continue;
            foreach (string key in changed.Keys)
                values[key] = changed[key];
            Bind(component, Of(values, component), section);
        }
    }

    /// <summary>A misspelt name or key is an error even if the run does not use that component.</summary>
    public static void CheckAll(
        IReadOnlyDictionary<string, string> values, ComponentCatalog catalog, string section = SharedSection)
    {
        foreach (string key in values.Keys)
        {
            string name = OwnerOf(key);
            List<ComponentInfo> named = catalog.Named(name);
            if (named.Find(component => component.SettingsType is not null) is { } owner)
                RejectUnknownKey(owner, key, section);
            else if (named.Count > 0)
                throw new InvalidSettingsException($"There is no setting {section}:{key}. {named[0].Title} has no settings.");
            // The settings may be those of a broken plugin, which must not stop a run that does not use it.
            else if (catalog.PluginProblems.Count == 0)
                throw new InvalidSettingsException(
                    $"{section} names '{name}', which is no component. {catalog.ListNames(kind: null)}");
        }
    }

    /// <summary>A validated object of the component's settings class.</summary>
    public static object Bind(ComponentInfo component, Dictionary<string, string> own, string section = SharedSection)
    {
        object settings = Activator.CreateInstance(component.SettingsType!, nonPublic: true)!;
        if (own.Count > 0)
            Assign(component, settings, own, section);
        // Validation is slow to start, and the built-in defaults need none.
        if (own.Count > 0 || !component.IsBuiltIn)
            Validate(component, settings, section);
        return settings;
    }

    private static string OwnerOf(string key) => key.Split(':')[0];

    private static void RejectUnknownKey(ComponentInfo component, string key, string section)
    {
        if (key.Split(':') is not [_, string property, ..] || !component.HasSetting(property))
        {
            throw new InvalidSettingsException($"There is no setting {section}:{key}. " +
                $"{component.Title} has: {string.Join(", ", component.Settings.Select(setting => setting.Name))}.");
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Trimming.SettingsAreKept)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Trimming.SettingsAreKept)]
    private static void Assign(ComponentInfo component, object settings, Dictionary<string, string> own, string section)
    {
        var values = new Dictionary<string, string?>();
        foreach (string key in own.Keys)
        {
            RejectUnknownKey(component, key, section);
            values[$"{section}:{key}"] = own[key];
        }
        try
        {
            new ConfigurationBuilder().AddInMemoryCollection(values).Build().GetSection($"{section}:{component.Name}")
                .Bind(settings, options => options.ErrorOnUnknownConfiguration = true);
        }
        catch (InvalidOperationException failure)
        {
            string given = string.Join(", ", values.Select(value => $"{value.Key}={value.Value}"));
            string wanted = string.Join(", ", component.Settings.Select(setting => $"{setting.Name} ({setting.Type})"));
            throw new InvalidSettingsException(
                $"A value has the wrong type in {given}. {component.Title} takes: {wanted}.", failure);
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Trimming.SettingsAreKept)]
    private static void Validate(ComponentInfo component, object settings, string section)
    {
        List<ValidationResult> faults = [];
        if (!Validator.TryValidateObject(settings, new ValidationContext(settings), faults, validateAllProperties: true))
        {
            throw new InvalidSettingsException(
                $"{component.Title} cannot use its settings ({section}:{component.Name}): " +
                    $"{string.Join(' ', faults.Select(fault => fault.ErrorMessage))}");
        }
    }
}
