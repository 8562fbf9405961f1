using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>Values that may be a constant or a distribution.</summary>
internal static class DistributionShapes
{
    /// <summary>Of a value that must be positive, no more than this share of a distribution may be cut off below zero.</summary>
    private const double MostBelowZero = 1e-3;

    /// <summary>A distribution must stay within the range of numbers out to this normal score.</summary>
    private const double FarScore = 6;

    /// <summary>A constant within the bounds, or a distribution that is cut at zero if the bounds ask for that.</summary>
    public static Shape<Distribution> Varying(Dimension dimension, Bounds bounds) => Either(
        site => site.Node is Mapping,
        Families(dimension).Then((distribution, site) => Confined(distribution, bounds, site)),
        Numbers.Quantity(dimension, bounds).Then(Distribution (value, _) => new Certain(value)));

    public static Distribution Confined(Distribution distribution, Bounds bounds, Site site)
    {
        if (distribution is Certain { Value: var value } && !bounds.Contains(value))
            throw site.Refuse($"{site.Label} must be above zero");
        if (bounds.Min != 0 || distribution.FromNormal(double.NegativeInfinity) >= 0)
            return distribution;

        double below = distribution.Cdf(0);
        return below < MostBelowZero
            ? new Bounded(distribution, 0, double.PositiveInfinity)
            : throw site.Refuse($"{site.Label} must be above zero, but {100 * below:G3} % of its distribution is not; "
                + "give the distribution a 'min' above zero, or use a lognormal one");
    }

    public static Shape<Distribution> Families(Dimension dimension) => Map<Distribution>(keys =>
    {
        var (any, positive) = (Numbers.Quantity(dimension, Bounds.Any), Numbers.Positive(dimension));
        Key<Distribution> Family(string name, string description, Func<KeySet, Func<Fields, Distribution>> describe) =>
            keys.Optional(name, Map(family => WithBounds(family, any, describe(family))), description);

        Key<Distribution>[] families =
        [
            Family("normal", "The normal distribution.", family =>
            {
                var mean = family.Required("mean", any, "The mean.");
                var sigma = family.Required("sigma", Numbers.Quantity(dimension, Bounds.NotNegative), "The standard deviation.");
                return map => map.Get(sigma) > 0 ? new Normal(map.Get(mean), map.Get(sigma)) : new Certain(map.Get(mean));
            }),
            Family("lognormal", "The distribution whose logarithm is normal.", family =>
            {
                var median = family.Required("median", positive, "The median.");
                var sigma = family.Required("sigma_ln", Numbers.Plain(new(0, 3)), "The standard deviation of the natural logarithm.");
                return map => map.Get(sigma) > 0 ? new LogNormal(map.Get(median), map.Get(sigma)) : new Certain(map.Get(median));
            }),
            Family("two_part_lognormal", "One log-normal distribution up to the value at which the two agree, another above.", family =>
            {
                var part = Map(inner => DescribePart(inner, positive));
                var lower = family.Required("lower", part, "The distribution of the low values.");
                var upper = family.Required("upper", part, "The distribution of the high values.");
                return map => map.Get(lower).SigmaLn != map.Get(upper).SigmaLn
                    ? new TwoPartLogNormal(map.Get(lower), map.Get(upper))
                    : throw map.At(upper).Refuse("two parts with the same 'sigma_ln' never meet; change one, or use 'lognormal'");
            }),
            Family("loglogistic", "The chance of exceeding x is 1/(1 + (x/median)^exponent).", family =>
            {
                var median = family.Required("median", positive, "The median.");
                var exponent = family.Required("exponent", Numbers.Plain(new(1, 1000)), "The greater, the narrower.");
                return map => new LogLogistic(map.Get(median), map.Get(exponent));
            }),
            keys.Optional("uniform", Map(family => DescribeUniform(family, any)), "Every value between two is equally likely."),
            Family("weibull", "F(x) = 1 - exp(-((x - location)/scale)^shape).", family =>
            {
                var scale = family.Required("scale", positive, "The 63.2 % value, counted from the location.");
                var shape = family.Required("shape", Numbers.Plain(new(0.1, 1000)), "The exponent.");
                var location = family.Defaulting("location", any, 0, "The least value.");
                return map => new Weibull(map.Get(scale), map.Get(shape), map.Get(location));
            }),
            Family("exponential", "F(x) = 1 - exp(-x/mean).", family =>
            {
                var mean = family.Required("mean", positive, "The mean.");
                return map => new Weibull(map.Get(mean), 1);
            }),
            Family("gumbel", "The distribution of largest values, F(x) = exp(-exp(-(x - location)/scale)).", family =>
            {
                var location = family.Required("location", any, "The most likely value.");
                var scale = family.Required("scale", positive, "The width.");
                return map => new Gumbel(map.Get(location), map.Get(scale));
            }),
            keys.Optional(
                "table",
                ListOf(Pair(any, Numbers.Share(), "[value, 50 %]"), least: 2).Then(Table),
                "Pairs of a value and the chance of not exceeding it, from 0 % to 100 %, straight between them."),
        ];
        keys.ExactlyOne(families);
        return map =>
        {
            var distribution = map.Get(families.FirstOrDefault(map.Has, families[0]));
            return Math.Abs(distribution.FromNormal(FarScore)) + Math.Abs(distribution.FromNormal(-FarScore)) <= Numbers.Largest
                ? distribution
                : throw map.Site.Refuse($"the distribution of {map.Site.Label} reaches values too large to compute with; give it a 'max'");
        };
    }).DefinedAs($"{dimension}Distribution");

