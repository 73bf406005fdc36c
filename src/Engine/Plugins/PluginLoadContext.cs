using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;

namespace EuclideanMatching;

/// <summary>One plugin folder's assemblies, apart from every other's. Only the contracts are shared with the host.</summary>
[RequiresUnreferencedCode(Trimming.Plugins)]
internal sealed class PluginLoadContext(string folder, IEnumerable<string> pluginFiles)
    : AssemblyLoadContext(Path.GetFileName(folder))
{
    private static readonly HashSet<string> Contracts = new(StringComparer.OrdinalIgnoreCase)
    {
        "EuclideanMatching.Abstractions",
        "EuclideanMatching.Common",
        "EuclideanMatching.Engine",
        "EuclideanMatching.Geometry",
        "EuclideanMatching.Partitioners",
        "EuclideanMatching.Solvers",
        "Microsoft.Extensions.Configuration.Abstractions",
        "Microsoft.Extensions.DependencyInjection.Abstractions",
        "Microsoft.Extensions.Logging.Abstractions",
        "Microsoft.Extensions.Primitives",
    };

    private readonly AssemblyDependencyResolver[] resolvers =
        [.. pluginFiles.Select(file => new AssemblyDependencyResolver(file))];

    public static bool IsContract(string? assemblyName) => Contracts.Contains(assemblyName ?? "");

    /// <summary>The host's copy of a contract, whatever version was asked for.</summary>
    public static Assembly HostCopy(AssemblyName contract) =>
        GetLoadContext(typeof(PluginLoadContext).Assembly)!.LoadFromAssemblyName(new AssemblyName(contract.Name!));

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (IsContract(assemblyName.Name))
            return HostCopy(assemblyName);
        string? path = resolvers.Select(resolver => resolver.ResolveAssemblyToPath(assemblyName))
            .Append(Path.Combine(folder, $"{assemblyName.Name}.dll")).FirstOrDefault(File.Exists);
        return path is null ? null : LoadFromAssemblyPath(path);
    }

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        resolvers.Select(resolver => resolver.ResolveUnmanagedDllToPath(unmanagedDllName))
            .FirstOrDefault(File.Exists) is string path
            ? LoadUnmanagedDllFromPath(path)
            : 0;
}
