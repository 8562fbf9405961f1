using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>What a line's arresters leave of the voltages that nearby strokes induce.</summary>
internal static class NearbyArresters
{
    /// <summary>An arrester draws on its wire in both directions. It helps no other phase or tower, which errs on the high side.</summary>
    /// <param name="crests">On the strings of the tower nearest to the stroke, without arresters, in the order of the phases.</param>
    public static ValueList<EventValue> Limit(OverheadLine line, ParameterSpaceBuilder draws, ValueList<EventValue> crests)
    {
        if (line.Arresters is not { } arresters || !line.Site(0).HasArresters)
            return crests;
        var tower = line.Period > 1 ? draws.Draw("tower", new Uniform(0, 1), Dimension.Number) : null;
        double share = 1.0 / line.Period;
        return [.. line.Phases.Zip(crests, (phase, open) => arresters.Wires.Contains(phase.Wire.Name) ? Limited(phase.Wire, open) : open)];

        EventValue Limited(Wire wire, EventValue open)
        {
            var arrested = new ArrestedCrest(open, arresters.Device, Coupling.Impedance([wire]).At([])[0, 0] / 2);
            return tower is null ? arrested : new Sum(new Within(tower, 0, share, arrested, 0), new Within(tower, share, 2, open, 0));
        }
    }
}
