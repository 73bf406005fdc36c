using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Scrutor;

namespace EuclideanMatching;

/// <summary>
/// Registers each class with a <see cref="ComponentAttribute"/> as a keyed service, beside its <see cref="ComponentInfo"/>.
/// </summary>
internal sealed class ComponentScanner(string? plugin) : RegistrationStrategy
{
    public static void Register(IServiceCollection services, Assembly[] assemblies, string? plugin) =>
        services.Scan(scan => scan
            .FromAssemblies(assemblies)
            .AddClasses(classes =>
                classes.Where(type => type.IsDefined(typeof(ComponentAttribute), inherit: false)), publicOnly: false)
            .UsingRegistrationStrategy(new ComponentScanner(plugin))
            .AsImplementedInterfaces(IsContract)
            .WithServiceKey(type => type.GetCustomAttribute<ComponentAttribute>()!.Name)
            .WithSingletonLifetime());

    public static bool IsContract(Type type) =>
        type == typeof(ICellPartitioner) || type == typeof(IExactMatcher) || type == typeof(IFinisher) || type == typeof(IImprover);

    /// <summary>Scrutor's own strategies ignore keys, and its registration could not pass the component its settings.</summary>
    public override void Apply(IServiceCollection services, ServiceDescriptor descriptor)
    {
        ComponentKind kind = descriptor.ServiceType == typeof(ICellPartitioner) ? ComponentKind.Partitioner
            : descriptor.ServiceType == typeof(IExactMatcher) ? ComponentKind.Matcher
            : descriptor.ServiceType == typeof(IFinisher) ? ComponentKind.Finisher
            : ComponentKind.Improver;
        var component = new ComponentInfo(kind, descriptor.KeyedImplementationType!, plugin);
        foreach (ServiceDescriptor service in services)
        {
            if (service.ImplementationInstance is not ComponentInfo other)
                continue;
            if (other.Type == component.Type && other.Kind == kind)
                return;
            if (other.ClashesWith(component))
                throw new InvalidSettingsException($"{component.Type} and {other.Type} are both named '{component.Name}'. " +
                    "Rename one in its [Component] attribute.");
        }
        services.AddSingleton(component);
        services.Add(ServiceDescriptor.KeyedSingleton(descriptor.ServiceType, descriptor.ServiceKey,
            (provider, _) => provider.GetRequiredService<ComponentFactory>().Create(component)));
    }
}
