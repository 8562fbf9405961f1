using CoordSim.Models.Collections;

namespace CoordSim.Models.Stations;

// The buses, bays and transformers under 'switching'.
internal sealed partial class StationCheck
{
    /// <summary>The range of a winding's rated voltage, over the highest voltage of its node.</summary>
    private const double LeastRated = 0.8, MostRated = 1.1;

    private IEnumerable<(string Path, string Part, string Node)> SwitchedNodes => station.Switching is not { } switching ? [] :
    [
        .. switching.Buses.Select(bus => ($"switching.buses.{bus.Name}.at", $"the bus '{bus.Name}'", bus.At)),
        .. switching.Bays.Select(bay => ($"switching.lines.{bay.Name}.at", $"the line '{bay.Name}'", bay.At)),
        .. BayNodes(switching).Select(each => (each.Path, $"the bay of '{each.Owner}'", each.Node)),
    ];

    private static IEnumerable<(string Path, string Owner, string Node)> BayNodes(StationSwitching switching) =>
        switching.Bays.SelectMany(bay => bay.Nodes.Select(node => ($"switching.lines.{bay.Name}.bay", bay.Name, node)))
            .Concat(switching.Transformers.SelectMany(each =>
                each.Nodes.Select(node => ($"switching.transformers.{each.Name}.bay", each.Name, node))));

    private IEnumerable<StationFault> Switching()
    {
        if (station.Switching is not { } switching)
            return [];
        var slow = new SwitchingLayout(station);
        return
        [
            .. Buses(switching, slow), .. switching.Bays.SelectMany(bay => Faults(bay, slow)),
            .. switching.Transformers.SelectMany(each => Faults(each, slow)), .. LikeBays(switching, slow), .. Coverage(switching),
        ];
    }

    private static IEnumerable<StationFault> Buses(StationSwitching switching, SwitchingLayout slow)
    {
        double? frequency = switching.Buses.FirstOrDefault(bus => bus.Grid is not null)?.Grid!.Frequency;
        foreach (var bus in switching.Buses)
        {
            string path = $"switching.buses.{bus.Name}";
            if (slow.BusAt(bus.At) is { } first && first != bus)
                yield return new($"{path}.at", $"the node '{bus.At}' is joined to the bus '{first.Name}'; give each voltage one bus");
            if (bus.Grid is { } grid && grid.Frequency != frequency)
                yield return new($"{path}.grid.frequency", "the station's grids have different frequencies; give all the same");
        }

        HashSet<string> taken = [];
        foreach (var (path, _, node) in BayNodes(switching).Distinct())
        {
            if (switching.Buses.Any(bus => bus.At == node))
                yield return new(path, $"the node '{node}' is a bus's own, so no breaker parts it from the bus; take it out of the bay");
            else if (!taken.Add(node))
                yield return new(path, $"the node '{node}' lies in another bay too; keep it in one");
        }
    }

    private static IEnumerable<StationFault> Unfed(string path, string node, SwitchingLayout slow, SwitchedTransformer? without = null)
    {
        if (slow.BusAt(node) is not { } bus)
            yield return new(path, $"no bus is joined to the node '{node}'; add one under 'switching.buses'");
        else if (!slow.Reach(node, without).Keys.Any(section => slow.BusAt(section)?.Grid is not null))
            yield return new(path, $"nothing feeds the bus '{bus.Name}' for this operation; give it a 'grid'");
    }

    private IEnumerable<StationFault> Faults(SwitchedBay bay, SwitchingLayout slow)
    {
        string path = $"switching.lines.{bay.Name}";
        foreach (var fault in Unfed($"{path}.at", bay.At, slow))
            yield return fault;
        if (bay.Line.HighestVoltage != layout.HighestVoltage(bay.At))
        {
            yield return new($"{path}.at", $"the line '{bay.Line.Name}' has {Kilovolts(bay.Line.HighestVoltage)} and the node '{bay.At}' "
                + $"{Kilovolts(layout.HighestVoltage(bay.At))}; give both one 'highest_voltage', or name another node");
        }

        foreach (string node in bay.Nodes.Where(node => slow.Section(node) != slow.Section(bay.At)))
            yield return new($"{path}.bay", $"nothing joins the node '{node}' to '{bay.At}'; take it out of the bay");
        foreach (var winding in station.Transformers.SelectMany(each => each.Windings).Where(winding => bay.Nodes.Contains(winding.At)))
            yield return new($"{path}.bay", $"a winding stands at '{winding.At}', and is not switched with a line; take it out of the bay");
    }

