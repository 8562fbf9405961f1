using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Lightning;

/// <param name="Path">Dotted, from the line's own map in the scenario; empty for the line as a whole.</param>
internal sealed record LineFault(string Path, string Message);

/// <summary>Finds what keeps a line from being built or solved. Each single value is taken to be in its own range already.</summary>
internal static class LineCheck
{
    public const int MostShieldWires = 4;
    public const int MostPhases = 12;
    public const int MostTowersEachSide = 10;

    /// <summary>Shield wires are bonded to the tower's top, and may hang off it by this share of its height.</summary>
    private const double ShieldWireLeeway = 0.25;

    /// <summary>The range of a distribution without bounds is taken to end at this score, which one draw in a million passes.</summary>
    private const double FarScore = 4.75;

    public static IEnumerable<LineFault> Faults(OverheadLine line)
    {
        List<LineFault> sizes = [.. line.Terrain.Faults(line.Wires), .. SizeFaults(line)];
        bool tooManyWires = line.ShieldWires.Count > MostShieldWires || line.Phases.Count > MostPhases;
        if (tooManyWires)
            return sizes;
        return [.. sizes, .. PlaceFaults(line.ShieldWires, line.Phases), .. TowerFaults(line), .. TimeFaults(line),
            .. TowerCheck.Faults(line)];
    }

    /// <summary>Wires that reach the ground or one another.</summary>
    public static IEnumerable<LineFault> PlaceFaults(ValueList<Wire> shieldWires, ValueList<PhaseWire> phases)
    {
        List<(string Path, Wire Wire)> wires =
        [
            .. shieldWires.Select(wire => ($"shield_wires.{wire.Name}", wire)),
            .. phases.Select(phase => ($"phases.{phase.Wire.Name}", phase.Wire)),
        ];
        foreach (var (index, (path, wire)) in wires.Index())
        {
            if (wire.Height <= wire.Radius)
            {
                yield return new($"{path}.height", $"the wire '{wire.Name}' is on or under the ground; give it a height above its radius");
            }
            else if (wire.Height - wire.Sag <= wire.Radius)
            {
                string cure = $"give it a sag under {wire.Height - wire.Radius:G4} m, or raise it";
                yield return new($"{path}.sag", $"the wire '{wire.Name}' sags to or under the ground; {cure}");
            }

            foreach (var (_, other) in wires.Take(index).Where(earlier => Touch(earlier.Wire, wire)))
                yield return new(path, $"the wires '{other.Name}' and '{wire.Name}' touch; move one, or change its sag or radius");
        }

        foreach (var phase in phases.Where(phase => phase.Phase is not (Phases.A or Phases.B or Phases.C)))
            yield return new($"phases.{phase.Wire.Name}", $"the wire '{phase.Wire.Name}' must carry one of the phases A, B and C");
    }

    private static IEnumerable<LineFault> SizeFaults(OverheadLine line)
    {
        if (line.Phases.Count == 0)
            yield return new("phases", "the line has no phases; give at least one");
        if (line.Phases.Count > MostPhases)
            yield return new("phases", $"the line has {line.Phases.Count} phases; give at most {MostPhases}, a bundle as one wire");
        foreach (var (wire, _) in line.Phases.Where(phase => phase.Circuit is null && line.Phases.Any(other => other.Circuit is not null)))
            yield return new($"phases.{wire.Name}", $"the phase '{wire.Name}' names no 'circuit' and others do; give one to all or none");
        if (line.ShieldWires.Count > MostShieldWires)
            yield return new("shield_wires", $"the line has {line.ShieldWires.Count} shield wires; give at most {MostShieldWires}");
        if (line.Model.TowersEachSide is < 0 or > MostTowersEachSide)
            yield return new("model.towers_each_side", $"give from 0 to {MostTowersEachSide} towers on each side; 2 are usually enough");
    }

