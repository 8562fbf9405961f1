namespace CoordSim.Models.Lightning;

/// <summary>One tower of a line's route. Where a value is null, the line's own holds.</summary>
/// <param name="Span">To the next tower; from the last one, to the line's end.</param>
/// <param name="Height">The wires move with it.</param>
internal sealed record RouteTower(string Name, double Span, double Height)
{
    public double? Footing { get; init; }

    /// <summary>Flashes to a square metre of the ground around it in a year.</summary>
    public double? FlashDensity { get; init; }

    public double? SoilResistivity { get; init; }

    public bool HasArresters { get; init; }
}

internal static class Routes
{
    /// <summary>The end towers stand in for those beyond them.</summary>
    public static RouteTower TowerAt(this OverheadLine line, int index) => line.Route[Math.Clamp(index, 0, line.Route.Count - 1)];

    /// <summary>That which is stated, or else that of the line's electrode in the tower's soil; null if the line's holds.</summary>
    public static double? OwnFooting(this OverheadLine line, RouteTower tower) =>
        tower.Footing ?? (tower.SoilResistivity is { } soil ? line.Tower.Electrode?.Resistance(soil) : null);

    /// <summary>The median, if it is random.</summary>
    public static double FootingOf(this OverheadLine line, RouteTower tower) => line.OwnFooting(tower) ?? line.Tower.Footing.Median;

    /// <summary>One span of the line with all its towers at this height. They keep their impedance, and the wires their sag.</summary>
    public static OverheadLine Uniform(this OverheadLine line, double height, double span, bool hasArresters)
    {
        Wire Moved(Wire wire) => wire with { Height = wire.Height + (height - line.Tower.Height) };

        return line with
        {
            Route = [],
            Length = span,
            Span = span,
            Tower = line.Tower with { Height = height },
            ShieldWires = [.. line.ShieldWires.Select(Moved)],
            Phases = [.. line.Phases.Select(phase => phase with { Wire = Moved(phase.Wire) })],
            Arresters = hasArresters && line.Arresters is { } fitted ? fitted with { Every = 1 } : null,
        };
    }
}
