using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Models.Lightning;

/// <summary>The impedance of the lightning channel, which stands beside the stroke's current source.</summary>
internal abstract record Channel;

/// <summary>140·(1 + 240 kA/I) ohm.</summary>
internal sealed record ChannelByCurrent : Channel;

internal sealed record StatedChannel(Distribution Impedance) : Channel;

/// <summary>How often lightning strikes, and what its first strokes are like. Peaks and steepness are magnitudes.</summary>
/// <param name="FlashDensity">Flashes to a square metre of ground in a year.</param>
/// <param name="Peak">A recipe replaces it by the peaks of those strokes that reach its place.</param>
/// <param name="Channel">Null for an ideal current source.</param>
internal sealed record LightningClimate(double FlashDensity, Distribution Peak, Distribution Steepness, Distribution Tail, Channel? Channel)
{
    /// <summary>The peaks of all first strokes, wherever they end. The correlations refer to its scores.</summary>
    public Distribution Population { get; init; } = Peak;

    public WaveForm Wave { get; init; }

    /// <summary>The time from 30 to 90 % of the peak, over 0.6. A triangle does not use it.</summary>
    public Distribution Front { get; init; } = new LogNormal(3.83e-6, 0.55);

    public StrokeCorrelations Correlations { get; init; } = new();

    /// <summary>Null if each flash has one stroke.</summary>
    public SubsequentStrokes? Subsequent { get; init; }

    /// <summary>Null if all flashes are of one kind.</summary>
    public PositiveFlashes? Positive { get; init; }

    /// <summary>Whether this is the positive one of a climate's <see cref="Kinds"/>.</summary>
    public bool IsPositive { get; private init; }

    /// <summary>0.04·T^1.25 flashes to a square kilometre.</summary>
    public static double DensityFromThunderDays(double days) => 0.04e-6 * Math.Pow(days, 1.25);

    /// <summary>A climate for each polarity that occurs, the negative first, with its share of the density.</summary>
    public IEnumerable<LightningClimate> Kinds()
    {
        double share = Positive?.Share ?? 0;
        if (share < 1)
            yield return this with { FlashDensity = FlashDensity * (1 - share), Positive = null };
        if (Positive is { Share: > 0, Strokes: var strokes })
        {
            yield return new(FlashDensity * share, strokes.Peak, strokes.Steepness ?? Steepness, strokes.Tail, Channel)
            {
                Wave = strokes.Steepness is null && Wave != WaveForm.Heidler ? WaveForm.Ramp : Wave,
                Front = strokes.Front,
                Correlations = strokes.Correlations,
                IsPositive = true,
            };
        }
    }

    /// <summary>Single strokes of one peak and steepness; the rest is median for that peak.</summary>
    /// <param name="steepness">That of a triangle's front, the greatest of a concave one, else peak over front.</param>
    public LightningClimate Fixed(double peak, double steepness) => this with
    {
        Peak = new Certain(peak),
        Steepness = new Certain(steepness),
        Front = new Certain(Wave.HasSteepness() ? Given(peak, Front, Correlations.Front).Median : peak / steepness),
        Tail = new Certain(Given(peak, Tail, Correlations.Tail).Median),
        Subsequent = null,
        Positive = null,
    };

    private Distribution Given(double peak, Distribution whole, double correlation) =>
        Population is Certain ? whole : Conditional.Of(whole, correlation, Population.ToNormal(peak));
}
