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

    /// <summary>Settles how events are drawn, unless that is done. Call it before the first block.</summary>
    public void Prepare(Workbench bench)
    {
        long allowed = settings.Events ?? settings.MaxEvents;
        if (!prepared && Kind == SamplingKind.Plain && settings.Sampling != SamplingMethod.Plain && allowed >= FewestStratified)
        {
            // Under max_events the pilot's events count against it. A fixed number of events is scored in full, after the pilot.
            long budget = settings.Events is null ? Math.Min(allowed * 2 / 5, allowed - FewestStratified) : 4 * allowed;
            Steer(budget >= Pilot.SmallestBudget && !NotWorthAPilot ? Fit(budget, bench) : sampler.Proposal);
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
        var pilot = new Pilot(key, sampler.Steered, scores => FailureChances(solved[scores] = Solve(scores, bench), scores.Events));
        try
        {
            double remote = Dear ? Remote / deciding.Max(each => each.Group.PerYear) : 0;
            var proposal = pilot.Fit(budget, thrifty: Dear, remote, Sparing);
            (Searched, slight) = (pilot.FoundFailures, pilot.EndedEarly);
            if (Searched && pilot.Surveyed is var (scores, scale))
            {
                foreach (var assessment in Assessments)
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

    private double[][] FailureChances(StressTable stresses, int events)
    {
        // The bounds of a fit fail in other places than the fit itself.
        double[][][] chances =
            [.. stresses.Bounds.Prepend(stresses).SelectMany(_ => piloted, (table, each) => each.ObjectChances(table, events))];
        return [.. Enumerable.Range(0, events).Select(row => chances.SelectMany(each => each[row]).ToArray())];
    }
}
