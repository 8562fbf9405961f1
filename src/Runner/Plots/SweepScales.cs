using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using ScottPlot;

namespace CoordSim.Runner.Plots;

/// <summary>The axes of a sweep's plots.</summary>
internal static class SweepScales
{
    /// <summary>A scale of counts ends this factor under the criterion or the highest count, since less decides nothing.</summary>
    private const double Reach = 1e6;

    public static LogScale Counts(SweepMeasure measure, IReadOnlyList<PointSummary> points)
    {
        double[] allowed = [.. points.Select(measure.AllowedAt).OfType<double>()];
        double[] counts = [.. points.Select(measure.At).SelectMany(count => (double[])[count?.Value ?? 0, count?.High ?? 0])
            .Concat(allowed).Where(count => count is > 1e-200 and < double.PositiveInfinity).DefaultIfEmpty(1)];
        string label = measure.Label();
        return new(
            $"{char.ToUpperInvariant(label[0])}{label[1..]} a year",
            Math.Max(counts.Min(), allowed.Append(counts.Max()).Min() / Reach) / 2,
            counts.Max() * 2);
    }

    /// <summary>A scale for an axis's values, and where each lies on it. Numbers that grow by factors get a logarithmic one.</summary>
    public static (Scale Scale, double[] Places) Along(ShownAxis axis)
    {
        double[] numbers = [.. axis.Values.Select(value => value.Number ?? 0)];
        var (least, most) = (numbers[0], numbers[^1]);
        if (!axis.Numeric || most - least <= 1e-9 * Math.Abs(most))
            return (Steps(axis), [.. numbers.Select((_, index) => (double)index)]);
        double margin = 0.04 * (most - least);
        return least > 0 && most > 20 * least && numbers[numbers.Length / 2] < most / 4
            ? (new LogScale(axis.Title(), least / 1.2, most * 1.2), numbers)
            : (new LinearScale(axis.Title(), least - margin, most + margin), numbers);
    }

    /// <summary>A step of equal length for each value.</summary>
    public static Scale Steps(ShownAxis axis) => new StepScale(axis.Title(), [.. axis.Values.Select(value =>
        axis.Numeric ? $"{value.Number:G5}" : PlainText.Shortened(value.Text, Math.Clamp(100 / axis.Values.Count, 8, 24)))]);

    private sealed record StepScale(string Label, IReadOnlyList<string> Names) : Scale(Label)
    {
        public override IEnumerable<Tick> Ticks()
        {
            double every = Math.Max(1, new LinearScale("", 0, Names.Count / 2.0).Step);
            return Names.Select((name, step) => new Tick(Position(step), name, step % every == 0));
        }

        protected override double Unbounded(double value) => (value + 0.5) / Names.Count;
    }
}
