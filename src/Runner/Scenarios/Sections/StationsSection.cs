using CoordSim.Models.Collections;
using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class StationsSection
{
    private const int MostStations = 20;

    public static Key<Named<Station>> Stations { get; } = Key.Optional(
        "stations", NamesOf(Map(Describe), most: MostStations), "Substations by name. Each expands into a group for each cause.");

    private static Func<Fields, Station> Describe(KeySet keys)
    {
        var voltage = keys.Add(StationYards.HighestVoltage);
        var impedance = keys.DefaultingTo(
            "impedance", Numbers.Positive(Dimension.Resistance), "400 ohm", "The surge impedance of one phase of a connection.");
        var spacing = keys.Optional("phase_spacing", Numbers.Positive(Dimension.Length), "Between neighbouring phases in the plan.");
        keys.Add(StationYards.Strength);
        var yards = keys.Add(StationYards.Yards);
        var points = keys.Add(StationDiagram.Points);
        var connections = keys.Add(StationDiagram.Connections);
        var breakers = keys.Add(StationDiagram.Breakers);
        var feeders = keys.Add(StationDiagram.Feeders);
        var equipment = keys.Add(StationApparatus.Equipment);
        var arresters = keys.Add(StationApparatus.Arresters);
        var transformers = keys.Add(StationApparatus.Transformers);
        var masts = keys.Add(StationStructures.Masts);
        var gantries = keys.Add(StationStructures.Gantries);
        var wires = keys.Add(StationStructures.ShieldWires);
        var areas = keys.Optional("areas", Map(DescribeAreas), "Areas of ground whose flashes the station takes, in place of the plan's.");
        var soil = keys.Add(LinesSection.SoilResistivity);
        var model = LightningModelKeys.AddModel(keys, ofStation: true);
        var switching = keys.Add(StationSwitchingKeys.Switching);
        var consequences = ConsequencesSection.AddOverride(keys);
        return map =>
        {
            ValueList<T> All<T>(Key<Named<T>> key) => map.Get(key, new()).All();

            // The diagram can be checked without the equipment and arresters that are at fault.
            var (apparatus, protection) = (map.Get(equipment, new()), map.Get(arresters, new()));
            var station = new Station(map.Site.Name, map.Get(voltage), map.Get(impedance))
            {
                PhaseSpacing = map.Get(spacing, 0),
                Yards = [.. All(yards).Select(each => each.Yard)],
                Points = All(points),
                Connections = All(connections),
                Breakers = All(breakers),
                Feeders = All(feeders),
                Equipment = apparatus.Sound,
                Arresters = protection.Sound,
                Transformers = All(transformers),
                Masts = All(masts),
                Gantries = All(gantries),
                ShieldWires = All(wires),
                Areas = map.Get(areas, new()),
                SoilResistivity = map.OrNull(soil),
                Model = map.Get(model),
                IsStruck = StationYards.IsStruck(map.Site),
                Switching = map.Has(switching) ? map.Get(switching) : null,
            };
            station = station.WithStrengths((strength, _) => strength.JudgedBy(map.Get(model).Flashover));
            Check(station, map.Site, isWhole: !apparatus.HasFault && !protection.HasFault);
            return station with { Consequences = consequences(map) };
        };
    }

    private static void Check(Station station, Site site, bool isWhole)
    {
        var lines = site.Around(LinesSection.Lines);
        if (lines.Has(LinesSection.Lines) && lines.OrStandIn(LinesSection.Lines, new()).Names.Contains(station.Name))
            site.Fault($"a line is named {site.Label} too, and results go by name; rename one");
        if (site.Follow("consequences") is var own && own != site && (own.HasKeyLike("reclose_success") || own.HasKeyLike("reclosing")))
            own.Warn("a flashover in a station is always an outage, so only 'damage' counts here; remove the other keys");

        if (!station.IsStruck && (lines.Has(LightningSection.Lightning) || station.Feeders.OfType<LineFeeder>().Any()))
            site.Warn($"the counts of {site.Label} hold switching alone; lightning needs the key 'lightning', and feeders or a plan");

        var alone = station.Nodes.Where((node, index) => index == 0 || station.Yards.Any(yard => yard.At == node));
        string[] nodes = [.. station.Links.SelectMany(link => new[] { link.From, link.To }).Union(alone)];
        StationFault[] faults = [.. StationCheck.Faults(station)];
        foreach (var fault in faults.Where(fault => isWhole || fault.Path != ""))
        {
            var at = site.Follow(fault.Path.Split('.'));
            if (fault.IsWarning)
                at.Warn(fault.Message);
            else
                at.Fault(fault.UnknownNode is { } node ? $"{fault.Message}; {Wording.Suggest(node, nodes)}" : fault.Message);
        }

        if (station.Switching is not null && faults.All(fault => fault.IsWarning))
            StationCircuits.Check(station, site);
    }

    private static Func<Fields, CollectionAreas> DescribeAreas(KeySet keys)
    {
        var earthed = keys.Optional(
            "earthed", StationStructures.Area, "Shared by the masts and gantries that have no 'area' and stand above no transformer.");
        var shielding = keys.Optional(
            "shielding", StationStructures.Area, "Of the strokes that reach a phase; shared by the open-air connections by length.");
        return map => new(map.OrNull(earthed), map.OrNull(shielding));
    }
}
