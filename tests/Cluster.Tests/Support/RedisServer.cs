using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using StackExchange.Redis;

namespace EuclideanMatching.Cluster.Tests;

/// <summary>A real Redis on a free loopback port, with a password.</summary>
internal sealed class RedisServer : IDisposable
{
    public const string Missing = "It needs Linux, with redis-server on PATH.";
    public const string Password = "redis-secret-4711";

    private readonly Child process;

    /// <param name="options">More options of redis-server.</param>
    /// <param name="portOption">The option that takes the port.</param>
    public RedisServer(string[]? options = null, string portOption = "--port")
    {
        // Another process may take the port between the choice and its use.
        for (int attempt = 0; attempt < 5; attempt++)
        {
            int port;
            using (Socket unused = UnusedPort())
                port = ((IPEndPoint)unused.LocalEndPoint!).Port;
            string[] arguments =
                ["--bind", "127.0.0.1", "--save", "", "--requirepass", Password, .. options ?? [], portOption, $"{port}"];
            process = new Child(Process.Start(
                new ProcessStartInfo(Executable ?? throw new InvalidOperationException(Missing), arguments)
                {
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                })!);
            Address = $"127.0.0.1:{port}";
            if (process.EndsOrPrints("Ready to accept connections"))
                return;
            process.Dispose();
        }
        throw new InvalidOperationException("redis-server did not start.");
    }

    public static string? Executable { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(place => Path.Combine(place, "redis-server")).FirstOrDefault(File.Exists);

    public string Address { get; }

    public string ConnectionString => $"{Address},password={Password}";

    /// <summary>Holds a loopback port on which nobody listens.</summary>
    public static Socket UnusedPort()
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return socket;
    }

    public void Execute(string command, params object[] arguments)
    {
        using var connection = ConnectionMultiplexer.Connect($"{ConnectionString},allowAdmin=true,connectTimeout=60000");
        connection.GetDatabase().Execute(command, arguments);
    }

    public void Dispose() => process.Dispose();
}
