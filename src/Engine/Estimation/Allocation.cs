namespace CoordSim.Engine.Estimation;

/// <summary>A stream of events as it stands.</summary>
/// <param name="Most">The events that it may have in the end.</param>
/// <param name="Cost">Of one event.</param>
internal readonly record struct EventStream(long Events, long Most, double Cost)
{
    /// <summary>A goal that would take it past so many events asks no more of any stream until the next round.</summary>
    public long Pause { get; init; } = long.MaxValue;
}

/// <summary>A sum that must reach a relative precision, with what each stream of events has shown of it.</summary>
internal sealed record Goal(string Name, double Precision, IReadOnlyList<(int Stream, Evidence Evidence)> Parts)
{
    /// <summary>No more events are spent on a sum that is shown to be under this.</summary>
    public double Floor { get; init; }

    public Estimate Estimate => Evidence.Sum(Parts.Select(part => part.Evidence)).ToEstimate();

    public bool Met => Estimate.RelativeHalfWidth <= Precision;
}

/// <summary>Shares out further events among streams, so that every goal is met at about the least cost.</summary>
internal static class Allocation
{
    private const double Step = 1.15, FineStep = 1.04;

    /// <summary>Aiming a little under the precision saves a string of small rounds.</summary>
    private const double Aim = 0.96;

    /// <summary>When streams that can grow no more keep a goal out of reach, the others stop at this share of its width.</summary>
    private const double GoodEnough = 1.0 / 3;

    /// <summary>As a share of the precision. A sum cannot well be met while the allowance for one more event is larger.</summary>
    private const double LargeAllowance = 0.3;

    /// <summary>The events that each stream is expected to need in all.</summary>
    public static long[] Needed(IReadOnlyList<EventStream> streams, IEnumerable<Goal> goals)
    {
        long[] events = [.. streams.Select(stream => stream.Events)];
        foreach (var goal in goals.Where(goal => !goal.Met))
        {
            while (BestToGrow(goal, streams, events) is { } index && events[index] < streams[index].Pause)
            {
                double step = streams[index].Pause < long.MaxValue ? FineStep : Step;
                events[index] = (long)Math.Min(streams[index].Most, Math.Ceiling(events[index] * step));
            }
        }

        return events;
    }

    private static int? BestToGrow(Goal goal, IReadOnlyList<EventStream> streams, long[] events)
    {
        Evidence whole = default, reducible = default;
        List<(int Index, Evidence Expected)> open = [];
        foreach (var (index, now) in goal.Parts)
        {
            var stream = streams[index];
            var expected = stream.Events > 0 ? now.Grown((double)events[index] / stream.Events) : now;
            whole += expected;
            if (stream.Events == 0 || events[index] >= stream.Most)
                continue;
            reducible += expected;
            open.Add((index, expected));
        }

        var estimate = whole.ToEstimate();
        bool reached = estimate.RelativeHalfWidth <= Aim * goal.Precision || estimate.High <= goal.Floor;
        bool futile =
            (reducible with { Mean = whole.Mean, Ceiling = whole.Ceiling }).ToEstimate().RelativeHalfWidth <= GoodEnough * goal.Precision;
        if (reached || futile || open.Count == 0)
            return null;

        // An allowance for failures not yet met often collapses once a few are. No events are spent on making up for it meanwhile.
        bool paced = open.Any(part => streams[part.Index].Pause < long.MaxValue);
        if (paced && reducible.Unseen > LargeAllowance * goal.Precision * whole.Mean)
            return open.MaxBy(part => part.Expected.Unseen).Index;

        // Only the largest allowance counts in a sum, so it falls only if all the streams that are near it grow.
        double near = paced ? Allowance(reducible) / (FineStep * FineStep) : 0;
        int sharing = paced ? open.Count(part => Allowance(part.Expected) >= near) : 1;
        var (best, gain) = open.Select(part => (part.Index, Gain: Gain(part.Index, part.Expected))).MaxBy(part => part.Gain);
        return gain > 0 ? best : null;

        double Gain(int index, Evidence part) =>
            (part.Variance + (Allowance(part) >= near ? 4 * Math.Pow(Allowance(part), 2) / sharing : 0))
            / (events[index] * streams[index].Cost);
    }

    private static double Allowance(Evidence evidence) => Math.Max(evidence.Unseen, evidence.Slack);
}
