using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching;

/// <summary>Registers a component as a keyed service, beside its <see cref="ComponentInfo"/>.</summary>
internal static class ComponentRegistration
{
    public static void Add(IServiceCollection services, ComponentInfo component)
    {
        foreach (ServiceDescriptor service in services)
        {
            if (service.ImplementationInstance is not ComponentInfo other)
                continue;
            if (other.Type == component.Type && other.Kind == component.Kind)
                return;
            if (other.ClashesWith(component))
                throw new InvalidSettingsException($"{component.Type} and {other.Type} are both named '{component.Name}'. " +
                    "Rename one in its [Component] attribute.");
        }
        services.AddSingleton(component);
        services.Add(ServiceDescriptor.KeyedSingleton(ComponentInfo.ContractOf(component.Kind), component.Name,
            (provider, _) => provider.GetRequiredService<ComponentFactory>().Create(component)));
    }
}
