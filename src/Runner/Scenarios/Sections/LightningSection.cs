using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class LightningSection
{
    /// <summary>Flashes to a square metre in a year; several times the density of the stormiest places.</summary>
    private const double HighestDensity = 1000e-6;

    public static Key<LightningClimate> Lightning { get; } =
        Key.Optional("lightning", Map(Describe), "How often lightning strikes the ground nearby, and what its strokes are like.");

    public static void AddWave(KeySet keys) => keys.Defaulting(
        "wave",
        Words.Only("triangle"),
        "triangle",
        "A triangle rises straight to its peak, then falls straight through half the peak to zero.");

    private static Func<Fields, LightningClimate> Describe(KeySet keys)
    {
        var density = keys.Optional(
            "flash_density", Numbers.Quantity(Dimension.FlashDensity, new(0, HighestDensity, Open: true)), "Flashes to ground.");
        var days = keys.Optional(
            "thunder_days",
            Numbers.Plain(new(0, 366, Open: true)),
            "Days with thunder in a year, T, for a density of 0.04 T^1.25 /km2/yr.");
        keys.ExactlyOne(density, days);
        AddWave(keys);
        Key<Distribution> Stroke(string name, Dimension dimension, string usual, string description) =>
            keys.DefaultingTo(name, DistributionShapes.Varying(dimension, Bounds.Positive), usual, description);

        var peak = Stroke("peak", Dimension.Current, "{ lognormal: { median: 30 kA, sigma_ln: 0.53 } }", "The magnitude of the crest.");
        var steepness = Stroke(
            "steepness",
            Dimension.CurrentRate,
            "{ lognormal: { median: 24 kA/us, sigma_ln: 0.85 } }",
            "The rate at which the front rises.");
        var tail = Stroke("tail", Dimension.Time, "75 us", "The time at which the current has fallen to half the peak.");
        var channel = keys.DefaultingTo(
            "channel",
            Either(
                site => site.Node is Scalar { Text: var text } && WrittenQuantity.Parse(text) is null,
                Words.Choice<Channel?>(("by-current", new ChannelByCurrent()), ("none", null)),
                DistributionShapes.Varying(Dimension.Resistance, Bounds.Positive).Then(Channel? (ohms, _) => new StatedChannel(ohms))),
            "by-current",
            "The impedance of the lightning channel: by-current for 140 (1 + 240 kA/I) ohm, none for an ideal source, or a value.");
        return map => new(
            map.Has(days) ? LightningClimate.DensityFromThunderDays(map.Get(days)) : map.Get(density),
            map.Get(peak),
            map.Get(steepness),
            map.Get(tail),
            map.Get(channel));
    }
}
