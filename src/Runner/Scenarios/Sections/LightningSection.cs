using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

internal static class LightningSection
{
    /// <summary>Flashes to a square metre in a year; several times the density of the stormiest places.</summary>
    private const double HighestDensity = 1000e-6;

    public static Shape<double> Density { get; } = Numbers.Quantity(Dimension.FlashDensity, new(0, HighestDensity, Open: true));

    public static Key<LightningClimate> Lightning { get; } =
        Key.Optional("lightning", Map(Describe), "How often lightning strikes the ground nearby, and what its strokes are like.");

    private static Func<Fields, LightningClimate> Describe(KeySet keys)
    {
        var density = keys.Optional("flash_density", Density, "Flashes to ground.");
        var days = keys.Optional(
            "thunder_days",
            Numbers.Plain(new(0, 366, Open: true)),
            "Days with thunder in a year, T, for a density of 0.04 T^1.25 /km2/yr.");
        keys.ExactlyOne(density, days);
        keys.Add(StrokeKeys.Statistics);
        keys.FollowPractice(PracticePart.Lightning);
        keys.Preset(StrokeKeys.Named);
        var wave = keys.Defaulting("wave", Words.Choice<WaveForm>(), WaveForm.Triangle, SourceKeys.Forms);
        var strokes = StrokeKeys.Add(keys, StrokeKeys.First);
        var subsequent = keys.Optional(
            "subsequent", StrokeKeys.Subsequent(), "Whether more strokes follow the first of a negative flash, or what they are like.");
        var positive = keys.Optional("positive", StrokeKeys.Positive(), "The share of positive flashes, or that and what they are like.");
        var channel = keys.DefaultingTo(
            "channel",
            Either(
                site => site.Node is Scalar { Text: var text } && WrittenQuantity.Parse(text) is null,
                Words.Choice<Channel?>(("by-current", new ChannelByCurrent()), ("none", null)),
                DistributionShapes.Varying(Dimension.Resistance, Bounds.Positive).Then(Channel? (ohms, _) => new StatedChannel(ohms))),
            "by-current",
            "The impedance of the lightning channel: by-current for 140 (1 + 240 kA/I) ohm, none for an ideal source, or a value.");
        return map =>
        {
            var first = strokes(map);
            WarnOfUnused(map.Site, map.Get(wave));
            double flashes = map.Has(days) ? LightningClimate.DensityFromThunderDays(map.Get(days)) : map.Get(density);
            return new(flashes, first.Peak, first.Steepness!, first.Tail, map.Get(channel))
            {
                Wave = map.Get(wave),
                Front = first.Front,
                Correlations = first.Correlations,
                Subsequent = map.Has(subsequent) ? map.Get(subsequent) : null,
                Positive = map.Has(positive) ? map.Get(positive) : null,
            };
        };
    }

    /// <summary>Whoever states only the value that the wave does not use has meant another wave.</summary>
    private static void WarnOfUnused(Site lightning, WaveForm wave)
    {
        var (used, unused) = wave.HasFront() ? ("front", "steepness") : ("steepness", "front");
        if (wave != WaveForm.Cigre && lightning.Node.At([unused]) is not null && lightning.Node.At([used]) is null)
            lightning.Follow(unused).Warn($"'{unused}' has no effect on this wave; state '{used}', or choose another 'wave'");
    }
}
