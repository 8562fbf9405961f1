using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Stations;

/// <param name="Path">Dotted, from the station's own map in the scenario; empty for the station as a whole.</param>
internal sealed record StationFault(string Path, string Message)
{
    /// <summary>Whether the station can be studied all the same.</summary>
    public bool IsWarning { get; init; }

    /// <summary>A name that is no node. The message then lacks its cure, which is the node that was meant.</summary>
    public string? UnknownNode { get; init; }
}

/// <summary>
/// Finds what keeps a station from being built or solved, and what makes its answer doubtful.
/// Each single value is taken to be in its own range already, and each name of a line, mast, gantry or winding to be known.
/// </summary>
internal sealed partial class StationCheck
{
    /// <summary>Of any one kind.</summary>
    public const int MostParts = 2000;

    public const int MostFeeders = 100, MostTransformers = 100, MostWindings = 8, MostTowers = 10, MostLegs = 16;

    /// <summary>Breakers that are now open and now shut. Each adds a random value to every event.</summary>
    public const int MostSwitching = 40;

    private readonly Station station;
    private readonly StationLayout layout;

    private StationCheck(Station station) => (this.station, layout) = (station, new(station));

    private IEnumerable<LineFeeder> LineFeeders => station.Feeders.OfType<LineFeeder>();

    private IEnumerable<(string Path, Structure Structure)> Structures => station.Masts.Select(mast => ($"masts.{mast.Name}", mast))
        .Concat(station.Gantries.Select(gantry => ($"gantries.{gantry.Name}", gantry)));

    /// <summary>Those of the station, and the feeders' own gantries.</summary>
    private IEnumerable<(string Path, Structure Structure)> AllStructures => Structures.Concat(LineFeeders
        .Where(feeder => layout.StructureNamed(feeder.Gantry.Name) is null)
        .Select(feeder => ($"feeders.{feeder.Name}.gantry", feeder.Gantry)));

    public static IEnumerable<StationFault> Faults(Station station)
    {
        var check = new StationCheck(station);
        List<StationFault> nodes = [.. check.UnknownNodes()];

        // A misspelt node also cuts the diagram apart, and leaves the voltages in doubt.
        List<StationFault> diagram = nodes.Count > 0 ? nodes : [.. check.Apart(), .. check.JoinedVoltages()];
        return
        [
            .. diagram, .. diagram.Count > 0 ? [] : check.Voltages().Concat(check.DeadEnds()), .. check.Names(), .. check.Links(),
            .. check.Leads(), .. station.IsStruck ? check.Lightning() : [], .. diagram.Count > 0 ? [] : check.Switching(),
        ];
    }

    private IEnumerable<StationFault> Lightning() =>
        [.. Crowded(), .. Feeders(), .. Transformers(), .. Plan(), .. Earthing(), .. Times(), .. Causes()];

    private static StationFault Warning(string path, string message) => new(path, message) { IsWarning = true };

    private static string PathOf(Link link) => $"{(link is Breaker ? "breakers" : "connections")}.{link.Name}";

    private static string Kilovolts(double volts) => $"{volts / 1e3:G4} kV";

    private static string Listed(IEnumerable<string> names) => names.Select(name => $"'{name}'").ToArray() switch
    {
        { Length: > 6 } many => $"{string.Join(", ", many[..5])} and {many.Length - 5} more",
        [_, .., var last] all => $"{string.Join(", ", all[..^1])} and {last}",
        var few => string.Concat(few),
    };

    /// <summary>Units are named after their parts, and shield wires name the structures that they join.</summary>
    private IEnumerable<StationFault> Names()
    {
        var gantries = station.Gantries.Select(each => (Kind: "gantries", each.Name)).ToArray();
        var insulated = station.Equipment.Select(each => (Kind: "equipment", each.Name))
            .Concat(station.Breakers.Select(each => (Kind: "breakers", each.Name)))
            .Concat(station.Transformers.Select(each => (Kind: "transformers", each.Name)))
            .Concat(gantries);
        var earthed = station.Masts.Select(each => (Kind: "masts", each.Name)).Concat(gantries);
        return
            from parts in new[] { insulated, earthed }
            from alike in parts.GroupBy(part => part.Name, part => part.Kind)
            from kind in alike.Skip(1)
            select new StationFault($"{kind}.{alike.Key}", $"the name '{alike.Key}' is also used under '{alike.First()}'; rename one");
    }

