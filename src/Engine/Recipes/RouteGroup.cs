using System.Globalization;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>Mixes one kind of stroke to several uniform lines into that to a route. An event draws its tower and shape.</summary>
/// <param name="offsets">The numbers of the towers in its circuit, counted from the struck one.</param>
internal sealed class RouteGroup(OverheadLine line, int[] offsets, RouteSite[] sites, Func<RouteShape, EventGroup> groupOf)
{
    /// <summary>Ohms of footing that stress a string about as much as a metre of tower. It only orders the towers for the pilot.</summary>
    private const double OhmsPerMetre = 0.5;

    /// <summary>The significant digits of a tower's weight. Without the rest, a change of all densities alike keeps the events.</summary>
    private const string Digits = "e11";

    private readonly RouteSite[] struck = [.. sites.Where(site => site.PerYear > 0)];

    public EventGroup Mixed()
    {
        if (struck.Length == 0)
            return groupOf(sites[0].Shapes[0].Shape);

        ValueList<RouteShape> shapes = [.. struck.SelectMany(Struck).Select(each => each.Shape).Distinct()];
        EventGroup[] parts = [.. shapes.Select(groupOf)];
        var space = parts[0].Source.Space;
        if (parts.Any(part => !Names(part.Source.Space).SequenceEqual(Names(space))))
            throw new InvalidOperationException($"The towers of {parts[0].Name} do not all draw the same parameters.");

        double perYear = struck.Sum(site => site.PerYear);
        RouteSite[] ranked = [.. struck.OrderBy(Severity)];
        var towers = new Ranked([.. ranked.Select(site => site.Tower + 1)], [.. ranked.Select(site => Rounded(site.PerYear / perYear))]);
        List<RandomParameter> own = [new("tower", towers, Dimension.Number)];
        if (struck.Any(site => Struck(site).Skip(1).Any()))
            own.Add(new("shape", new Uniform(0, 1), Dimension.Number));

        EventValue tower = new Sum(new Drawn(space.Count), -1), blend = new Drawn(space.Count + 1);
        var byTower = struck.ToDictionary(site => site.Tower);
        var shape = Chosen.Of(tower, line.Route.Select((_, index) => ShapeOf(byTower.GetValueOrDefault(index, struck[0]), shapes, blend)));
        var parameters = space.Parameters.Select((parameter, index) =>
        {
            ValueList<Distribution> options = [.. parts.Select(part => part.Source.Space.Parameters[index].Distribution)];
            return options.All(options[0].Equals)
                ? parameter
                : parameter with { Distribution = new ChosenDistribution(shape, options, FirstChooser: space.Count) };
        });
        var source = Source([.. parts.Select(part => part.Source)], shape, tower);
        return parts[0] with
        {
            PerYear = perYear,
            Source = source with { Space = space with { Parameters = [.. parameters, .. own] } },
            Towers = new(space.Count, Towers(byTower, perYear)),
        };

        static IEnumerable<(string, Distribution?)> Names(ParameterSpace space) =>
            space.Parameters.Select(one => (one.Name, one.Population));
    }

    private static IEnumerable<(RouteShape Shape, double Share, double PerYear)> Struck(RouteSite site) =>
        site.Shapes.Where(each => each.PerYear > 0);

    private static double Rounded(double share) =>
        double.Parse(share.ToString(Digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static EventValue ShapeOf(RouteSite site, ValueList<RouteShape> shapes, EventValue blend) => Chosen.Of(
        new Picked([.. Struck(site).Select(each => Rounded(each.PerYear / site.PerYear))], blend),
        Struck(site).Select(each => (EventValue)shapes.IndexOf(each.Shape)));

    private StressSource Source(StressSource[] parts, EventValue shape, EventValue tower)
    {
        if (parts[0] is DistributedStress formulas)
        {
            var all = parts.Cast<DistributedStress>();
            return formulas with
            {
                Peaks = [.. formulas.Peaks.Select((_, unit) => Chosen.Of(shape, all.Select(part => part.Peaks[unit])))],
                Waves = [.. formulas.Waves.Select((wave, unit) => wave.Steepness is null
                    ? wave
                    : wave with { Steepness = Chosen.Of(shape, all.Select(part => part.Waves[unit].Steepness!)) })],
            };
        }

        CircuitStress[] circuits = [.. parts.Cast<CircuitStress>()];
        var fittings = new RouteFittings(line, struck.Select(site => site.Tower).ToHashSet(), tower);
        var variants = circuits.Select(EventValue (part, index) => new Sum(part.Variant, circuits[..index].Sum(one => one.Variants.Count)));
        return circuits[0] with
        {
            Variants = [.. circuits.SelectMany(part => part.Variants).Select(fittings.In)],
            Variant = Chosen.Of(shape, variants),
        };
    }

    private ValueList<StruckTower> Towers(Dictionary<int, RouteSite> byTower, double perYear)
    {
        Dictionary<(ValueList<(RouteShape, double)>, ValueList<(double?, double?, bool)>), int> kinds = [];
        return [.. line.Route.Select((_, tower) => byTower.TryGetValue(tower, out var site) ? Of(site) : default)];

        StruckTower Of(RouteSite site)
        {
            ValueList<(RouteShape, double)> shapes = [.. site.Shapes.Select(each => (each.Shape, each.Share))];
            bool hasCircuit = groupOf(site.Shapes[0].Shape).Source is CircuitStress;
            ValueList<(double?, double?, bool)> around = [.. offsets.Where(_ => hasCircuit)
                .Select(offset => line.TowerAt(site.Tower + offset)).Select(one => (one.Footing, one.SoilResistivity, one.HasArresters))];
            kinds.TryAdd((shapes, around), kinds.Count);
            return new(site.PerYear / perYear, kinds[(shapes, around)]);
        }
    }

    /// <summary>A pilot can aim at the towers that flash most only if they lie together.</summary>
    private (bool, double) Severity(RouteSite site)
    {
        RouteTower[] ends = [line.Route[site.Tower], line.TowerAt(site.Tower + Math.Sign(offsets.Sum()))];
        return (ends.Any(end => !end.HasArresters), ends.Average(end => line.FootingOf(end) + (OhmsPerMetre * end.Height)));
    }
}
