using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots;

/// <summary>The years between failures at each level, against its withstand voltage, with the criteria.</summary>
internal static class LevelsPlot
{
    public const string Name = "levels";

    /// <summary>The axis goes no further than this factor beyond the criteria and the worst level.</summary>
    private const double Reach = 1e9;

    public static void Draw(Header header, LevelsSummary summary, string path)
    {
        var x = Axis(summary);
        var series = Series(summary).Take(Chart.Palette.Count).ToList();
        double[] required = [.. series.Select(one => one.Required).OfType<double>()];
        double[] years = [.. series.SelectMany(one => one.Years).SelectMany(each => new[] { Shown(each), each.Low }).Concat(required)
            .Where(double.IsNormal).DefaultIfEmpty(1)];
        var y = new LogScale("Mean years between", years.Min() / 2, 2 * Math.Min(years.Max(), Reach * required.Append(years.Min()).Max()));
        using var chart = new Chart(header.Name, header.Finished, "Years between failures at each level, with 95 % intervals", x, y);
        foreach (var (one, color) in series.Zip(Chart.Palette))
        {
            var points = x.Marks.Zip(one.Years, (mark, each) => (X: mark.Value, Years: each)).OrderBy(point => point.X).ToList();
            var counted = points.FindAll(point => double.IsFinite(point.Years.Value));
            if (counted.Count > 0)
                chart.Curve(counted.Select(point => (point.X, point.Years.Value)), color, one.Label);
            foreach (var (at, each) in points.Where(point => double.IsFinite(point.Years.Low)))
            {
                chart.Whisker(at, each, color);
                if (double.IsInfinity(each.Value))
                    chart.Note(at, Math.Max(each.Low, y.Least), "or more");
            }

            if (one.Required is { } least)
                chart.Curve([(x.Least, least), (x.Most, least)], color, $"{least:0.###} yr required", LinePattern.Dashed);
        }

        chart.Save(path);

        static double Shown(Estimate each) => double.IsFinite(each.Value) ? each.Value : each.Low;
    }

    /// <summary>By withstand voltage where that tells the levels apart, and else in their order.</summary>
    private static MarkedScale Axis(LevelsSummary summary)
    {
        var names = summary.Levels.Keys;
        int room = Math.Max(4, 80 / names.Count);
        return summary.Changing is [var curve, ..] && curve.WithstandKv.Values.Distinct().Count() == names.Count
            ? new(
                $"Rated {curve.Class.Word()} withstand voltage of {PlainText.Shortened(curve.Strength, 30)}, kV",
                [.. curve.WithstandKv.Select(level => (level.Value, $"{level.Value:0}\n{PlainText.Shortened(level.Key, room)}"))])
            : new("Level", [.. names.Select((name, index) => ((double)(names.Count - index), InTwoLines(name, room)))]);
    }

    /// <summary>A name that is too long is broken at the space nearest to its middle, if it has one.</summary>
    private static string InTwoLines(string name, int room) =>
        name.Length > room && name.Index().Where(each => each.Item == ' ').Select(each => each.Index)
            .OrderBy(index => Math.Abs((2 * index) - name.Length)).FirstOrDefault() is > 0 and var space
            ? $"{PlainText.Shortened(name[..space], room)}\n{PlainText.Shortened(name[(space + 1)..], room)}"
            : PlainText.Shortened(name, room);

    /// <summary>The criteria that are hardest to meet first; without any, the three counts.</summary>
    private static IEnumerable<(string Label, Estimate[] Years, double? Required)> Series(LevelsSummary summary)
    {
        var levels = summary.Levels.Values;
        return levels.First().Criteria.Count == 0
            ? Enum.GetValues<Count>().DistinctBy(count => levels.Last().Yearly[count]).Select(count =>
                (count.ToString(), levels.Select(level => MeanIntervals.Between(level.Yearly[count])).ToArray(), (double?)null))
            : summary.HardestFirst()
                .Select(each => (
                    each.Item.Object is { } name ? $"{each.Item.Count} of {PlainText.Shortened(name, 16)}" : each.Item.Count.ToString(),
                    levels.Select(level => level.Criteria[each.Index].YearsBetween).ToArray(),
                    (double?)each.Item.RequiredYears));
    }

    /// <summary>A linear axis with a tick at each level.</summary>
    private sealed record MarkedScale(string Label, IReadOnlyList<(double Value, string Text)> Marks) : Scale(Label)
    {
        public double Least => Marks.Min(mark => mark.Value) - Margin;

        public double Most => Marks.Max(mark => mark.Value) + Margin;

        private double Margin => Marks.Count > 1 ? 0.1 * (Marks.Max(mark => mark.Value) - Marks.Min(mark => mark.Value)) : 1;

        public override IEnumerable<Tick> Ticks() => Marks.Select(mark => new Tick(Position(mark.Value), mark.Text));

        protected override double Unbounded(double value) => (value - Least) / (Most - Least);
    }
}