    private static Func<Fields, LogNormal> DescribePart(KeySet keys, Shape<double> value)
    {
        var median = keys.Required("median", value, "The median that this part would have alone.");
        var sigma = keys.Required("sigma_ln", Numbers.Plain(new(0, 3, Open: true)), "The standard deviation of its natural logarithm.");
        return map => new(map.Get(median), map.Get(sigma));
    }

    private static Func<Fields, Distribution> DescribeUniform(KeySet keys, Shape<double> value)
    {
        var (min, max) = (keys.Required("min", value, "The least value."), keys.Required("max", value, "The greatest value."));
        return map => (map.Get(max) - map.Get(min)) switch
        {
            > 0 => new Uniform(map.Get(min), map.Get(max)),
            0 => new Certain(map.Get(min)),
            _ => throw map.At(max).Refuse("'max' must not be below 'min'"),
        };
    }

    private static Func<Fields, Distribution> WithBounds(KeySet keys, Shape<double> value, Func<Fields, Distribution> build)
    {
        var min = keys.Optional("min", value, "Cuts the distribution off below this value.");
        var max = keys.Optional("max", value, "Cuts the distribution off above this value.");
        return map =>
        {
            var (low, high) = (map.Get(min, double.NegativeInfinity), map.Get(max, double.PositiveInfinity));
            if (low >= high)
                throw map.At(max).Refuse("'max' must be above 'min'");
            return build(map) switch
            {
                var whole when !map.Has(min) && !map.Has(max) => whole,
                Certain certain when certain.Value >= low && certain.Value <= high => certain,
                not Certain and var whole when new Bounded(whole, low, high) is { Share: > 1e-12 } bounded => bounded,
                _ => throw map.Site.Refuse("'min' and 'max' leave next to nothing of the distribution; check their units"),
            };
        };
    }

    private static Distribution Table(ValueList<(double Value, double Chance)> points, Site site)
    {
        for (int i = 1; i < points.Count; i++)
        {
            if (points[i].Value < points[i - 1].Value || points[i].Chance < points[i - 1].Chance)
                throw site.Follow($"{i}").Refuse("neither value nor chance may fall in a table; give the chance of not exceeding");
        }

        if (points[0].Chance != 0 || points[^1].Chance != 1)
            throw site.Refuse("the chances of a table must start at 0 % and end at 100 %");
        return points[0].Value == points[^1].Value
            ? new Certain(points[0].Value)
            : new Tabulated(new([.. points.Select(point => point.Value)], [.. points.Select(point => point.Chance)]));
    }
}
