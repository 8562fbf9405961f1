using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Transients;

public sealed class ImpulseWaveTests
{
    private const double Step = 10e-9;

    [Fact]
    public void A_ramp_is_the_triangle_of_its_mean_steepness() => Assert.Equal(
        Current(new TriangleWave(-30e3, 15e9, 20e-6), 50e-6),
        Current(new RampWave(-30e3, 2e-6, 20e-6), 50e-6),
        (a, b) => Math.Abs(a - b) < 0.1);

    /// <summary>The standard's 10 µs run from 10 to 90 %, so the front from 30 to 90 % is measured on its formula.</summary>
    [Fact]
    public void Heidlers_wave_of_10_by_350_has_the_standard_constants()
    {
        double[] standard = [.. Enumerable.Range(0, 40_000).Select(step => step * Step)
            .Select(time => Math.Exp(-time / 485e-6) / (1 + Math.Pow(18.8e-6 / time, 10)) / 0.93)];
        double top = standard.Max(), early = Crossing(standard, 0.3 * top, rising: true);
        double front = (Crossing(standard, 0.9 * top, rising: true) - early) / 0.6;
        var shape = HeidlerShape.Of(front, Crossing(standard, top / 2, rising: false) - (early - (0.3 * front)));
        Close.To(18.8e-6, shape.Rise, 1e-3);
        Close.To(485e-6, shape.Decay, 1e-3);
        Close.To(0.93, shape.Correction, 0.005);
    }

    [Fact]
    public void Heidlers_wave_has_the_peak_front_and_tail_that_it_was_given() =>
        Gen.Select(Gen.Double[0.5e-6, 5e-6], Gen.Double[2.5, 30]).Holds(
            (front, length) =>
            {
                double[] wave = Current(new HeidlerWave(40e3, front, length * front), (length + 4) * front);
                double early = Crossing(wave, 12e3, rising: true), found = (Crossing(wave, 36e3, rising: true) - early) / 0.6;
                Close.To(40e3, wave.Max(), 1e-4);
                Close.To(front, found, 1e-3);
                Close.To(length * front, Crossing(wave, 20e3, rising: false) - (early - (0.3 * found)), 1e-3);
            },
            20);

    [Fact]
    public void The_concave_wave_of_the_median_stroke_has_the_worked_figures()
    {
        var shape = ConcaveShape.Of(31.1e3, 3.83e-6, 24.3e9, 77.5e-6);
        Close.To(10.302, shape.Exponent, 1e-4);
        Close.To(6.2015e-6, shape.Knee, 1e-4);
        double[] wave = Current(new ConcaveWave(31.1e3, 3.83e-6, 24.3e9, 77.5e-6), 100e-6);
        Close.To(30.93e3, wave.Max(), 2e-4);
        Close.To(6.2015e-6, Crossing(wave, 0.9 * 31.1e3, rising: true), 1e-4);
        Close.To(24.3e9, wave.Zip(wave[1..], (before, after) => (after - before) / Step).Max(), 0.02);
        Close.To(77.5e-6, Crossing(wave, 31.1e3 / 2, rising: false), 0.005);
    }

    [Fact]
    public void A_steepness_below_the_mean_one_is_raised() =>
        Assert.Equal(ConcaveShape.Of(100e3, 2e-6, 1.01 * 50e9, 70e-6).Knee, ConcaveShape.Of(100e3, 2e-6, 5e9, 70e-6).Knee, 1e-15);

    [Fact]
    public void Any_draw_gives_a_current_between_zero_and_its_peak() =>
        Gen.Select(Gen.Enum<WaveForm>(), Gen.Double[-14, 14].Array[4]).Holds(
            (form, logs) =>
            {
                double peak = 30e3 * Math.Exp(logs[0]), front = 2e-6 * Math.Exp(logs[1]);
                double[] wave = Current(
                    ImpulseWave.Of(form, -peak, () => front, () => 24e9 * Math.Exp(logs[2]), () => 70e-6 * Math.Exp(logs[3])), 5e-6);
                Assert.All(wave, current => Assert.InRange(-current / peak, -1e-5, 1.001));
            },
            400);

    [Fact]
    public void A_tail_shorter_than_the_front_leaves_the_crest() => Gen.Select(Gen.Enum<WaveForm>(), Gen.Double[0.01, 1]).Holds(
        (form, share) =>
            Assert.InRange(Current(ImpulseWave.Of(form, 50e3, () => 9e-6, () => 5e9, () => share * 9e-6), 40e-6).Max(), 46e3, 50.01e3),
        20);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void A_curved_wave_is_the_same_in_any_vector_and_may_carry_no_current(int form)
    {
        var draws = new ParameterSpaceBuilder();
        var peak = draws.Draw("peak", new Uniform(0, 1e5), Dimension.Current);
        var circuit = IntoOneOhm(ImpulseWave.Of((WaveForm)form, peak, () => 2e-6, () => 40e9, () => 50e-6), 3e-6);
        double[][] events = [.. Enumerable.Range(0, 19).Select(index => new[] { 5e3 * index })];
        Stress[] Peaks(int bits) => [.. Solve.Events(circuit, draws.Build(), events, new(bits)).Select(each => each.Stresses[0])];
        Assert.Equal(Peaks(128), Peaks(512));
        Assert.Equal(0, Peaks(256)[0].Peak);
    }

    private static Circuit IntoOneOhm(ImpulseWave wave, double duration) =>
        new(Step, duration, [new CurrentSource("stroke", "top", wave), Circuits.Shunt("top", 1)], Circuits.ToGround("top"));

    private static double[] Current(ImpulseWave wave, double duration) => new TransientSolver()
        .Record(CompiledCircuit.Compile(IntoOneOhm(wave, duration), ParameterSpace.Empty), new(1, 0), 0, CancellationToken.None)[0];

    private static double Crossing(double[] wave, double level, bool rising)
    {
        int before = rising ? Array.FindIndex(wave, each => each > level) - 1 : Array.FindLastIndex(wave, each => each > level);
        return Step * (before + ((level - wave[before]) / (wave[before + 1] - wave[before])));
    }
}
