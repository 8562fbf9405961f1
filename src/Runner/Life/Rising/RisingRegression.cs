using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Rising;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life.Laws;
using CoordSim.Runner.Results.Life;
using static CoordSim.Runner.Life.Rising.RisingColumns;

namespace CoordSim.Runner.Life.Rising;

/// <summary>Fits a life law to ramps or steps, or names the cause why that cannot be done.</summary>
internal static class RisingRegression
{
    /// <exception cref="InputException">The sample cannot give the law.</exception>
    public static Regression Of(RisingTest test, StressColumns columns, SampleModel model, Exposure? at, Exposure? reference)
    {
        var (table, sum, law) = (test.Rows.Table, new DamageSum(test.Specimens), columns.Law);
        if (!DamageSum.Laws.Contains(law))
            throw Refusal("--law", $"ramps and steps are fitted under the law {Wording.List(DamageSum.Laws)}; choose one of these");
        if (!model.Family.Logarithmic)
            throw Refusal("--distribution", "a damage sum needs lives that are positive; choose weibull, lognormal or exponential");
        if (test.Rows.Failures < model.Parameters + 2)
        {
            throw table.Refusal($"there are too few failures: {test.Rows.Failures}, and the law and its scatter need "
                + $"{model.Parameters + 2}; add specimens, or check --failed");
        }

        int programmes = sum.Specimens.DistinctBy(one => one.Programme).Count();
        var study = sum.Study(law, model.Family, model.GivenScale, reference) ?? throw table.Refusal(
            $"the likelihood has no finite maximum at an exponent from 0 to {DamageSum.MostExponent}: "
            + (programmes == 1
                ? "one programme of steps does not tell the exponent from the scatter; test with a hold ten times as long too"
                : "the slower tests must fail later and at lower stresses than the faster ones, and with some scatter; check the columns "
                    + "and their units, or spread the tests further apart"));
        if (programmes == 1)
        {
            table.Warn("all specimens had one programme, so the exponent rests on the form of the distribution alone and may be far off; "
                + "test with a hold ten times as long too");
        }

        var rates = test.IsRamp && programmes <= LevelTests.MostLevels ? RampExponent.ByRate(sum.Specimens) : [];
        if (rates.Count > 1 && rates.Count < programmes)
            table.Warn("the exponent by regression leaves out ramps that start above zero, and rates with too few failures");
        return new(test.Rows, columns, model.Name, study, at)
        {
            Rising = new(test.IsRamp ? "ramp" : "step", programmes, RampExponent.ByRegression(rates),
                [.. rates.Select(one => new RampRate(one.Rate, one.Breakdown.QuantileInterval(1 - Math.Exp(-1)), ShapeOf(one.Breakdown)))]),
        };
    }

    /// <summary>Jokanović's exponent, from times at one stress and a column of breakdown stresses at one duration.</summary>
    /// <exception cref="InputException">The two are the pairs of one ramp, or the stresses show no scatter.</exception>
    public static ShapeRatio ByShapes(Specimens times, LifeTable table, string column)
    {
        var read = table.Numbers(column, mayBeBlank: true);
        table.Require(column, row => !(read.Values[row] <= 0), "the breakdown stress is not positive; mend it or delete the row");
        if (table == times.Table && (times.Columns.Count is not null || times.Failures < times.Units))
            throw Refusal("--breakdown", "counts and survivors belong to the times alone; give the stresses apart, with --breakdown-file");
        double[] stresses = [.. read.Values.Where(double.IsFinite).Order()];
        if (IsOneRamp(stresses, [.. times.Time.Values.Order()]))
            throw table.Refusal($"the stresses are in proportion to the times, as in a ramp, and {RampTable.OneRate}. Use two tests");
        var (stress, time) = (LikelihoodFit.Of(Family.Weibull, stresses), LikelihoodFit.Of(Family.Weibull, times.Observations));
        if (stress is null || time is null)
            throw table.Refusal($"{Wording.Quote(read.Name)} has too few different values to give a shape; add specimens");
        return new(read.Name, stresses.Length, ShapeOf(stress), RampExponent.ByShapes(stress, time));
    }

    /// <summary>Whether the stresses vary, and do so in proportion to the times but for rounding.</summary>
    public static bool IsOneRamp(double[] stresses, double[] times)
    {
        if (stresses.Length != times.Length || stresses.Length < 3)
            return false;
        double[] rates = [.. stresses.Zip(times, (stress, time) => Math.Log(stress / time))];
        return rates.Max() - rates.Min() < Math.Min(0.15, Math.Log(stresses.Max() / stresses.Min()) / 2);
    }

    private static Estimate ShapeOf(LikelihoodFit fit)
    {
        var (value, low, high) = fit.ScaleInterval();
        return new(1 / value, 1 / high, 1 / low);
    }
}
