using CoordSim.Engine.Studies;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Plots;

internal sealed record DrawnPlot(string Path, string Caption);

/// <summary>The plots of one study.</summary>
internal static class StudyPlots
{
    private const string Convergence = "convergence";
    private const string Causes = "causes";
    private const string Stress = "stress-", Profile = "profile-", Surges = "surges-", Route = "route-";
    private const int MostStressPlots = 12, MostSurgePlots = 6, MostFittedGroups = 4, MostFittedUnits = 3;

    /// <summary>All files that a study may be given.</summary>
    public static IEnumerable<string> Names(Study study) => Names(study.Groups.Select(group => group.Name))
        .Concat(PlotFolder.Slugs(study.Objects.Select(one => one.Name)).Values.Select(slug => PlotFolder.FileOf(Route + slug)));

    /// <summary>Those among them that do not belong to an object.</summary>
    public static IEnumerable<string> Names(IEnumerable<string> groups) => PlotFolder.Slugs(groups).Values
        .SelectMany(slug => new[] { Stress + slug, Profile + slug, Surges + slug }
            .Concat(Enumerable.Range(0, MostFittedUnits).Select(rank => Fit(rank, slug))))
        .Prepend(Causes).Prepend(Convergence).Select(PlotFolder.FileOf).Concat(ServicePlots.Files);

    public static IReadOnlyList<DrawnPlot> Draw(StoredResult result, PlotFolder folder)
    {
        var summary = result.Summary;
        List<DrawnPlot> plots = [];
        var lines = PlotFolder.Slugs(summary.Objects.Keys);
        foreach (var (name, line) in summary.Objects.Where(item => item.Value.Towers is not null))
            RoutePlot.Draw(summary, name, line.Towers!, Add(Route + lines[name], $"{name}: the flashovers along the route."));
        CausePlot.Draw(summary, Add(Causes, "The yearly flashovers of each cause, with their 95 % intervals."));

        var names = PlotFolder.Slugs(summary.Groups.Keys);
        var (places, surges) = (result.Surges.Places.ToLookup(row => row.Group), result.Surges.Curves.ToLookup(point => point.Group));

        // Without phases, the plot of stress against strength shows all there is.
        var phased = summary.RankedCauses()
            .Where(cause => places.Contains(cause.Key) && cause.Value.Units.Values.Any(unit => unit.Phase is not null));
        foreach (string group in phased.Select(cause => cause.Key).Take(MostSurgePlots))
        {
            if (SurgePlots.HaveProfile(places[group]))
                SurgePlots.DrawProfile(summary, group, places[group], Add(Profile + names[group], $"{group}: the surges along the line."));
            string caption = $"{group}: the distribution of the surges. The dots are the 2 % values.";
            SurgePlots.DrawDistribution(summary, group, surges[group], Add(Surges + names[group], caption));
        }

        var curves = result.Stress.ToLookup(row => row.Group);
        foreach (string group in summary.RankedCauses().Select(cause => cause.Key).Where(curves.Contains).Take(MostStressPlots))
        {
            string caption = $"{group}: the risk arises where the falling curves of stress meet the rising curves of strength.";
            StressPlot.Draw(summary, group, curves[group], Add(Stress + names[group], caption));
        }

        foreach (var (group, cause) in summary.RankedCauses().Where(cause => FitSummary.In(cause.Value).Any()).Take(MostFittedGroups))
        {
            foreach (var (rank, (unit, fit)) in FitSummary.In(cause).Take(MostFittedUnits).Index())
                FitPlot.Draw(summary, group, unit, fit, Add(Fit(rank, names[group]), $"{group}: the shots on {unit} against their fit."));
        }

        ConvergencePlot.Draw(result, Add(Convergence, "How the yearly flashovers and their interval settled as events were added."));
        return plots;

        string Add(string name, string caption)
        {
            plots.Add(new(folder.PathOf(name), caption));
            return plots[^1].Path;
        }
    }

    private static string Fit(int rank, string slug) => $"fit{rank + 1}-{slug}";
}
