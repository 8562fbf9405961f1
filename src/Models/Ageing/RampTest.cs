using MathNet.Numerics.RootFinding;

namespace CoordSim.Models.Ageing;

/// <summary>
/// Ramps from zero and step tests at one temperature, through the damage sum, so under any law of stress. Times are in seconds.
/// A stress is NaN where there is none, as when heat alone ends the life first.
/// </summary>
/// <param name="guess">A stress of the right order, from which the searches start.</param>
internal sealed class RampTest(LifeLaw law, double kelvin, double guess)
{
    /// <summary>A ramp should fail within these times.</summary>
    public const double Shortest = 10, Longest = 20;

    /// <summary>A step test starts at this share of a ramp's breakdown stress, and holds each step so long.</summary>
    public const double StepStart = 0.4, StepHold = 20;

    private const int MostSteps = 1000;

    /// <summary>The stress at which a ramp of this rate has done a damage; at 1 it fails. A ramp that starts there skips it.</summary>
    public double StressAt(double rate, double damage = 1) => Solve(stress => DamageOf(stress, stress / rate) / damage);

    /// <summary>The rate of the ramp that fails after a time.</summary>
    public double RateFor(double time) => Solve(stress => DamageOf(stress, time)) / time;

    /// <summary>The constant stress that fails after a time.</summary>
    public double ConstantFor(double time) => Solve(stress => time / law.Life(stress, kelvin));

    /// <summary>When a step test fails, and at what stress; NaN if it lasts over a thousand steps.</summary>
    public (double Time, double Stress) Steps(double start, double step)
    {
        double damage = 0;
        for (int done = 0; done < MostSteps; done++)
        {
            double stress = start + (done * step), life = law.Life(stress, kelvin);
            if ((1 - damage) * life <= StepHold)
                return ((done * StepHold) + ((1 - damage) * life), stress);
            damage += StepHold / life;
        }

        return (double.NaN, double.NaN);
    }

    private double DamageOf(double end, double time) => Damage.Of(law, new(time, 0, kelvin, end, kelvin));

    /// <summary>The stress at which a rising damage is 1.</summary>
    private double Solve(Func<double, double> damage)
    {
        const double Reach = 40;
        double Excess(double position) => Math.Clamp(Math.Log(damage(guess * Math.Exp(position))), -700, 700);

        if (double.IsNaN(Excess(0)))
            return double.NaN;
        double direction = Excess(0) < 0 ? 1 : -1, near = 0, far = direction / 2;
        while (direction * Excess(far) < 0)
        {
            (near, far) = (far, 2 * far);
            if (Math.Abs(far) > Reach)
                return double.NaN;
        }

        return Brent.TryFindRoot(Excess, Math.Min(near, far), Math.Max(near, far), 1e-9, 200, out double root)
            ? guess * Math.Exp(root)
            : double.NaN;
    }
}
