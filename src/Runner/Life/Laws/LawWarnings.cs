using CoordSim.Engine.LifeData.Laws;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results.Life;
using static CoordSim.Runner.Results.Life.LawWords;

namespace CoordSim.Runner.Life.Laws;

/// <summary>What a user must know before trusting a life law.</summary>
internal static class LawWarnings
{
    private const double Significance = 0.05, FewFailures = 20;

    /// <summary>Beyond this lead in Akaike's criterion a rival has next to no support (Burnham and Anderson, 2002).</summary>
    private const double Outranked = 10;

    /// <summary>An extrapolation is far if the life is so many times the longest test, or rivals differ by so much.</summary>
    private const double FarInTime = 10, FarApart = 2;

    public static IEnumerable<string> Of(Regression regression, LawSummary summary)
    {
        if (Extrapolation(regression, summary) is { } far)
            yield return far;
        if (summary.CommonShape is { PValue: < Significance } common)
        {
            double[] own = [.. summary.Levels.Where(level => level.Failures >= 2).Select(level => level.OwnScatter).OfType<double>()];
            string noun = summary.Shape is not null ? "shapes" : summary.Sigma is not null ? "sigmas" : "relative scales";
            yield return $"The levels have no common shape ({PValue(common.PValue)}): their own {noun} "
                + $"run from {Number(own.Min(), 3)} to {Number(own.Max(), 3)}. The law assumes one; the mechanism may change with stress.";
        }

        if (summary.LackOfFit is { PValue: < Significance } lack)
        {
            yield return $"Lack of fit: the levels' lives do not follow the law {summary.Law} ({PValue(lack.PValue)}), so its intervals "
                + "are too narrow. Try a rival law, or leave out a level of another mechanism with --where.";
        }

        if (summary.Laws.First(one => one.Law == summary.Law).DeltaAic is > Outranked and var behind)
            yield return $"The law {summary.Laws[0].Law} fits far better than {summary.Law}, by {Number(behind, 3)} in AIC.";
        if (summary.LackOfFit is null && summary.Levels.Count > 0 && summary.Levels.Count <= regression.Study.Fit.Form.Coordinates.Count)
            yield return "The law has a parameter for each level, so the data cannot test its form. Add a level.";
        if (summary.Constants.Where(one => !one.Identified).Select(one => one.Name).ToArray() is [_, ..] loose)
        {
            yield return $"Not identified by these data: {Wording.List(loose, "and")}. The interval runs to the end of the range, so the "
                + "value is one of many that fit. Do not rely on it, or on lives outside the tested stresses.";
        }

        foreach (var slope in summary.Constants.Where(one => one.Name is "exponent" or "coefficient" or "activation_energy_ev"
            or "halving_interval_k" or "temperature_coefficient" && summary.Law != "crine" && one.Estimate.Low < 0))
        {
            yield return slope.Estimate.Value < 0
                ? $"The {slope.Name} is negative: life rises with that stress, which is no ageing. Check the columns."
                : $"The interval of the {slope.Name} holds zero: the data do not show that this stress shortens life.";
        }

        if (summary is { Stress: not null, Temperature: not null } && regression.At is { } at
            && regression.Study.Fit.Law.Exponent(at.Stress, at.Kelvin) < 0 && !(summary.Constants[0].Estimate.Value < 0))
        {
            yield return $"At {summary.At!.Name} the fitted life rises with stress: the law's interaction does not hold so far out.";
        }

        if (summary.Law == "crine" && regression.Study.Levels.DistinctBy(level => level.At.Kelvin).Count() == 1)
            yield return "At one temperature, Crine's activation energy follows from the law's factor h/(2·kB·T), and is not tested.";
        if (summary.Failures < FewFailures)
            yield return $"With only {summary.Failures} failures the intervals are somewhat too narrow, and the tests reject too often.";
        if (summary is { Stress: null, ThermalEndurance: null } && regression.Seconds is null)
            yield return "The times have no unit, so there is no temperature index. State it with --time-unit.";
        if (summary.ThermalEndurance is { TemperatureIndexDegc.Value: var index }
            && regression.Study.Levels.Min(level => level.At.Kelvin) - Models.Ageing.LifeLaw.IcePoint - index is > 25 and var gap)
        {
            yield return $"The temperature index lies {Number(gap, 3)} K under the lowest test, and rests on the law's form. Test cooler.";
        }

        if (summary.Life is { P1: null })
            yield return $"The {summary.Distribution} distribution gives over 1 % of negative lives here. Choose weibull or lognormal.";
    }

    private static string? Extrapolation(Regression regression, LawSummary summary)
    {
        if (regression.At is not { } at || summary.Life?.Median is not { Value: var median })
            return null;
        var levels = regression.Study.Levels;
        double Beyond(Func<Exposure, double> of)
        {
            double least = levels.Min(level => of(level.At)), most = levels.Max(level => of(level.At));
            return Math.Max(least - of(at), of(at) - most) is > 1e-9 and var gap ? gap / (most - least) : 0;
        }

        double spans = Math.Max(Beyond(one => one.Stress), Beyond(one => one.Kelvin));
        double longest = regression.LongestTest;
        RivalLaw[] rivals = [.. summary.Laws.Where(one => one.Law != summary.Law && one.Median is not null)];
        double Ratio(RivalLaw rival) => rival.Median!.Value.Value / median;
        bool apart = rivals.Any(one => one.DeltaAic <= Outranked && Math.Abs(Math.Log(Ratio(one))) > Math.Log(FarApart));
        if (spans == 0 || !(spans > 1 || median > FarInTime * longest || apart))
            return null;

        string Told(RivalLaw rival) => $"{rival.Law}{(rival.DeltaAic > Outranked ? ", which fits far worse," : "")} gives {Gives(rival)}";
        string Gives(RivalLaw rival) => Ratio(rival) switch
        {
            _ when double.IsInfinity(rival.Median!.Value.Value) => "a life without limit",
            0 => $"{Number(rival.Median.Value.Value)} {summary.Time.Unit}".TrimEnd(),
            > 0.98 and < 1.02 => "the same",
            >= 1 and var more => $"{Number(more, 3)} times more",
            var less => $"{Number(1 / less, 3)} times less",
        };
        string length = double.IsInfinity(median) ? "without limit" : $"{Number(median / longest, 3)} times the longest test";
        return $"Extrapolating far beyond the tested stresses: the median life at {summary.At!.Name} is {length}. "
            + (rivals.Length > 0 ? $"The rival laws differ: {string.Join("; ", rivals.Select(Told))}. " : "")
            + "The interval holds only if the law does.";
    }
}
