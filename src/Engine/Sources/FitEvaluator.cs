using CoordSim.Engine.Records;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Sources;

/// <summary>Peaks drawn from fits to records, each with the lower and the upper bound of its quantile.</summary>
internal sealed class FitEvaluator(FittedStress source) : StressEvaluator
{
    private readonly Lazy<FittedColumn[]> columns = new(() => FittedColumn.Of(source));

    /// <summary>For each unit, whether each shot was negative, by rising magnitude.</summary>
    private readonly bool[][] negative = [.. source.Peaks.Select(peak => peak.Recorded.OrderBy(Math.Abs).Select(x => x < 0).ToArray())];

    private readonly bool[] mixed = [.. source.Peaks.Select(peak => peak.Recorded.Any(x => x < 0) && peak.Recorded.Any(x => x > 0))];

    /// <summary>A peak takes its sign from one of so many shots of about its rank, since high peaks may favour one polarity.</summary>
    private readonly int neighbours = Math.Min(source.Shots, (int)(2 * Math.Sqrt(source.Shots)));

    public override int Units => source.Peaks.Count;

    public override IReadOnlySet<int> MinorParameters => source.Polarity is Drawn drawn ? [drawn.Index] : new HashSet<int>();

    public FittedColumn Column(int unit) => columns.Value[unit];

    protected override void Fill(long first, DrawTable draws, StressTable table, Workbench bench)
    {
        StressTable lower = new(draws.Events, Units, 0), upper = new(draws.Events, Units, 0);
        table.Bounds = [lower, upper];
        for (int row = 0; row < draws.Events; row++)
        {
            int neighbour = Math.Min(neighbours - 1, (int)(source.Polarity.At(draws[row]) * neighbours));
            for (int unit = 0; unit < Units; unit++)
            {
                var (column, crests) = (Column(unit), source.Peaks[unit].Crests);
                double drawn = draws[row][source.Peaks[unit].Parameter], score = column.Distribution.ToNormal(drawn);
                var peak = column.Bounded(Math.Max(0, drawn), score);
                int from = Math.Clamp((int)(StandardNormal.Cdf(score) * source.Shots) - (neighbours / 2), 0, source.Shots - neighbours);
                int sign = negative[unit][mixed[unit] ? from + neighbour : ^1] ? -1 : 1;
                table.Stresses(row)[unit] = Wave(sign * peak.Value, null, crests);
                lower.Stresses(row)[unit] = Wave(sign * peak.Low, null, crests);
                upper.Stresses(row)[unit] = mixed[unit] ? EitherWay(peak.High, crests) : Wave(sign * peak.High, null, crests);
            }
        }
    }

    /// <summary>A few shots cannot rule out that the highest peaks have the more dangerous polarity.</summary>
    private static Stress EitherWay(double peak, int crests) =>
        crests == 1 ? new(peak, -peak) : new(peak, -peak) { Crests = [new(peak, 0, crests), new(-peak, 0, crests)] };
}
