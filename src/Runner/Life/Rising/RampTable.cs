using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Rising;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using static CoordSim.Runner.Life.Rising.RisingColumns;

namespace CoordSim.Runner.Life.Rising;

/// <summary>Reads ramp tests, by the stress at breakdown or by the time.</summary>
internal static class RampTable
{
    public const string OneRate = "one rate of rise cannot give the life exponent. Along one ramp the stress is the rate times the time, "
        + "so its pairs of stress and time always give 1, whatever the material";

    /// <summary>Rates within this ratio are one setting, read with some scatter.</summary>
    private const double SameRate = 1.1;

    /// <summary>How far a stress may lie from its rate times its time, besides the rounding of that time.</summary>
    private const double Agreement = 0.1;

    /// <param name="read">The stresses at breakdown if they are named, and else the times.</param>
    /// <exception cref="InputException">A row cannot be understood, or all failures are at one rate.</exception>
    public static RisingTest Read(Specimens read, RisingColumns columns)
    {
        var table = read.Table;
        var (rate, start) = (Setting(table, "--rate", columns.Rate!), Setting(table, "--start", columns.Start ?? "0", mayBeZero: true));
        var time = columns.Time is null ? null : table.Numbers(columns.Time, columns.TimeUnit);
        var stress = columns.Stress is null ? null : table.Numbers(columns.Stress, columns.StressUnit);
        var (over, under) = UnitsOf(table, rate);
        string stressUnit = Common(stress?.Unit, columns.StressUnit, over, start.Unit);
        string timeUnit = Common(time?.Unit, columns.TimeUnit, under);
        string assumed = $"{Common(stressUnit, "units of stress")} per {Common(timeUnit, "unit of time")}";
        if (over == "" && stressUnit + timeUnit != "")
            table.Warn($"the rates have no unit, and are taken in {assumed}");
        double factor = Factor(table, rate, over, stressUnit) / Factor(table, rate, under, timeUnit);
        Ramp[] ramps = [.. In(table, start, stressUnit).Select((from, row) => new Ramp(rate.Values[row] * factor, from))];

        double[] failing = [.. ramps.Where((_, row) => read.Observations[row] is { Weight: > 0, High: < double.PositiveInfinity })
            .Select(ramp => ramp.Rate)];
        if (failing.Length > 0 && failing.Max() < SameRate * failing.Min())
        {
            throw table.Refusal($"all failures are at the same rate, and {OneRate}. Test at another rate, ten times slower or more; "
                + "or leave out --rate and fit the breakdown stresses alone, with --time naming their column");
        }

        if (stress is not null)
        {
            table.Require(columns.Stress!, row => stress.Values[row] > ramps[row].Start,
                "it is not above the ramp's start; mend one of them");
            double rounding = time?.Values.All(double.IsInteger) == true ? 1 : 0;
            table.Require(
                columns.Stress!,
                row => time is null || Math.Abs(ramps[row].StressAt(time.Values[row]) - stress.Values[row])
                    <= (Agreement * stress.Values[row]) + (rounding * ramps[row].Rate),
                "it is not the rate times the time; check the units, give --start if the ramp began above zero, or leave out --time");
        }

        return RisingTest.Of(read,
            [.. ramps.Zip(read.Observations, (ramp, seen) => new Specimen(ramp, stress is null ? seen : Timed(ramp, seen)))],
            timeUnit, stress?.Name ?? "stress", stressUnit);
    }

    private static Observation Timed(Ramp ramp, Observation stress) => stress with
    {
        Low = stress.Low > ramp.Start ? (stress.Low - ramp.Start) / ramp.Rate : double.NegativeInfinity,
        High = (stress.High - ramp.Start) / ramp.Rate,
    };

    /// <summary>Of stress and of time: from kV/s, kV/mm/s, or a name such as rate_kV_per_min.</summary>
    private static (string Over, string Under) UnitsOf(LifeTable table, NumberColumn rate)
    {
        if (rate.Unit.LastIndexOf('/') is > 0 and var slash)
            return (rate.Unit[..slash].Trim('(', ')', ' '), LifeUnits.Symbol(rate.Unit[(slash + 1)..].Trim()));
        string name = rate.Name.Replace("_per_", "_");
        if (name.LastIndexOfAny(['_', '/']) is > 0 and var cut && ColumnUnits.OfName(name[..cut]) is not "" and var over
            && LifeUnits.Symbol(name[(cut + 1)..]) is var under && ColumnUnits.IsKnown(under))
        {
            return (over, under);
        }

        return rate.Unit == "" ? ("", "") : throw table.Refusal(
            $"{Wording.Quote(rate.Name)} is in {rate.Unit}, which is no rate; head it with a stress over a time, as 'rate [kV/s]'");
    }
}
