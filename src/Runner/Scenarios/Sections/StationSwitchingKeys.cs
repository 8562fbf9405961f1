using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Stations;
using CoordSim.Models.Switching;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys under a station's 'switching'.</summary>
internal static class StationSwitchingKeys
{
    private const int MostBuses = 20, MostTransformers = 20;

    private static readonly Key<string> BusNode = Key.Required("at", StationYards.Node, "A node of the bus itself, outside every bay.");

    private static readonly Key<Named<SwitchedBus>> Buses =
        Key.Required("buses", NamesOf(Map(DescribeBus), 1, MostBuses), "One for each voltage that is switched or fed, by name.");

    public static Key<StationSwitching> Switching { get; } =
        Key.Optional(StationYards.SwitchingKey, Map(Describe), "The surges of the breakers of its lines and transformers.");

    private static Func<Fields, StationSwitching> Describe(KeySet keys)
    {
        keys.Add(Buses);
        var lines = keys.Optional(
            "lines", NamesOf(Map(DescribeBay), most: StationCheck.MostFeeders), "Its lines' bays, by the name of the feeder or the line.");
        var transformers = keys.Optional(
            "transformers",
            NamesOf(Map(DescribeTransformer), most: MostTransformers),
            "The nameplates of its transformers, by their names.");
        var model = BreakerKeys.AddModel(keys);
        return map => new(map.Get(Buses).All(), map.Get(lines, new()).All(), map.Get(transformers, new()).All(), model(map));
    }

    private static Func<Fields, SwitchedBus> DescribeBus(KeySet keys)
    {
        var rated = StrengthsSection.Reference.Then((named, site) => StrengthsSection.RequireCurve(named, StressClass.Switching, site));
        var count = Numbers.Whole(0, InsulationSection.MostCopies);
        keys.Add(BusNode);
        var grid = keys.Optional(
            "grid",
            BreakerKeys.Grid(site => StationYards.VoltageAt(site, site.Find(BusNode))).Then(Grid? (fed, _) => fed),
            "What feeds the bus, leaving out the station's own transformers.");
        var strength = keys.Required("strength", rated, "The name of the strength of its units to earth, unless its yard has one.");
        var between = keys.Optional(
            "between_phases",
            rated.Then(Strength? (named, _) => named),
            "The name of the strength between two phases; unscored without it.");
        var units = keys.Defaulting(
            "units",
            count,
            SwitchedBus.UsualUnits,
            "On each phase, the listed equipment and strings included, and between each two phases.");
        var bayUnits = keys.Defaulting("bay_units", count, SwitchedBus.UsualBayUnits, "The same in each bay of a line or a transformer.");
        keys.Preset(map => StationYards.UsualStrength(map.Site, map.Get(BusNode)), strength.Name);
        return map => new(
            map.Site.Name,
            map.Get(BusNode),
            map.Get(grid, null),
            map.Get(strength),
            map.Get(between, null),
            (int)map.Get(units),
            (int)map.Get(bayUnits));
    }

