using System.Runtime.InteropServices;

namespace EuclideanMatching.Host;

/// <summary>
/// Ends the process within a second of Ctrl+C, even if a component never looks at its token or a read is blocked.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const int GraceMilliseconds = 600;

    private static int reported;

    private readonly CancellationTokenSource source = new();
    private readonly Action cleanUp;
    private readonly PosixSignalRegistration[] registrations;

    /// <param name="cleanUp">Runs before a forced exit.</param>
    public Interruption(Action cleanUp)
    {
        this.cleanUp = cleanUp;
        Token = source.Token;
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal),
        ];
    }

    public CancellationToken Token { get; }

    public static ExitCode Report()
    {
        if (Interlocked.Exchange(ref reported, 1) == 0)
            Messages.Write("Interrupted.");
        return ExitCode.Interrupted;
    }

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
            registration.Dispose();
    }

    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = true;
        new Thread(ExitAfterGrace) { IsBackground = true }.Start();
        source.Cancel();
    }

    private void ExitAfterGrace()
    {
        Thread.Sleep(GraceMilliseconds);
        cleanUp();
        Environment.Exit((int)Report());
    }
}
