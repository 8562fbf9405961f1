using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>Turns a schedule's sums, delays and peak detectors into the routines before and after its ports.</summary>
internal sealed class RoutinePlanner
{
    private readonly List<Job> before, after, readings;
    private readonly List<Window> windows = [];
    private readonly Dictionary<int, Job> arrivals = [];

    public RoutinePlanner(Schedule schedule)
    {
        (before, after, readings) = (Jobs(schedule.Drives), Jobs(schedule.Responses), Jobs(schedule.Readings));
        Connect(schedule.Delays, schedule.Steps);
        AddDetectors(schedule.Peaks, schedule.Steps);

        int length = 0;
        var first = schedule.Reserve(0);
        foreach (var window in windows.OrderBy(window => window.Wake))
        {
            window.Oldest = first + length;
            length += window.Length;
        }

        Tape = Tape.Of(first, length, schedule.Steps);
        schedule.Reserve(Tape.Size);

        Dictionary<int, int> gates = [];
        foreach (ref readonly var island in schedule.Contacts.All)
        {
            foreach (var current in island.Dormant)
                gates[current.Index] = island.AnyShut.Index;
        }

        var bundler = new Bundler(gates);
        Before = Write(bundler.Gather(new JobOrder(arrivals).Arrange(before, [])));
        After = Write(bundler.Gather(new JobOrder(arrivals).Arrange(after, readings)));

        List<Job> Jobs(Stage<WeightedSum> stage)
        {
            List<Job> jobs = [];
            for (int k = 0; k < stage.All.Length && stage.Wakes[k] <= schedule.Steps; k++)
                jobs.Add(Job.Of(stage.Wakes[k], stage.All[k]));
            return jobs;
        }
    }

    public Tape Tape { get; }

    public Routine Before { get; }

    public Routine After { get; }

    private static Routine Write(List<Job> jobs)
    {
        var routine = new Routine();

        // Like instructions go together, and bundles by their length, so that the processor foresees the branches.
        foreach (var job in jobs.OrderBy(job => (((job.Level * 16) + (int)job.Kind) * 64) + Math.Min(job.Columns.Length, 63)))
        {
            switch (job.Kind)
            {
                case Kind.Arrival:
                    routine.Add(job.Kind, new Arrival(job.Wake, job.Target, job.Window!.Oldest, job.Window.Fraction));
                    break;
                case Kind.Echo:
                    routine.Add(job.Kind, new Echo(job.Wake, job.Target, job.Window!));
                    break;
                case Kind.Difference:
                    routine.Add(job.Kind, new Difference(job.Wake, job.Place, job.Operand(1), job.Operand(-1)));
                    break;
                case Kind.Watch:
                    routine.Add(job.Kind, new Watch(job.Wake, job.Target, job.Operand(1), job.Operand(-1)));
                    break;
                case Kind.Peak:
                    routine.Add(job.Kind, new Peak(job.Wake, job.Operand(1)));
                    break;

                // Within each of these two families only the code differs, which the kind picks.
                case Kind.TwoTerms or Kind.ThreeTerms or Kind.FourTerms:
                    routine.Add(job.Kind, new ShortSum<Two>(job.Wake, job.Place, job.Term(0), job.Term(1), job.Term(2), job.Term(3)));
                    break;
                default:
                    routine.Add(job.Kind, new Bundle<One>(job.Wake, Bundler.Write(job, routine)));
                    break;
            }
        }

        return routine;
    }

    /// <summary>The sum that gives a departing wave writes it straight onto the tape, unless something else needs it too.</summary>
    private void Connect(Stage<Delay> delays, int steps)
    {
        Dictionary<int, Job> writers = [];
        Dictionary<int, int> uses = [], needed = [];
        foreach (var job in before.Concat(after).Concat(readings))
        {
            writers[job.Target.Index] = job;
            Use(job.Target);
            foreach (var term in job.Terms)
            {
                Use(term.Slot);
                needed[term.Slot.Index] = Math.Min(job.Wake, needed.GetValueOrDefault(term.Slot.Index, int.MaxValue));
            }
        }

        foreach (var delay in delays.All)
            Use(delay.Departing);
        foreach (var (departing, arriving, travel, reflection) in delays.All)
        {
            if (!needed.TryGetValue(arriving.Index, out int wake))
                continue;
            if (!writers.TryGetValue(departing.Index, out var writer) || writer.Wake + travel.Whole > steps)
                continue;
            if (uses[departing.Index] > 2)
                readings.Add(writer = new(Kind.Difference, writer.Wake, Slot.Zero, [new(departing, 1)]));
            windows.Add(writer.Window = new(travel, reflection, writer.Wake));
            arrivals[arriving.Index] = new(reflection is null ? Kind.Arrival : Kind.Echo, wake, arriving, []) { Window = writer.Window };
        }

        void Use(Slot slot) => uses[slot.Index] = uses.GetValueOrDefault(slot.Index) + 1;
    }

    /// <summary>A detector takes a reading that is a mere difference itself.</summary>
    private void AddDetectors(Stage<PeakDetector> detectors, int steps)
    {
        Dictionary<int, Job> writers = [];
        foreach (var job in after.Concat(readings))
            writers[job.Target.Index] = job;
        for (int k = 0; k < detectors.All.Length && detectors.Wakes[k] <= steps; k++)
        {
            var reading = detectors.All[k].Reading;
            if (writers.GetValueOrDefault(reading.Index) is { Kind: Kind.Difference, Window: null } writer)
                writer.Kind = Kind.Watch;
            else
                readings.Add(new(Kind.Peak, detectors.Wakes[k], Slot.Zero, [new(reading, 1)]));
        }
    }
}
