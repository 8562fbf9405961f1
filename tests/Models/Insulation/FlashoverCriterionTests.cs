using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Models.Insulation;

public class FlashoverCriterionTests
{
    private const double Volts = 1500e3;

    private static readonly DisruptiveEffectLaw Hileman = new(0.77, 1.36);

    internal static FlashoverCriterion[] All { get; } =
    [
        FlashoverCriterion.VoltTime, FlashoverCriterion.DisruptiveEffect, FlashoverCriterion.CapAndPinLeader,
        FlashoverCriterion.AirGapLeader, FlashoverCriterion.EpriLeader,
    ];

    [Fact]
    public void A_standard_impulse_is_its_own_equivalent_whenever_it_arrives() => Assert.All(All, criterion =>
    {
        foreach (int sign in new[] { 1, -1 })
        {
            var (times, voltages) = SampledWave.StandardImpulse(sign * Volts).Samples;
            var late = new SampledWave(new Polyline([0, .. times.Select(time => time + 7e-6)], [0, .. voltages]));
            Close.To(Volts, criterion.Equivalent(late, sign), 1e-3);
            Assert.Equal(0, criterion.Equivalent(late, -sign));
        }
    });

    [Fact]
    public void The_laws_give_the_published_constants()
    {
        // The standard impulse reaches Hileman's limit, 1.1506·U50^1.36 in µs, within 0.5 % of U50. EPRI's leader is for 560 kV/m.
        double Effect(double u50) =>
            SampledWave.StandardImpulse(Volts).Slices(1).Aggregate(0.0, (sum, slice) => Hileman.Advance(sum, slice, u50)) * Hileman.Limit;
        Assert.InRange(1.1506e-6, Effect(1.005 * Volts), Effect(0.995 * Volts));
        Close.To(560e3, FlashoverCriterion.EpriLeader.Positive.Gradient, 0.005);
    }

    /// <summary>The two-point method takes 820 kV/m at 2 µs and 585 kV/m at 6 µs.</summary>
    [Theory]
    [InlineData(820e3, 2e-6)]
    [InlineData(585e3, 6e-6)]
    public void A_step_meets_the_volt_time_curve_at_the_published_times(double gradient, double time)
    {
        var criterion = FlashoverCriterion.VoltTime;
        double? Time(double factor) =>
            criterion.TimeToFlashover(Pulse(2.63 * gradient * factor, 20e-6), 1, 2.63 * criterion.Positive.Gradient);

        // The voltages are rounded to 5 kV/m.
        Assert.InRange(time, Time(1.005)!.Value, Time(0.995)!.Value);
    }

    [Theory]
    [InlineData(0.3e-6)]
    [InlineData(5e-6)]
    public void A_pulse_has_the_disruptive_effect_of_its_closed_form(double length) => Close.To(
        Volts / (0.77 + Math.Pow(Hileman.Limit / length, 1 / 1.36)),
        FlashoverCriterion.DisruptiveEffect.Equivalent(Pulse(Volts, length), 1),
        1e-4);

    /// <summary>Under a constant field e, the equation integrates to t = (−ln(1 − r)/r − 1)/(k·e·E0), with r = E0/e.</summary>
    [Theory]
    [InlineData(1, 1.2e-6, 520e3, 560e3)]
    [InlineData(1, 1.2e-6, 520e3, 900e3)]
    [InlineData(-1, 1.3e-6, 600e3, 700e3)]
    public void A_leader_crosses_under_a_step_in_the_time_of_its_closed_form(int sign, double k, double e0, double field)
    {
        var criterion = FlashoverCriterion.CapAndPinLeader;
        double time = ((-Math.Log(1 - (e0 / field)) * field / e0) - 1) / (k * field * e0);
        Close.To(time, criterion.TimeToFlashover(Pulse(sign * 3 * field, 20e-6), sign, 3 * criterion.Law(sign).Gradient)!.Value, 0.02);
    }

    [Fact]
    public void A_standing_voltage_alone_counts_by_its_peak_however_long_it_stands() => Assert.All(All, criterion =>
    {
        var standing = new SampledWave(new Polyline([0, 1e-3], [Volts, Volts]));
        Assert.Equal(Volts, criterion.Equivalent(standing, 1));
        Assert.Null(criterion.TimeToFlashover(standing, 1, 1.01 * Volts));
    });

    private static SampledWave Pulse(double volts, double length) => new(new Polyline([0, 1e-12, length], [0, volts, volts]));
}
