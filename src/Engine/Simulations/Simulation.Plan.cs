using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;

namespace CoordSim.Engine.Simulations;

/// <summary>How a simulation comes by its way of drawing events: from a pilot, or from a saved state.</summary>
internal sealed partial class Simulation
{
    private string? pilotFailure;

    /// <summary>Whether its pilot showed that it adds next to nothing to any yearly count.</summary>
    private bool slight;

    /// <summary>The state is saved by one thread while others are still in their pilots.</summary>
    private volatile bool prepared;

    /// <summary>The others that its pilot serves.</summary>
    private Simulation[] led = [];

    /// <summary>The simulation whose pilot serves it; null if that is its own.</summary>
    public Simulation? Leader { get; private set; }

    private IEnumerable<Simulation> Served => led.Prepend(this);

    /// <summary>The most events a year that any of the assessments which shape its pilot stand for.</summary>
    private double MostPerYear => (Leader ?? this).Served.SelectMany(each => each.Deciding).Max(each => each.Group.PerYear);

    private bool NotWorthAPilot => Sparing && MostPerYear < Seldom;

    /// <summary>Has its pilot and its compiled circuits serve others too, whose sources differ in their gaps' strengths alone.</summary>
    public void Lead(Simulation[] others)
    {
        led = others;
        foreach (var other in others)
        {
            other.Leader = this;
            other.Evaluator.Follow(Evaluator);
        }
    }

    /// <summary>
    /// Settles how events are drawn, also for all that share its pilot, unless that is done. Call it before the first block, and
    /// for those that share a pilot from one thread.
    /// </summary>
    public void Prepare(Workbench bench)
    {
        if (Leader is not null)
        {
            Leader.Prepare(bench);
            return;
        }

        long allowed = Settings.Events ?? Settings.MaxEvents;
        if (!prepared && Kind == SamplingKind.Plain && Settings.Sampling != SamplingMethod.Plain && allowed >= FewestStratified)
        {
            // Under max_events the pilot's events count against it. A fixed number of events is scored in full, after the pilot.
            long budget = Settings.Events is null ? Math.Min(allowed * 2 / 5, allowed - FewestStratified) : 4 * allowed;
            var proposal = budget >= Pilot.SmallestBudget && !NotWorthAPilot ? Fit(budget, bench) : sampler.Proposal;
            foreach (var each in Served)
            {
                (each.PilotEvents, each.Searched, each.slight, each.pilotFailure) = (PilotEvents, Searched, slight, pilotFailure);
                each.Steer(proposal);
            }
        }

        prepared = true;
    }

    /// <summary>All that a sweep keeps of it. A pilot that has not ended leaves nothing.</summary>
    public void Save(BinaryWriter writer)
    {
        bool ready = prepared;
        writer.Write(ready);
        if (!ready)
            return;

        writer.Write(PilotEvents);
        writer.Write(Searched);
        writer.Write(slight);
        writer.Write(pilotFailure ?? "");
        bool steered = Kind is SamplingKind.Stratified or SamplingKind.Importance;
        writer.Write(steered);
        if (steered)
            sampler.Proposal.Save(writer);
        count.Save(writer);
        foreach (var assessment in Assessments)
            assessment.Save(writer);
    }

    public void Restore(BinaryReader reader)
    {
        prepared = reader.ReadBoolean();
        if (!prepared)
            return;

        (PilotEvents, Searched, slight) = (reader.ReadInt64(), reader.ReadBoolean(), reader.ReadBoolean());
        pilotFailure = reader.ReadString() is { Length: > 0 } failure ? failure : null;
        if (reader.ReadBoolean())
            Steer(Proposal.Restore(reader));
        count.Restore(reader);
        foreach (var assessment in Assessments)
            assessment.Restore(reader);
    }

    private void Steer(Proposal proposal)
    {
        sampler.Steer(proposal);
        Kind = proposal.IsPlain ? SamplingKind.Stratified : SamplingKind.Importance;
    }

    private Proposal Fit(long budget, Workbench bench)
    {
        Dictionary<DrawTable, StressTable> solved = [];
        Assessment[] all = [.. Served.SelectMany(each => each.Assessments)];
        var piloted = guides ?? [.. Enumerable.Range(0, Math.Min(MostPiloted, all.Length))
            .Select(i => all[all.Length <= MostPiloted ? i : i * (all.Length - 1) / (MostPiloted - 1)])];
        var pilot = new Pilot(
            key, sampler.Steered, scores => FailureChances(piloted, solved[scores] = Solve(scores, bench), scores.Events));
        try
        {
            double remote = Dear ? Remote / MostPerYear : 0;
            var proposal = pilot.Fit(budget, thrifty: Dear, remote, Sparing);
            (Searched, slight) = (pilot.FoundFailures, pilot.EndedEarly);
            if (Searched && pilot.Surveyed is var (scores, scale))
            {
                foreach (var assessment in all)
                {
                    bench.Cancel.ThrowIfCancellationRequested();
                    assessment.Survey(solved[scores], scores.Events, scale);
                }
            }

            // The 2 % values of switching surges need the events that a sieve would pass over.
            return Dear && Assessments[0].Group.Class != StressClass.Switching ? pilot.Sifted(proposal) : proposal;
        }
        catch (SimulationException failure)
        {
            pilotFailure = failure.Message;
            return sampler.Proposal;
        }
    }

    private StressTable Solve(DrawTable scores, Workbench bench)
    {
        var stresses = Evaluator.Evaluate(0, sampler.Complete(scores, PilotEvents), bench);
        PilotEvents += scores.Events;

        // A gap that held says nothing of how near it came, but its curve does.
        for (int row = 0; row < scores.Events; row++)
        {
            foreach (ref var stress in stresses.Stresses(row))
                stress = stress.Flashed == false ? stress with { Flashed = null } : stress;
        }

        return stresses;
    }

    private static double[][] FailureChances(Assessment[] piloted, StressTable stresses, int events)
    {
        // The bounds of a fit fail in other places than the fit itself.
        double[][][] chances =
            [.. stresses.Bounds.Prepend(stresses).SelectMany(_ => piloted, (table, each) => each.ObjectChances(table, events))];
        return [.. Enumerable.Range(0, events).Select(row => chances.SelectMany(each => each[row]).ToArray())];
    }
}
