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
        var peak = Stroke.DrawPeak(draws, climate);
        var voltage = new PowerFrequency(draws);
        Distribution distances = incidence.Nearby > 0 ? new Uniform(incidence.Nearest, Incidence.Farthest) : new Certain(incidence.Nearest);
        var distance = draws.Draw("distance", distances, Dimension.Length);

        // As under a direct stroke, a string sees its phase less its tower, which here stays at zero.
        ValueList<EventValue> peaks = [.. line.Phases.Select(phase =>
            new Sum(new InducedCrest(peak, phase.Wire.MeanHeight, distance), voltage.Of(phase.Phase, line.HighestVoltage)))];
        peaks = NearbyArresters.Limit(line, draws, peaks);
        return new(
            new DistributedStress(draws.Build(), peaks),
            [.. line.Phases.Select(phase => new InsulationUnit($"tower0/{phase.Wire.Name}", line.Insulators, Phase: phase.Phase))]);
    }
}
