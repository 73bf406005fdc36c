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
    /// <param name="configuration">Its <c>Matching</c> section, if it has one, is laid over the built-in settings.</param>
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

        ComponentScanner.Register(services, ComponentInfo.BuiltInAssemblies, plugin: null);
        AddPluginLookUp(services, ComponentKind.Partitioner);
        AddPluginLookUp(services, ComponentKind.Matcher);
        AddPluginLookUp(services, ComponentKind.Finisher);
        AddPluginLookUp(services, ComponentKind.Improver);
        return services;
    }

    /// <summary>Registers every class of the assembly that has a <see cref="ComponentAttribute"/>.</summary>
    /// <exception cref="InvalidSettingsException">A name is taken.</exception>
    public static IServiceCollection AddMatchingComponents(this IServiceCollection services, Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(assembly);
        ComponentScanner.Register(services, [assembly], plugin: null);
        return services;
    }

    /// <summary>Looks for plugins in the folder, if it exists, once a name is asked for that is not registered.</summary>
    /// <remarks>Plugins run with the application's full rights.</remarks>
    public static IServiceCollection AddMatchingPlugins(this IServiceCollection services, string folder) =>
        services.AddSingleton(new PluginSource(Path.GetFullPath(folder), Optional: true));

    // Plugins load after the container is built, so they answer to every key that has no registration of its own.
    private static void AddPluginLookUp(IServiceCollection services, ComponentKind kind) =>
        services.Add(ServiceDescriptor.KeyedSingleton(ComponentInfo.ContractOf(kind), KeyedService.AnyKey, (provider, name) =>
            provider.GetRequiredService<ComponentFactory>()
                .Create(provider.GetRequiredService<ComponentCatalog>().Find(kind, $"{name}"))));

    // A method of its own, so that a program with its own logger factory never loads the logging and options assemblies.
    private static void AddLogging(IServiceCollection services) => services.AddLogging();
}
