using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;

namespace CoordSim.Models.Stations;

// The voltage of each node, and what must suit it.
internal sealed partial class StationCheck
{
    private IEnumerable<StationFault> JoinedVoltages()
    {
        var joined = station.Yards.Where(yard => layout.YardOf(yard.At) != yard).ToArray();
        foreach (var yard in joined)
        {
            var other = layout.YardOf(yard.At)!;
            yield return yard.HighestVoltage == other.HighestVoltage || yard.At == other.At
                ? new($"yards.{yard.Name}.at", $"the node '{yard.At}' is in the yard '{other.Name}' already; name a node of another part")
                : Joining(other.At, other.HighestVoltage, yard.At, yard.HighestVoltage);
        }

        // The station's own voltage names no node, so its loss shows only in that a yard has taken all of them.
        if (joined.Length > 0 || station.Nodes.Any(node => layout.HighestVoltage(node) == station.HighestVoltage))
            yield break;
        var lost = LineFeeders.Where(feeder => feeder.Line.HighestVoltage == station.HighestVoltage).Select(feeder => feeder.At)
            .Concat(station.Transformers.SelectMany(transformer => transformer.Windings.Skip(1)
                .Where(winding => layout.YardOf(winding.At) == layout.YardOf(transformer.Windings[0].At))
                .Select(_ => transformer.Windings[0].At)));
        if (lost.FirstOrDefault(node => layout.YardOf(node)!.At != node) is { } own && layout.YardOf(own) is { } taker)
            yield return Joining(own, station.HighestVoltage, taker.At, taker.HighestVoltage);
        else if (station.Yards.Count > 0)
            yield return new("highest_voltage", "the yards leave no node at this voltage; give that of one of them, or part them");
    }

    private StationFault Joining(string one, double oneVoltage, string other, double otherVoltage)
    {
        var way = Way(one, other);
        return new(PathOf(way[^1]), $"two voltages, {Kilovolts(oneVoltage)} at '{one}' and {Kilovolts(otherVoltage)} at '{other}', are "
            + $"joined by {Listed(way.Select(link => link.Name))}; correct a node's name, since only a transformer may join them");
    }

    private IEnumerable<StationFault> Voltages()
    {
        foreach (var feeder in LineFeeders.Where(feeder => feeder.Line.HighestVoltage != layout.HighestVoltage(feeder.At)))
        {
            yield return new($"feeders.{feeder.Name}.line", $"the feeder '{feeder.Name}' joins two voltages: its line has "
                + $"{Kilovolts(feeder.Line.HighestVoltage)} and its node {Kilovolts(layout.HighestVoltage(feeder.At))}; "
                + "give both one 'highest_voltage', or put the node in a yard");
        }

        var groups = Joined(station.Links);
        foreach (var transformer in station.Transformers)
        {
            var homeless = transformer.Windings.Where(each => layout.YardOf(each.At) is null).DistinctBy(each => groups.Root(each.At));
            foreach (var winding in homeless.Skip(1))
            {
                yield return Warning($"transformers.{transformer.Name}.windings.{winding.Name}", $"two windings of '{transformer.Name}' "
                    + $"stand at the station's {Kilovolts(station.HighestVoltage)}; give '{winding.At}' its voltage under 'yards'");
            }
        }

        foreach (var fault in station.Arresters.SelectMany(Faults).Concat(TooWeak()))
            yield return fault;
    }

    private IEnumerable<StationFault> TooWeak()
    {
        IEnumerable<(string Path, string Name, Strength? Strength, string At)> parts =
        [
            .. station.Equipment.Select(item => ($"equipment.{item.Name}", $"'{item.Name}'", item.Strength, item.At)),
            .. station.Transformers.SelectMany(transformer => transformer.Windings.Select(winding =>
                ($"transformers.{transformer.Name}.windings.{winding.Name}", $"'{winding.Name}'", winding.Strength, winding.At))),
            .. station.Gantries.SelectMany(gantry => gantry.Strings.Select(set =>
                ($"gantries.{gantry.Name}.strings.{set.At}", $"a string of '{gantry.Name}'", (Strength?)set.Strength, set.At))),
        ];
        return StrengthCheck.TooWeak(parts.Select(part => (part.Path, part.Name, part.Strength, layout.HighestVoltage(part.At))))
            .Select(weak => Warning(weak.Path, weak.Message));
    }

    private IEnumerable<StationFault> Faults(StationArrester arrester) =>
        ArresterCheck.Faults(arrester.Device, $"arrester '{arrester.Name}'", layout.HighestVoltage(arrester.At))
            .Select(fault => new StationFault($"arresters.{arrester.Name}.{fault.Key}", fault.Message));
}