    private IEnumerable<StationFault> LikeBays(StationSwitching switching, SwitchingLayout slow)
    {
        const string Instead = "name it under 'switching.lines' instead";
        HashSet<string> counted = [.. switching.Bays.Select(bay => bay.Name)];
        foreach (var (bay, name) in switching.Bays.SelectMany(bay => bay.StandsFor, (bay, name) => (bay, name)))
        {
            string path = $"switching.lines.{bay.Name}.stands_for";
            if (!counted.Add(name))
                yield return new(path, $"the operations of '{name}' are counted already; name it once");
            else if (LineFeeders.FirstOrDefault(feeder => feeder.Name == name) is not { } feeder)
                yield return new(path, $"no feeder with a 'line' is named '{name}'; name one of those under 'feeders'");
            else if (feeder.Line.Name != bay.Line.Name || slow.Section(feeder.At) != slow.Section(bay.At))
                yield return new(path, $"'{name}' has another line or bus than '{bay.Name}'; {Instead}");
            else if (!Fittings(feeder.Bay).SetEquals(Fittings(bay.Nodes)))
                yield return new(path, $"the bays '{name}' and '{bay.Name}' differ in their arresters, equipment or strings; {Instead}");
        }
    }

    /// <summary>What slow fronts meet at some nodes, without names, and how many of each kind.</summary>
    private HashSet<KeyValuePair<object, int>> Fittings(ValueList<string> nodes)
    {
        object[] parts =
        [
            .. station.Equipment.Where(each => nodes.Contains(each.At)).Select(each => (each.Capacitance, each.Strength, each.Count)),
            .. station.Gantries.SelectMany(gantry => gantry.Strings).Where(each => nodes.Contains(each.At)).Select(each => each.Strength),
            .. station.Arresters.Where(each => nodes.Contains(each.At)).Select(each =>
                (each.UnderSwitching with { Name = "", From = "", To = "" }, each.RatedEnergy, each.RatedCharge, each.RatedCurrent)),
        ];
        return [.. parts.CountBy(part => part)];
    }

    private IEnumerable<StationFault> Faults(SwitchedTransformer transformer, SwitchingLayout slow)
    {
        var (path, windings) = ($"switching.transformers.{transformer.Name}", slow.Windings(transformer));
        if (windings.Length < 2 || windings.Length > transformer.Plate.Windings.Count)
        {
            yield return new($"{path}.voltages", $"the transformer '{transformer.Name}' has {windings.Length} under 'windings'; "
                + "give it two or three, and each a rated voltage");
            yield break;
        }

        foreach (var (winding, rated) in windings.Zip(transformer.Plate.Windings))
        {
            double highest = layout.HighestVoltage(winding.At);
            if (rated.Voltage < LeastRated * highest || rated.Voltage > MostRated * highest)
            {
                yield return new($"{path}.voltages", $"the winding '{winding.Name}' is rated {Kilovolts(rated.Voltage)}, but its node "
                    + $"has a highest voltage of {Kilovolts(highest)}; correct the rating, or the node's yard");
            }
        }

        var lags = slow.Reach(windings[0].At);
        if (slow.Clocks(transformer).Any(each => lags[each.Section] != each.Clock))
            yield return new($"{path}.vector_group", "transformers in parallel shift the phases differently; give them one clock number");
        foreach (string node in transformer.Nodes.Where(node => windings.All(winding => slow.Section(winding.At) != slow.Section(node))))
            yield return new($"{path}.bay", $"nothing joins the node '{node}' to a winding; take it out of the bay");
        string fed = slow.Energised(transformer).At;
        foreach (var fault in transformer.PerYear > 0 ? Unfed($"{path}.energised_from", fed, slow, transformer) : [])
            yield return fault;
    }

    private IEnumerable<StationFault> Coverage(StationSwitching switching)
    {
        if (switching.Bays.Count == 0 && !switching.Transformers.Any(each => each.PerYear > 0))
            yield return new("switching", "nothing is switched in the station; give it 'lines', or 'transformers' that are energised");
        foreach (var transformer in station.Transformers.Where(each => switching.Transformers.All(other => other.Name != each.Name)))
        {
            yield return Warning("switching.transformers", $"the transformer '{transformer.Name}' is not energised and passes no switching "
                + "surge; give its nameplate under 'switching.transformers'");
        }

        var switched = switching.Bays.SelectMany(bay => bay.Represented);
        foreach (string name in LineFeeders.Select(each => each.Name).Except(switched))
        {
            yield return Warning(
                "switching.lines", $"the breakers of '{name}' are left out; name it under 'switching.lines', or in a bay's 'stands_for'");
        }
    }
}