    /// <summary>Wires hang in like curves, so the height between two of them moves one way from the tower to mid-span.</summary>
    private static bool Touch(Wire first, Wire second)
    {
        double atTower = first.Height - second.Height;
        double atMidSpan = atTower - (first.Sag - second.Sag);
        double least = atTower * atMidSpan <= 0 ? 0 : Math.Min(Math.Abs(atTower), Math.Abs(atMidSpan));
        return double.Hypot(first.X - second.X, least) <= first.Radius + second.Radius;
    }

    private static IEnumerable<LineFault> TowerFaults(OverheadLine line)
    {
        double top = line.Tower.Height;
        foreach (var (wire, _) in line.Phases.Where(phase => phase.Wire.Height > top))
        {
            yield return new(
                $"phases.{wire.Name}.height",
                $"the phase '{wire.Name}' hangs at {wire.Height:G4} m, above the tower's top at {top:G4} m; lower it or raise the tower");
        }

        var aloft = line.ShieldWires.Where(wire => wire.Height > wire.Radius);
        foreach (var wire in aloft.Where(wire => Math.Abs(wire.Height - top) > ShieldWireLeeway * top))
        {
            yield return new(
                $"shield_wires.{wire.Name}.height",
                $"the shield wire '{wire.Name}' is bonded to the tower's top at {top:G4} m but hangs at {wire.Height:G4} m; give a height "
                + $"from {(1 - ShieldWireLeeway) * top:G4} m to {(1 + ShieldWireLeeway) * top:G4} m, or change the tower's");
        }

        if (!(line.Tower.Footing.FromNormal(-FarScore) > 0))
            yield return new("tower.footing", "the footing's resistance reaches zero; give a value, or a distribution's min, above zero");
        if (line.Span <= 2 * top)
            yield return new("span", $"the towers would take every stroke; give a span longer than twice their height, {2 * top:G4} m");
    }

    private static IEnumerable<LineFault> TimeFaults(OverheadLine line)
    {
        var model = line.Model;

        // No stroke to a span lands nearer to a tower than its height, so a step that suits the tower suits the spans.
        double downTower = line.Tower.Height / Physics.SpeedOfLight;
        if (model.Step > downTower)
        {
            yield return new(
                "model.step", $"a wave runs down the tower in less than one step; give a step of at most {Math.Floor(downTower * 1e9)} ns");
        }

        double downAndUp = 2 * line.Tower.Height / line.Tower.Velocity;
        double toLastFooting = ((model.TowersEachSide + 1) * line.Span / Physics.SpeedOfLight) + downAndUp;
        if (model.Duration < toLastFooting && model.TowersEachSide <= MostTowersEachSide)
        {
            yield return new(
                "model.duration",
                $"the run ends before the last tower has answered; give a duration of at least {Math.Ceiling(toLastFooting * 1e6)} us, "
                + "or fewer towers on each side");
        }

        string longest = line.Duration > model.Duration ? "model.duty_duration" : "model.duration";
        if (line.Duration / model.Step > CircuitLimits.Steps)
            yield return new(longest, $"the run takes more than {CircuitLimits.Steps} steps; shorten it, or lengthen the step");

        double spans = (2.0 * model.TowersEachSide) + line.Period;
        int watched = line.Phases.Count * (int)((NeedsWave(line.Insulators) ? spans + 1 : 0) + (NeedsWave(line.SpanGap) ? 1 : 0));
        if (watched * line.Duration / model.Step > CircuitLimits.CrestSamples)
        {
            yield return new(
                longest,
                $"judging whole waves would keep more than {CircuitLimits.CrestSamples} samples; shorten it, or lengthen the step");
        }

        double wireLength = (spans * line.Span * line.Wires.Count()) + ((spans + 1) * line.Tower.Height);
        double leastStep = 2 * wireLength / Physics.SpeedOfLight / CircuitLimits.DelaySamples;
        if (model.Step < leastStep && model.TowersEachSide <= MostTowersEachSide)
        {
            yield return new(
                "model.step",
                $"the wires would hold more than {CircuitLimits.DelaySamples} samples of their waves; give a step of at least "
                + $"{Math.Ceiling(leastStep * 1e12) / 1e3} ns, or fewer towers on each side");
        }

        static bool NeedsWave(Strength? strength) => strength?.Lightning?.NeedsWave == true;
    }
}
