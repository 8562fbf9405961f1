using CoordSim.Engine.Decisions;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Models.Distributions;
using CoordSim.Models.Quantities;

namespace CoordSim.Runner.Results;

/// <summary>The fields of summary.json that 'critical' adds.</summary>
/// <param name="Yearly">Of the listed groups together.</param>
internal sealed record CriticalSummary(double MaxCurrentKa, bool Converged, YearlyCounts Yearly, IReadOnlyList<CriticalGroupSummary> Groups)
{
    public const string Table = "critical.parquet";

    public static CriticalSummary Of(IReadOnlyList<CriticalStudy> studies, double largest)
    {
        CriticalGroupSummary[] groups = [.. studies.Select(CriticalGroupSummary.Of)];
        Estimate Sum(Func<YearlyCounts, Estimate> count) => groups.Select(group => count(group.Yearly))
            .Aggregate(default(Estimate), (sum, one) => new(sum.Value + one.Value, sum.Low + one.Low, sum.High + one.High));
        return new(
            largest / 1e3,
            groups.All(group => group.Converged),
            new(Sum(each => each.Flashovers), Sum(each => each.Outages), Sum(each => each.Damages)),
            groups);
    }

    public IEnumerable<string> Caveats()
    {
        foreach (var group in Groups)
        {
            if (!group.Converged)
                yield return $"{group.Name}: the risk falls short of the precision. See its range; try 'run', or a greater --max-current.";
            if (group.Currents.Any(current => current is { Wire: null, Monotonic: false }))
                yield return $"{group.Name}: some currents above a critical one are withstood. The risk leaves them out.";
        }
    }

    public Task WriteTableAsync(string folder, Provenance provenance) => new Columns<(string Group, CriticalRow Row)>()
        .Text("group", each => each.Group)
        .Text("point", each => each.Row.Point)
        .Text("wire", each => each.Row.Wire)
        .Number("steepness_ka_per_us", each => each.Row.SteepnessKaPerUs)
        .Number("front_us", each => each.Row.FrontUs)
        .Number("current_ka", each => each.Row.CurrentKa)
        .Number("best_angle_current_ka", each => each.Row.BestAngleCurrentKa)
        .Text("unit", each => each.Row.Unit)
        .Flag("monotonic", each => each.Row.Monotonic)
        .WriteAsync(Path.Combine(folder, Table), [.. from one in Groups from row in one.Currents select (one.Name, row)], provenance);
}

/// <summary>A <see cref="CriticalCurrent"/> in customary units.</summary>
internal sealed record CriticalRow(
    string Point,
    string? Wire,
    double? SteepnessKaPerUs,
    double? FrontUs,
    double? CurrentKa,
    double? BestAngleCurrentKa,
    string? Unit,
    bool Monotonic)
{
    public double? Front() => SteepnessKaPerUs ?? FrontUs;
}

/// <summary>The outline of the likeliest strokes that make up a share of all.</summary>
/// <param name="Front">In the unit of the group's rows. It is empty if the front is fixed, and the currents are then a range.</param>
internal sealed record StrokeContour(double Share, IReadOnlyList<double> Front, IReadOnlyList<double> CurrentKa);

/// <param name="Flashes">Whether any current that was tried flashes.</param>
internal sealed record CriticalGroupSummary(
    string Name,
    double PerYear,
    bool Flashes,
    Estimate Risk,
    YearlyCounts Yearly,
    bool Converged,
    long Events,
    IReadOnlyList<CriticalRow> Currents,
    IReadOnlyList<StrokeContour> Density)
{
    private const int ContourPoints = 48;

    public static CriticalGroupSummary Of(CriticalStudy study)
    {
        var (stroke, chances, strokes) = (study.Stroke, study.Chances, study.Stroke.Group.PerYear);
        var front = stroke.Front is { } axis ? stroke.Space.Parameters[axis] : null;
        bool timed = front?.Dimension == Dimension.Time;
        double scale = timed ? 1e6 : 1e-9;
        return new(
            stroke.Group.Name,
            strokes,
            chances.Flashovers.Value > 0 || study.Currents.Any(current => current.Least is not null),
            chances.Flashovers,
            new(chances.Flashovers.Times(strokes), chances.Outages.Times(strokes), chances.Damages.Times(strokes)),
            study.Converged,
            study.Events,
            [.. study.Currents.Select(each => new CriticalRow(
                each.Point,
                each.Wire,
                timed ? null : each.Front * scale,
                timed ? each.Front * scale : null,
                each.Least / 1e3,
                each.Greatest / 1e3,
                each.Unit,
                each.Monotonic))],
            [Contour(0.5), Contour(0.9), Contour(0.99), Contour(0.999)]);

        // In independent normal scores the outline is a circle.
        StrokeContour Contour(double share)
        {
            double Current(double chance) => stroke.At(StandardNormal.Quantile(chance), 0).Current / 1e3;
            if (front is null)
                return new(share, [], [Current((1 - share) / 2), Current((1 + share) / 2)]);
            double radius = Math.Sqrt(-2 * Math.Log(1 - share));
            var outline = Enumerable.Range(0, ContourPoints).Select(point => Math.SinCos(Math.Tau * point / ContourPoints))
                .Select(turn => stroke.At(radius * turn.Sin, radius * turn.Cos)).ToList();
            return new(share, [.. outline.Select(point => scale * point.Front)], [.. outline.Select(point => point.Current / 1e3)]);
        }
    }

    /// <summary>The rows at the median front, from the least current up.</summary>
    public IEnumerable<CriticalRow> AtMedian()
    {
        double?[] fronts = [.. Currents.Select(row => row.Front()).Distinct()];
        return Currents.Where(row => row.Front() == fronts[fronts.Length / 2]).OrderBy(row => row.CurrentKa ?? double.PositiveInfinity);
    }
}