    private static Func<Fields, SwitchedBay> DescribeBay(KeySet keys)
    {
        var line = keys.Required("line", Words.Text.Then(Lines), "The name of its line; by default the feeder's, or its own name.");
        var at = keys.Required("at", StationYards.Node, "The node at which the line enters, unless a feeder of this name says so.");
        var nodes = keys.Optional(
            "bay", ListOf(StationYards.Node), "The nodes on the line's side of the breaker, beside the feeder's 'bay'.");
        var end = keys.Defaulting(
            "end",
            Words.Choice(("sending", LineEnds.Sending), ("receiving", LineEnds.Receiving)),
            LineEnds.Sending,
            "The station's end of the line.");
        var breaker = keys.Optional("breaker", BreakerKeys.Breaker, "The station's; by default as the line's.");
        var remoteBreaker = keys.Optional("remote_breaker", BreakerKeys.Breaker, "That at the other end; by default as the line's.");
        var remoteGrid = keys.Optional(
            "remote_grid",
            BreakerKeys.Grid(site => site.Find(line)[0].HighestVoltage),
            "What feeds the other end; by default the line's 'grid'.");
        var share = keys.Defaulting(
            "own_reclosures", Numbers.Share(), 0.5, "The share of reclosures in which the station's breaker is first.");
        var others = keys.Optional(
            "stands_for",
            ListOf(Words.Name),
            "Other feeders with the same line, bus and bay fittings, whose operations are counted as this bay's.");
        keys.Preset(
            map => FeederOf(map.Site) switch
            {
                LineFeeder fed => [Named(line, fed.Line.Name), Named(at, fed.At)],
                { } matched => [Named(line, map.Site.Name), Named(at, matched.At)],
                null => [Named(line, map.Site.Name)],
            },
            line.Name,
            at.Name);
        return map =>
        {
            var (first, feeder) = (map.Get(line)[0], FeederOf(map.Site) as LineFeeder);
            var grid = map.Has(remoteGrid) ? map.Get(remoteGrid)
                : first is { Grid: { } own, FedThrough: [] } ? own
                : throw map.Site.Refuse(
                    $"no 'grid' stands right at an end of {Wording.Quote(first.Name)}; give {map.Site.Label} a 'remote_grid'");
            return new(
                map.Site.Name,
                map.Get(at),
                map.Get(line),
                map.Get(end),
                [.. map.Get(nodes, []).Union(feeder?.Bay ?? [])],
                map.Get(breaker, first.Breaker),
                map.Get(remoteBreaker, first.Breaker),
                grid,
                map.Get(share))
            {
                StandsFor = map.Get(others, []),
            };
        };

        static Entry Named(Key key, string name) => new(key.Name, new Scalar(name, IsText: true));
    }

    private static Feeder? FeederOf(Site bay) =>
        bay.Around(StationDiagram.Feeders).Get(StationDiagram.Feeders, new()) is var feeders && feeders.Names.Contains(bay.Name)
            ? feeders[bay.Name]
            : null;

    /// <summary>A line that has operations, and then its chain.</summary>
    private static ValueList<SwitchedLine> Lines(string name, Site site)
    {
        SwitchedLine Switched(string each) => site.Refer(LinesSection.Lines, each, "line").Switched is { Constants: not null } found
            ? found
            : throw site.Refuse($"the line {Wording.Quote(each)} needs a 'switching' section with 'conductors' or 'sequence'");

        return Switched(name) is { Operations.Count: > 0 } line
            ? [line, .. line.Chain.Select(Switched)]
            : throw site.Refuse(
                $"the line {Wording.Quote(name)} has no operations; give it a 'grid', or name the line whose chain it is in");
    }

    private static Func<Fields, SwitchedTransformer> DescribeTransformer(KeySet keys)
    {
        var nameplate = TransformerKeys.Describe(keys);
        var from = keys.Optional("energised_from", Words.Name, "The winding whose breaker closes; by default that of the highest voltage.");
        var perYear = keys.Defaulting("per_year", Numbers.Plain(Bounds.NotNegative), 10, "How often it is energised.");
        var breaker = keys.DefaultingTo("breaker", BreakerKeys.Breaker, "{}", "The breaker that energises it.");
        var residual = keys.Defaulting(
            "residual_flux", Numbers.Share(), 0, "The most that a limb keeps, over the rated crest of the flux.");
        var nodes = keys.Optional("bay", ListOf(StationYards.Node), "The nodes on its side of its breakers, beside those of its windings.");
        return map =>
        {
            string[] windings =
                [.. map.Site.Refer(StationApparatus.Transformers, map.Site.Name, "transformer").Windings.Select(each => each.Name)];
            if (map.Has(from) && !windings.Contains(map.Get(from)))
                throw map.At(from).Refuse($"unknown winding {map.At(from).Describe()}; {Wording.Suggest(map.Get(from), windings)}");
            double frequency = map.Site.Find(Buses).All().Select(bus => bus.Grid).OfType<Grid>().FirstOrDefault(new Grid(0, 0)).Frequency;
            return new(
                map.Site.Name,
                nameplate(map, frequency),
                map.Has(from) ? map.Get(from) : null,
                map.Get(perYear),
                map.Get(breaker),
                map.Get(residual),
                map.Get(nodes, []));
        };
    }
}
