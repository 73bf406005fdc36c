namespace EuclideanMatching.Host.Tests;

/// <summary>A test that uses signals, pipes or a terminal through Linux's tools.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute()
    {
        if (!OperatingSystem.IsLinux())
            Skip = "It needs Linux.";
    }
}
