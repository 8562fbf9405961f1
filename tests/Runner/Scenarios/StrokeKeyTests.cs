using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Runner.Scenarios;

public sealed class StrokeKeyTests
{
    [Theory]
    [InlineData(5, 61, 1.33)]
    [InlineData(19.9, 61, 1.33)]
    [InlineData(20.2, 33.3, 0.605)]
    [InlineData(200, 33.3, 0.605)]
    public void CIGREs_peak_has_two_parts_that_meet_at_20_kA(double current, double median, double sigma)
    {
        var peak = Climate("statistics=cigre").Peak;
        Close.To(Math.Log(current / median) / sigma, peak.ToNormal(current * 1e3), 1e-12);
        Close.To(current * 1e3, peak.FromNormal(Math.Log(current / median) / sigma), 1e-12);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(31)]
    [InlineData(200)]
    public void IEEEs_peak_is_log_logistic(double current)
    {
        var peak = Climate("statistics=ieee").Peak;
        double above = 1 / (1 + Math.Pow(current / 31, 2.6));
        Close.To(above, 1 - peak.Cdf(current * 1e3), 1e-4);
        Close.To(current * 1e3, peak.Quantile(1 - above), 1e-4);
    }

    [Fact]
    public void A_stated_key_goes_before_the_statistics()
    {
        var climate = Climate("statistics=ieee", "front=2 us", "correlations=none", "tail.lognormal.median=50 us", "subsequent=true");
        Assert.Equal((new Certain(2e-6), new StrokeCorrelations()), (climate.Front, climate.Correlations));
        Close.To(50e-6 * Math.Exp(0.58), climate.Tail.FromNormal(1), 1e-12);
        Close.To(12e3, climate.Subsequent!.Strokes.Peak.Median, 1e-6);
        Assert.Null(Climate("subsequent=false").Subsequent);
    }

    [Fact]
    public void Positive_strokes_without_a_steepness_are_ramps() => Assert.Equal(
        [WaveForm.Cigre, WaveForm.Ramp], Climate("wave=cigre", "positive=10 %").Kinds().Select(kind => kind.Wave));

    [Theory]
    [InlineData("subsequent={ strokes_per_flash: [50 %, 40 %] }", "add up to 90 %")]
    [InlineData("correlations={ front: 1 }", "0.99")]
    [InlineData("positive={ peak: 30 kA }", "lacks the key 'share'")]
    public void Bad_strokes_are_refused(string set, string words) =>
        Assert.Contains(words, Assert.Single(Faults(FirLine, $"lightning.{set}")));

    [Fact]
    public void A_source_takes_only_the_keys_of_its_wave() => Assert.Contains(
        "'steepness' belongs to 'wave: triangle'", Assert.Single(Faults(Stroke.With("peak: 60 kA", "wave: heidler, peak: 60 kA"))));

    private static LightningClimate Climate(params string[] sets) =>
        Load(FirLine, [.. sets.Select(set => $"lightning.{set}")]).Scenario.Lightning!;
}
