using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using EuclideanMatching.Kernels;

if (args is ["pass", string first, string second] && int.TryParse(first, out int count) && count > 0
    && int.TryParse(second, out int dimensions) && dimensions > 0)
{
    int threads = Environment.ProcessorCount;
    Console.WriteLine($"{BarePass.MedianSeconds(count, dimensions, threads):F4} s on {threads} threads");
    return;
}

// In process, since a generated project would inherit this solution's analyzers and fail on them.
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args is [] ? ["--filter", "*"] : args, config);
