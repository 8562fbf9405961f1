using CoordSim.Models.Distributions;

namespace CoordSim.Models.Lightning;

/// <summary>Where the flashes around a line end. Each kind's share is the width of the strip of ground whose flashes it takes.</summary>
/// <param name="Collected">The strip of the shield wires and towers or, without shield wires, of the whole line.</param>
/// <param name="Peaks">The currents of the strokes that it holds.</param>
/// <param name="Towers">The strip of the towers' tops.</param>
/// <param name="Spans">The strip of the shield wires between them.</param>
/// <param name="Phases">The strip of the phases.</param>
/// <param name="PhasePeaks">The currents of the strokes that reach a phase.</param>
/// <param name="Nearest">How near to the line's axis a stroke to ground comes; null if that depends on its current.</param>
internal sealed record Incidence(
    double Collected, Distribution Peaks, double Towers, double Spans, double Phases, Distribution PhasePeaks, double? Nearest)
{
    /// <summary>Where all strokes keep one nearest distance, those beyond this one, in metres, are left out.</summary>
    public const double Farthest = 300;

    /// <summary>Otherwise they are counted so many metres beyond the line's own strip: 200 kA there induce under 2 kV a metre.</summary>
    public const double Range = 5000;

    /// <summary>The strips on both sides whose strokes induce a voltage.</summary>
    public double Nearby => 2 * (Nearest is { } nearest ? Math.Max(0, Farthest - nearest) : Range);

    /// <summary>Whether the line has a group of strokes to its towers' tops.</summary>
    public static bool HasTowerStrokes(OverheadLine line) =>
        line.ShieldWires.Count > 0 || (line.Model.Attraction != Attraction.SixHeights && TopOverPhases(line) > 0);

    public static bool HasSpanStrokes(OverheadLine line) => line.ShieldWires.Count > 0 && line.Model.TowerShare is null;

    public static Incidence Of(OverheadLine line, Distribution peaks)
    {
        var (model, exposure) = (line.Model, Exposure.Of(line));
        var (strip, collected) = Collection(line, exposure, peaks);
        double? nearest = model.Induced != InducedVoltage.Rusck && line.Terrain == Terrain.Open ? Reach(line) : null;
        if (line.ShieldWires.Count == 0)
        {
            double tops = HasTowerStrokes(line) ? strip * BareTowerLength(line, collected.Median) / line.Span : 0;
            return new(strip, collected, tops, 0, strip - tops, collected, nearest);
        }

        double towers = strip * model.TowerShare ?? strip * 2 * line.Tower.Height / line.Span;
        var (exposed, phasePeaks) = Weighted.Of(peaks, exposure.Width);
        return new(strip, collected, towers, HasSpanStrokes(line) ? strip - towers : 0, exposed, phasePeaks, nearest);
    }

    private static (double Strip, Distribution Peaks) Collection(OverheadLine line, Exposure exposure, Distribution peaks)
    {
        List<Wire> wires = [.. line.ShieldWires.Count > 0 ? line.ShieldWires : line.Wires];
        if (Reach(line) is not { } reach)
            return Weighted.Of(peaks, current => exposure.Width(current, 0, wires.Count));

        double strip = (2 * reach) + wires.Max(wire => wire.X) - wires.Min(wire => wire.X);
        if (line.Terrain == Terrain.Open)
            return (strip, peaks);

        // The formulas are for open, flat land. The electro-geometric model says what the terrain makes of each current's strip.
        var (open, all) = (exposure with { Terrain = Terrain.Open }, exposure.Wires.Count);
        return Weighted.Of(peaks, current => strip * exposure.Width(current, 0, all) / open.Width(current, 0, all));
    }

    /// <summary>How far beyond its outermost wires the line takes flashes of any current; null where no formula says so.</summary>
    private static double? Reach(OverheadLine line)
    {
        double Highest(Func<Wire, double> height) => line.ShieldWires.Count > 0 ? line.ShieldWires.Average(height) : line.Wires.Max(height);
        return line.Model.Attraction switch
        {
            Attraction.SixHeights => 3 * Highest(wire => wire.MeanHeight),
            Attraction.Eriksson => 14 * Math.Pow(Highest(wire => wire.Height), 0.6),
            _ => null,
        };
    }

    private static double TopOverPhases(OverheadLine line) => line.Tower.Height - line.Phases.Max(phase => phase.Wire.Height);

    /// <summary>The length of line over which the arc around a tower's top stands above the highest phase's, up to 2H.</summary>
    private static double BareTowerLength(OverheadLine line, double current)
    {
        double radius = line.Model.StrikingDistance.At(current), rise = Math.Min(radius, TopOverPhases(line));
        return 2 * Math.Min(line.Tower.Height, Math.Sqrt(rise * ((2 * radius) - rise)));
    }
}