    private IEnumerable<StationFault> Feeders()
    {
        HashSet<string> bays = [];
        foreach (var feeder in LineFeeders)
        {
            var (path, line) = ($"feeders.{feeder.Name}", feeder.Line);
            foreach (var phase in StationUnit.ThreePhases.Where(phase => line.Phases.All(wire => wire.Phase != phase)))
                yield return new($"{path}.line", $"the line '{line.Name}' has no phase {phase}; a feeder needs all three, so add it");
            if (feeder.FirstSpan <= 2 * line.Tower.Height)
            {
                yield return new($"{path}.first_span", $"the first tower of '{feeder.Name}' would take every stroke to its first span; "
                    + $"give more than twice the tower's height, {2 * line.Tower.Height:G4} m");
            }

            foreach (string node in feeder.Bay.Distinct().Where(node => !bays.Add(node)))
                yield return new($"{path}.bay", $"the node '{node}' lies in the bay of another feeder too; keep it in one");
        }
    }

    private IEnumerable<StationFault> Transformers()
    {
        HashSet<string> covered = [];
        foreach (var transformer in station.Transformers)
        {
            string path = $"transformers.{transformer.Name}";
            foreach (var (index, coupling) in transformer.Couplings.Index())
            {
                if (transformer.Windings.Where(each => each.Name == coupling.From || each.Name == coupling.To)
                    .DistinctBy(winding => winding.At).Count() < 2)
                {
                    yield return new(
                        $"{path}.couplings.{index}", $"this coupling of '{transformer.Name}' has both ends on one node; name two windings");
                }
            }

            if (transformer.Gantry is not { } gantry)
                continue;
            if (!covered.Add(gantry))
                yield return new($"{path}.gantry", $"the gantry '{gantry}' stands above another transformer already; give each its own");
            if (layout.StructureNamed(gantry)!.Strings.Count == 0)
                yield return new($"gantries.{gantry}", $"the gantry above '{transformer.Name}' has nothing to flash; give it 'strings'");
        }
    }

    private IEnumerable<StationFault> Times()
    {
        var model = station.Model;
        double longest = Math.Max(model.Duration, model.DutyDuration ?? 0);
        LineFault[] ofModel = [.. TowerCheck.ModelFaults(model, station.SoilResistivity)];
        foreach (var fault in ofModel)
            yield return new(fault.Path, fault.Message);

        var ofLines =
            from line in LineFeeders.Select(feeder => feeder.Line).Distinct()
            from fault in LineCheck.Faults(line.SolvedBy(model)).Except(ofModel)
            where fault.Path.StartsWith("model.", StringComparison.Ordinal)
            select new StationFault(fault.Path, $"on the line '{line.Name}', {fault.Message}");
        foreach (var fault in ofLines)
            yield return fault;
        if (longest / model.Step > CircuitLimits.Steps)
            yield return new("model.duration", $"the run takes more than {CircuitLimits.Steps} steps; shorten it, or lengthen the step");

        double farthest = LineFeeders.Select(feeder => Reach(feeder, 0)).Append(0).Max() / Physics.SpeedOfLight;
        if (model.Duration < Math.Max(2 * farthest, 100 * model.Step))
        {
            yield return new("model.duration", "the run ends before the surges have come in and built up; give a duration of at least "
                + $"{Math.Ceiling(Math.Max(2 * farthest, 100 * model.Step) * 1e6)} us");
        }

        double metres = station.ShieldWires.Sum(wire => layout.Length(wire) ?? 0) + AllStructures.Sum(each => each.Structure.TipHeight)
            + LineFeeders.Sum(feeder => (Reach(feeder, model.TowersEachSide) * feeder.Line.Wires.Count())
                + ((feeder.Towers + model.TowersEachSide) * feeder.Line.Tower.Height));
        double seconds = (metres / Physics.SpeedOfLight) + (3 * station.Connections.Sum(each => Travel(layout, each)));
        if (2 * seconds / model.Step > CircuitLimits.DelaySamples)
        {
            yield return new("model.step", $"the conductors would hold more than {CircuitLimits.DelaySamples} samples of their waves; "
                + $"give a step of at least {Math.Ceiling(2e9 * seconds / CircuitLimits.DelaySamples)} ns, or check the longest lengths");
        }

        int watched = StationUnit.Of(station).Count(each => each.Unit.Strength.Lightning?.NeedsWave == true);
        if (watched * longest / model.Step > CircuitLimits.CrestSamples)
        {
            yield return new("model.duration",
                $"judging whole waves would keep more than {CircuitLimits.CrestSamples} samples; shorten it, or lengthen the step");
        }

        static double Reach(LineFeeder feeder, int beyond) => feeder.FirstSpan + ((feeder.Towers + beyond - 1) * feeder.Line.Span);
    }
}
