using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Tests.Models.Insulation;
using CoordSim.Tests.Support;
using CsCheck;
using static CoordSim.Tests.Engine.Transients.Circuits;

namespace CoordSim.Tests.Engine.Transients;

/// <summary>The kernel's flashover criteria, against the scalar ones.</summary>
public class SeverityTests
{
    private static readonly Gen<FlashoverCriterion> Criteria = Gen.Int[0, 4].Select(index => FlashoverCriterionTests.All[index]);

    private static readonly Gen<Circuit> Struck = Gen.Select(
        Gen.OneOf(Gen.Double[20e3, 200e3], Gen.Double[-200e3, -20e3]),
        Gen.Double[10e9, 150e9],
        Gen.Double[-200e3, 200e3],
        Gen.Double[4e-9, 20e-9],
        Gen.Bool,
        (peak, steepness, standing, step, onTower) =>
        {
            var circuit = onTower
                ? Tower(peak, steepness, step)
                : new(step, 30e-6, [Stroke("arm", peak, steepness, 60e-6), Shunt("arm", 20), Shunt("phase", 400)], [new("arm", "phase")]);
            return circuit with { Standing = [new("phase", standing)] };
        });

    [Fact]
    public void The_equivalent_is_that_of_the_recorded_wave_and_the_peak_stays() => Gen.Select(Criteria, Struck).Holds(
        (criterion, circuit) =>
        {
            var (wave, stress) = (Recorded(circuit), Solve.Once(Judged(circuit, criterion)).Stresses[0]);
            double positive = criterion.Equivalent(wave, 1), negative = criterion.Equivalent(wave, -1);
            Assert.Equal(positive, stress.Equivalent!.Value.Positive, 0.005 * Math.Max(positive, negative));
            Assert.Equal(negative, stress.Equivalent.Value.Negative, 0.005 * Math.Max(positive, negative));
            Assert.Equal(Solve.Once(circuit).Stresses[0].Peak, stress.Peak);
        },
        60);

    [Fact]
    public void A_gap_flashes_just_below_the_equivalent_and_holds_just_above() => Gen.Select(Criteria, Struck).Holds(
        (criterion, circuit) =>
        {
            double equivalent = Solve.Once(Judged(circuit, criterion)).Stresses[0].Severity;

            // With a scatter of 1 %, scores of minus and plus one draw gaps that are 1 % shorter and longer.
            var curve = new EffectCurve(equivalent, 0.01 * equivalent).JudgedBy(criterion);
            var events = Solve.Varying(score => Gapped(circuit, curve, score), new Normal(0, 1), -1, 1);
            Assert.Equal([true, false], events.Select(one => one.Stresses[0].Flashed));
        },
        30);

    [Fact]
    public void A_gap_flashes_at_the_time_of_its_law() => Assert.All(FlashoverCriterionTests.All, criterion =>
    {
        var open = new Circuit(10e-9, 20e-6, [Stroke("arm", 15e3, 15e9, 50e-6), Shunt("arm", 100)], ToGround("arm"));
        double expected = criterion.TimeToFlashover(Recorded(open), 1, 1.2e6)!.Value;
        var (times, voltages) = Recorded(Gapped(open, new EffectCurve(1.2e6, 0).JudgedBy(criterion), 0)).Samples;
        Assert.InRange(times.Zip(voltages).Last(sample => sample.Second > 1e3).First, expected - 30e-9, expected + 30e-9);
    });

    [Fact]
    public void An_event_is_the_same_alone_and_among_others_at_every_width() => Assert.All(FlashoverCriterionTests.All, criterion =>
    {
        var draws = new ParameterSpaceBuilder();
        var circuit = Judged(Tower(draws.Draw("peak", new Uniform(-2e5, 2e5), Dimension.Current), 40e9, 10e-9), criterion);
        double[][] events = [.. Enumerable.Range(0, 16).Select(index => new[] { (index - 7.5) * 2e4 })];
        var alone = events.Select(one => Solve.Events(circuit, draws.Build(), [one], new(128))[0].Stresses[0].Equivalent);
        Assert.Equal(alone, Solve.Events(circuit, draws.Build(), events, new(512)).Select(one => one.Stresses[0].Equivalent));
    });

    private static Circuit Judged(Circuit circuit, FlashoverCriterion criterion) =>
        circuit with { Probes = [circuit.Probes[0] with { Criterion = criterion }] };

    private static Circuit Gapped(Circuit circuit, EffectCurve curve, EventValue score)
    {
        var gap = ContactTests.GapOf(circuit.Probes[0].From, circuit.Probes[0].To, curve, score);
        return circuit with { Elements = [.. circuit.Elements, gap], Probes = [circuit.Probes[0] with { Gap = gap.Name }] };
    }

    private static SampledWave Recorded(Circuit circuit)
    {
        var compiled = CompiledCircuit.Compile(circuit, ParameterSpace.Empty);
        double[] voltages = new TransientSolver().Record(compiled, new DrawTable(1, 0), 0, CancellationToken.None)[0];
        return new(new Polyline([.. voltages.Select((_, step) => step * circuit.Step)], [.. voltages]));
    }
}
