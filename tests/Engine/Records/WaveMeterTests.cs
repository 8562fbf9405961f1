using CoordSim.Engine.Records;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Records;

public class WaveMeterTests
{
    private const double Micro = 1e-6;

    private readonly List<string> doubts = [];

    [Fact]
    public void A_ramp_has_its_own_steepness_at_any_times() => Gen.Double[0.001, 0.05].Array[100].Holds(
        steps =>
        {
            double time = 0;
            (double, double)[] ramp = [(5, 0), .. steps.Select(step => (5 + (time += step * Micro), -time * 800e9))];
            var crest = Assert.Single(Measure(ramp, crests: true).Crests!);
            Assert.Equal(-time * 800e9, crest.Voltage);
            Close.To(800e9, crest.Steepness, 1e-6);
        },
        20);

    /// <summary>The lead-in must not age the surge: the same impulse on a level standing voltage is the reference.</summary>
    [Theory]
    [InlineData(0, 3000)]
    [InlineData(4e3, 3000)]
    [InlineData(4e3, 5)]
    [InlineData(0, 40)]
    public void Power_frequency_and_noise_before_a_surge_start_no_clock(double noise, int lead)
    {
        static double Spike(double time) => time <= 0 ? 0 : 1.5e6 * (Math.Exp(-time / (3 * Micro)) - Math.Exp(-time / (0.3 * Micro)));
        static double Mains(double time) => 340e3 * Math.Sin((2 * Math.PI * 50 * time) + 0.5);
        var random = new Random(3);
        double[] times = [.. Enumerable.Range(-lead * 20, (lead * 20) + 600).Select(index => index * 0.05 * Micro)];
        (double, double)[] record =
            [.. times.Select(time => (time, Mains(time) + Spike(time) + (noise * ((2 * random.NextDouble()) - 1))))];
        (double, double)[] clean = [.. times.Where(time => time >= 0).Select(time => (time, Mains(0) + Spike(time)))];
        var reference = new SampledWave(new Polyline([.. clean.Select(each => each.Item1)], [.. clean.Select(each => each.Item2)]));

        var measured = Measure(record, crests: true, FlashoverCriterion.VoltTime);
        Close.To(FlashoverCriterion.VoltTime.Equivalent(reference, 1), measured.Equivalent!.Value.Positive, 0.01);
        Close.To(Measure(clean, crests: true).Crests![0].Steepness, measured.Crests!.MaxBy(crest => crest.Voltage).Steepness, 0.03);
    }

    [Fact]
    public void A_record_without_a_surge_counts_by_its_peaks()
    {
        var wave = Measure(Sine(1e-6, 20_001), criterion: FlashoverCriterion.DisruptiveEffect);
        Assert.Equal((wave.Highest, -wave.Lowest), wave.Equivalent);
    }

    [Fact]
    public void A_criterion_refuses_a_slow_recorder() => Assert.Contains(
        "100 us between the samples",
        Assert.Throws<SimulationException>(() => Measure(Sine(1e-4, 200), criterion: FlashoverCriterion.VoltTime)).Message);

    [Fact]
    public void A_front_of_one_step_is_doubted()
    {
        Measure([(0, 0), (Micro, 0), (2 * Micro, 1e6), (3 * Micro, 0.5e6)], crests: true, FlashoverCriterion.VoltTime);
        Assert.Collection(
            doubts,
            doubt => Assert.Contains("stands out", doubt),
            doubt => Assert.Contains("on its front", doubt),
            doubt => Assert.Contains("is rough", doubt));
    }

    [Fact]
    public void A_thinned_wave_keeps_its_extremes_and_stays_within_its_error() => Gen.Select(Gen.Int, Gen.Double[0, 1e4]).Holds(
        (seed, noise) =>
        {
            var (random, buffer) = (new Random(seed), new WaveBuffer(512));
            double[] wave = [.. Enumerable.Range(0, 5000).Select(i => (i * 60 * Math.Sin(i / 150.0)) + (noise * random.NextDouble()))];
            foreach (var (index, voltage) in wave.Index())
                buffer.Add(index, voltage);
            var kept = new Polyline(new(buffer.Times), new(buffer.Voltages));
            Assert.InRange(kept.X.Count, 2, 512);
            Assert.Equal((wave.Max(), wave.Min()), (kept.Y.Max(), kept.Y.Min()));
            Assert.InRange(wave.Select((voltage, index) => Math.Abs(voltage - kept.At(index))).Max(), 0, buffer.Error);

            // The wave was thinned, and the bound is not an empty one.
            Assert.InRange(buffer.Error, 1, wave.Max() / 4);
        },
        20);

    [Theory]
    [InlineData(1e-4, 1, 300e3, true)]
    [InlineData(1e-6, 1, 300e3, true)]
    [InlineData(1e-4, 1, 400e3, false)]
    [InlineData(1e-6, 10, 400e3, false)]
    [InlineData(1e-4, 3000, 400e3, false)]
    public void A_clipped_top_is_told_from_a_rounded_one(double step, double bit, double limit, bool clipped)
    {
        var detector = new ClipDetector();
        foreach (var (_, voltage) in Sine(step, (int)(0.04 / step)))
            detector.Add(Math.Clamp(Math.Round(voltage / bit) * bit, -limit, limit));
        Assert.Equal(clipped, detector.IsClipped);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(-0.3)]
    [InlineData(2.5)]
    public void One_ramp_on_two_skewed_channels_leaves_no_difference(double lag)
    {
        var difference = new SkewedDifference(lag);
        double[] found = [.. Enumerable.Range(0, 10).Select(time => difference.Next(time, time + 7, time + lag)).OfType<double>()];
        Assert.InRange(found.Length, 7, 9);
        Assert.All(found, value => Assert.Equal(7, value, 1e-12));
    }

    private static (double Time, double Voltage)[] Sine(double step, int count) =>
        [.. Enumerable.Range(0, count).Select(index => (index * step, 340e3 * Math.Sin(2 * Math.PI * 50 * index * step)))];

    private RecordedWave Measure((double Time, double Voltage)[] samples, bool crests = false, FlashoverCriterion? criterion = null)
    {
        var meter = new WaveMeter(crests, criterion);
        foreach (var (time, voltage) in samples)
            meter.Add(time, voltage);
        return meter.Finish(doubts.Add);
    }
}
