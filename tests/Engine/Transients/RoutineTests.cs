using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using static CoordSim.Tests.Engine.Transients.Circuits;

namespace CoordSim.Tests.Engine.Transients;

public class RoutineTests
{
    [Fact]
    public void A_ramp_comes_through_matched_lines_unchanged_however_often_the_tape_is_rewound()
    {
        const double Step = 1e-9, Steepness = 1e9, Impedance = 300;
        var circuit = new Circuit(
            Step,
            7000 * Step,
            [Stroke("a", 1e5, Steepness), Wire("a", "b", Impedance, 700), Wire("b", "c", Impedance, 0.4), Shunt("c", Impedance)],
            ToGround("c"));
        var compiled = CompiledCircuit.Compile(circuit, ParameterSpace.Empty);
        double[] wave = new TransientSolver().Record(compiled, new(1, 0), 0, TestContext.Current.CancellationToken)[0];

        // Interpolation rounds the ramp's foot by less than a step's rise, and leaves the rest straight.
        foreach (var (step, voltage) in wave.Index())
        {
            double since = (step * Step) - (700.4 / Physics.SpeedOfLight);
            Assert.Equal(Impedance * Steepness * Math.Max(0, since), voltage, Math.Abs(since) < 2 * Step ? 300.0 : 1.0);
        }
    }

    [Fact]
    public void An_event_whose_gap_stays_open_keeps_its_bits_when_that_of_another_shuts()
    {
        var draws = new ParameterSpaceBuilder();
        var peak = draws.Draw("peak", new Uniform(1e3, 3e4), Dimension.Current);
        var circuit = new Circuit(10e-9, 2e-6,
        [
            Stroke("a", peak, 5e10), Shunt("a", 100), Wire("a", "b", 300, 20), Shunt("b", 300), new Capacitor("C", "b", Ground, 5e-10),
            ContactTests.GapOf("b", "c", new(800e3, 0), 0), Shunt("c", 5), Wire("c", "d", 300, 10), Shunt("d", 300),
        ], ToGround("a", "b", "d"));
        var space = draws.Build();

        // The capacitor turns stiff once the gap has shut, so its port and the gap's are both passed over until then.
        Assert.Equal(2, CompiledCircuit.Compile(circuit, space).Schedule.Contacts.All[0].Dormant.Count());
        var together = Solve.Events(circuit, space, [[3e3], [25e3]], new());
        Assert.Equal(0, together[0].Stresses[2].Peak);
        Assert.True(together[1].Stresses[2].Peak > 1e4);
        Assert.Equal(Solve.Events(circuit, space, [[3e3]], new())[0].Stresses, together[0].Stresses);
    }
}
