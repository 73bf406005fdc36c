using System.Security.Cryptography;
using System.Text;
using EuclideanMatching.Reports.Pictures;

namespace EuclideanMatching.Reports.Html;

/// <summary>The frame of every report: one file that holds its style, font and script, and may fetch nothing.</summary>
internal static class Page
{
    public static void Write(Stream output, string title, Markup body, string script = "")
    {
        // Hashing loads the system's cryptography library, which a page with no script can do without.
        string allowed = script == "" ? "none" : Hash(script);
        Markup page = $$"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline';
                script-src '{{allowed}}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{title}}</title>
            <link rel="icon" href="data:,">
            <style>
            @font-face { font-family: Inter; src: url(data:font/otf;base64,{{Convert.ToBase64String(Asset.Bytes(Asset.Font))}}); }
            :root {
              --paper: {{Palette.Paper}}; --ink: {{Palette.Ink}}; --muted: {{Palette.Muted}}; --frame: {{Palette.Frame}};
              --graticule: {{Palette.Graticule}}; --wall: {{Palette.Wall}}; --point: {{Palette.Point}};
              --coast: {{Palette.Coast}}; --border: {{Palette.Border}}; --improver-pair: {{Palette.ImproverPair}};
              --cell-pair: {{Palette.CellPair}}; --finisher-pair: {{Palette.FinisherPair}}; --left-out: {{Palette.LeftOut}};
              {{string.Join(' ', Palette.Sides.Select((colour, at) => $"--side-{at}: {colour};"))}}
            }
            {{Markup.Trusted(Asset.Text("report.css"))}}</style>
            </head>
            <body>
            <main>
            {{body}}
            </main>
            {{Markup.Trusted(script == "" ? "" : $"<script>{script}</script>")}}
            </body>
            </html>

            """;
        output.Write(Encoding.UTF8.GetBytes(page.ToString()));
    }

    private static string Hash(string script) =>
        "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
}
