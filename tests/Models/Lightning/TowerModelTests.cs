using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Models.Lightning;

public sealed class TowerModelTests
{
    [Fact]
    public void Towers_have_the_impedances_of_their_shapes()
    {
        // 30·ln(125.56) and 60·(ln(56.569) − 1).
        Close.To(144.98, TowerShape.Cone.Impedance(39.3, 5), 1e-4);
        Close.To(182.13, TowerShape.Cylinder.Impedance(30, 1.5), 1e-4);
    }

    [Fact]
    public void One_and_two_rods_follow_the_series_of_Dwight()
    {
        double alone = 100 / (Math.Tau * 3) * (Math.Log(4 * 3 / 0.008) - 1), ratio = 3.0 / 12;
        Close.To(alone, new Rods(1, 3, 0.008, 0).Resistance(100), 1e-3);
        double mutual = 100 / (Math.Tau * 12) * (1 - (ratio * ratio / 3) + (0.4 * Math.Pow(ratio, 4)));
        Close.To((alone + mutual) / 2, new Rods(2, 3, 0.008, 12).Resistance(100), 1e-3);
    }

    [Fact]
    public void Several_rods_lie_between_one_and_as_many_far_apart() =>
        Gen.Select(Gen.Int[2, 100], Gen.Double[0.5, 100], Gen.Double[0.1, 100], (n, length, apart) => new Rods(n, length, 0.008, apart))
            .Holds(rods =>
            {
                double one = (rods with { Count = 1 }).Resistance(100);
                Assert.InRange(rods.Resistance(100), one / rods.Count, one);
            });

    [Theory]
    [InlineData(3, 1.071)]
    [InlineData(4, 2.912)]
    [InlineData(6, 6.851)]
    [InlineData(8, 10.98)]
    public void A_counterpoise_has_the_resistance_of_the_stars_of_Dwight(int wires, double constant) => Close.To(
        1000 / (Math.Tau * wires * 40) * (Math.Log(80 / 0.005) + Math.Log(80 / 1.2) + constant),
        new Counterpoise(wires, 40, 0.005, 0.6).Resistance(1000),
        1e-3);

    [Fact]
    public void Corona_lowers_a_shield_wires_impedance_and_leaves_the_mutual_one()
    {
        // An envelope of 0.3 m at a height of 30 m needs 1500 kV/m · 0.3 m · ln(200).
        var line = Lines.Fir with { ShieldWires = [new("top", 0, 30, 0, 0.005)] };
        var charged = line with { Model = new() { Corona = true, CoronaVoltage = 450e3 * Math.Log(200) } };
        var (without, with) = (Coupling.Impedance([.. Corona.Wires(line)]).At([]), Coupling.Impedance([.. Corona.Wires(charged)]).At([]));
        Close.To(60 * Math.Log(12_000), without[0, 0], 1e-9);
        Close.To(60 * Math.Sqrt(Math.Log(12_000) * Math.Log(200)), with[0, 0], 1e-9);
        Assert.Equal(without.Row(1), with.Row(1));
        Assert.Equal(0.005, Corona.Envelope(line.ShieldWires[0], 10e3));
    }

    [Theory]
    [InlineData(100e3, 0, 100e3)]
    [InlineData(2300e3, 0, 300e3)]
    [InlineData(-454.1e3, 0, -254.1e3)]
    [InlineData(380e3, 400e3, 380e3)]
    [InlineData(2300e3, 400e3, 400e3)]
    public void An_arrester_holds_a_crest_to_its_curve_or_its_sparkover(double open, double sparkover, double left)
    {
        var device = new Arrester("", "", "", LineArresters.MetalOxide(300e3))
        {
            Sparkover = sparkover > 0 ? new Constant(sparkover) : null,
        };
        Close.To(left, new ArrestedCrest(open, device, 200).At([]), 1e-4);
    }
}
