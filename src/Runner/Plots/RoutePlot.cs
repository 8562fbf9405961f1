using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>The flashovers of each tower along a route, over the footings and heights that explain them.</summary>
internal static class RoutePlot
{
    private const int MostNamed = 5;
    private const float Width = 880, Tall = 320, Low = 110, Gap = 40;

    private static readonly SKColor Blue = new(0x00, 0x72, 0xB2), Green = new(0x00, 0x9E, 0x73);

    public static void Draw(Summary summary, string line, IReadOnlyList<TowerSummary> towers, string path)
    {
        using var sheet = new Sheet();
        double length = towers[^1].DistanceKm + (towers[^1].SpanM / 1e3);
        var along = new LinearScale("Distance along the route (km)", -0.015 * length, 1.015 * length);
        var ranked = TowerSummary.Ranked(towers);
        double most = Math.Max(ranked[0].Yearly.Flashovers.High, 1.2 * ranked[0].Yearly.Flashovers.Value);
        var panel = Frame(0, Tall, "Flashovers a year", 1.05 * most);
        float dot = Math.Clamp(Width / towers.Count, 1, 4);
        sheet.Within(panel.Area, () =>
        {
            foreach (var (at, count) in towers.Select(tower => (tower.DistanceKm, tower.Yearly.Flashovers)))
                sheet.Line(Blue.WithAlpha(70), dot * 0.7f, panel.At(at, count.Low), panel.At(at, count.High));
        });
        foreach (var tower in towers)
            Dot(panel.At(tower.DistanceKm, tower.Yearly.Flashovers.Value), tower.Arresters, dot * 0.6f);
        Name(panel, ranked.Take(MostNamed).Where(tower => tower.Yearly.Flashovers.Value > 0));

        Bars(Tall + Gap, "Footing (ohm)", tower => tower.FootingOhm);
        var last = Bars(Tall + Low + (2 * Gap), "Height (m)", tower => tower.HeightM);
        sheet.Text(along.Label, new(Width / 2, last.Area.Bottom + 42), 0.5f);
        (Action<SKPoint>, string)[] fitted = towers.Any(tower => tower.Arresters) ? [(at => Dot(at, true, 3), "With arresters")] : [];
        sheet.Legend("", [
            (at => Dot(at, false, 3), "A tower"),
            .. fitted,
            (at => sheet.Line(Blue.WithAlpha(70), 3, at - new SKPoint(0, 8), at + new SKPoint(0, 8)), "95 % interval")]);
        sheet.Save(path, summary.Name, summary.Finished, $"{PlainText.Shortened(line, 40)}: lightning flashovers of each tower");

        void Dot(SKPoint at, bool arresters, float radius) => sheet.Disc(arresters ? Green : Blue, at, radius, arresters ? Green : Blue);

        Panel Frame(float top, float height, string label, double highest)
        {
            var frame = new Panel(sheet, SKRect.Create(0, top, Width, height), along, LinearScale.Around(label, 0, highest));
            frame.Dress(labelled: true);
            sheet.Upright(label, new(-76, frame.Area.MidY));
            return frame;
        }

        Panel Bars(float top, string label, Func<TowerSummary, double> value)
        {
            var frame = Frame(top, Low, label, towers.Max(value));
            foreach (var tower in towers)
                sheet.Line(Sheet.Faint.WithAlpha(170), dot * 0.7f, frame.At(tower.DistanceKm, 0), frame.At(tower.DistanceKm, value(tower)));
            return frame;
        }
    }

    /// <summary>A name that would cover an earlier one is left out.</summary>
    private static void Name(Panel panel, IEnumerable<TowerSummary> towers)
    {
        List<SKRect> taken = [];
        foreach (var tower in towers)
        {
            string name = PlainText.Shortened(tower.Name, 16);
            var at = panel.At(tower.DistanceKm, tower.Yearly.Flashovers.Value);
            float width = panel.Sheet.Measure(name), left = at.X + width + 8 > Width ? at.X - width - 8 : at.X + 8;
            var box = SKRect.Create(left, at.Y - (Sheet.LineHeight / 2), width, Sheet.LineHeight);
            if (taken.Exists(box.IntersectsWith))
                continue;
            taken.Add(box);
            panel.Sheet.Text(name, new(left, at.Y));
        }
    }
}
