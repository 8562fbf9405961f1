using CoordSim.Models.Ageing;
using CsCheck;

namespace CoordSim.Tests.Models.Ageing;

public sealed class DamageTests
{
    private const double Kb = 8.617333262e-5;

    [Fact]
    public void Each_law_gives_its_published_form()
    {
        const double E = 7, T = 400, T0 = 293, D = (1 / T0) - (1 / T);
        Near(
            100 * Math.Pow(E / 5, -(9 - (2000 * D))) * Math.Exp(-8000 * D),
            new SimoniLaw(Math.Log(100), 5, T0, 9, 8000 * Kb, 2000).Life(E, T));
        Near(Math.Exp(30 - (9000 * D)) * Math.Pow(E, -(11 - (1500 * D))), new SimoniLaw(30, 1, T0, 11, 9000 * Kb, 1500).Life(E, T));
        Near(
            Math.Exp(-4 + (0.2 * E) + ((9000 - (300 * E)) / T)),
            new FallouLaw(-4 + (0.2 * 3) + ((9000 - (300 * 3)) / T0), 3, T0, -0.2 + (300 / T0), (9000 - (300 * 3)) * Kb, 300).Life(E, T));
        Near(
            60 * Math.Pow(E / 20, -8 / Math.Pow(1 - ((20 - E) / (20 - 4)), 0.3)),
            new MontanariLaw(Math.Log(60), 20, 8, 4, 0.3).Life(E, T));
        const double Thermal = 1.380649e-23 * T, Charge = 1.602176634e-19;
        Near(
            6.62607015e-34 / (2 * Thermal) * Math.Exp(1.4 * Charge / Thermal) / Math.Sinh(Charge * 5e-9 * 2e7 / Thermal),
            new CrineLaw(1.4, 5e-9).Life(2e7, T));
        Near(Math.Exp(-2 * 2) / 4, new ProductLaw(new ExponentialLaw(0, 5, 2), new MontsingerLaw(3, T - 16, 8)).Life(E, T));
    }

    [Fact]
    public void The_local_exponent_is_the_slope_of_the_life_line()
    {
        LifeLaw[] laws =
        [
            new PowerLaw(1, 5, 9), new ExponentialLaw(1, 5, 2), new MontanariLaw(1, 20, 8, 4, 0.3), new SimoniLaw(1, 5, 293, 9, 1, 2000),
            new FallouLaw(1, 5, 293, 2, 1, 300), new CrineLaw(1.4, 0.01),
        ];
        foreach (var law in laws)
        {
            double slope = (law.LogLife(7 / Math.Exp(1e-5), 400) - law.LogLife(7 * Math.Exp(1e-5), 400)) / 2e-5;
            Near(slope, law.Exponent(7, 400));
            Near(60 * law.Life(7, 400), law.Scaled(60, 1000).Life(7000, 400) * (law is CrineLaw ? 60 : 1));
        }
    }

    [Fact]
    public void Ramps_and_repeats_follow_the_closed_form() =>
        Gen.Select(Gen.Double[0.5, 60], Gen.Double[0, 0.9], Gen.Int[0, 500], Gen.Double[0.3, 0.99]).Sample(
            (n, foot, passes, share) =>
            {
                var damage = new Damage(new PowerLaw(5, 1, n), new([new(3, 0, 300), new(2, foot, 300, 1, 300)], Repeats: true));
                double Upto(double part) =>
                    2 * Math.Exp(-5) * (Math.Pow(foot + (part * (1 - foot)), n + 1) - Math.Pow(foot, n + 1)) / ((n + 1) * (1 - foot));
                double time = (5 * passes) + 3 + (2 * share), expected = (passes * Upto(1)) + Upto(share);
                Near(expected, damage.At(time));
                Near(expected, damage.At(damage.TimeTo(expected)));
                Near(n, damage.ExponentAt(time));
            },
            seed: "0000000000000",
            iter: 40);

    [Fact]
    public void Nothing_ages_under_a_threshold_but_the_tip_of_a_ramp_above_it_does()
    {
        var law = new MontanariLaw(0, 20, 2, 10, 0);
        Assert.Equal(double.PositiveInfinity, new Damage(law, new([new(1, 10, 300)], Repeats: true)).TimeTo(1));
        Near((Math.Pow(10.001, 3) - 1000) / (3 * 400), Damage.Of(law, new(10.001, 0, 300, 10.001, 300)));
    }

    [Fact]
    public void Simonis_strength_is_what_a_ramp_finds_after_ageing_and_stepanchuks_is_higher()
    {
        var law = new PowerLaw(Math.Log(1000), 1, 3);
        double Breakdown(double aged) => new Damage(law, new([new(aged, 1, 300), new(100, 0, 300, 100, 300)])).TimeTo(1) - aged;
        Near(Breakdown(937.5) / Breakdown(1e-9), ResidualStrength.Of(StrengthRule.Simoni, 0.9375, 3));
        Near(0.5, ResidualStrength.Depth(0.9375, 3));
        Near(Math.Pow(15.0 / 16, 0.25), ResidualStrength.Of(StrengthRule.Stepanchuk, 0.9375, 3));
    }

    [Fact]
    public void Strength_never_comes_back_when_the_exponent_changes()
    {
        var model = new LifeModel(new SimoniLaw(0, 1, 300, 20, 0, 20_000));
        var damage = new Damage(model.Law, new([new(0.2, 1, 400), new(0.1, 1, 300)], Repeats: true));
        double[] left = [.. Enumerable.Range(0, 100).Select(step => model.Residual(damage, step / 100.0))];
        Assert.Equal(left.OrderDescending(), left);
        Near(Math.Pow(0.9, 1 / (21 - (20_000.0 / 1200))), left[10]);
    }

    [Theory]
    [InlineData(154.9, "130 (B)")]
    [InlineData(155, "155 (F)")]
    [InlineData(300, "250")]
    [InlineData(89, null)]
    public void The_index_is_where_life_is_20000_hours(double celsius, string? expected)
    {
        var law = new MontsingerLaw(Math.Log(5000 * 3600), celsius + 16 + 273.15, 8);
        Near(celsius, ThermalEndurance.Index(law));
        Near(8, ThermalEndurance.HalvingInterval(law));
        Assert.Equal(expected, ThermalClass.Of(ThermalEndurance.Index(law))?.ToString());
    }

    private static void Near(double expected, double actual) => Assert.Equal(expected, actual, 1e-6 * Math.Abs(expected));
}
