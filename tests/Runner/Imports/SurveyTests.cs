using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Surveys;

namespace CoordSim.Tests.Runner.Imports;

public sealed class SurveyTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 500)]
    [InlineData(3, 100_000)]
    public void No_sample_lies_outside_the_envelope_of_its_neighbourhood(int seed, int rows)
    {
        var (random, envelope, time) = (new Random(seed), new Envelope(), -3.0);
        var samples = new (double X, double Y)[rows];
        for (int row = 0; row < rows; row++)
        {
            time += random.Next(4) * (row < rows / 2 ? 1e-6 : 1e-4);
            samples[row] = (time, Math.Tan(Math.PI * random.NextDouble()));
            envelope.Add(time, samples[row].Y);
        }

        (double X, double Y)[] points = [.. envelope.Points()];
        Assert.InRange(points.Length, 1, 2 * Envelope.Stretches);
        Assert.Subset(samples.ToHashSet(), points.ToHashSet());
        Assert.Equal(points.Order(), points);
        Assert.Contains(samples.MaxBy(sample => sample.Y), points);
        Assert.Contains(samples.MinBy(sample => sample.Y), points);
        double reach = (time - samples[0].X) / (Envelope.Stretches / 2);
        foreach (var (x, y) in random.GetItems(samples, 200))
        {
            double[] near = [.. points.Where(point => Math.Abs(point.X - x) <= reach).Select(point => point.Y)];
            Assert.InRange(y, near.Min(), near.Max());
        }
    }

    [Fact]
    public void Missing_samples_leave_a_gap_and_hide_no_neighbour()
    {
        var envelope = new Envelope();
        foreach (var (time, value) in new[] { (0, double.NaN), (0, 5), (0, double.NaN), (1, double.NaN), (2, 7) })
            envelope.Add(time, value);
        Assert.Equal([(0, 5), (1, double.NaN), (2, 7)], envelope.Points());
    }

    [Theory]
    [InlineData(300, 300)]
    [InlineData(30_000, 1000)]
    public void Each_sorted_peak_has_the_share_that_reaches_it(int rows, int fewestPoints)
    {
        var (random, peaks) = (new Random(rows), new SortedPeaks());
        double[] values = [.. Enumerable.Range(0, rows).Select(_ => (random.NextDouble() - 0.5) * 1e6)];
        foreach (double value in values.Append(double.NaN))
            peaks.Add(0, value);

        double[] sorted = [.. values.Select(Math.Abs).Order()];
        (double X, double Y)[] points = [.. peaks.Points()];
        Assert.InRange(points.Length, fewestPoints, SortedPeaks.MostClasses + 1);
        Assert.Equal(sorted[^1], points[^1].X);
        Assert.All(points, point => Assert.Equal((rows - Array.BinarySearch(sorted, point.X)) / (double)rows, point.Y));
    }

    [Fact]
    public void Three_phases_share_a_panel_and_voltages_come_first()
    {
        Channel[] channels =
        [
            new("Ia", "A"), new("Ib", "A"), new("Ic", "A"), new("3U0", "kV"), new("XC-YC", "kV"), new("XB-YB", "kV"), new("XA-YA", "kV"),
            new("speed", ""), new("power", ""),
        ];
        Assert.Equal([[4, 5, 6], [3], [0, 1, 2], [7], [8]], ChannelSets.Of(channels, Enumerable.Range(0, channels.Length)));
    }
}
