using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EuclideanMatching.Engine.Tests;

/// <summary>How the engine behaves inside an application.</summary>
public sealed class HostingTests
{
    private static readonly PointSet Points = PointFamilies.Generate("uniform", 400, seed: 1);

    [Theory]
    [InlineData("Matching:Solver", "Matching", "strip")]
    [InlineData("App:Matching:Solver", "App:Matching", "strip")]
    [InlineData("App:Matching:Solver", "App", "strip")]
    [InlineData("Pairing:Solver", "Pairing", "strip")]
    [InlineData("App:Theme", "App", "dyer-frieze")]
    [InlineData("App:Theme", "Matching", "dyer-frieze")]
    public void A_section_is_read_if_it_is_ours_or_holds_ours(string key, string section, string solver)
    {
        using ServiceProvider services = Compose(Setting(key, "strip").GetSection(section)).BuildServiceProvider();

        Assert.Equal(solver, services.GetRequiredService<Solver>().Definition.Name);
    }

    [Fact]
    public void A_misspelt_key_in_the_section_is_refused()
    {
        using ServiceProvider services =
            Compose(Setting("Matching:Sovler", "strip").GetSection("Matching")).BuildServiceProvider();

        Assert.Throws<InvalidSettingsException>(services.GetRequiredService<Solver>);
    }

    [Fact]
    public void A_misspelt_key_is_refused_in_a_section_of_another_name()
    {
        using ServiceProvider services = Compose(Section("Pairs", "Solver=exact", "Thread=2")).BuildServiceProvider();

        Assert.StartsWith("There is no setting Pairs:Thread. The keys of Pairs are: Solver, ",
            Assert.Throws<InvalidSettingsException>(services.GetRequiredService<Solver>).Message);
    }

    [Fact]
    public void A_section_that_holds_ours_keeps_its_other_keys_to_itself()
    {
        using ServiceProvider services =
            Compose(Section("App", "Matching:Solver=strip", "Solver=theirs", "Theme=dark")).BuildServiceProvider();

        Assert.Equal("strip", services.GetRequiredService<Solver>().Definition.Name);
    }

    [Fact]
    public void Without_any_improver_the_error_says_where_they_come_from()
    {
        IConfiguration settings = Setting("Matching:Solvers:dyer-frieze:Improver", "two-swap");
        string folder = Path.Join(AppContext.BaseDirectory, "no-plugins");
        using ServiceProvider bare = Compose(settings).BuildServiceProvider();
        using ServiceProvider misled = Compose(settings).AddMatchingPlugins(folder).BuildServiceProvider();

        Assert.StartsWith("There is no improver 'two-swap'. No improver is built in. Load a folder of plugins with AddMatchingP",
            Assert.Throws<InvalidSettingsException>(bare.GetRequiredService<Solver>).Message);
        Assert.EndsWith($"none was found among the plugins in '{folder}'.",
            Assert.Throws<InvalidSettingsException>(misled.GetRequiredService<Solver>).Message);
    }

    [Fact]
    public void An_unknown_key_gives_null()
    {
        using ServiceProvider services = Compose().BuildServiceProvider();

        Assert.Null(services.GetKeyedService<IExactMatcher>("unknown"));
        Assert.Null(services.GetKeyedService<IFinisher>("blossom"));
        Assert.Null(services.GetKeyedService<ICellPartitioner>(7));
        Assert.NotNull(services.GetKeyedService<IExactMatcher>("Blossom"));
        Assert.Throws<InvalidOperationException>(() => services.GetRequiredKeyedService<IExactMatcher>("unknown"));
    }

    [Fact]
    public void The_list_of_built_in_components_is_what_a_scan_finds()
    {
        var scanned = new ServiceCollection();
        ComponentScanner.Register(scanned, ComponentInfo.BuiltInAssemblies, plugin: null);

        Assert.Equal(
            scanned.Select(service => service.ImplementationInstance).OfType<ComponentInfo>().Select(Describe).Order(),
            BuiltInComponents.List().Select(Describe).Order());

        static string Describe(ComponentInfo component) => $"{component.Kind} {component.Type}";
    }

