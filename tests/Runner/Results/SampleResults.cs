using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Commands;
using CoordSim.Runner.Results;

namespace CoordSim.Tests.Runner.Results;

/// <summary>Results with round figures, made without the engine.</summary>
internal static class SampleResults
{
    public const string Hash = "0123abcd";

    public static Strength String { get; } = new("string", InsulationKind.External, new(1100e3, 55e3), null);

    /// <summary>A value with an interval of ± 10 %.</summary>
    public static Estimate Tenth(double value) => new(value, 0.9 * value, 1.1 * value);

    /// <summary>A tenth of the flashovers are outages, and a tenth of those damages.</summary>
    public static YearlyCounts Counts(Estimate flashovers) => new(flashovers, flashovers.Times(0.1), flashovers.Times(0.01));

    public static GroupResult Group(string name, double perYear, Estimate risk, int units = 1, long events = 1000) => new(
        name,
        StressClass.Lightning,
        perYear,
        events,
        risk,
        risk.Times(0.75),
        risk.Times(0.25),
        1.5 * risk.Value,
        Counts(risk.Times(perYear)),
        [.. Enumerable.Range(1, units).Select(unit => Unit(unit, risk.Times(1.0 / unit)))],
        [new("arrester", new(20e3, 5e3, 15e3), new(2, 0.5, 1.5), new(900e3, 100e3, 700e3))])
    {
        Sampling = new(SamplingKind.Importance, 400, 250, 80, 12_000, Trusted: true),
        Exactly = [risk.Times(0.8), risk.Times(0.2)],
        Leading = risk.Value > 0 ? [new(17, 0.02, 0.9, 0.5, "unit1", 1400e3, [new("peak", 150e3, Dimension.Current)])] : [],
    };

    /// <summary>The groups all belong to one line of 50 km.</summary>
    public static StudyResult Study(params GroupResult[] groups)
    {
        var counts = groups.Select(group => group.Yearly.Flashovers).ToList();
        var total = new Estimate(counts.Sum(count => count.Value), counts.Sum(count => count.Low), counts.Sum(count => count.High));
        long events = groups.Sum(group => group.Events);
        ConvergencePoint early = new(null, events / 4, new(1.1 * total.Value, 0.5 * total.Low, double.PositiveInfinity));
        return new(
            "A line",
            Seed: 7,
            Converged: true,
            Finished: true,
            MoreEventsNeeded: null,
            Counts(total),
            [new("north", 50e3, Counts(total))],
            [.. groups],
            [early, new(null, events, total), .. groups.Select(group => new ConvergencePoint(group.Name, group.Events, group.Risk))],
            []);
    }

    /// <summary>Two flashovers a year: 0.5 from towers, 1.5 from spans, and none seen from nearby strokes.</summary>
    public static StudyResult Line() => Study(
        Group("north/tower", 10, Tenth(0.05), units: 15),
        Group("north/span", 60, Tenth(0.025)),
        Group("north/nearby", 10, new(0, 0, 0.003)));

    /// <summary>A hundred groups on ten lines, all with names that are far too long.</summary>
    public static StudyResult Crowd(double risk = 0.01)
    {
        string name = string.Concat(Enumerable.Repeat("Long name 長い名前 ", 20));
        var study = Study([.. Enumerable.Range(1, 100).Select(group => Group($"{name}/{group}", group, Tenth(risk), units: 5))]);
        var lines = Enumerable.Range(1, 10).Select(line => new ObjectResult($"{name}{line}", 50e3, study.Yearly));
        return study with { Name = name, Objects = [.. lines] };
    }

    public static StoredResult Stored(this StudyResult result) => StoredResult.Of(result);

    public static Header Header(this StudyResult result) =>
        new(Provenance.Format, "run", Provenance.ProgramVersion, result.Name, Hash, result.Seed, result.Finished, [.. result.Warnings]);

    /// <summary>Stores the result as 'run' would, without plots or a report.</summary>
    public static async Task<StoredFolder> StoreAsync(this StudyResult result, string folder, Scenario? scenario = null)
    {
        var stored = StoredResult.Of(result, scenario);
        await ResultFiles.WriteAsync(folder, stored, new(result.Seed, Hash, result.Finished));
        return StoredFolder.Create(folder, result.Header(), stored.Summary, "coordsim: 1\n");
    }

    /// <summary>Publishes the result as 'run' would.</summary>
    /// <returns>The folder that holds it.</returns>
    public static async Task<string> PublishAsync(this StudyResult result, string path, Scenario? scenario = null)
    {
        using var folder = ResultFolder.Open(path, []);
        await Presenters.PresentAsync(await result.StoreAsync(folder.Staging, scenario), folder.Staging);
        return folder.Commit(result.Finished);
    }

    private static UnitResult Unit(int number, Estimate risk)
    {
        var curve = Enumerable.Range(0, 31)
            .Select(step => step * 50e3)
            .Select(voltage => new StressPoint(voltage, Math.Exp(-number * voltage / 400e3), String.Lightning!.Chance(voltage)));
        return new(new($"unit{number}", String, 2, Phases.A), "north", risk, new(1500e3, 300e3, 1200e3), [.. curve])
        {
            CurveName = "normal, U50 1100 kV",
        };
    }

    /// <summary>What summary.json would hold.</summary>
    public static string Text(Header header, object summary)
    {
        using var file = new MemoryStream();
        ResultJson.Write(file, header, summary);
        return System.Text.Encoding.UTF8.GetString(file.ToArray());
    }
}
