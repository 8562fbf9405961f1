using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;

namespace CoordSim.Runner.Results;

/// <param name="Survival">The chances of none from the start of service to the end of this year.</param>
internal sealed record YearSummary(int Year, YearlyCounts Yearly, YearlyCounts Survival);

/// <summary>The service life of the whole study, or of one object.</summary>
/// <param name="Expected">The counts over the whole life.</param>
/// <param name="Survival">The chances of none in it.</param>
/// <param name="WornOutInYear">When some insulation runs out of strength; null if all lasts.</param>
internal sealed record CourseSummary(YearlyCounts Expected, YearlyCounts Survival, int? WornOutInYear, IReadOnlyList<YearSummary> ByYear)
{
    public static CourseSummary Of(ValueList<ServiceYear> years, Finite finite) => new(
        finite.Counts(years[^1].Expected),
        finite.Counts(years[^1].Survival),
        years.FirstOrDefault(year => year.WornOut)?.Year,
        [.. years.Select(year => new YearSummary(year.Year, finite.Counts(year.Yearly), finite.Counts(year.Survival)))]);
}

/// <param name="LostInYear">Each part is infinite if it does not come within the service life.</param>
internal sealed record CriterionCourse(string? Object, Count Count, double RequiredYears, Estimate LostInYear);

/// <param name="U50Share">That each year is scored with, from the first.</param>
/// <param name="FinalShare">At the end of the service life. Its interval is that of the model, where that states its uncertainty.</param>
internal sealed record AgeingSummary(
    string Basis, bool Modelled, int? WornOutInYear, Estimate FinalShare, double? WearOutChance, IReadOnlyList<double> U50Share)
{
    public static AgeingSummary Of(Weakening ageing)
    {
        double last = ageing.Shares[^1];
        var (low, high) = ageing.FinalRange ?? (last, last);
        return new(
            ageing.Basis,
            ageing.IsModelled,
            ageing.WornOutIn,
            new(last, Math.Min(low, last), Math.Max(high, last)),
            ageing.WearOutChance,
            [.. Enumerable.Range(1, ageing.Shares.Count - 1).Select(ageing.InYear)]);
    }
}

/// <summary>The field service_life of a study's summary.</summary>
/// <param name="LostInYear">The first in which any criterion is lost; null without criteria.</param>
internal sealed record ServiceLifeSummary(
    int Years,
    Estimate? LostInYear,
    IReadOnlyList<CriterionCourse> Criteria,
    OrderedDictionary<string, AgeingSummary> Strengths,
    CourseSummary Total,
    OrderedDictionary<string, CourseSummary> Objects)
{
    public const string YearTable = "years.parquet", ShareTable = "ageing.parquet";

    public static ServiceLifeSummary Of(LifeResult life, Judgement? judgement)
    {
        var finite = new Finite("the service life");
        CriterionCourse[] criteria = [.. (judgement?.Findings ?? []).Select(one =>
            new CriterionCourse(one.Object, one.Count, one.Interval, life.YearLost(one.Object, one.Count, 1 / one.Interval)))];
        var lost = Array.ConvertAll(criteria, one => one.LostInYear);
        return new(
            life.Total.Count,
            lost.Length > 0 ? new(lost.Min(year => year.Value), lost.Min(year => year.Low), lost.Min(year => year.High)) : null,
            criteria,
            new(life.Ageing.Select(each => KeyValuePair.Create(each.Name, AgeingSummary.Of(each.Weakening)))),
            CourseSummary.Of(life.Total, finite),
            new(life.Objects.Select(one => KeyValuePair.Create(one.Name, CourseSummary.Of(one.Years, finite)))));
    }

    /// <summary>Writes the tables of a run, whose level is null, or of several levels. Without a service life there are none.</summary>
    public static async Task WriteAsync(
        string folder, IEnumerable<(string? Level, ServiceLifeSummary? Life)> studies, Provenance provenance)
    {
        var lives = studies.Where(study => study.Life is not null).ToArray();
        if (lives.Length == 0)
            return;
        YearRow[] years =
        [
            .. from study in lives
               from name in study.Life!.Objects.Keys.Prepend(null)
               let course = study.Life!.Course(name)
               from year in course.ByYear
               select new YearRow(study.Level, name, year, year.Year >= course.WornOutInYear),
        ];
        var columns = new Columns<YearRow>()
            .Text("level", row => row.Level).Text("object", row => row.Object).Whole("year", row => row.Year.Year);
        foreach (var count in Enum.GetValues<Count>())
            columns.Estimate($"{count.Word()}_per_year", row => row.Year.Yearly[count]);
        foreach (var count in Enum.GetValues<Count>())
            columns.Estimate($"survival_{count.Word()}", row => row.Year.Survival[count]);
        await columns.Flag("worn_out", row => row.WornOut).WriteAsync(Path.Combine(folder, YearTable), years, provenance);

        ShareRow[] shares =
        [
            .. from study in lives
               from strength in study.Life!.Strengths
               from year in strength.Value.U50Share.Index()
               select new ShareRow(study.Level, strength.Key, year.Index + 1, year.Item),
        ];
        if (shares.Length > 0)
        {
            await new Columns<ShareRow>().Text("level", row => row.Level).Text("strength", row => row.Strength)
                .Whole("year", row => row.Year)
                .Number("u50_share", row => row.Share).WriteAsync(Path.Combine(folder, ShareTable), shares, provenance);
        }
    }

    /// <param name="objectName">Null for the whole study.</param>
    public CourseSummary Course(string? objectName) => objectName is null ? Total : Objects[objectName];

    /// <summary>The count that people are shown first: that of the criterion that goes first, or else the gravest that happens.</summary>
    public (string? Object, Count Count, double? RequiredYears) Headline() => Criteria
        .OrderBy(one => (one.LostInYear.Value, -one.RequiredYears * Course(one.Object).ByYear[^1].Yearly[one.Count].Value))
        .FirstOrDefault() is { } first
        ? (first.Object, first.Count, first.RequiredYears)
        : (null, Total.Expected.Damages.Value > 0 ? Count.Damages : Count.Flashovers, null);

    private sealed record YearRow(string? Level, string? Object, YearSummary Year, bool WornOut);

    private sealed record ShareRow(string? Level, string Strength, int Year, double Share);
}
