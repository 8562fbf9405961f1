using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Studies;

namespace CoordSim.Engine.Decisions;

/// <summary>
/// Looks for the least withstand voltage at which a count falls to a target. Short runs narrow a wide ladder of voltages;
/// then a fine ladder runs to the study's precision. Only that last run enters the answer.
/// </summary>
/// <param name="variant">The study at a withstand voltage.</param>
/// <param name="start">A voltage of about the right size.</param>
internal sealed class StrengthSearch(Func<double, Study> variant, Func<StudyResult, Estimate> count, double target, double start)
{
    /// <summary>The ends of the search: next to no insulation, and insulation that never flashes.</summary>
    public const double Weakest = 100, Strongest = 1e9;

    private const long RoughEvents = 1024;
    private const int Steps = 6, MostFineRuns = 12;

    /// <summary>As logarithms of voltage ratios: a bracket this narrow is a step, and one wider than that is no bracket yet.</summary>
    private const double Narrowest = 1e-5, Widest = 0.2;

    /// <summary>The fine ladder spans at least this factor in the count on each side of the target.</summary>
    private const double Reach = 1.5;

    private readonly List<Rung> passed = [];
    private double[] wanted = Wide(start);
    private bool rough = true;
    private int fineRuns;

    /// <summary>The last run's. It brackets the target, unless every strength meets it or none does.</summary>
    public Ladder Ladder { get; private set; } = new([], target);

    /// <summary>The rungs of the short runs, which show the count over a wider range.</summary>
    public IReadOnlyList<Rung> RoughRungs => passed;

    /// <summary>Runs searches side by side, so that they share their transients.</summary>
    /// <exception cref="OperationCanceledException">Half a search has no answer.</exception>
    public static async Task RunAsync(IReadOnlyList<StrengthSearch> searches, RunOptions options, CancellationToken cancel)
    {
        // The count at a ladder's first rung would tell a reader nothing.
        var show = options.Progress;
        options = options with { Progress = progress => show?.Invoke(progress with { Flashovers = null }) };
        while (searches.Where(search => search.wanted.Length > 0).ToArray() is [_, ..] open)
        {
            var due = open.Any(search => search.rough) ? [.. open.Where(search => search.rough)] : open;
            var results = new Queue<StudyResult>(await StudyRunner.RunAsync([.. due.SelectMany(each => each.Studies())], options, cancel));
            cancel.ThrowIfCancellationRequested();
            foreach (var search in due)
                search.Learn([.. search.wanted.Select(_ => results.Dequeue())]);
        }
    }

    private static double[] Wide(double start) =>
        Tidy([Weakest, start / 8, start / 2.5, start / 1.4, start, start * 1.4, start * 2.5, start * 8, Strongest]);

    private static double[] Tidy(IEnumerable<double> voltages) =>
        [.. voltages.Select(voltage => Math.Clamp(voltage, Weakest, Strongest)).Distinct().Order()];

    private static IEnumerable<double> Spaced(double from, double to) =>
        Enumerable.Range(0, Steps + 1).Select(step => from * Math.Pow(to / from, (double)step / Steps));

    private IEnumerable<Study> Studies() => wanted.Select(variant).Select(study => study with
    {
        ServiceLife = null,
        Run = study.Run with
        {
            EachGroup = false,
            Events = rough ? Math.Min(RoughEvents, study.Run.Events ?? study.Run.MaxEvents) : study.Run.Events,
        },
    });

    private void Learn(StudyResult[] results)
    {
        // Strings with next to no strength earth a feeder, and so protect its station. The answer lies above the rungs that miss.
        Rung[] rungs = [.. wanted.Zip(results, (voltage, result) => new Rung(voltage, count(result), result))];
        Ladder = new(rungs[Math.Max(0, Array.FindIndex(rungs, rung => rung.Count.Value > target))..], target);
        if (rough)
        {
            passed.AddRange(rungs);
            (wanted, rough) = AfterRough();
            return;
        }

        double[] more = Tidy([.. wanted, .. Missing()]);
        wanted = more.Length > wanted.Length && ++fineRuns < MostFineRuns ? more : [];
    }

    private (double[] Next, bool Rough) AfterRough()
    {
        // A target that seems out of reach, or always met, is looked at closely where it comes nearest.
        if (!Ladder.Brackets)
            return (wanted is [Weakest, .., Strongest] ? [Ladder.FirstMeeting == 0 ? Weakest : Strongest] : wanted, false);

        // The next run has other noise, so the bracket is kept a little wider than this one found it.
        double gap = Ladder.Gap, fall = Ladder.Fall;
        if (gap > Widest || (fall > Math.Log(Ladder.SmoothRatio) && gap > Narrowest))
        {
            double margin = Math.Exp(Math.Min(gap, Widest) / 5);
            return (Tidy(Spaced(Ladder.Below.Withstand / margin, Ladder.Above.Withstand * margin)), true);
        }

        double middle = Ladder.Crossing().Value;
        double reach = Math.Exp(gap <= Narrowest ? 2 * gap : Math.Min(Widest, Math.Log(Reach) * gap / fall));
        return (Tidy(Spaced(middle / reach, middle * reach)), false);
    }

    /// <summary>The rungs that a fine ladder lacks to show the crossing and both its bounds.</summary>
    private double[] Missing()
    {
        if (wanted is [var end])
            return (end == Weakest) == (Ladder.FirstMeeting == 0) ? [] : Wide(start);

        double stride = Math.Max(wanted[^1] / wanted[0], 1.01);
        var (last, before) = (Ladder.Rungs[^1].Count, Ladder.Rungs[^Math.Min(2, Ladder.Rungs.Count)].Count);

        // More strength cannot lower a bound that rests on too few events, or on other insulation.
        bool futile = last.Value == 0 || (fineRuns > 0 && last.Value <= target && last.High > 0.99 * before.High);
        bool coarse = Ladder.Brackets && Ladder.Gap > Narrowest && (Ladder.Gap > Widest || Ladder.Fall > Math.Log(2));

        // A few shots put the bounds far from the crossing, where the rungs are wide apart.
        var loose = Ladder.LooseBounds().Where(gap => Ladder.Rungs[0].Result.LimitedByRecords || Ladder.Rungs[^1].Result.LimitedByRecords)
            .Where(gap => gap.To > 1.01 * gap.From);
        return
        [
            .. loose.SelectMany(gap => Spaced(gap.From, gap.To).Skip(1).SkipLast(1)),
            .. Ladder.HasLowerBound ? [] : new[] { wanted[0] / stride, wanted[0] / Math.Pow(stride, 3) },
            .. Ladder.HasUpperBound || futile ? [] : new[] { wanted[^1] * stride, wanted[^1] * Math.Pow(stride, 3) },
            .. coarse ? Spaced(Ladder.Below.Withstand, Ladder.Above.Withstand).Skip(1).SkipLast(1) : [],
        ];
    }
}
