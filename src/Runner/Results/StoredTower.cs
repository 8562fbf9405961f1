using CoordSim.Models.Lightning;
using CoordSim.Models.Scenarios;

namespace CoordSim.Runner.Results;

internal enum StruckKind
{
    Land,
    ShieldWire,
    Phase,
}

/// <param name="HeightM">At the tower.</param>
internal sealed record StoredWire(string Name, bool Live, double XM, double HeightM, double SagM);

/// <param name="FootM">The ground's height there.</param>
internal sealed record StoredObstacle(string Name, double XM, double FootM, double HeightM);

/// <summary>The greatest angle at the tower between the vertical and the line from an outer shield wire to a phase.</summary>
/// <param name="ShieldWire">An index into the wires, as the phase is.</param>
internal sealed record ShieldingAngle(int ShieldWire, int Phase, double Degrees);

/// <summary>A part of the surface at which leaders turn to strike: an arc around a point or, with no radius, a line through it.</summary>
internal sealed record StoredFront(StruckKind Ends, double FromM, double ToM, double XM, double YM, double RadiusM, double Slope);

/// <param name="Why">Why this current is shown.</param>
/// <param name="ExposedM">The width from which it reaches a phase.</param>
internal sealed record StoredSkyline(double CurrentKa, string Why, double ExposedM, IReadOnlyList<StoredFront> Fronts);

/// <summary>The whole of towers.json.</summary>
internal sealed record StoredTowers(IReadOnlyList<StoredTower> Towers)
{
    public static StoredTower[] Of(Scenario scenario) =>
        scenario.Lightning is { } climate ? [.. scenario.Lines.Select(line => StoredTower.Of(line, climate.Peak.Median))] : [];

    /// <summary>Without lines that lightning strikes there is no file.</summary>
    public static void Write(string folder, Scenario scenario)
    {
        if (Of(scenario) is [_, ..] towers)
            File.WriteAllText(Path.Combine(folder, ResultFiles.Towers), ResultJson.Text(new StoredTowers(towers)));
    }

    /// <exception cref="InvalidDataException">A tower in the file cannot be drawn.</exception>
    public static IReadOnlyList<StoredTower> Read(string folder)
    {
        string path = Path.Combine(folder, ResultFiles.Towers);
        var towers = File.Exists(path) ? ResultJson.Parse<StoredTowers>(ResultJson.Read(path).Span).Towers : [];
        return towers.All(IsWhole) && towers.DistinctBy(tower => tower.Line).Count() == towers.Count
            ? towers
            : throw new InvalidDataException($"{ResultFiles.Towers} holds a tower that cannot be drawn.");

        static bool IsWhole(StoredTower tower) => tower is { HeightM: > 0, HalfWidthM: > 0, Wires.Count: > 0, Skylines.Count: > 0 }
            && (tower.Shielding is not { } angle || Math.Max((uint)angle.ShieldWire, (uint)angle.Phase) < tower.Wires.Count);
    }
}

/// <summary>A line's cross-section, in metres from the foot of its tower.</summary>
/// <param name="HalfWidthM">How far to either side the skylines run.</param>
internal sealed record StoredTower(
    string Line,
    double HeightM,
    double LeftSlopeDeg,
    double RightSlopeDeg,
    IReadOnlyList<StoredWire> Wires,
    IReadOnlyList<StoredObstacle> Obstacles,
    ShieldingAngle? Shielding,
    double HalfWidthM,
    IReadOnlyList<StoredSkyline> Skylines)
{
    public static StoredTower Of(OverheadLine line, double medianCurrent)
    {
        var (exposure, terrain) = (Exposure.Of(line), line.Terrain);
        List<(double Current, string Why)> shown = [(medianCurrent, "the median")];
        if (line.ShieldWires.Count > 0 && exposure.LargestPenetrating() is > 0 and < double.PositiveInfinity and var largest)
            shown.AddRange([(largest, "the largest that gets through"), (largest / 2, "half of that largest")]);

        double reach = exposure.Rule.At(shown.Max(each => each.Current)) + line.Wires.Max(wire => Math.Abs(wire.X));
        double halfWidth = Math.Ceiling(1.2 * reach);
        return new(
            line.Name,
            line.Tower.Height,
            Rounded(double.RadiansToDegrees(terrain.LeftSlope)),
            Rounded(double.RadiansToDegrees(terrain.RightSlope)),
            [.. line.Wires.Select((wire, i) => new StoredWire(wire.Name, i >= exposure.ShieldWires, wire.X, wire.Height, wire.Sag))],
            [.. from row in terrain.Obstacles from x in row.Places select new StoredObstacle(row.Name, x, terrain.GroundAt(x), row.Height)],
            AngleOf(exposure),
            halfWidth,
            [.. shown.OrderByDescending(each => each.Current).Select(each => Skyline(exposure, each.Current, each.Why, halfWidth))]);
    }

    private static ShieldingAngle? AngleOf(Exposure section) => (
        from side in (int[])[1, -1]
        from shield in section.Wires.Take(section.ShieldWires).Index().OrderByDescending(each => side * each.Item.X).Take(1)
        from phase in section.Wires.Index().Skip(section.ShieldWires)
        let angle = Math.Atan2(side * (phase.Item.X - shield.Item.X), shield.Item.Height - phase.Item.Height)
        select new ShieldingAngle(shield.Index, phase.Index, Rounded(double.RadiansToDegrees(angle)))).MaxBy(each => each.Degrees);

    private static StoredSkyline Skyline(Exposure exposure, double current, string why, double halfWidth) => new(
        Rounded(current / StoredResult.Kilo),
        why,
        Rounded(exposure.Width(current)),
        [
            .. from part in exposure.Skyline(current)
               let ends = part.Owner == Front.Land ? StruckKind.Land
                   : part.Owner < exposure.ShieldWires ? StruckKind.ShieldWire : StruckKind.Phase
               let left = Rounded(Math.Max(part.From, -halfWidth))
               let right = Rounded(Math.Min(part.To, halfWidth))
               where left < right
               select new StoredFront(ends, left, right, Rounded(part.X), Rounded(part.Y), Rounded(part.Radius), part.Slope),
        ]);

    private static double Rounded(double value) => Math.Round(value, 3) + 0.0;
}
