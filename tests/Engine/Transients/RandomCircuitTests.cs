using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Tests.Support;
using CsCheck;
using static CoordSim.Tests.Engine.Transients.Circuits;

namespace CoordSim.Tests.Engine.Transients;

public class RandomCircuitTests
{
    private static readonly int[] Widths = [128, 256, 512];

    [Fact]
    public void Every_width_is_within_a_thousandth_of_a_full_matrix_in_double_precision() =>
        ForCircuits(60, random => AssertAgreement(random.Circuit, random.Space, random.Events(1)[0]));

    [Fact]
    public void Twins_dead_ends_and_islands_that_sleep_early_change_no_result() => Gen.Int.Holds(seed =>
    {
        var random = new RandomCircuit(seed, contacts: seed % 4 == 0, mirrored: true);
        AssertAgreement(random.Circuit, random.Space, random.Events(1)[0]);
    }, 80);

    [Fact]
    public void Circuits_whose_sums_fill_several_batches_match_the_full_matrix() => Gen.Int.Holds(seed =>
    {
        var random = new RandomCircuit(seed, contacts: true, more: 12);
        AssertAgreement(random.Circuit, random.Space, random.Events(1)[0]);
    }, 2);

    [Fact]
    public void An_event_gives_the_same_bits_alone_as_among_others() => ForCircuits(30, random =>
    {
        double[][] events = random.Events(21);
        foreach (var solver in Widths.Select(bits => new TransientSolver(bits)))
        {
            var together = Solve.Events(random.Circuit, random.Space, events, solver);
            for (int row = 0; row < events.Length; row += 10)
            {
                var alone = Solve.Events(random.Circuit, random.Space, [events[row]], solver)[0];
                Assert.Equal(together[row].Stresses, alone.Stresses);
                Assert.Equal(together[row].Duties, alone.Duties);
            }
        }
    });

    [Fact]
    public void A_stroke_to_a_phase_under_shield_wires_matches_the_full_matrix()
    {
        var line = DoubleCircuit(-80e3, 40e9, towers: 3);
        AssertAgreement(
            line with { Duration = 6e-6, Elements = [.. line.Elements.Skip(1), Stroke("b0", 15e3, 20e9)] }, ParameterSpace.Empty, []);
    }

    [Fact]
    public void A_long_lumped_ladder_matches_the_full_matrix()
    {
        List<Element> elements = [Stroke("0", 10e3, 50e9), Shunt("0", 100), new Arrester("arrester", "30", Ground, MetalOxide)];
        for (int i = 1; i <= 30; i++)
        {
            elements.Add(new Inductor($"L{i}", $"{i - 1}", $"{i}", 8e-6));
            elements.Add(new Capacitor($"C{i}", $"{i}", Ground, 50e-12));
        }

        AssertAgreement(new(5e-9, 1.5e-6, [.. elements], ToGround("0", "15", "30")), ParameterSpace.Empty, []);
    }

    [Fact]
    public void Nearly_ideal_arresters_in_parallel_and_in_series_hold_the_lowest_of_their_levels()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            double[] levels = [.. Enumerable.Range(0, 6).Select(_ => 100e3 * (1 + random.NextDouble()))];
            var columns = levels.Index().SelectMany<(int Index, double Level), Element>(at => at.Index % 2 == 0
                ? [Clamp("a", Ground, at.Level)]
                : [Clamp("a", $"{at.Index}", at.Level / 2), Clamp($"{at.Index}", Ground, at.Level / 2)]);
            var circuit = new Circuit(10e-9, 3e-6, [Stroke("a", 50e3, 1e11, 1e-6), Shunt("a", 5e3), .. columns], ToGround("a"));
            Close.To(levels.Min(), Solve.Once(circuit).Stresses[0].Highest, 2e-3);
        }

        static Arrester Clamp(string from, string to, double level) => new(from, from, to, new([0, 1e-3, 1e5], [0, level, 1.002 * level]));
    }

    /// <summary>CsCheck fixes only a first sample by its seed, so that one sample holds the seeds of all the circuits.</summary>
    private static void ForCircuits(int count, Action<RandomCircuit> check) =>
        Gen.Int.Holds(seed =>
        {
            check(new(seed, contacts: false));
            check(new(seed, contacts: true));
        }, count);

    private static void AssertAgreement(Circuit circuit, ParameterSpace space, double[] draws)
    {
        var expected = ReferenceSolver.Run(circuit, draws);
        foreach (var actual in Widths.Select(bits => Solve.Events(circuit, space, [.. Enumerable.Repeat(draws, bits / 32)], new(bits))[^1]))
        {
            // The allowances of a volt and an ampere are for the probes and arresters that see next to nothing.
            foreach (var (reference, stress) in expected.Stresses.Zip(actual.Stresses))
            {
                Assert.Equal(reference.Highest, stress.Highest, 1 + (1e-3 * reference.Peak));
                Assert.Equal(reference.Lowest, stress.Lowest, 1 + (1e-3 * reference.Peak));
            }

            foreach (var (reference, duty) in expected.Duties.Zip(actual.Duties))
            {
                Assert.Equal(reference.Current, duty.Current, 1 + (1e-3 * reference.Current));
                Assert.Equal(reference.Charge, duty.Charge, circuit.Duration + (1e-3 * reference.Charge));
                Assert.Equal(reference.Energy, duty.Energy, (1e5 * circuit.Duration) + (1e-3 * reference.Energy));
            }
        }
    }
}
