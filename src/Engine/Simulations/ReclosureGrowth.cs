using CoordSim.Engine.Estimation;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Simulations;

/// <summary>A change in a yearly count, of either sign.</summary>
/// <param name="Errors">Its uncertainty, as terms without a mean.</param>
internal sealed record Change(double Value, IReadOnlyList<Term> Errors)
{
    public static Change None { get; } = new(0, []);

    public Estimate ToEstimate()
    {
        var error = new StreamSum(Errors).Evidence;
        return new(Value, Value - Reach(error.Slack) - error.Doubt.Below, Value + Reach(error.Unseen) + error.Doubt.Above);

        double Reach(double unmet) => unmet + (StandardNormal.Z95 * Math.Sqrt(error.Variance + (unmet * unmet)));
    }
}

/// <summary>The reclosures of one kind that a line has beyond those recorded at its existing level: ΔS or ΔM of Vukelja (1998).</summary>
internal sealed class ReclosureGrowth
{
    private readonly bool afterSinglePhase;
    private readonly bool afterMultiPhase;
    private readonly (string Line, GroupView? Now, GroupView? Before)[] causes;

    /// <param name="now">A study's groups.</param>
    /// <param name="before">Those of its existing level.</param>
    public ReclosureGrowth(Operation reclosure, IReadOnlyList<GroupView> now, IReadOnlyList<GroupView> before)
    {
        // Breakers that never reclose one pole answer a single-phase flashover with all three.
        bool hasSinglePole = now.Any(view =>
            view.Group.Recloses == reclosure.Line && view.Group.Operation!.Kind == OperationKind.SinglePoleReclosure);
        afterMultiPhase = reclosure.Kind == OperationKind.ThreePoleReclosure;
        afterSinglePhase = !afterMultiPhase || !hasSinglePole;
        causes =
        [
            .. from line in reclosure.Lines
               from name in now.Concat(before).Where(view => view.Group.Trips(line)).Select(view => view.Group.Name).Distinct()
               select (line, Named(now, name, line), Named(before, name, line)),
        ];

        static GroupView? Named(IEnumerable<GroupView> views, string name, string line) =>
            views.FirstOrDefault(view => view.Group.Name == name && view.Group.Trips(line));
    }

    /// <param name="succeeding">Whether to count only those that would clear their fault, p·Δ. The others are outages already.</param>
    public Change Added(bool succeeding)
    {
        double value = 0;
        List<Term> errors = [];
        foreach (var (line, now, before) in causes)
        {
            if (Alike(line, now, before))
                continue;
            var consequences = (now ?? before)!.Group.Units.First(unit => unit.Account.Object == line).Account.Consequences;
            double part = succeeding ? consequences.ReclosingSuccess : 1;
            if (now is not null && Reclosed(line, now, consequences).Times(part) is var more)
            {
                value += more.Mean;
                errors.Add(new(now.Simulation, more with { Mean = 0, Ceiling = more.Ceiling - more.Mean }));
            }

            // What is taken away errs the other way round.
            if (before is not null && Reclosed(line, before, consequences).Times(part) is var less)
            {
                value -= less.Mean;
                Evidence turned = new(0, less.Variance, less.Slack, less.Unseen, less.Mean);
                errors.Add(new(before.Simulation, turned with { Doubt = (less.Doubt.Above, less.Doubt.Below) }));
            }
        }

        return new(value, errors);
    }

    /// <summary>Whether the level leaves a cause as it was, so that its growth is exactly zero.</summary>
    private static bool Alike(string line, GroupView? now, GroupView? before) => now is not null && now.Simulation == before?.Simulation
        && (now.Assessment == before.Assessment
            || (now.External(line) is var split && split == before.External(line) && split.Single.Mean + split.Multi.Mean > 0));

    private Evidence Reclosed(string line, GroupView cause, Consequences consequences)
    {
        var (single, multi) = cause.External(line);
        if (cause.Group.Operation?.Kind == OperationKind.Closing)
            (single, multi) = (Evidence.Tied(single, multi), default);
        return Evidence.Tied(
            afterSinglePhase ? single : default, afterMultiPhase && consequences.Reclosing != Reclosing.SinglePole ? multi : default);
    }
}
