using CoordSim.Models.Lightning;
using CoordSim.Runner.Results;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A line's cross-section to scale, twice: its tower from near, and the striking distances around it.</summary>
internal sealed class TowerPlot
{
    private const float Height = 560, NearWidth = 340, FarWidth = 860, Gap = 60;
    private const int ArcPoints = 60;

    private readonly Sheet sheet;
    private readonly StoredTower tower;
    private readonly Terrain terrain;
    private readonly SKRect frame;

    /// <summary>Pixels to the metre, and the metres that the frame shows.</summary>
    private readonly double scale, half, bottom;

    /// <summary>Shows at least so far to either side and so high.</summary>
    private TowerPlot(Sheet sheet, StoredTower tower, SKRect frame, double aside, double top)
    {
        (this.sheet, this.tower, this.frame) = (sheet, tower, frame);
        terrain = new(double.DegreesToRadians(tower.LeftSlopeDeg), double.DegreesToRadians(tower.RightSlopeDeg), []);
        bottom = Math.Min(0, Math.Min(terrain.GroundAt(-aside), terrain.GroundAt(aside))) - (0.04 * top);
        scale = Math.Min(frame.Width / 2 / aside, frame.Height / (top - bottom));
        half = frame.Width / 2 / scale;
    }

    private static SKColor Earthed => Chart.Palette[0].ToSKColor();

    private static SKColor Exposed => Shades.Rising[3];

    private static SKColor Land => new(0x5B, 0x7F, 0x4F);

    private static SKColor Steel => new(0x99, 0x99, 0x99);

    /// <summary>All files that lines of these names may be given: their pictures, and what those are drawn from.</summary>
    public static string[] Files(IReadOnlyList<string> lines) =>
        lines.Count == 0 ? [] : [ResultFiles.Towers, .. PlotFolder.Slugs(lines).Values.Select(slug => PlotFolder.FileOf($"tower-{slug}"))];

    /// <param name="name">Of the study.</param>
    public static IReadOnlyList<DrawnPlot> Draw(string name, IReadOnlyList<StoredTower> towers, PlotFolder folder)
    {
        const string Caption = "a leader strikes whatever lies under the first arc or line that it meets. Thick red arcs lead to a phase.";
        var slugs = PlotFolder.Slugs(towers.Select(tower => tower.Line));
        string PathOf(StoredTower tower) => folder.PathOf($"tower-{slugs[tower.Line]}");
        return [.. towers.Select(tower => new DrawnPlot(Draw(name, tower, PathOf(tower)), $"{tower.Line}: {Caption}"))];
    }

    private static string Draw(string name, StoredTower tower, string path)
    {
        using var sheet = new Sheet();
        double tall = Math.Max(tower.HeightM, tower.Wires.Max(wire => wire.HeightM));
        double wide = (1.3 * tower.Wires.Max(wire => Math.Abs(wire.XM))) + (0.15 * tall);
        double top = tower.Skylines.SelectMany(each => each.Fronts).SelectMany(Points).Select(point => point.Y).Append(tall).Max();
        float height = (float)Math.Clamp(1.15 * top * FarWidth / 2 / tower.HalfWidthM, 0.75 * Height, Height);
        new TowerPlot(sheet, tower, SKRect.Create(0, 0, NearWidth, height), wide, 1.12 * tall).Near();
        new TowerPlot(sheet, tower, SKRect.Create(NearWidth + Gap, 0, FarWidth, height), tower.HalfWidthM, 1.08 * top).Far();
        Legend(sheet, tower);
        sheet.Save(path, name, finished: true, $"{DiagramSymbols.Short(tower.Line)}: the tower, and the striking distances around it");
        return path;
    }

    private static void Legend(Sheet sheet, StoredTower tower)
    {
        var half = new SKPoint(11, 0);
        foreach (var skyline in tower.Skylines.Reverse())
            sheet.Legend($"{skyline.CurrentKa:0.0} kA, {skyline.Why}: the phases' exposed width is {skyline.ExposedM:0.##} m", []);

        sheet.Legend("", [
            (at => sheet.Disc(Earthed, at, 4), "shield wire"),
            (at => sheet.Disc(Sheet.Ink, at, 4), "phase"),
            (at => sheet.Disc(SKColors.White, at, 3), "mean height"),
            (at => sheet.Dashes(Sheet.Faint, 1, at - half, at + half), "sag"),
            (at => Front(sheet, StruckKind.ShieldWire, at - half, at + half), "strikes a shield wire"),
            (at => Front(sheet, StruckKind.Phase, at - half, at + half), "strikes a phase"),
            (at => Front(sheet, StruckKind.Land, at - half, at + half), "strikes the ground or an obstacle")]);
    }

    private static void Front(Sheet sheet, StruckKind ends, params SKPoint[] points) => sheet.Line(
        ends switch { StruckKind.Phase => Exposed, StruckKind.ShieldWire => Earthed, _ => Land }, ends == StruckKind.Phase ? 5 : 2, points);

    private static IEnumerable<(double X, double Y)> Points(StoredFront part)
    {
        if (part.RadiusM == 0)
            return ((double[])[part.FromM, part.ToM]).Select(x => (x, part.YM + (part.Slope * (x - part.XM))));

        double Angle(double x) => Math.Acos(Math.Clamp((x - part.XM) / part.RadiusM, -1, 1));
        return Enumerable.Range(0, ArcPoints + 1)
            .Select(i => Math.SinCos(double.Lerp(Angle(part.FromM), Angle(part.ToM), (double)i / ArcPoints)))
            .Select(turn => (part.XM + (part.RadiusM * turn.Cos), part.YM + (part.RadiusM * turn.Sin)));
    }

