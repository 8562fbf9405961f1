using System.Diagnostics;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>Solves an island in forms, and writes its share of a time step into the schedule.</summary>
internal sealed class IslandCompiler(Island island, Schedule schedule, PortCompiler ports, ProbeCompiler probes)
{
    private readonly KnownSums known = new();
    private readonly Form[] currents = [.. island.Nodes.Select(_ => Form.Zero)];
    private readonly Dictionary<Link, Slot> memories = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Link, Storage> storages = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Link, Slot> charges = new(ReferenceEqualityComparer.Instance);

    /// <param name="probed">The nodes of the probes, each as often as it is used.</param>
    /// <returns>The voltages of the island's nodes.</returns>
    public Form[] Compile(int[] probed)
    {
        InjectWaves();
        InjectHistories();
        InjectCharges();
        foreach (var (source, node) in island.Sources)
            Inject(node, 1, Current(source, node));

        // An arrester's port takes its base conductance out at the swing of the standing voltage too, which the matrix never saw.
        foreach (var link in island.Links.Where(link => link.Element is Arrester))
            Inject(link, -link.Base, ports.Standing(link));

        // Long forms get slots of their own, so that a large island costs as much as its sparse factors and not as its inverse.
        int longest = 8 + island.Ends.Sum(end => end.Sender.Basis.Patterns.Count);
        var open = island.Matrix.Solve(
            currents, form => form.Count > longest ? form.Emit(schedule.Drives, island.Wake, schedule.Reserve()) : form);
        ShareOpenVoltages(open);
        var (voltages, portCurrents) = ports.Compile(island, link => known.Shorten(Across(open, link)), open, memories.GetValueOrDefault);

        foreach (var (link, storage) in storages)
        {
            var change = link.Element is Capacitor
                ? Across(voltages, link)
                : portCurrents.GetValueOrDefault(link, Form.Zero).Plus(link.Base, Across(voltages, link));
            known.Shorten(change).Emit(schedule.Responses, island.Wake, storage.Change);
        }

        Depart(voltages, probed.CountBy(node => node).ToDictionary());
        return voltages;
    }

    private static Form At(Form[] voltages, int node) => node == NodalMatrix.Ground ? Form.Zero : voltages[node];

    /// <summary>The voltage on a link's conductance: that between its nodes, less the one that stands behind it.</summary>
    private Form Across(Form[] voltages, Link link) => At(voltages, link.From) - At(voltages, link.To) - link switch
    {
        { Element: Capacitor } => Form.Of(storages[link].History),
        { End: { } end } => 2 * end.ArrivingOn(0),
        { Trapped: not null } => -1 * Form.Of(charges[link]),
        _ => Form.Zero,
    };

    private void Inject(int node, double factor, Form current)
    {
        if (node != NodalMatrix.Ground)
            currents[node] = currents[node].Plus(factor, current);
    }

    private void Inject(Link link, double factor, Form current)
    {
        Inject(link.From, factor, current);
        Inject(link.To, -factor, current);
    }

    private void InjectWaves()
    {
        foreach (var end in island.Ends)
        {
            foreach (var (index, (_, pattern)) in end.Sender.Basis.Patterns.Index())
            {
                double[] injection = end.Injection(pattern);
                foreach (int node in end.Nodes.Distinct())
                    Inject(node, Island.Across(injection, node), Form.Of(end.Arriving + index));
            }
        }
    }

    private void InjectHistories()
    {
        foreach (var link in island.Links.Where(link => link.Stores))
        {
            var first = schedule.Reserve(link.Damping is null ? Storage.Size : DampedStorage.Size);
            var storage = storages[link] = new(first);
            Inject(link, link.Element is Capacitor ? link.Base : -1, Form.Of(storage.History));
            if (link.Damping is null)
            {
                schedule.Storages.Add(island.Wake, storage);
                continue;
            }

            var damped = new DampedStorage(first);
            schedule.DampedStorages.Add(island.Wake, damped);
            schedule.Setups.Add(new ValueSetup(memories[link] = damped.Memory, link.Damping.Open));
        }
    }

    private void InjectCharges()
    {
        foreach (var link in island.Links.Where(link => link.Trapped is not null))
        {
            schedule.Setups.Add(new ValueSetup(charges[link] = schedule.Reserve(), link.Trapped!));
            Inject(link, -link.Base, Form.Of(charges[link]));
        }
    }

    private Slot Wave(CurrentSource source)
    {
        switch (source.Wave)
        {
            case StraightWave wave:
                return Impulse(schedule.Sources, TriangleSource.Size, first => new(source.Name, wave, first, schedule.Step));
            case HeidlerWave wave:
                return Impulse(schedule.HeidlerSources, HeidlerSource.Size, first => new(source.Name, wave, first, schedule.Step));
            case ConcaveWave wave:
                return Impulse(schedule.ConcaveSources, ConcaveSource.Size, first => new(source.Name, wave, first, schedule.Step));
            case TableWave table:
                var current = schedule.Reserve();
                schedule.Tables.Add(island.Wake, new(table, current, schedule.Step));
                return current;
            default:
                throw new UnreachableException($"The solver has no model of {source.Wave}.");
        }

        Slot Impulse<TSource>(Stage<TSource> stage, int size, Func<Slot, TSource> make)
            where TSource : struct, IOperation, ILaneSetup
        {
            var first = schedule.Reserve(size);
            var operation = make(first);
            stage.Add(island.Wake, operation);
            schedule.Setups.Add(operation);
            return first;
        }
    }

