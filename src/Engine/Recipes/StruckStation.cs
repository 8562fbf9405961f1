using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Models.Shielding;
using CoordSim.Models.Stations;

namespace CoordSim.Engine.Recipes;

/// <summary>The circuits of one group of strokes to a station or to one of its lines. Its peaks are those of the station's units.</summary>
internal sealed class StruckStation
{
    /// <summary>Each variant is compiled by itself, and fills the solver's lanes with its own events only.</summary>
    private const int MostVariants = 48;

    /// <summary>The places of strike on all of a feeder's spans together, and the fewest on one.</summary>
    private const int SpanVariants = 24, FewestSpanPositions = 4;

    private const string Strike = "strike";

    private readonly ParameterSpaceBuilder draws = new();
    private readonly Station station;
    private readonly StationLayout layout;
    private readonly Stroke stroke;
    private readonly PowerFrequency voltage;
    private readonly Weather weather;
    private readonly Circuit frame;
    private readonly OrderedDictionary<string, (Stretch Stretch, Element[] Elements)> stretches = [];

    /// <param name="climate">With the peaks of the group's strokes.</param>
    public StruckStation(Station station, LightningClimate climate, ValueList<Condition> conditions)
    {
        (this.station, layout) = (station, new(station));
        (stroke, voltage) = (new(draws, climate), new(draws));
        bool hasGaps = station.Gantries.Any(gantry => gantry.Strings.Count > 0) || station.Feeders.OfType<LineFeeder>().Any();
        weather = hasGaps ? Weather.Draw(draws, conditions, StressClass.Lightning) : Weather.Standard;
        var (network, steel) = (new StationNetwork(station, layout, draws), new StationSteel(station, layout, draws, weather));
        var model = station.Model;
        foreach (var stretch in network.Stretches.Concat(steel.Stretches))
            stretches.Add(stretch.Name, (stretch, [.. stretch.Elements(model.Step)]));

        double duration = Math.Max(model.Duration, station.HasArresters ? model.DutyDuration ?? 0 : 0);
        frame = new(model.Step, duration, [.. network.Elements, .. steel.Elements], [.. StationUnit.Of(station).Select(ProbeOf)])
        {
            Standing = [.. network.LiveNodes.Select(live => new StandingVoltage(live.Node, voltage.Of(live.Phase, live.HighestVoltage)))],
        };
    }

    /// <summary>The lengths of a feeder's struck spans, from the station outwards.</summary>
    public static IEnumerable<double> Spans(LineFeeder feeder) =>
        [feeder.FirstSpan, .. Enumerable.Repeat(feeder.Line.Span, feeder.Towers - 1)];

    /// <summary>The part of a span whose strokes do not go to the towers at its ends.</summary>
    public static double Between(LineFeeder feeder, double span) => Math.Max(0, span - (2 * feeder.Line.Tower.Height));

    public CircuitStress AtTowers(LineFeeder feeder)
    {
        var (line, rest) = Fed(feeder);
        var variants = Enumerable.Range(1, feeder.Towers).Select(tower => With(rest, stroke.Into(line.Top(tower)), line.Elements));
        return Stress(variants, new EqualParts(DrawShare("tower"), 0, 1, feeder.Towers));
    }

    public CircuitStress InSpans(LineFeeder feeder)
    {
        var (line, rest) = Fed(feeder);
        int shields = feeder.Line.ShieldWires.Count, choices = feeder.Line.Model.SpanStroke == SpanStroke.AllWires ? 1 : shields;
        int parts = Math.Clamp(SpanVariants / (feeder.Towers * choices), FewestSpanPositions, StruckLine.SpanPositions);
        var places = Spans(feeder).SelectMany((length, span) => Enumerable.Range(0, parts).Select(part =>
            (Span: span, Weight: Between(feeder, length),
                Distance: (length / 2) + (Between(feeder, length) * (((part + 0.5) / parts) - 0.5)))))
            .ToArray();
        var variants =
            from struck in Enumerable.Range(0, choices)
            from place in places
            select With(rest, stroke.Into(Strike),
                line.Through(Strike, place.Span, place.Distance, i => choices == 1 ? i < shields : i == struck));
        var position = new Picked([.. places.Select(place => place.Weight)], DrawShare("position"));
        EventValue wire = choices == 1 ? 0 : new EqualParts(DrawShare("wire"), 0, 1, choices);
        var points = StrikePoints.OnShieldWires(feeder.Line, places.Select(place => $"{place.Distance:0.#} m of span {place.Span + 1}"));
        return Stress(variants, new Sum(position, new Scaled(wire, places.Length))) with { Points = points };
    }

