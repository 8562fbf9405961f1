using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>A source of stress, and the insulation that its peaks stand on, in their order.</summary>
internal sealed record LineStress(StressSource Source, ValueList<InsulationUnit> Units)
{
    /// <summary>Of the source's arresters, if they are rated.</summary>
    public ValueList<ArresterRating> Ratings { get; init; } = [];
}

/// <summary>
/// The circuits of direct strokes to a line, around tower 0 or the span from it to tower 1. Where only every nth tower has arresters,
/// tower 0 is one that has, and the strokes fall evenly on the n towers or spans from there.
/// </summary>
internal sealed class StruckLine
{
    /// <summary>A stroke to a span is solved at the middle of one of so many equal parts.</summary>
    public const int SpanPositions = 16;

    /// <summary>The same where arresters call for many circuits: on each phase, or in each of several spans.</summary>
    private const int FewerPositions = 8;

    private const string Strike = "strike";

    private readonly ParameterSpaceBuilder draws = new();
    private readonly OverheadLine line;
    private readonly Stroke stroke;
    private readonly TowerRow row;
    private readonly ValueList<string> phasesInSpan;
    private readonly ValueList<InsulationUnit> units;
    private readonly Circuit frame;

    private StruckLine(OverheadLine line, LightningClimate climate, int struckTowers, Strength? spanGap = null)
    {
        this.line = line;
        stroke = new(draws, climate);
        var voltage = new PowerFrequency(draws);
        row = new(line, draws, -line.Model.TowersEachSide, line.Model.TowersEachSide + struckTowers + line.Period - 2);
        phasesInSpan = [.. line.Phases.Select(phase => $"span0/phase/{phase.Wire.Name}")];

        List<(Clearance Place, Strength Strength)> scored = [.. row.Strings.Select(insulator => (insulator, line.Insulators))];
        if (spanGap is not null)
        {
            scored.AddRange(line.Phases.Zip(
                phasesInSpan, (phase, node) => (new Clearance($"span_gap/{phase.Wire.Name}", phase.Phase, Strike, node), spanGap)));
        }

        units = [.. scored.Select(unit => new InsulationUnit(unit.Place.Name, unit.Strength, Phase: unit.Place.Phase))];
        var probes = scored.Select(unit =>
            new Probe(unit.Place.Live, unit.Place.Earthed).For(unit.Strength.Nominal(StressClass.Lightning)));
        frame = new(line.Model.Step, line.Duration, [], [.. probes])
        {
            Standing = [.. scored.Select(unit => new StandingVoltage(unit.Place.Live, voltage.Of(unit.Place.Phase, line.HighestVoltage)))],
        };
    }

    public static LineStress AtTower(OverheadLine line, LightningClimate climate) => new StruckLine(line, climate, 1).AtTower();

    public static LineStress InSpan(OverheadLine line, LightningClimate climate) => new StruckLine(line, climate, 2, line.SpanGap).InSpan();

    /// <param name="climate">With the peaks of those strokes that reach a phase.</param>
    public static LineStress OnPhase(OverheadLine line, LightningClimate climate) =>
        new StruckLine(line.WithoutCorona(), climate, 2).OnPhase();

    private LineStress AtTower() => InPeriod(tower => [Struck(row.Elements, row[tower].Top)], 0);

    private LineStress InSpan()
    {
        double nearest = line.Tower.Height, farthest = line.Span - nearest;
        var drawn = draws.Draw("position", new Uniform(nearest, farthest), Dimension.Length);
        var position = new EqualParts(drawn, nearest, farthest, line.Period > 1 ? FewerPositions : SpanPositions);
        bool bonded = line.Model.SpanStroke == SpanStroke.AllWires;
        int choices = bonded ? 1 : line.ShieldWires.Count;
        IEnumerable<Circuit> Variants(int span) =>
            from struck in Enumerable.Range(0, choices)
            let nodes = NodesInSpan(index => bonded || index == struck)
            from part in Enumerable.Range(0, position.Count)
            select Struck(row.ElementsParted(span, position.Middle(part), nodes), Strike);
        EventValue wire = choices == 1 ? 0 : new EqualParts(DrawWire(), 0, 1, choices);
        var points = StrikePoints.OnShieldWires(line, Enumerable.Range(0, position.Count).Select(part => $"{position.Middle(part):0.#} m"));
        return InPeriod(Variants, new Sum(position, new Scaled(wire, position.Count)), points);
    }

    private LineStress OnPhase()
    {
        var phase = new StruckPhase(Exposure.Of(line), stroke.Peak, DrawWire());

        // Lossless wires bring the same wave to the towers from wherever it starts, so mid-span stands for the whole span,
        // unless arresters send it back.
        if (!row.Elements.OfType<Arrester>().Any())
            return Stress([.. OnEachPhase(0, line.Span / 2)], phase);

        var position = new EqualParts(draws.Draw("position", new Uniform(0, line.Span), Dimension.Length), 0, line.Span, FewerPositions);
        double least = Math.Min(line.Model.Step * Physics.SpeedOfLight, line.Span / 2);
        var distances = Enumerable.Range(0, position.Count).Select(part => Math.Clamp(position.Middle(part), least, line.Span - least));
        return InPeriod(
            span => distances.SelectMany(distance => OnEachPhase(span, distance)),
            new Sum(phase, new Scaled(position, line.Phases.Count)),
            [.. distances.SelectMany(distance => line.Phases.Select(each => $"{each.Wire.Name} at {distance:0.#} m"))]);
    }

    private IEnumerable<Circuit> OnEachPhase(int span, double distance)
    {
        ValueList<Element> elements = [.. row.ElementsParted(span, distance, NodesInSpan(_ => false))];
        return phasesInSpan.Select(node => Struck(elements, node));
    }

    /// <param name="variants">Those of one tower or span, by its number.</param>
    /// <param name="variant">An event's among those.</param>
    /// <param name="points">Where those of a span are struck.</param>
    private LineStress InPeriod(Func<int, IEnumerable<Circuit>> variants, EventValue variant, ValueList<string>? points = null)
    {
        ValueList<Circuit> all = [.. Enumerable.Range(0, line.Period).SelectMany(variants)];
        if (line.Period == 1)
            return Stress(all, variant, points);
        var tower = new EqualParts(draws.Draw("tower", new Uniform(0, 1), Dimension.Number), 0, 1, line.Period);
        var inSpans = Enumerable.Range(0, line.Period).SelectMany(span => (points ?? []).Select(point => $"{point} of span {span}"));
        return Stress(all, new Sum(variant, new Scaled(tower, all.Count / line.Period)), [.. inSpans]);
    }

    private EventValue DrawWire() => draws.Draw("wire", new Uniform(0, 1), Dimension.Number);

    private ValueList<string> NodesInSpan(Func<int, bool> isStruck) =>
        [.. line.ShieldWires.Select((wire, index) => isStruck(index) ? Strike : $"span0/shield/{wire.Name}"), .. phasesInSpan];

    private Circuit Struck(IEnumerable<Element> elements, string node) =>
        frame with { Elements = [.. stroke.Into(node), .. elements, .. row.MatchedEnds] };

    private LineStress Stress(ValueList<Circuit> variants, EventValue variant, ValueList<string>? points = null) =>
        new(new CircuitStress(draws.Build(), variants, variant) { Points = points ?? [] }, units) { Ratings = [.. Ratings()] };

    private IEnumerable<ArresterRating> Ratings() => line.Arresters?.Rating is { } rating
        ? row.Elements.OfType<Arrester>().Select(each => rating with { Arrester = each.Name, Account = new(line.Name, line.Consequences) })
        : [];
}
