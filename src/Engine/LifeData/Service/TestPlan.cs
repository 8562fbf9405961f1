using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;

namespace CoordSim.Engine.LifeData.Service;

/// <summary>A constant stress and temperature. One that the law ignores has any value.</summary>
internal readonly record struct Duty(double Stress, double Kelvin)
{
    public double LogLife(LifeModel model) => model.Law.LogLife(Stress, Kelvin);

    public double Life(LifeModel model) => model.Law.Life(Stress, Kelvin);
}

/// <param name="Acceleration">Life in service over life in the test.</param>
/// <param name="TimeForService">The length of test that does the damage of the time in service.</param>
/// <param name="Damage">Of a test of the stated length.</param>
/// <param name="ServiceTime">The time in service that does that damage.</param>
internal sealed record ConstantPlan(
    Estimate Life, Estimate Acceleration, Estimate? TimeForService, Estimate? Damage, Estimate? ServiceTime);

/// <param name="OverFirst">The time to failure of the plan's first ramp over this one's.</param>
/// <param name="OverService">Life in service over this ramp's time to failure.</param>
/// <param name="EqualHold">The life at the breakdown stress.</param>
/// <param name="EqualStress">The constant stress that fails in the ramp's time.</param>
/// <param name="Start">Where the ramp may start, at the cost of the damage skipped.</param>
internal sealed record RampPlan(
    double Rate, Estimate Breakdown, Estimate OverFirst, Estimate OverService, Estimate EqualHold, Estimate EqualStress, Estimate Start);

internal sealed record StepPlan(double Start, double Step, Estimate Time, Estimate Breakdown);

/// <summary>Works out tests from a model, in SI units. Each figure is that of the law's life, with the model's uncertainty.</summary>
/// <param name="test">Ramps and steps are at its temperature.</param>
internal sealed class TestPlan(LifeModel model, Duty service, Duty test)
{
    private const double MiddleTime = (RampTest.Shortest + RampTest.Longest) / 2;

    public ModelDraws Draws { get; } = new(model, 1000);

    /// <summary>The rate of the ramp that fails after 15 s; NaN if there is none.</summary>
    public double UsualRate => RampsOf(model).RateFor(MiddleTime);

    public Estimate Life(Duty duty) => Draws.Of(duty.Life);

    public Estimate RateFor(double time) => Draws.Of(one => RampsOf(one).RateFor(time));

    public ConstantPlan Constant(double? serviceTime, double? testTime)
    {
        double Acceleration(LifeModel one) => Math.Exp(service.LogLife(one) - test.LogLife(one));
        var acceleration = Draws.Of(Acceleration);
        return new(
            Life(test),
            acceleration,
            serviceTime is null ? null : Draws.Of(one => serviceTime.Value / Acceleration(one)),
            testTime is null ? null : Draws.Of(one => testTime.Value / test.Life(one)),
            testTime is null ? null : acceleration.Times(testTime.Value));
    }

    /// <param name="first">The rate with which this one is compared.</param>
    /// <param name="skip">The damage that a raised start may leave out.</param>
    public RampPlan Ramp(double rate, double first, double skip)
    {
        var all = Draws.OfEach(one =>
        {
            var ramps = RampsOf(one);
            double breakdown = ramps.StressAt(rate), time = breakdown / rate;
            return
            [
                breakdown, rate == first ? 1 : ramps.StressAt(first) / first / time, service.Life(one) / time,
                one.Law.Life(breakdown, test.Kelvin), ramps.ConstantFor(time), ramps.StressAt(rate, skip),
            ];
        });
        return new(rate, all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    /// <param name="step">Null for a tenth of the first level.</param>
    public StepPlan Steps(double? step)
    {
        double start = RampTest.StepStart * UsualRate * MiddleTime, rise = step ?? (start / 10);
        var all = Draws.OfEach(one => RampsOf(one).Steps(start, rise) is var (time, stress) ? [time, stress] : []);
        return new(start, rise, all[0], all[1]);
    }

    /// <summary>The temperature in kelvin at which the service stress gives a life.</summary>
    public Estimate KelvinFor(double life) => Draws.Of(one => ThermalEndurance.KelvinFor(one.Law, life, service.Stress));

    /// <summary>Three duties at whole degrees Celsius, of which the coolest lasts 5 % of an expected life or more; or none.</summary>
    public Duty[] Endurance(double expected)
    {
        double hottest = ThermalEndurance.KelvinFor(model.Law, ThermalEndurance.TestShare * expected, service.Stress);
        double first = Math.Floor(hottest - LifeLaw.IcePoint + 1e-6) + LifeLaw.IcePoint;
        return double.IsNaN(first)
            ? []
            : [.. Enumerable.Range(0, 3).Select(i => service with { Kelvin = first + (i * ThermalEndurance.TestSpacing) })];
    }

    private RampTest RampsOf(LifeModel one) =>
        new(one.Law, test.Kelvin, Math.Max(service.Stress, test.Stress) is var most and > 0 ? most : 1);
}
