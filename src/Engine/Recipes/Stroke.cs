using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;

namespace CoordSim.Engine.Recipes;

/// <summary>An event's stroke: a current source beside the impedance of its channel. In a flash of several it stands for each.</summary>
internal sealed class Stroke
{
    private readonly ImpulseWave wave;
    private readonly EventValue? channel;

    public Stroke(ParameterSpaceBuilder draws, LightningClimate climate)
    {
        var flash = new FlashDraws(draws, climate);
        Peak = flash.FirstPeak;
        var signed = new Scaled(flash.Peak, climate.IsPositive ? 1 : -1);
        wave = ImpulseWave.Of(climate.Wave, signed, flash.DrawFront, flash.DrawSteepness, flash.DrawTail);
        channel = climate.Channel switch
        {
            ChannelByCurrent => new ChannelImpedance(flash.Peak),
            StatedChannel stated => draws.Draw("channel", stated.Impedance, Dimension.Resistance),
            _ => null,
        };
    }

    /// <summary>The magnitude of the first stroke, which decides where the flash ends.</summary>
    public EventValue Peak { get; }

    public IEnumerable<Element> Into(string node) => Into(node, "", (value, _) => value);

    /// <summary>The stroke in those events whose choice is the given index, and nothing in the others.</summary>
    public IEnumerable<Element> IntoIfChosen(string node, EventValue choice, int index) =>
        Into(node, $"/{node}", (value, otherwise) => new Within(choice, index, index + 1, value, otherwise));

    private IEnumerable<Element> Into(string node, string suffix, Func<EventValue, double, EventValue> gated)
    {
        yield return new CurrentSource($"stroke{suffix}", node, wave with { Peak = gated(wave.Peak, 0) });
        if (channel is not null)
            yield return new Resistor($"channel{suffix}", node, Circuit.Ground, gated(channel, Stretch.Open));
    }
}
