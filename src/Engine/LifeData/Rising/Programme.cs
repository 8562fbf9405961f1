using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Rising;

/// <summary>How a test raises the stress, from time zero on.</summary>
internal abstract record Programme
{
    /// <summary>At the end of a step it is still that step's.</summary>
    public abstract double StressAt(double time);

    /// <summary>The logarithm of the time at the reference stress that does the same damage as the test up to a time.</summary>
    public abstract double LogExposure(double time, Acceleration law);
}

/// <summary>How much faster insulation ages at a stress than at a reference stress, at which the local life exponent is given.</summary>
/// <param name="Power">Under the inverse power law; otherwise under the exponential law.</param>
internal readonly record struct Acceleration(bool Power, double Reference, double Exponent)
{
    public double LogAt(double stress) => Exponent == 0 ? 0 : Exponent * (Power ? Math.Log(stress / Reference) : (stress / Reference) - 1);
}

internal sealed record Ramp(double Rate, double Start = 0) : Programme
{
    public override double StressAt(double time) => Start + (Rate * time);

    /// <summary>From zero under the power law this is t/(n + 1) at the last stress: the one place where a ramp is converted.</summary>
    public override double LogExposure(double time, Acceleration law)
    {
        double end = StressAt(time), n = law.Exponent, fall = n * Rate * time / law.Reference;
        double held = law.Power ? -Probability.Expm1((n + 1) * Math.Log(Start / end)) * end / (Rate * (n + 1))
            : fall != 0 ? -Probability.Expm1(-fall) * time / fall : time;
        return law.LogAt(end) + Math.Log(held);
    }
}

/// <summary>Stresses held one after another. The last is held for as long as the test goes on.</summary>
/// <param name="Ends">The time at which each step ends.</param>
internal sealed record Steps(ValueList<double> Stresses, ValueList<double> Ends) : Programme
{
    /// <summary>A time that is meant to be the end of a step may pass it by rounding.</summary>
    private const double Slack = 1 + 1e-12;

    public static Steps Even(double start, double rise, double hold, int count) =>
        new([.. Enumerable.Range(0, count).Select(i => start + (i * rise))], [.. Enumerable.Range(1, count).Select(i => i * hold)]);

    /// <summary>The step that holds a time, counted from zero.</summary>
    public int StepAt(double time)
    {
        int found = Ends.Span.BinarySearch(time / Slack);
        return Math.Min(found < 0 ? ~found : found, Ends.Count - 1);
    }

    public double StartOf(int step) => step == 0 ? 0 : Ends[step - 1];

    public override double StressAt(double time) => Stresses[StepAt(time)];

    public override double LogExposure(double time, Acceleration law)
    {
        double most = double.NegativeInfinity, sum = 0;
        for (int step = StepAt(time), last = step; step >= 0; step--)
        {
            double pace = law.LogAt(Stresses[step]), held = (step == last ? time : Ends[step]) - StartOf(step);
            if (pace > most)
                (sum, most) = ((sum * Math.Exp(most - pace)) + held, pace);
            else if (double.IsFinite(pace))
                sum += held * Math.Exp(pace - most);
        }

        return most + Math.Log(sum);
    }
}
