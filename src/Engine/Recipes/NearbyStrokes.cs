using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>The voltages that strokes beside a line induce on it. No circuit is solved.</summary>
internal static class NearbyStrokes
{
    public static LineStress Of(OverheadLine line, LightningClimate climate, Incidence incidence)
    {
        var draws = new ParameterSpaceBuilder();
        var flash = new FlashDraws(draws, climate);
        var voltage = new PowerFrequency(draws);
        var distanceTo = incidence.Nearest is { } nearest ? FromAxis(draws, nearest) : ByLeader(draws, line, flash.FirstPeak);

        // As under a direct stroke, a string sees its phase less its tower. A negative flash makes that positive.
        double sign = climate.IsPositive ? -1 : 1;
        ValueList<EventValue> peaks = [.. line.Phases.Zip(Induction.Heights(line), (phase, height) =>
            new Sum(new InducedCrest(flash.Peak, sign * height, distanceTo(phase.Wire)), voltage.Of(phase.Phase, line.HighestVoltage)))];
        peaks = NearbyArresters.Limit(line, draws, peaks);
        return new(
            new DistributedStress(draws.Build(), peaks),
            [.. line.Phases.Select(phase => new InsulationUnit($"tower0/{phase.Wire.Name}", line.Insulators, Phase: phase.Phase))]);
    }

    private static Func<Wire, EventValue> FromAxis(ParameterSpaceBuilder draws, double nearest)
    {
        Distribution distances = nearest < Incidence.Farthest ? new Uniform(nearest, Incidence.Farthest) : new Certain(nearest);
        var distance = draws.Draw("distance", distances, Dimension.Length);
        return _ => distance;
    }

    /// <summary>Counted from the edge of the line's own strip, all currents have one range, and so keep their distribution.</summary>
    private static Func<Wire, EventValue> ByLeader(ParameterSpaceBuilder draws, OverheadLine line, EventValue peak)
    {
        var beyond = draws.Draw("beyond", new Uniform(0, Incidence.Range), Dimension.Length);
        var struck = new StruckBeside(Exposure.Of(line), peak, beyond, draws.Draw("side", new Uniform(0, 1), Dimension.Number));
        return wire => new DistanceAcross(struck, wire.X);
    }
}
