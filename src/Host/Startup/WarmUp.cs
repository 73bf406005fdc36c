using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Host;

/// <summary>
/// The scanner and the container each take longer at their first use than parsing the command line does.
/// Using them once on other threads, and discarding the outcome, lets the three overlap.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount == 1)
            return;
        _ = Task.Run(Scan);
        _ = Task.Run(Resolve);
    }

    private static IServiceCollection Scan() => ConfigurationOptions.Register(new ConfigurationBuilder().Build(), verbose: false);

    private static object Resolve()
    {
        using ServiceProvider provider = new ServiceCollection()
            .AddSingleton("")
            .AddKeyedSingleton<object>("", (services, _) => services.GetServices<string>())
            .BuildServiceProvider();
        return provider.GetRequiredKeyedService<object>("");
    }
}
