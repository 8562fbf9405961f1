using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Sources;

/// <summary>
/// Solves each stroke of a flash, and gives every unit the worst that it saw in any, so that the flash is counted once.
/// It leaves the number of the stroke with the most severe voltage in the event's draws, where tables and replays find it.
/// </summary>
internal sealed class FlashEvaluator(StressEvaluator single, StrokeSeries series, int parameters) : StressEvaluator
{
    public override int Units => single.Units;

    public override IReadOnlyList<string> Arresters => single.Arresters;

    public override double Cost => series.MeanCount * single.Cost;

    public override double GuessedCost => series.MeanCount * single.GuessedCost;

    public override int LeastBlock => single.LeastBlock;

    public override IReadOnlySet<int> MinorParameters => new HashSet<int>([.. single.MinorParameters, .. series.Minor]);

    private StressEvaluator Single => single;

    public override void Follow(StressEvaluator leader) => single.Follow(((FlashEvaluator)leader).Single);

    protected override void Fill(long first, DrawTable draws, StressTable table, Workbench bench)
    {
        var strokes = Enumerable.Range(0, draws.Events)
            .SelectMany(row => Enumerable.Range(1, (int)series.Count.At(draws[row])).Select(number => (Row: row, Number: number)))
            .ToArray();
        var apart = new DrawTable(strokes.Length, parameters);
        foreach (var (index, (row, number)) in strokes.Index())
        {
            draws[row].CopyTo(apart[index]);
            apart[index][series.Stroke] = number;
        }

        var solved = single.Evaluate(first, apart, bench);
        double highest = 0;
        foreach (var (index, (row, number)) in strokes.Index())
        {
            double peak = 0;
            for (int unit = 0; unit < Units; unit++)
            {
                var stress = solved.Stresses(index)[unit];
                table.Stresses(row)[unit] = number == 1 ? stress : Both(table.Stresses(row)[unit], stress);
                peak = Math.Max(peak, stress.Severity);
            }

            for (int arrester = 0; arrester < Arresters.Count; arrester++)
                table.Duties(row)[arrester] = Both(table.Duties(row)[arrester], solved.Duties(index)[arrester]);
            if (number == 1 || peak > highest)
                (highest, draws[row][series.Stroke]) = (peak, number);
        }
    }

    private static Stress Both(Stress one, Stress other) => (other.Severity > one.Severity ? other : one) with
    {
        Highest = Math.Max(one.Highest, other.Highest),
        Lowest = Math.Min(one.Lowest, other.Lowest),
        Crests = one.Crests is null ? other.Crests : [.. one.Crests, .. other.Crests ?? []],
        Flashed = one.Flashed | other.Flashed,
        Equivalent = one.Equivalent is { } first && other.Equivalent is { } second
            ? new(Math.Max(first.Positive, second.Positive), Math.Max(first.Negative, second.Negative))
            : one.Equivalent ?? other.Equivalent,
    };

    /// <summary>An arrester does not cool between strokes.</summary>
    private static Duty Both(Duty one, Duty other) => new(
        Math.Max(one.Current, other.Current),
        one.Charge + other.Charge,
        one.Energy + other.Energy,
        one.StillConducting || other.StillConducting);
}
