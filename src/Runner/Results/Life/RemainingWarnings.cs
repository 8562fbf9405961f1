using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Checks;
using CoordSim.Engine.LifeData.Remaining;

namespace CoordSim.Runner.Results.Life;

/// <summary>What makes a remaining life doubtful.</summary>
internal static class RemainingWarnings
{
    private const int AdvisedSpecimens = 50;
    private const double FarBeyond = 100;

    /// <param name="found">The exponent that the specimens give, if they do.</param>
    public static IEnumerable<string> Of(
        RemainingSummary summary, RemainingLife life, LifeInputs best, LineChecks lines, Estimate? found)
    {
        if (summary.Specimens < AdvisedSpecimens)
        {
            yield return $"There are {summary.Specimens} specimens, and the procedure asks for {AdvisedSpecimens} or more. With fewer, the "
                + "checks see little and the intervals are somewhat too narrow.";
        }

        if (lines.Bend is { PValue: < SampleChecks.Level } bend)
            yield return $"It seems that {Words(bend, summary.Ramps)}. If so, another mechanism sets in and the conversion does not hold.";
        if (lines.CommonShapePValue is < SampleChecks.Level and var common)
        {
            yield return $"The Weibull shape differs between the levels ({ChecksSummary.Words(common)}), so the life lines of the "
                + "quantiles are not parallel, as they are taken to be. Small chances and large sizes suffer most.";
        }

        if (summary.ExponentSource != ExponentSource.Data && found is var (_, low, high) && (best.Exponent < low || best.Exponent > high))
        {
            yield return $"The exponent {best.Exponent:0.##} does not agree with the specimens, which put it between {Short(low)} and "
                + $"{Short(high)}. Leave out --exponent or --model to use theirs.";
        }

        if (summary.Exponent is var (_, least, most) && least == most)
            yield return "The exponent is taken as exact, though it is usually the largest doubt. State its limits with --exponent-limit.";
        if (summary.ServiceStress is { } service && Reach(life, best, service) is { } reach)
            yield return reach;
        if (life.Age > 0 && life.Survival(best) is < SampleChecks.Level and var survival)
        {
            yield return $"By this fit the unit had a chance of only {Figures.Significant(survival, 2)} to reach its age. That it did "
                + "speaks against the fit, the size or the service voltage.";
        }

        if (life.Age > 0 && life.Shape(best) < 1)
        {
            yield return $"With a shape of {life.Shape(best):0.00}, under 1, the fit lets a unit grow safer with age. Wear that sets in "
                + "later than the tests reach is not in it.";
        }
    }

    public static string Words(Bend bend, bool ramps) => $"the life line bends ({ChecksSummary.Words(bend.PValue)}): its exponent is "
        + $"{Short(bend.AtLowest)} at the lowest {(ramps ? "rate" : "voltage")} and {Short(bend.AtHighest)} at the highest";

    private static string Short(double exponent) => double.IsFinite(exponent) ? Figures.Significant(exponent, 3) : "infinity";

    /// <summary>An exponential law that touches the power law at Ut has exp(n·(1 − U/Ut)) in place of (Ut/U)^n.</summary>
    private static string? Reach(RemainingLife life, LifeInputs best, double service)
    {
        var specimens = life.Tests.Specimens;
        double middle = Math.Exp(specimens.Average(one => Math.Log(one.Voltage))), lowest = specimens.Min(one => one.Voltage);
        if (best.Exponent * Math.Log(lowest / service) < Math.Log(FarBeyond))
            return null;
        double gap = Math.Exp(Math.Min(700, best.Exponent * (Math.Log(middle / service) - 1 + (service / middle))));
        return $"The service voltage is {Figures.Percent(service / lowest)} of the lowest in the tests. An exponential law that agrees "
            + $"with the power law amid the tests gives lives {Figures.Significant(gap, 2)} times shorter there. No interval holds that.";
    }
}
