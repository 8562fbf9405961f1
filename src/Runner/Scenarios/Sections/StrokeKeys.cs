using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys that say what first, subsequent and positive strokes are like, and their published values.</summary>
internal static class StrokeKeys
{
    private const int MostStrokes = 30;

    /// <summary>Far above any measured stroke. It keeps the widest distributions within what a circuit can be solved for.</summary>
    private const string Ceiling = "max: 10000 kA";

    public static Key<bool> Statistics { get; } = Key.Optional(
        "statistics",
        Words.Choice(("cigre", false), ("ieee", true)),
        "Fills in the strokes' distributions and correlations as that guide has them. A stated key goes before it.");

    /// <summary>Of the keys that say what a stroke is like, those of first strokes where no statistics are named.</summary>
    public static Usual First { get; } = new(
        LogNormal("30 kA", "0.53"), LogNormal("3.83 us", "0.55"), LogNormal("24 kA/us", "0.85"), "75 us", "none");

    public static Shape<SubsequentStrokes?> Subsequent()
    {
        var stated = Map<SubsequentStrokes?>(DescribeSubsequent);
        return Either(site => site.Node is Mapping, stated, Words.Flag.Then((on, site) => on ? stated.Read(Expanded(site, [])) : null));
    }

    public static Shape<PositiveFlashes> Positive()
    {
        var stated = Map(DescribePositive);
        return Either(
            site => site.Node is Mapping,
            stated,
            Numbers.Share().Then((_, site) => stated.Read(Expanded(site, [new("share", site.Node)]))));
    }

    /// <summary>The first strokes of the named statistics.</summary>
    public static IEnumerable<Entry> Named(Fields lightning) => !lightning.Has(Statistics) ? [] : Entries(
        ("peak", lightning.Get(Statistics)
            ? LogLogistic("31 kA", "2.6")
            : "{ two_part_lognormal: { lower: { median: 61 kA, sigma_ln: 1.33 }, upper: { median: 33.3 kA, sigma_ln: 0.605 } } }"),
        ("steepness", LogNormal("24.3 kA/us", "0.6")),
        ("tail", LogNormal("77.5 us", "0.58")),
        ("correlations", "{ front: 0.47, steepness: 0.38 }"));

    public static Func<Fields, StrokeStatistics> Add(KeySet keys, Usual usual)
    {
        Key<Distribution> Value(string name, Dimension dimension, string? yaml, string description)
        {
            var shape = DistributionShapes.Varying(dimension, Bounds.Positive);
            return yaml is null ? keys.Optional(name, shape, description) : keys.DefaultingTo(name, shape, yaml, description);
        }

        var peak = Value("peak", Dimension.Current, usual.Peak, "The magnitude of the crest.");
        var front = Value("front", Dimension.Time, usual.Front, "The time from 30 to 90 % of the peak, over 0.6. Not for a triangle.");
        var steepness = Value(
            "steepness", Dimension.CurrentRate, usual.Steepness, "The rate at which a triangle rises, and the greatest of a cigre wave.");
        var tail = Value("tail", Dimension.Time, usual.Tail, "The time at which the current has fallen to half the peak.");
        var off = Words.Choice(("none", new StrokeCorrelations()), ("false", new StrokeCorrelations()));
        var correlations = keys.DefaultingTo(
            "correlations",
            Either(site => site.Node is Mapping, Map(DescribeCorrelations), off),
            usual.Correlations,
            "How front, steepness and tail go with the peak, or none.");
        return map => new(
            map.Get(peak), map.Get(front), map.Has(steepness) ? map.Get(steepness) : null, map.Get(tail), map.Get(correlations));
    }

    private static Func<Fields, StrokeCorrelations> DescribeCorrelations(KeySet keys)
    {
        Key<double> With(string name) => keys.Defaulting(
            name, Numbers.Plain(new(-0.99, 0.99)), 0, $"The correlation of the normal scores of the {name} and the peak.");

        var (front, steepness, tail) = (With("front"), With("steepness"), With("tail"));
        return map => new(map.Get(front), map.Get(steepness), map.Get(tail));
    }

    private static Func<Fields, SubsequentStrokes?> DescribeSubsequent(KeySet keys)
    {
        var perFlash = keys.DefaultingTo(
            "strokes_per_flash",
            ListOf(Numbers.Share(), most: MostStrokes).Then(Whole),
            "[45 %, 14 %, 9 %, 8 %, 8 %, 4 %, 3 %, 3 %, 2 %, 4 %]",
            "The shares of negative flashes with one, two, three and more strokes, the first included.");
        var strokes = Add(keys, new(
            LogNormal("12.3 kA", "0.52"),
            LogNormal("0.67 us", "1.01"),
            LogNormal("39.9 kA/us", "0.85"),
            LogNormal("30.2 us", "0.93"),
            "{ steepness: 0.56 }"));
        keys.Preset(map => map.Site.Around(Statistics).Get(Statistics, false) ? Entries(("peak", LogLogistic("12 kA", "2.7"))) : []);
        return map => new(map.Get(perFlash), strokes(map));
    }

    private static Func<Fields, PositiveFlashes> DescribePositive(KeySet keys)
    {
        var share = keys.Required("share", Numbers.Share(), "The share of all flashes that are positive.");
        var strokes = Add(keys, new(
            LogNormal("35 kA", $"1.21, {Ceiling}"), LogNormal("22 us", "1.23"), null, LogNormal("230 us", "1.33"), "none"));
        return map => new(map.Get(share), strokes(map));
    }

    private static ValueList<double> Whole(ValueList<double> shares, Site site) => Math.Abs(shares.Sum() - 1) < 1e-6
        ? shares
        : throw site.Refuse($"the shares of {site.Label} add up to {100 * shares.Sum():G6} %; make them add up to 100 %");

    /// <summary>The map that a single value is short for.</summary>
    private static Site Expanded(Site site, Entry[] entries) => site.Parent.Child(new(site.Name, new Mapping(entries, site.Node.Place)));

    private static IEnumerable<Entry> Entries(params (string Name, string Yaml)[] values) =>
        values.Select(value => new Entry(value.Name, Key.Written(value.Yaml)));

    private static string LogNormal(string median, string sigma) => $"{{ lognormal: {{ median: {median}, sigma_ln: {sigma} }} }}";

    private static string LogLogistic(string median, string exponent) =>
        $"{{ loglogistic: {{ median: {median}, exponent: {exponent}, {Ceiling} }} }}";

    /// <summary>Defaults, as a user would write them.</summary>
    internal sealed record Usual(string Peak, string Front, string? Steepness, string Tail, string Correlations);
}
