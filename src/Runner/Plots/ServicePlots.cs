using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots;

/// <summary>The failures, the survival and the strengths over a service life, of one study or of several levels.</summary>
internal static class ServicePlots
{
    private const string Years = "years", Survival = "survival", Ageing = "ageing";

    /// <summary>The axis of counts goes no further than this factor under the criterion, or the greatest count.</summary>
    private const double Reach = 1e6;

    public static IEnumerable<string> Files => new[] { Years, Survival, Ageing }.Select(PlotFolder.FileOf);

    /// <param name="shown">The study whose strengths, and whose most telling count, are drawn.</param>
    /// <param name="lives">With their legends; no more than there are colours.</param>
    public static IEnumerable<DrawnPlot> Draw(
        Summary shown, IReadOnlyList<(string Legend, ServiceLifeSummary Life)> lives, PlotFolder folder)
    {
        var (name, count, required) = shown.ServiceLife!.Headline();
        var courses = lives.Where(each => name is null || each.Life.Objects.ContainsKey(name))
            .Select(each => (Legend: PlainText.Shortened(each.Legend, 20), each.Life.Course(name).ByYear)).ToArray();
        var x = new LinearScale("Year of service", 0, lives.Max(each => each.Life.Years) + 1);
        string whose = name is null ? "" : $" of {PlainText.Shortened(name, 24)}";

        double[] counts = [.. courses.SelectMany(course => course.ByYear).Select(year => year.Yearly[count])
            .SelectMany(yearly => new[] { yearly.Value, yearly.High }).Append(1 / required ?? 0).Where(double.IsNormal).DefaultIfEmpty(1)];
        var y = new LogScale($"{count} a year", Math.Max(counts.Min(), (1 / required ?? counts.Max()) / Reach) / 2, 2 * counts.Max());
        using (var chart = new Chart(shown.Name, shown.Finished, $"{count}{whose} in each year, with 95 % intervals", x, y))
        {
            foreach (var (course, color) in courses.Zip(Chart.Palette))
                Band(chart, [.. course.ByYear.Select(year => ((double)year.Year, year.Yearly[count]))], color, course.Legend);
            if (required is { } least)
                chart.Curve([(x.Least, 1 / least), (x.Most, 1 / least)], Colors.Black, $"once in {least:0.###} yr", LinePattern.Dashed);
            chart.Save(folder.PathOf(Years));
        }

        string line = required is null ? "" : " The criterion is lost above the dashed line.";
        yield return new(folder.PathOf(Years), $"Each year's failures.{line}");

        double lowest = courses.Min(course => course.ByYear[^1].Survival[count].Low), span = 100 * Math.Max(1 - lowest, 1e-5);
        var chance = new LinearScale("Chance, %", Math.Max(-1, 100 - (1.05 * span)), 100 + (0.02 * span));
        string subject = $"Chance of no {ServiceWords.Failure(count, null)}{whose} so far, with 95 % intervals";
        using (var chart = new Chart(shown.Name, shown.Finished, subject, x, chance))
        {
            foreach (var (course, color) in courses.Zip(Chart.Palette))
            {
                var points = course.ByYear.Select(year => ((double)year.Year, year.Survival[count].Times(100)));
                Band(chart, [(0, Estimate.Exact(100)), .. points], color, course.Legend);
            }

            chart.Save(folder.PathOf(Survival));
        }

        yield return new(folder.PathOf(Survival), "The chance of coming through to the end of each year.");

        var strengths = shown.ServiceLife.Strengths.OrderBy(each => each.Value.U50Share[^1]).Take(Chart.Palette.Count).ToArray();
        if (strengths.Length == 0)
            yield break;
        var share = new LinearScale("Share of the stated U50, %", Math.Max(-1, (100 * strengths[0].Value.U50Share[^1]) - 5), 101);
        using (var chart = new Chart(shown.Name, shown.Finished, "The strength that each year is scored with", x, share))
        {
            foreach (var ((strength, ageing), color) in strengths.Zip(Chart.Palette))
                chart.Curve(ageing.U50Share.Select((left, index) => (index + 1.0, 100 * left)), color, PlainText.Shortened(strength, 20));
            chart.Save(folder.PathOf(Ageing));
        }

        yield return new(folder.PathOf(Ageing), "The strengths that fall most. A year has the mean of its first and last U50.");
    }

    private static void Band(Chart chart, (double Year, Estimate Estimate)[] points, Color color, string legend)
    {
        var upper = points.Select(point => (point.Year, point.Estimate.High)).Reverse();
        chart.Area([.. points.Select(point => (point.Year, point.Estimate.Low)), .. upper], color.WithAlpha(0.25), "");
        chart.Curve(points.Select(point => (point.Year, point.Estimate.Value)), color, legend);
    }
}
