using CoordSim.Engine.Sampling;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Decisions;

/// <summary>A group of strokes, and which of its parameters are the stroke's.</summary>
/// <param name="Current">The index of the peak current.</param>
/// <param name="Front">That of the front time, or else of the steepness; null if neither is random.</param>
internal sealed record CriticalGroup(EventGroup Group, int Current, int? Front)
{
    public ParameterSpace Space => Group.Source.Space;

    /// <summary>A hand-written source may draw negative peaks.</summary>
    public int Sign => Space.Parameters[Current].Distribution.Median < 0 ? -1 : 1;

    /// <summary>Null if the group has no stroke whose current can be varied.</summary>
    public static CriticalGroup? Of(EventGroup group)
    {
        var source = group.Source is CircuitStress circuit && Find(circuit, IsCurrent) is null ? Freed(circuit) : group.Source;
        return Find(source, IsCurrent) is { } current
            ? new(
                group with { Source = source, Ratings = [] },
                current,
                Find(source, one => one.Dimension == Dimension.Time && one.Name.EndsWith("front", StringComparison.Ordinal))
                    ?? Find(source, one => one.Dimension == Dimension.CurrentRate))
            : null;

        static bool IsCurrent(RandomParameter one) => one.Dimension == Dimension.Current;
    }

    /// <summary>The current's magnitude and the front, at independent normal scores of the two. A fixed front is zero.</summary>
    public (double Current, double Front) At(double currentScore, double frontScore)
    {
        double correlation = Space.Correlations
            .Where(each => (each.First == Current && each.Second == Front) || (each.First == Front && each.Second == Current))
            .Sum(each => each.Coefficient);
        var front = Front is { } axis ? Space.Parameters[axis] : new("front", new Certain(0), Dimension.Time);
        var scores = new DrawTable(1, 2);
        (scores[0][0], scores[0][1]) = (Sign * currentScore, frontScore);
        var values = new ParameterMap(new([Space.Parameters[Current], front], [new(0, 1, correlation)])).Values(scores)[0];
        return (Sign * values[0], values[1]);
    }

    /// <summary>A copy of an event's parameters, with a current of this magnitude.</summary>
    public double[] WithCurrent(double[] draws, double magnitude)
    {
        double[] copy = [.. draws];
        copy[Current] = Sign * magnitude;
        return copy;
    }

    /// <summary>The points that are struck, and a source of first strokes that takes the index of one as a last parameter.</summary>
    public (ValueList<string> Names, StressSource Source) Points()
    {
        var space = With(Space with { Series = null }, new("point", new Certain(0), Dimension.Number));
        if (Group.Source is not CircuitStress source)
            return (["ground"], Group.Source with { Space = space });
        ValueList<Circuit> circuits = [.. source.Variants.SelectMany(OneForEachPlace)];
        var names = source.Points.Count == circuits.Count ? source.Points : [.. circuits.Select(circuit => Sources(circuit).First().Into)];
        return (
            names.Distinct().Count() == names.Count ? names : [.. names.Select((name, index) => $"{name} {index + 1}")],
            source with { Space = space, Variants = circuits, Variant = new Drawn(Space.Count) });
    }

    private static IEnumerable<CurrentSource> Sources(Circuit circuit) => circuit.Elements.OfType<CurrentSource>();

    private static ParameterSpace With(ParameterSpace space, RandomParameter last) =>
        space with { Parameters = [.. space.Parameters, last] };

    private static int? Find(StressSource source, Func<RandomParameter, bool> test) =>
        source is CircuitStress circuit && !Sources(circuit.Variants[0]).Any()
            ? null
            : source.Space.Parameters.Index().Where(each => test(each.Item)).Select(each => (int?)each.Index).FirstOrDefault();

    /// <summary>Makes a parameter of the fixed peak of a circuit's only source.</summary>
    private static CircuitStress Freed(CircuitStress source)
    {
        if (source.Variants is not [var circuit] || Sources(circuit).ToList()
            is not [{ Wave: ImpulseWave { Peak: Constant peak } wave } stroke])
        {
            return source;
        }

        var freed = stroke with { Wave = wave with { Peak = new Drawn(source.Space.Count) } };
        return source with
        {
            Space = With(source.Space, new($"{stroke.Name}.peak", new Certain(peak.Value), Dimension.Current)),
            Variants = [circuit with { Elements = [.. circuit.Elements.Select(each => ReferenceEquals(each, stroke) ? freed : each)] }],
        };
    }

    /// <summary>Parts a circuit that has a stroke and its channel at each of several places, of which an event uses one.</summary>
    private static IEnumerable<Circuit> OneForEachPlace(Circuit circuit)
    {
        double[] places = [.. Sources(circuit).Select(Gate).OfType<Within>().Select(gate => gate.Least)];
        return places.Length == 0 ? [circuit] : places.Select(place => circuit with
        {
            Elements = [.. circuit.Elements.Where(each => Gate(each) is not { } gate || gate.Least == place).Select(Opened)],
        });

        static Within? Gate(Element element) => element switch
        {
            CurrentSource { Wave: ImpulseWave wave } => wave.Peak as Within,
            Resistor channel => channel.Value as Within,
            _ => null,
        };

        static Element Opened(Element element) => element switch
        {
            CurrentSource { Wave: ImpulseWave { Peak: Within gate } wave } stroke
                => stroke with { Wave = wave with { Peak = gate.Inside } },
            Resistor { Value: Within gate } channel => channel with { Value = gate.Inside },
            _ => element,
        };
    }
}
