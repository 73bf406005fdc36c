namespace EuclideanMatching.Cluster.Tests;

/// <summary>A test that starts Redis. Without one it is skipped, except in CI, where it fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RedisFactAttribute : FactAttribute
{
    public RedisFactAttribute()
    {
        bool inCi = string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase);
        if (!inCi && (RedisServer.Executable is null || !OperatingSystem.IsLinux()))
            Skip = RedisServer.Missing;
    }
}
