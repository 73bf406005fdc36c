using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;

namespace EuclideanMatching;

/// <summary>Adds ematch to an application's services.</summary>
public static class MatchingServiceCollectionExtensions
{
    /// <summary>
    /// Registers <see cref="MatchingEngine"/>, the default <see cref="Solver"/>, and each component under its name.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="configuration">
    /// The <c>Matching</c> section, or a configuration that may have one. It is laid over the built-in settings.
    /// </param>
    public static IServiceCollection AddEuclideanMatching(this IServiceCollection services, IConfiguration configuration)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(configuration);
        if (services.Any(service => service.ServiceType == typeof(ILoggerFactory)))
            services.TryAdd(ServiceDescriptor.Singleton(typeof(ILogger<>), typeof(Logger<>)));
        else
            AddLogging(services);

        services.AddSingleton(_ => new MatchingSettings(configuration));
        services.TryAddSingleton(provider => new ComponentCatalog(
            provider.GetServices<ComponentInfo>(),
            [.. provider.GetServices<PluginSource>(), .. provider.GetRequiredService<MatchingSettings>().Plugins]));
        services.TryAddSingleton(provider =>
            new ComponentFactory(provider, provider.GetRequiredService<MatchingSettings>().Components));
        services.TryAddSingleton(provider => new MatchingEngine(
            provider.GetRequiredService<MatchingSettings>(),
            provider.GetRequiredService<ComponentCatalog>(),
            provider.GetRequiredService<ComponentFactory>(),
            provider.GetRequiredService<ILoggerFactory>().CreateLogger(nameof(EuclideanMatching))));
        services.TryAddSingleton(provider => provider.GetRequiredService<MatchingEngine>().GetSolver());
        services.TryAddTransient(_ => new ComponentOwner());

        foreach (ComponentInfo component in BuiltInComponents.List())
            ComponentRegistration.Add(services, component);
        AddPluginLookUp(services, ComponentKind.Partitioner);
        AddPluginLookUp(services, ComponentKind.Matcher);
        AddPluginLookUp(services, ComponentKind.Finisher);
        AddPluginLookUp(services, ComponentKind.Improver);
        return services;
    }

    /// <summary>Registers every class of the assembly that has a <see cref="ComponentAttribute"/>.</summary>
    /// <exception cref="InvalidSettingsException">A name is taken.</exception>
    [RequiresUnreferencedCode(Trimming.Scanning)]
    public static IServiceCollection AddMatchingComponents(this IServiceCollection services, Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(assembly);
        ComponentScanner.Register(services, [assembly], plugin: null);
        return services;
    }

    /// <summary>Looks for plugins in the folder, if it exists, once a name is asked for that is not registered.</summary>
    /// <remarks>Plugins run with the application's full rights.</remarks>
    [RequiresUnreferencedCode(Trimming.Plugins)]
    public static IServiceCollection AddMatchingPlugins(this IServiceCollection services, string folder) =>
        services.AddSingleton(new PluginSource(Path.GetFullPath(folder), Optional: true));

    // Plugins load after the container is built, so they answer to every key that has no registration of its own.
    private static void AddPluginLookUp(IServiceCollection services, ComponentKind kind) =>
        services.Add(ServiceDescriptor.KeyedSingleton(ComponentInfo.ContractOf(kind), KeyedService.AnyKey,
            (provider, name) => LookUp(provider, kind, $"{name}")!));

    // The container's contract wants null for an unknown key, so only the log can say what is wrong with it.
    private static object? LookUp(IServiceProvider provider, ComponentKind kind, string name)
    {
        ComponentCatalog catalog = provider.GetRequiredService<ComponentCatalog>();
        if (catalog.FindOrNull(kind, name) is { } component)
            return provider.GetRequiredService<ComponentFactory>().Create(component);
        ILogger logger = provider.GetRequiredService<ILoggerFactory>().CreateLogger(nameof(EuclideanMatching));
        Log.ComponentProblem(logger, catalog.WhyMissing(kind, name));
        return null;
    }

    // A method of its own, so that a program with its own logger factory never loads the logging and options assemblies.
    private static void AddLogging(IServiceCollection services) => services.AddLogging();
}
