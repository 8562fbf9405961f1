using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Engine.Transients.Circuits;

namespace CoordSim.Tests.Engine.Transients;

public class TransientSolverTests
{
    [Fact]
    public void A_source_through_a_tiny_resistance_onto_a_capacitor_peaks_at_its_own_voltage()
    {
        var circuit = new Circuit(
            5e-6, 1e-3, [Stroke("a", 1e5, 1e15), Shunt("a", 0.01), new Capacitor("C", "a", Ground, 470e-9)], ToGround("a"));
        Close.To(1e3, Solve.Once(circuit).Stresses[0].Highest, 1e-3);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(1e3)]
    [InlineData(3e3)]
    [InlineData(1e4)]
    [InlineData(1e9)]
    public void The_corners_of_a_current_forced_through_an_inductor_do_not_ring(double channel)
    {
        var stress = Solve.Once(new(10e-9, 3e-6,
            [Stroke("a", 10.03e3, 1e10), Shunt("a", channel), new Inductor("L", "a", Ground, 10e-6)], ToGround("a"))).Stresses[0];
        Close.To(10e-6 * 1e10, stress.Highest, 1e-3);
        Assert.InRange(stress.Lowest, -1e-3 * stress.Highest, 0);
    }

    [Theory]
    [InlineData(1e-6, true)]
    [InlineData(3e-6, true)]
    [InlineData(12e-6, false)]
    public void A_peak_is_still_rising_until_it_has_settled(double duration, bool rising)
    {
        Element[] elements = [Stroke("a", -1e3, 1e12), Shunt("a", 100), new Capacitor("C", "a", Ground, 10e-9)];
        Assert.Equal(rising, Solve.Once(new(10e-9, duration, [.. elements], ToGround("a"))).Stresses[0].StillRising);
    }

    [Fact]
    public void A_level_a_negligible_and_an_unreached_voltage_are_not_still_rising()
    {
        var circuit = new Circuit(10e-9, 1e-6,
        [
            Stroke("a", 1e3, 1e12), Shunt("a", 100), new Resistor("leak", "a", "b", 1e9), new Capacitor("C", "b", Ground, 1e-9),
            Wire("a", "far", 400, 5000),
        ], ToGround("a", "b", "far"));
        var stresses = Solve.Once(circuit with { Standing = [new("far", -300e3)] }).Stresses;
        Assert.DoesNotContain(stresses, stress => stress.StillRising);
        Assert.True(stresses[1].Highest > 0);
        Assert.Equal(new Stress(0, -300e3), stresses[2]);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1e37)]
    public void A_result_that_is_not_finite_is_an_error(double peak)
    {
        var error = Assert.Throws<SimulationException>(() => Solve.Varying(
            value => new(10e-9, 9e-6, [Stroke("a", value, 1e44, 1e-6), Wire("a", "b", 400, 30), Shunt("b", 400)], ToGround("b")),
            new Uniform(1e3, 2e3),
            1e3,
            peak));
        Assert.Contains("not finite", error.Message);
    }

    [Theory]
    [InlineData(2, "less than the step")]
    [InlineData(-5, "above zero")]
    public void An_impossible_draw_names_its_element(double length, string reason)
    {
        var error = Assert.Throws<SimulationException>(() => Solve.Varying(
            value => new(10e-9, 1e-6, [Stroke("a", 1e3, 1e9), Wire("a", "b", 400, value)], ToGround("b")), new Normal(30, 2), 30, length));
        Assert.Contains("'a-b'", error.Message);
        Assert.Contains(reason, error.Message);
    }

    [Fact]
    public void Only_the_given_rows_are_written_and_solving_again_allocates_nothing()
    {
        var circuit = CompiledCircuit.Compile(Separation(9e3, 6e9), ParameterSpace.Empty);
        var (solver, draws, table) = (new TransientSolver(), new DrawTable(3, 0), new StressTable(3, 2, 1));
        int[] rows = [2, 0];
        solver.Solve(circuit, draws, rows, table, CancellationToken.None);
        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(circuit, draws, rows, table, CancellationToken.None);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal([true, false, true], Enumerable.Range(0, 3).Select(row => table.Stresses(row)[0].Peak > 0));
    }

    [Fact]
    public void A_cancelled_run_stops() => Assert.Throws<OperationCanceledException>(() => new TransientSolver().Solve(
        CompiledCircuit.Compile(Tower(1e3, 1e9, 10e-9), ParameterSpace.Empty), new(1, 0), [0], new(1, 1, 0), new(canceled: true)));

    [Fact]
    public void A_wire_to_an_unwatched_resistor_is_one_delay_there_and_back()
    {
        var circuit = new Circuit(10e-9, 1e-6, [Stroke("top", 1e3, 1e9), Wire("top", "foot", 150, 30), Shunt("foot", 50)], ToGround("top"));
        var delays = CompiledCircuit.Compile(circuit, ParameterSpace.Empty).Schedule.Delays.All.ToArray();
        Assert.Equal((50f - 150) / (50 + 150), Assert.Single(delays).Reflection);
    }

    [Fact]
    public void Towers_that_no_wave_reaches_do_not_part_the_twins()
    {
        // In 1000 steps a wave passes 17 spans, and the line has 19 on one side and 20 on the other.
        var schedule = CompiledCircuit.Compile(DoubleCircuit(1e3, 1e9, towers: 40), ParameterSpace.Empty).Schedule;
        Assert.Equal(1 + 17, schedule.Footings.Awake(schedule.Steps).Length);
    }

    [Fact]
    public void A_line_with_only_its_shield_wires_earthed_carries_one_wave_each_way_on_one_side()
    {
        var schedule = CompiledCircuit.Compile(DoubleCircuit(1e3, 1e9), ParameterSpace.Empty).Schedule;
        Assert.Equal(2 * 5, schedule.Delays.All.Length);
        Assert.Equal(1, schedule.Footings.Awake(56).Length);
        Assert.Equal(2, schedule.Footings.Awake(57).Length);

        // A span takes 56 of the 1000 steps, and all six strings see multiples of one voltage.
        Assert.Equal(57, schedule.Horizon.Within(944, 944));
        Assert.Equal(1, schedule.Horizon.Within(945, 945));
        Assert.Equal(1, schedule.Peaks.All.Length);
    }
}