    public CircuitStress OnPhases(LineFeeder feeder)
    {
        var (line, rest) = Fed(feeder with { Line = feeder.Line.WithoutCorona() });
        int shields = feeder.Line.ShieldWires.Count, phases = feeder.Line.Phases.Count;
        var variants =
            from span in Spans(feeder).Index()
            from phase in Enumerable.Range(shields, phases)
            select With(rest, stroke.Into(Strike), line.Through(Strike, span.Index, span.Item / 2, wire => wire == phase));
        var position = new Picked([.. Spans(feeder)], DrawShare("position"));
        var struck = new StruckPhase(Exposure.Of(feeder.Line), stroke.Peak, DrawShare("wire"));
        var points = Enumerable.Range(1, feeder.Towers)
            .SelectMany(span => feeder.Line.Phases.Select(on => $"{on.Wire.Name} in span {span}"));
        return Stress(variants, new Sum(struck, new Scaled(position, phases))) with { Points = [.. points] };
    }

    /// <summary>Where the places within the station outnumber variants, each has a source at each of several, and uses one.</summary>
    public CircuitStress AtPlaces(StationPlan plan, Catchment catchment)
    {
        int count = catchment.Pieces.Count, together = ((count - 1) / MostVariants) + 1;
        EventValue struck = count == 1 ? 0 : catchment.Struck(stroke.Peak, DrawShare("place"));
        var rest = frame with { Elements = [.. frame.Elements, .. MatchedLines(but: null)] };
        List<Circuit> variants = [];
        foreach (var places in catchment.Pieces.Select(piece => plan.Places[piece]).Index().Chunk(together))
        {
            var sources = places.SelectMany(place =>
                together == 1 ? stroke.Into(NodeOf(place.Item)) : stroke.IntoIfChosen(NodeOf(place.Item), struck, place.Index));
            var cuts = places.Where(place => place.Item.Along is not null)
                .ToLookup(place => WireOf(place.Item), place => place.Item.Along ?? 0);
            var wires = stretches.SelectMany(each => cuts.Contains(each.Key)
                ? each.Value.Stretch.Parted(cuts[each.Key]).SelectMany(part => part.Elements(frame.Step))
                : each.Value.Elements);
            variants.Add(With(rest, sources, wires));
        }

        return Stress(variants, new EqualParts(struck, 0, together * variants.Count, variants.Count));
    }

    private static string WireOf(StrikePlace place) => place.Phase == Phases.None ? place.Part : StationNetwork.On(place.Part, place.Phase);

    private static Circuit With(Circuit rest, IEnumerable<Element> sources, IEnumerable<Element> wires) =>
        rest with { Elements = [.. sources, .. wires, .. rest.Elements] };

    private string NodeOf(StrikePlace place) =>
        place.Along is { } along ? stretches[WireOf(place)].Stretch.NodeAt(along) : StationSteel.Tip(layout.StructureNamed(place.Part)!);

    private Probe ProbeOf(StationUnit each)
    {
        var phase = each.Unit.Phase;
        string live = StationNetwork.On(each.Node, phase);
        var curve = each.Unit.Strength.Nominal(StressClass.Lightning);
        return each.Kind switch
        {
            StationUnitKind.Breaker =>
                new Probe(live, StationNetwork.On(station.Breakers.First(one => one.Name == each.Part).To, phase)).For(curve),
            StationUnitKind.GantryString or StationUnitKind.Longitudinal =>
                new(live, StationSteel.Top(each.Part))
                {
                    Gap = StationSteel.StringName(each.Part, each.Node, phase),
                    Criterion = curve.Criterion,
                },
            _ => new Probe(live, Circuit.Ground).For(curve),
        };
    }

    /// <summary>A struck feeder, and all the station but that.</summary>
    private (FeederCircuit Line, Circuit Station) Fed(LineFeeder feeder)
    {
        var line = new FeederCircuit(feeder, station.Model, draws, weather);
        double highest = layout.HighestVoltage(feeder.At);
        return (line, frame with
        {
            Elements = [.. stretches.Values.SelectMany(each => each.Elements), .. frame.Elements, .. MatchedLines(but: feeder)],
            Standing = [.. frame.Standing, .. line.Strings.Select(each => new StandingVoltage(each.Live, voltage.Of(each.Phase, highest)))],
        });
    }

    private IEnumerable<Element> MatchedLines(LineFeeder? but) =>
        station.Feeders.OfType<LineFeeder>().Where(feeder => feeder.Name != but?.Name).Select(FeederCircuit.Matched);

    private EventValue DrawShare(string name) => draws.Draw(name, new Uniform(0, 1), Dimension.Number);

    private CircuitStress Stress(IEnumerable<Circuit> variants, EventValue variant) => new(draws.Build(), [.. variants], variant);
}
