using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching;

/// <summary>Makes components, giving each its settings and whatever else its constructor asks of the container.</summary>
internal sealed class ComponentFactory(IServiceProvider services, Dictionary<string, string> configured)
{
    private ConcurrentDictionary<string, object>? disposables;

    /// <summary>The container's instance if the settings are the configured ones, or else another.</summary>
    public object Resolve(ComponentInfo component, IReadOnlyDictionary<string, string> values)
    {
        Dictionary<string, string> wanted = ComponentSettings.Of(values, component);
        Dictionary<string, string> usual = ComponentSettings.Of(configured, component);
        return wanted.Count == usual.Count
            && wanted.Keys.All(key => usual.TryGetValue(key, out string? value) && value == wanted[key])
            ? services.GetRequiredKeyedService(ComponentInfo.ContractOf(component.Kind), component.Name)
            : IsDisposable(component.Type) ? Owned(component, wanted) : Create(component, wanted);
    }

    /// <summary>A new instance with the configured settings.</summary>
    public object Create(ComponentInfo component) => Create(component, ComponentSettings.Of(configured, component));

    private static bool IsDisposable(Type type) =>
        type.IsAssignableTo(typeof(IDisposable)) || type.IsAssignableTo(typeof(IAsyncDisposable));

    /// <summary>It lives as long as the container, so solvers with the same settings share one, lest they pile up.</summary>
    private object Owned(ComponentInfo component, Dictionary<string, string> own)
    {
        IEnumerable<string> settings = own.Select(setting => $"{setting.Key}={setting.Value}").Order(StringComparer.Ordinal);
        return LazyInitializer.EnsureInitialized(ref disposables, () => new()).GetOrAdd(
            $"{component.Kind} {component.Name} {string.Join('\0', settings)}", _ =>
            {
                object made = Create(component, own);
                services.GetRequiredService<ComponentOwner>().Component = made;
                return made;
            });
    }

    private object Create(ComponentInfo component, Dictionary<string, string> own)
    {
        try
        {
            object[] arguments = component.SettingsType is null ? [] : [ComponentSettings.Bind(component, own)];
            return SelfSufficientConstructor(component, arguments.Length)?.Invoke(arguments)
                ?? ActivatorUtilities.CreateInstance(services, component.Type, arguments);
        }
        catch (Exception failure) when (failure is not InvalidSettingsException)
        {
            throw ComponentFailure.Of(component, "could not be made", failure);
        }
    }

    // Asking the container about parameters sets it compiling in the background, which would slow every start.
    private static ConstructorInfo? SelfSufficientConstructor(ComponentInfo component, int argumentCount)
    {
        ConstructorInfo[] all = component.Type.GetConstructors();
        return all.SelectMany(one => one.GetParameters()).All(parameter => parameter.ParameterType == component.SettingsType)
            ? Array.Find(all, one => one.GetParameters().Length == argumentCount)
            : null;
    }
}
