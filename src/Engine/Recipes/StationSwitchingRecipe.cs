using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;
using CoordSim.Models.Switching;

namespace CoordSim.Engine.Recipes;

/// <summary>Expands a station's own line breakers, the remote ones and the energising of its transformers into event groups.</summary>
/// <param name="station">One that has switching, and in which <c>StationCheck</c> finds no fault.</param>
internal sealed class StationSwitchingRecipe(Station station)
{
    private readonly StationSwitching switching = station.Switching!;
    private readonly StationLayout layout = new(station);
    private readonly SwitchingLayout slow = new(station);

    public IEnumerable<EventGroup> Groups(ValueList<Condition> conditions) =>
        switching.Bays.SelectMany(bay => Groups(bay, conditions)).Concat(switching.Transformers.SelectMany(Groups));

    public IEnumerable<EventGroup> Groups(SwitchedBay bay, ValueList<Condition> conditions) =>
        from own in Enumerable.Range(0, 2).Select(end => end == 0)
        from operation in bay.Lines[0].Operations
        from condition in operation.Kind == OperationKind.Closing ? [null] : conditions.Where(each => each.Share > 0).Cast<Condition?>()
        let share = operation.Kind == OperationKind.Closing ? 1 : own ? bay.OwnShare : 1 - bay.OwnShare
        where share > 0
        let built = Line(bay, own, operation, condition, bay.Represented.Count * share * (condition?.Share ?? 1))
        where built.Units.Count > 0
        select built;

    /// <summary>The surge stresses the transformer's bays and windings, and whatever fails there trips it alone.</summary>
    public IEnumerable<EventGroup> Groups(SwitchedTransformer transformer)
    {
        if (transformer.PerYear == 0)
            return [];
        var (fed, windings, account) = (slow.Energised(transformer), slow.Windings(transformer), slow.AccountOf(transformer));
        var circuit = new SwitchingCircuit(GridAt(fed.At), transformer.Breaker, OpenPhases.Dead);
        var parts = new SwitchedStation(station, slow, circuit);
        var terminals = windings.ToDictionary(
            winding => winding.Name,
            winding => winding == fed ? parts.Close(fed.At) : SwitchingCircuit.Bus($"{transformer.Name}/{winding.Name}/terminal"));
        List<(StationUnit Part, ValueList<string> Phases)> scored = [];
        HashSet<string> dead = [];
        foreach (var winding in windings)
        {
            var bay = slow.BayOf(transformer, winding);
            dead.UnionWith(bay);
            parts.Place(bay, terminals[winding.Name]);
            var listed = slow.Listed.Where(each =>
                each.Kind == StationUnitKind.Winding ? each.Part == transformer.Name && each.Node == winding.At : bay.Contains(each.Node));
            scored.AddRange(listed.Concat(slow.CountedAt(transformer, winding))
                .Select(each => (each with { Account = account }, terminals[winding.Name])));
        }

        parts.AddLive(fed.At, transformer);
        parts.Add(transformer, [.. windings.Select(winding => terminals[winding.Name])], Residual(circuit.Draws, transformer.ResidualFlux));
        ValueList<ArresterRating> ratings =
            [.. parts.Equip().Select(each => dead.Contains(each.Node) ? each.Rating with { Account = account } : each.Rating)];
        double step = switching.Model.Step ?? parts.LongestStep();
        var group = Group($"{transformer.Name}/energising", transformer.PerYear, circuit, step, scored);
        return scored.Count > 0 ? [group with { Ratings = ratings }] : [];
    }

    /// <summary>The three limbs keep the fluxes of any one instant of the cycle, scaled down, so that they add up to zero.</summary>
    private static ValueList<EventValue> Residual(ParameterSpaceBuilder draws, double most)
    {
        if (most == 0)
            return [0, 0, 0];
        var angle = draws.Draw("residual_flux.angle", new Uniform(0, Math.Tau), Dimension.Angle);
        return [.. Enumerable.Range(0, 3).Select(limb => new PhaseVoltage(most, angle, PoleTimes.Lag(limb)))];
    }

    /// <summary>A bus that only transformers feed has a grid for its voltage and frequency alone.</summary>
    private Grid GridAt(string node) => slow.BusAt(node)!.Grid
        ?? switching.Buses.Select(bus => bus.Grid).OfType<Grid>().First() with { Voltage = layout.HighestVoltage(node) };

    /// <summary>The lines' own strings and arresters are judged in their own groups.</summary>
    private EventGroup Line(SwitchedBay bay, bool own, LineOperation operation, Condition? condition, double share)
    {
        var (lines, grid) = (bay.From(own), own ? GridAt(bay.At) : bay.RemoteGrid);
        var open = SwitchingCircuit.Onto(lines, condition is { IsWet: true } ? operation.Charge.Wet : operation.Charge.Dry, grid);
        var circuit = new SwitchingCircuit(grid, own ? bay.Breaker : bay.RemoteBreaker, open);
        var parts = new SwitchedStation(station, slow, circuit);
        var remote = SwitchingCircuit.Bus("remote");
        if (!own)
            circuit.Feed(remote);
        var sending = own ? parts.Close(bay.At, Grid.LineZeroRatio * grid.LineImpedance) : circuit.Close(remote, "sending");
        var receiving = lines.Aggregate(sending, (from, line) => circuit.Run(line, $"lines/{line.Name}/", from, switched: true)[^1]);
        var inBay = own ? sending : receiving;
        parts.Place(bay.Nodes, inBay);
        if (own)
            parts.AddLive(bay.At);

        // The station feeds nothing into a flashover while the line is closed from afar by hand.
        bool harmless = !own && operation.Kind == OperationKind.Closing;
        var scored = slow.Listed.Concat(switching.Buses.SelectMany(slow.CountedOn))
            .Where(each => parts[each.Node] is not null).Select(each => (Unit: each, Phases: parts[each.Node]!))
            .Concat(slow.CountedIn(bay).Select(each => (Unit: each, Phases: inBay)))
            .Select(each => harmless ? (Harmless(each.Unit), each.Phases) : each);
        ValueList<ArresterRating> ratings = [.. parts.Equip().Select(each => each.Rating)];
        double travel = lines.Min(line => line.SectionTravel);
        double step = switching.Model.Step ?? travel / Math.Ceiling(travel / parts.LongestStep());
        string name = $"{bay.Name}/{(own ? "" : "remote/")}{operation.Name}{(condition is null ? "" : $"/{condition.Name}")}";
        return Group(name, share * operation.Count(lines.Sum(line => line.Length)), circuit, step, [.. scored]) with
        {
            Operation = new(operation.Kind, bay.Lines[0].Name, share) { Chain = bay.Lines[0].Chain },
            Condition = condition?.Name,
            Ratings = ratings,
        };

        static StationUnit Harmless(StationUnit each) =>
            each with { Account = each.Account with { Consequences = each.Account.Consequences with { Damage = 0 } } };
    }

    private EventGroup Group(
        string cause, double perYear, SwitchingCircuit circuit, double step, List<(StationUnit Part, ValueList<string> Phases)> scored)
    {
        ValueList<Probe> probes =
            [.. scored.Select(each => LineSwitchingRecipe.Across(each.Phases, each.Part.Unit.Phase, each.Part.Unit.Strength))];
        var units = scored.Select(each => each.Part)
            .Select(each => new StressedUnit(each.Unit with { HighestVoltage = layout.HighestVoltage(each.Node) }, each.Account));
        var source = circuit.Stress(step, switching.Model.Duration, probes);
        return new($"{station.Name}/{cause}", StressClass.Switching, perYear, source, [.. units]);
    }
}