    [Theory]
    [InlineData(typeof(Closing), false)]
    [InlineData(typeof(Closing), true)]
    [InlineData(typeof(ClosingLater), true)]
    public async Task Components_are_disposed_once_and_before_what_they_use(Type type, bool asynchronously)
    {
        IServiceCollection registered = Compose().AddSingleton<Journal>();
        ComponentRegistration.Add(registered, new ComponentInfo(ComponentKind.Partitioner, type));
        ServiceProvider services = registered.BuildServiceProvider();
        foreach (int? size in (int?[])[5, 5, 6, null, null])
        {
            services.GetRequiredService<MatchingEngine>()
                .GetSolver(new SolverChoice { Partitioner = type.Name, PointsPerCell = size });
        }
        Journal journal = services.GetRequiredService<Journal>();
        Assert.Empty(journal);

        if (asynchronously)
            await services.DisposeAsync();
        else
            services.Dispose();

        Assert.Equal([0, 6, 5, Journal.Closed], journal);
    }

    [Theory]
    [InlineData("exact", false)]
    [InlineData("exact", true)]
    [InlineData("dyer-frieze", false)]
    [InlineData("dyer-frieze", true)]
    [InlineData("greedy", false)]
    [InlineData("strip", false)]
    public async Task What_the_listener_throws_comes_out_as_it_is(string name, bool inStrata)
    {
        var listener = new FailingListener();
        var rules = inStrata ? new PairingRules { Within = Enumerable.Range(0, 400).Select(row => row % 2).ToArray() } : new();
        Solver solver = MatchingEngine.Default.GetSolver(new SolverChoice { Solver = name, PointsPerCell = 20 });

        Assert.Same(listener.Failure, await Record.ExceptionAsync(
            () => solver.SolveUnderAsync(Points, rules, new SolveOptions { Progress = listener, Threads = 2 })));
    }

    [Fact]
    public void A_component_cannot_swallow_what_the_listener_throws()
    {
        var listener = new FailingListener();
        var swallowing = new FakeFinisher((points, context) =>
        {
            Assert.NotNull(Record.Exception(() => context.Progress!.Report(0.5)));
            return FakeMatcher.InOrder(points);
        });
        var solver = new Solver(FakePartitioner.OfSizes(), FakeMatcher.Blossom, swallowing);

        Assert.Same(listener.Failure, Record.Exception(() => solver.Solve(Points, new SolveOptions { Progress = listener })));
    }

    private static IConfiguration Setting(string key, string value) =>
        new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build();

    private static IConfigurationSection Section(string name, params string[] settings) =>
        new ConfigurationBuilder().AddInMemoryCollection(settings.Select(setting => setting.Split('='))
            .ToDictionary(parts => $"{name}:{parts[0]}", string? (parts) => parts[1])).Build().GetSection(name);

    private static IServiceCollection Compose(IConfiguration? configuration = null) =>
        new ServiceCollection().AddEuclideanMatching(configuration ?? new ConfigurationBuilder().Build());

    /// <summary>Throws at the first report only.</summary>
    private sealed class FailingListener : IProgress<double>
    {
        private int reports;

        public Exception Failure { get; } = new FormatException();

        public void Report(double value)
        {
            if (reports++ == 0)
                throw Failure;
        }
    }

    internal sealed class Journal : List<int>, IDisposable
    {
        public const int Closed = -1;

        public void Dispose() => Add(Closed);
    }

    internal sealed class Size
    {
        public int PointsPerCell { get; set; }
    }

    [Component(nameof(Closing), "Notes its disposal.", Settings = typeof(Size))]
    internal sealed class Closing(Size size, Journal journal) : ICellPartitioner, IDisposable
    {
        public Partition Partition(PointSet points, MatchingContext context) => throw new NotSupportedException();

        public void Dispose() => journal.Add(size.PointsPerCell);
    }

    [Component(nameof(ClosingLater), "Notes its disposal.", Settings = typeof(Size))]
    internal sealed class ClosingLater(Size size, Journal journal) : ICellPartitioner, IAsyncDisposable
    {
        public Partition Partition(PointSet points, MatchingContext context) => throw new NotSupportedException();

        public async ValueTask DisposeAsync()
        {
            await Task.Yield();
            journal.Add(size.PointsPerCell);
        }
    }
}
