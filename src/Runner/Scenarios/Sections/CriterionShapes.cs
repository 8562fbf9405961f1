using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The ways to write a flashover criterion: by its name, or as a map from its name to its constants.</summary>
internal static class CriterionShapes
{
    private static readonly Shape<double> Gradient = Numbers.Quantity(Dimension.Gradient, new(50e3, 5e6));

    /// <summary>Null stands for the peak.</summary>
    public static Shape<FlashoverCriterion?> Criterion { get; } = Either(
        site => site.Node is Mapping,
        Map(DescribeConstants),
        Words.Choice<FlashoverCriterion?>(
            ("peak", null),
            ("volt-time", FlashoverCriterion.VoltTime),
            ("disruptive-effect", FlashoverCriterion.DisruptiveEffect),
            ("leader", FlashoverCriterion.CapAndPinLeader))).DefinedAs("FlashoverCriterion");

    /// <summary>Warns of a run that ends while a flashover may still be under way.</summary>
    public static FlashoverCriterion? Within(this FlashoverCriterion? criterion, double duration, Site site)
    {
        if (criterion is not null && duration < VoltTimeLaw.Longest)
            site.Warn("a flashover by this criterion can take 16 us and more, so a shorter run may miss it; give a longer 'duration'");
        return criterion;
    }

    private static Func<Fields, FlashoverCriterion?> DescribeConstants(KeySet keys)
    {
        var sets = Words.Choice(
            ("cap-and-pin", FlashoverCriterion.CapAndPinLeader),
            ("air-gap", FlashoverCriterion.AirGapLeader),
            ("epri", FlashoverCriterion.EpriLeader));
        Key<FlashoverCriterion>[] kinds =
        [
            keys.Optional("volt_time", Map(DescribeVoltTime), "A string w long flashes at (base + rise/t^exponent) w, with t in us."),
            keys.Optional("disruptive_effect", Map(DescribeEffect), "The integral of (u - onset U50)^exponent over time decides."),
            keys.Optional(
                "leader",
                Either(site => site.Node is Mapping, Map(DescribeLeaders), sets),
                "A leader crosses the gap d at k u (u/(d - l) - e0): the name of a set of constants, or the constants."),
        ];
        keys.ExactlyOne([.. kinds]);
        return map => map.Get(Array.Find(kinds, map.Has) ?? kinds[0]);
    }

    private static Func<Fields, FlashoverCriterion> DescribeVoltTime(KeySet keys)
    {
        var level = keys.DefaultingTo("base", Gradient, "400 kV/m", "What the curve falls towards.");
        var rise = keys.DefaultingTo("rise", Gradient, "710 kV/m", "What it lies above that at 1 us.");
        var exponent = keys.Defaulting("exponent", Numbers.Plain(new(0.1, 2)), 0.75, "That of the time.");
        return map => new(new VoltTimeLaw(map.Get(level), map.Get(rise), map.Get(exponent)));
    }

    private static Func<Fields, FlashoverCriterion> DescribeEffect(KeySet keys)
    {
        var share = Numbers.Share().Then((value, site) =>
            value is >= 0.3 and <= 0.95 ? value : throw site.Refuse($"{site.Label} must be from 30 % to 95 %, not {site.Describe()}"));
        var onset = keys.DefaultingTo("onset", share, "77 %", "The share of U50 below which a voltage has no effect.");
        var exponent = keys.Defaulting("exponent", Numbers.Plain(new(1, 3)), 1.36, "That of the voltage above the onset.");
        return map => new(new DisruptiveEffectLaw(map.Get(onset), map.Get(exponent)));
    }

    private static Func<Fields, FlashoverCriterion> DescribeLeaders(KeySet keys)
    {
        var positive = DescribeLeader(keys);
        var negative = keys.Optional("negative", Map(DescribeLeader), "The constants for a negative conductor, if they are others.");
        return map => map.Has(negative) ? new(positive(map), map.Get(negative)) : new(positive(map));
    }

    private static Func<Fields, LeaderLaw> DescribeLeader(KeySet keys)
    {
        var k = keys.Required("k", Numbers.Plain(new(1e-7, 5e-6)), "In m2/(V2 s), such as 1.2e-6.");
        var e0 = keys.Required("e0", Numbers.Quantity(Dimension.Gradient, new(200e3, 1e6)), "The field above which the leader grows.");
        return map => new(map.Get(k), map.Get(e0));
    }
}