    private Form Current(CurrentSource source, int node)
    {
        var wave = Form.Of(Wave(source));
        if (!ForcesAnInductor(node))
            return wave;

        // Gear's derivative is the plain difference times (3 − z⁻¹)/2, so it overshoots by half where a forced current has a corner.
        // A lag with its pole at ⅓ would undo that factor; this one also keeps the inductor's own settling within 0.03 % of its end.
        const double Pole = 0.45;
        Slot smooth = schedule.Reserve();
        return ((1 - Pole) * wave).Plus(Pole, Form.Of(smooth)).Emit(schedule.Drives, island.Wake, smooth);
    }

    /// <summary>Whether a current into a node gets into some inductor within about three steps.</summary>
    private bool ForcesAnInductor(int node)
    {
        List<Link> inductors = [.. island.Links.Where(link => link.Element is Inductor)];
        if (inductors.Count == 0 || node == NodalMatrix.Ground)
            return false;

        // Halving the step raises an inductor's first voltage by (3 + 2z)/(3 + z), z being the step over its time constant.
        double[] whole = island.Matrix.Solve(island.Injection(node)), half = island.MatrixAt(2).Solve(island.Injection(node));
        return inductors.Any(link => Math.Abs(Island.Across(half, link.From, link.To))
            > (1.11 * Math.Abs(Island.Across(whole, link.From, link.To))) + (1e-12 * whole[node]));
    }

    /// <summary>Gives a slot to each voltage without the ports that is cheaper to work out once than in every port's drive.</summary>
    private void ShareOpenVoltages(Form[] open)
    {
        var meeting = island.Links.Where(link => link.IsVaryingPort || link.IsContact || link.IsNonlinear)
            .SelectMany(link => new[] { (Node: link.From, Link: link), (Node: link.To, Link: link) })
            .Where(at => at.Node != NodalMatrix.Ground).GroupBy(at => at.Node, at => at.Link);
        foreach (var links in meeting)
        {
            // The node's whole voltage saves about as many terms as the open one costs.
            var voltage = open[links.Key];
            if (links.Sum(link => Math.Max(0, Across(open, link).Holds(voltage).Terms - 1)) <= 2 * KnownSums.Overhead)
                continue;
            var slot = schedule.Reserve();
            known.Shorten(voltage).Emit(schedule.Drives, island.Wake, slot);
            known.Add(voltage, slot);
        }
    }

    /// <summary>
    /// Adds the departing waves, each a voltage less the arriving wave, and leaves the voltages in their shortest forms. A voltage gets
    /// a slot where it is cheaper to work out once than in every wave and probe that uses it.
    /// </summary>
    private void Depart(Form[] voltages, Dictionary<int, int> probed)
    {
        var waves = island.Ends.Where(end => end.Sends)
            .SelectMany(end => end.Basis.Patterns.Select((pattern, index) =>
                (Node: end.Nodes[pattern.Wire], Arriving: end.ArrivingOn(pattern.Wire), Target: end.Departing + index)))
            .ToLookup(wave => wave.Node);
        foreach (var wave in waves[NodalMatrix.Ground])
            (-1 * wave.Arriving).Emit(schedule.Responses, island.Wake, wave.Target);
        for (int node = 0; node < voltages.Length; node++)
        {
            int readers = probed.GetValueOrDefault(node);
            if (readers == 0 && !waves.Contains(node))
                continue;
            Form whole = voltages[node], voltage = known.Shorten(whole);
            Form[] departing = [.. waves[node].Select(wave => Shorter(known.Shorten(whole - wave.Arriving), voltage - wave.Arriving))];
            int saved = waves[node].Zip(departing, (wave, form) => Math.Max(0, form.Count - 1 - wave.Arriving.Count)).Sum()
                + (readers * (voltage.Count - 1));

            // A probe to ground needs no sum of its own once the voltage has a slot.
            if (voltage.Count > 1 && saved + (readers > 0 ? KnownSums.Overhead + 1 : 0) >= voltage.Count + KnownSums.Overhead)
            {
                var slot = readers > 0 ? probes.Reserve() : schedule.Reserve();
                voltage = voltage.Emit(schedule.Responses, island.Wake, slot);
                known.Add(whole, slot);
            }

            voltages[node] = voltage;
            foreach (var (wave, form) in waves[node].Zip(departing))
                Shorter(form, voltage - wave.Arriving).Emit(schedule.Responses, island.Wake, wave.Target);
        }

        static Form Shorter(Form first, Form second) => second.Count < first.Count ? second : first;
    }
}
