using System.Runtime.InteropServices;
using System.Text;

namespace EuclideanMatching.Formats;

/// <summary>Passes UTF-8 on to a terminal with its control characters made visible, but for line feeds.</summary>
internal sealed class TerminalStream(Stream terminal) : ForwardStream
{
    // A character may be split between two writes.
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();

    public override bool CanWrite => true;

    public static bool IsTerminal(FileStream device) =>
        !OperatingSystem.IsWindows() && IsTerminal((int)device.SafeFileHandle.DangerousGetHandle()) == 1;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        char[] text = new char[decoder.GetCharCount(buffer, flush: false)];
        decoder.GetChars(buffer, text, flush: false);
        terminal.Write(Encoding.UTF8.GetBytes(SafeText.OfLines(new string(text))));
    }

    [DllImport("libc", EntryPoint = "isatty")]
    private static extern int IsTerminal(int descriptor);
}
