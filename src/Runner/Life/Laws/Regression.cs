using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;
using MathNet.Numerics.Statistics;

namespace CoordSim.Runner.Life.Laws;

/// <summary>A table's specimens under a life law.</summary>
/// <param name="Distribution">Its name on the command line.</param>
/// <param name="At">The service stresses, if any are given.</param>
internal sealed record Regression(Specimens Specimens, StressColumns Columns, string Distribution, LawStudy Study, Exposure? At)
{
    /// <summary>In the unit of time; null if that is not known.</summary>
    public double? Seconds => LifeUnits.Time(Specimens.Time.Unit)?.Factor;

    /// <summary>Null at constant stresses. Otherwise the study's levels hold converted times, and the specimens the real ones.</summary>
    public RisingSummary? Rising { get; init; }

    public double LongestTest => Specimens.Observations.Where(one => one.Weight > 0).Max(SortedSample.TimeOf);

    /// <param name="scale">Of ln(life), if it is given.</param>
    /// <exception cref="InputException">The sample cannot give the law, for a cause that it names.</exception>
    public static Regression Of(
        Specimens specimens, StressColumns columns, string distribution, Family family, double? scale, Exposure? at, Exposure? reference)
    {
        var (table, law, seconds) = (specimens.Table, columns.Law, LifeUnits.Time(specimens.Time.Unit)?.Factor);
        var levels = StressLevel.Of(specimens.Observations.Select((one, row) => (columns.Of(row), one)));
        if (specimens.Failures == 0)
            throw table.Refusal("there are too few failures: none of the specimens failed, so no law can be fitted; check --failed");
        Varies(columns.Stress, level => level.At.Stress);
        Varies(law == "crine" ? null : columns.Second, level => level.At.Kelvin);
        if (law == "crine" && seconds is null)
            throw table.Refusal("Crine's law gives lives in seconds, and the times have no unit; state it with --time-unit");
        if (law == "montanari" && reference?.Stress < levels[^1].At.Stress)
            throw new Fault(new("--reference"), "the short-time strength cannot lie under a tested stress; raise it").ToException();

        var form = LawForms.For(law, levels, seconds ?? 1, reference);
        int needed = form.Coordinates.Count + (scale is null ? 1 : 0), failing = levels.Count(level => level.Failures > 0);
        if (specimens.Failures < needed)
        {
            throw table.Refusal($"there are too few failures: {specimens.Failures} for the {needed} parameters of the law {law} and its "
                + "scatter; add specimens, or choose a simpler law");
        }

        if (columns is { Stress: not null, Second: not null } && law != "crine"
            && Math.Abs(Correlation.Pearson(levels.Select(level => level.At.Stress), levels.Select(level => level.At.Kelvin))) > 1 - 1e-9)
        {
            throw table.Refusal("the two stresses rise and fall together, so their effects cannot be told apart; test another combination");
        }

        int fewest = law == "montanari" ? 3 : form.Coordinates.Count;
        if (levels.Length < fewest)
            throw table.Refusal($"the law {law} needs {fewest} levels or more, and there are {levels.Length}; choose a simpler law");
        return LawStudy.Of(form, family, scale, levels, seconds, columns.Thermal) is { } study
            ? new(specimens, columns, distribution, study, at)
            : throw table.Refusal("the likelihood has no finite maximum: " + (failing < fewest
                ? $"specimens failed at only {Figures.Count(failing, "level")}, and the law {law} needs {fewest}; test for longer"
                : "the levels with failures do not fix every parameter, or the times lie on the law without scatter; add specimens, "
                    + "or choose a simpler law"));

        void Varies(NumberColumn? column, Func<StressLevel, double> value)
        {
            if (column is not null && levels.All(level => value(level) == value(levels[0])))
            {
                throw table.Refusal($"there is only one stress level: every specimen has the same {Wording.Quote(column.Name)}, and a life "
                    + "law needs two or more; add levels, leave out a --where, or fit without this stress");
            }
        }
    }
}