    private static double MeanHeight(StoredWire wire) => new Wire(wire.Name, wire.XM, wire.HeightM, wire.SagM, 0).MeanHeight;

    private SKPoint At(double x, double y) => new((float)(frame.MidX + (x * scale)), (float)(frame.Bottom - ((y - bottom) * scale)));

    private void Near() => Framed(() =>
    {
        foreach (var wire in tower.Wires)
        {
            var (hung, lowest) = (At(wire.XM, wire.HeightM), At(wire.XM, wire.HeightM - wire.SagM));
            sheet.Dashes(Sheet.Faint, 1, hung, lowest);
            sheet.Line(Sheet.Faint, 1, lowest - new SKPoint(4, 0), lowest + new SKPoint(4, 0));
            sheet.Disc(SKColors.White, At(wire.XM, MeanHeight(wire)), 3);
        }

        if (tower.Shielding is { } angle)
        {
            var (shield, phase) = (tower.Wires[angle.ShieldWire], tower.Wires[angle.Phase]);
            sheet.Line(Earthed, 1.2f, At(phase.XM, phase.HeightM), At(shield.XM, shield.HeightM), At(shield.XM, phase.HeightM));
            sheet.Text($"shielding angle {angle.Degrees:0.0}°", new(frame.Left + 8, frame.Top + 13), color: Earthed);
        }

        foreach (var wire in tower.Wires)
        {
            var (hung, left) = (At(wire.XM, wire.HeightM), wire.XM < 0);
            sheet.Disc(wire.Live ? Sheet.Ink : Earthed, hung, 4);
            sheet.Text(DiagramSymbols.Short(wire.Name), hung + new SKPoint(left ? -8 : 8, -7), left ? 1 : 0, size: 11);
        }
    });

    private void Far() => Framed(() =>
    {
        foreach (var skyline in tower.Skylines)
        {
            SKPoint? last = null;
            foreach (var part in skyline.Fronts)
            {
                // Where an arc ends in the air, leaders pass it and fall on to the next front.
                SKPoint[] points = [.. Points(part).Select(point => At(point.X, point.Y))];
                sheet.Dashes(Steel, 1, last ?? points[0], points[0]);
                if (part.Ends == StruckKind.Phase)
                    sheet.Fill(Exposed.WithAlpha(36), [At(part.XM, part.YM), .. points]);
                Front(sheet, part.Ends, points);
                last = points[^1];
            }

            var peak = skyline.Fronts.Where(part => part.Ends != StruckKind.Land).DefaultIfEmpty(skyline.Fronts.ElementAtOrDefault(0))
                .OfType<StoredFront>().SelectMany(Points).DefaultIfEmpty().MaxBy(point => point.Y);
            sheet.Text($"{skyline.CurrentKa:0.0} kA", At(peak.X, peak.Y) - new SKPoint(0, 10), 0.5f);
        }

        foreach (var wire in tower.Wires)
            sheet.Disc(wire.Live ? Sheet.Ink : Earthed, At(wire.XM, MeanHeight(wire)), 2.5f, wire.Live ? null : Earthed);
    });

    /// <summary>Draws the grid, the land and the steel, and then what the view adds.</summary>
    private void Framed(Action more)
    {
        var grey = new SKColor(0xEA, 0xEA, 0xEA);
        double top = bottom + (frame.Height / scale), step = new LinearScale("", 0, Math.Max(2 * half, top - bottom)).Step;
        for (double x = step * Math.Ceiling(-half / step); x <= half; x += step)
        {
            sheet.Line(grey, 1, At(x, bottom), At(x, top));
            sheet.Text($"{Math.Round(x, 3) + 0}", At(x, bottom) + new SKPoint(0, 12), 0.5f);
        }

        for (double y = step * Math.Ceiling(bottom / step); y <= top; y += step)
        {
            sheet.Line(grey, 1, At(-half, y), At(half, y));
            sheet.Text($"{Math.Round(y, 3) + 0}", At(-half, y) - new SKPoint(6, 0), 1);
        }

        sheet.Within(frame, () =>
        {
            Scenery();
            more();
        });
        sheet.Line(Sheet.Faint, 1, At(-half, top), At(half, top), At(half, bottom), At(-half, bottom), At(-half, top));
        sheet.Text("x (m)", At(0, bottom) + new SKPoint(0, 32), 0.5f);
        sheet.Upright("height (m)", new(frame.Left - 42, frame.MidY));
    }

    private void Scenery()
    {
        SKPoint[] ground = [.. ((double[])[-half, 0, half]).Select(x => At(x, terrain.GroundAt(x)))];
        sheet.Fill(new(0xE8, 0xE0, 0xD0), [.. ground, At(half, bottom - (2 * half)), At(-half, bottom - (2 * half))]);
        sheet.Line(Sheet.Faint, 1.5f, ground);
        foreach (var row in tower.Obstacles.Where(row => Math.Abs(row.XM) < half))
        {
            var (tip, spread) = (At(row.XM, row.FootM + row.HeightM), 0.15 * row.HeightM);
            SKPoint Foot(double x) => At(x, terrain.GroundAt(x));
            sheet.Fill(Land.WithAlpha(150), Foot(row.XM - spread), tip, Foot(row.XM + spread));
            sheet.Text(DiagramSymbols.Short(row.Name), tip - new SKPoint(0, 9), 0.5f, Land, 11);
        }

        double leg = 0.06 * tower.HeightM;
        sheet.Line(Steel, 2, At(-leg, terrain.GroundAt(-leg)), At(0, tower.HeightM), At(leg, terrain.GroundAt(leg)));
        foreach (var wire in tower.Wires)
            sheet.Line(Steel, 2, At(0, Math.Min(wire.HeightM, tower.HeightM)), At(wire.XM, wire.HeightM));
    }
}
