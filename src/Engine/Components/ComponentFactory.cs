using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching;

/// <summary>Makes components, giving each its settings and whatever else its constructor asks of the container.</summary>
internal sealed class ComponentFactory(IServiceProvider services, Dictionary<string, string> configured)
{
    /// <summary>The container's instance if the settings are the configured ones, or else a new one.</summary>
    public object Resolve(ComponentInfo component, IReadOnlyDictionary<string, string> values)
    {
        Dictionary<string, string> wanted = ComponentSettings.Of(values, component), usual = ComponentSettings.Of(configured, component);
        return wanted.Count == usual.Count && wanted.Keys.All(key => usual.TryGetValue(key, out string? value) && value == wanted[key])
            ? services.GetRequiredKeyedService(ComponentInfo.ContractOf(component.Kind), component.Name)
            : Create(component, wanted);
    }

    /// <summary>A new instance with the configured settings.</summary>
    public object Create(ComponentInfo component) => Create(component, ComponentSettings.Of(configured, component));

    private object Create(ComponentInfo component, Dictionary<string, string> own)
    {
        try
        {
            // Asking the container about parameters sets it compiling in the background, which a plain class can do without.
            if (component.SettingsType is null && component.Type.GetConstructors() is [var only] && only.GetParameters().Length == 0)
                return only.Invoke(null);
            object[] arguments = component.SettingsType is null ? [] : [ComponentSettings.Bind(component, own)];
            return ActivatorUtilities.CreateInstance(services, component.Type, arguments);
        }
        catch (Exception failure) when (failure is not InvalidSettingsException)
        {
            throw ComponentFailure.Of(component, "could not be made", failure);
        }
    }
}
