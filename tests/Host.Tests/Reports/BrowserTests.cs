using EuclideanMatching.Experiments;
using EuclideanMatching.Host.Tests.Experiments;
using EuclideanMatching.Reports;
using EuclideanMatching.Reports.Comparison;
using EuclideanMatching.Reports.Experiments;
using EuclideanMatching.Reports.Pictures;
using PuppeteerSharp;
using SkiaSharp;

namespace EuclideanMatching.Host.Tests.Reports;

[Trait("Category", "Slow")]
public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Hostile = "</script><b>";

    [ChromiumFact]
    public async Task Hovering_shows_ids_as_text_and_all_panels_pan_and_zoom_together()
    {
        // A short pair right of the centre, which alone is made in a cell, among long ones at the edges.
        var points = new PointSet([54, 50, 58, 50, 0, 0, 100, 0, 0, 100, 100, 100, 20, 20], 2);
        var subject = new Subject($"{Hostile}.csv", points)
        {
            IdOf = point => point == 0 ? Hostile : $"<!--{point}",
            AxisNames = [Hostile, "y"],
        };
        Solution solution = Drawing.InOrder(points, Partition.FromCells([[0, 1]])) with { Solver = Hostile };
        (IPage page, var faults) =
            await chromium.Open(stream => ComparisonReport.Write(stream, subject, [solution, solution], solution));
        Spot corner = (await Panel(page, 0)).Low;
        Spot InWindow(Spot spot) => new(corner.X + spot.X, corner.Y + spot.Y);

        Box start = await CellPairs(page, 0);
        Assert.Equal([Hostile, "<!--1", "4 apart, within a cell"], await Hover(page, InWindow(start.Centre)));
        Assert.Empty(await Hover(page, InWindow(start.Centre with { Y = start.Centre.Y + 60 })));

        await page.Mouse.DownAsync();
        await Move(page, InWindow(new Spot(start.Centre.X - 70, start.Centre.Y + 100)));
        await page.Mouse.UpAsync();
        Box panned = await CellPairs(page, 1);
        Assert.Equal(0, panned.Centre.DistanceTo(new Spot(start.Centre.X - 70, start.Centre.Y + 40)), 2.0);

        await Move(page, InWindow(panned.Centre));
        await page.Mouse.WheelAsync(0, -600);
        await page.WaitForExpressionAsync("view.zoom > 1");
        Box zoomed = await CellPairs(page, 1);
        Assert.Equal(0, zoomed.Centre.DistanceTo(panned.Centre), 10.0);
        Assert.InRange(zoomed.Width / panned.Width, 3, 8);
        Assert.Contains(Hostile, await Hover(page, InWindow(zoomed.Centre with { X = zoomed.Low.X + 2 })));

        await page.Keyboard.PressAsync("0");
        Assert.Equal(start, await CellPairs(page, 0));
        await page.ClickAsync("#differences");
        Assert.Equal(default, await CellPairs(page, 0));

        Assert.Equal($"{Hostile}.csv", await page.EvaluateExpressionAsync<string>("document.querySelector('h1').textContent"));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('b').length"));
        Assert.Empty(faults);
    }

    [ChromiumFact]
    public async Task At_100000_points_the_pair_under_the_pointer_is_found()
    {
        // Pairs along rows of a lattice, with one of them at the very centre.
        var points =
            new PointSet([.. Enumerable.Range(0, 318 * 317).SelectMany(point => new double[] { point % 318, point / 318 })], 2);
        Solution solution = Drawing.InOrder(points);
        (IPage page, var faults) = await chromium.Open(
            stream => ComparisonReport.Write(stream, new Subject("lattice", points), [solution, solution], solution));

        for (int clicks = 0; clicks < 4; clicks++)
            await page.ClickAsync("#zoom-in");

        Assert.Equal(["50403", "50404", "1 apart, by the finisher"], await Hover(page, (await Panel(page, 1)).Centre));
        Assert.Empty(faults);
    }

    [ChromiumFact]
    public async Task Empty_flat_and_spherical_inputs_draw_without_a_fault()
    {
        PointSet[] inputs =
            [new([], 2), new([3], 1), new([1e250, 0, -1e250, 0], 2), PointSet.FromLatitudeLongitude([50, 170, 40, -120, 10, 10])];
        foreach (PointSet points in inputs)
        {
            Solution solution = Drawing.InOrder(points, Partition.FromCells([Enumerable.Range(0, points.Count)]));
            (IPage page, var faults) =
                await chromium.Open(stream => ComparisonReport.Write(stream, new Subject("odd", points), [solution], solution));

            Assert.Equal(points.Count > 1, (await CellPairs(page, 0)).Width > 100);
            Assert.Empty(faults);
        }
    }

    [ChromiumFact]
    public async Task At_a_phones_width_every_cell_of_the_table_is_in_sight()
    {
        var points = PointSet.FromLatitudeLongitude([50, 170, 40, -120, 10, 10]);
        Solution solution = Drawing.InOrder(points) with { Solver = new string('w', 80), Gap = 0.1234 };
        (IPage page, var faults) =
            await chromium.Open(stream => ComparisonReport.Write(stream, new Subject("far", points), [solution], solution));

        Assert.Empty(await Chromium.CutOff(page, width: 360));
        Assert.InRange(await page.EvaluateExpressionAsync<int>("scene.coasts.length"), 1000, int.MaxValue);
        Assert.Empty(faults);
    }

    [ChromiumFact]
    public async Task The_experiment_report_shows_its_verdicts_and_charts()
    {
        var findings =
            new Findings(new SyntheticSweep().Measurements().Select(run => run with { Solver = Hostile }), uniform: true);
        (IPage page, var faults) = await chromium.Open(stream => ExperimentReport.Write(stream, findings, Hostile));

        Assert.Equal(findings.Verdicts.Select(verdict => verdict.OutcomeName), await Texts(page, ".badge"));
        Assert.Equal(8, await page.EvaluateExpressionAsync<int>(
            "[...document.querySelectorAll('svg')].filter(chart => chart.clientHeight > 200).length"));
        Assert.Contains("L − L*", (await Texts(page, "svg text")).Select(text => text.Trim()));
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('b').length"));
        Assert.Empty(faults);
    }

    [ChromiumFact]
    public async Task A_page_that_errs_or_fetches_is_caught()
    {
        (_, var faults) = await chromium.Open(stream => stream.Write("<img src=missing.png><script>missing()</script>"u8));

        Assert.Contains(faults, fault => fault.StartsWith("request:", StringComparison.Ordinal));
        Assert.Contains(faults, fault => fault.StartsWith("error:", StringComparison.Ordinal));
    }

    private static Task<string[]> Texts(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    private static Task Move(IPage page, Spot to) => page.Mouse.MoveAsync((decimal)to.X, (decimal)to.Y);

    private static async Task<string[]> Hover(IPage page, Spot at)
    {
        await Move(page, at);
        return await Texts(page, "#tooltip:not([hidden]) > *");
    }

    /// <summary>Where a panel is in the window.</summary>
    private static async Task<Box> Panel(IPage page, int panel)
    {
        var box = await (await page.QuerySelectorAllAsync("canvas"))[panel].BoundingBoxAsync();
        return new Box(new((double)box.X, (double)box.Y), new((double)(box.X + box.Width), (double)(box.Y + box.Height)));
    }

    /// <summary>The box around a panel's pixels that have the colour of pairs within cells, once it is drawn.</summary>
    private static async Task<Box> CellPairs(IPage page, int panel)
    {
        await page.WaitForExpressionAsync("document.body.ariaBusy === 'false'");
        // The first picture is shown in the frame after the fonts have loaded.
        await page.EvaluateExpressionAsync("document.fonts.ready.then(() => new Promise(requestAnimationFrame))");
        string png = await page.EvaluateFunctionAsync<string>(
            "panel => document.querySelectorAll('canvas')[panel].toDataURL().split(',')[1]", panel);
        using var bitmap = SKBitmap.Decode(Convert.FromBase64String(png));
        (SKColor colour, int width) = (SKColor.Parse(Palette.CellPair), bitmap.Width);
        return Box.Around(bitmap.Pixels.Index().Where(pixel => pixel.Item == colour)
            .Select(pixel => new Spot(pixel.Index % width, pixel.Index / width)));
    }
}
