using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Scoring;

/// <summary>Turns an event's stresses into the chances of flashover, outage and damage, averaged over the weather.</summary>
internal sealed class Scorer
{
    private readonly EventGroup group;
    private readonly (double Share, ServiceCurve[] Curves)[] weather;

    /// <summary>For each object, its units by what follows their flashover.</summary>
    private readonly (Consequences Consequences, int[] Units)[][] accounts;

    /// <summary>For each unit, the index of its piece of equipment, or −1.</summary>
    private readonly int[] pieceOf;

    /// <summary>For each unit, the index of its circuit; zero if none is named.</summary>
    private readonly int[] circuitOf;

    /// <summary>For each object, whether it is left out of the whole.</summary>
    private readonly bool[] apart;

    /// <param name="exactlyUpTo">The largest k for which the chance that exactly k units flash is scored.</param>
    public Scorer(EventGroup group, ValueList<Condition> conditions, int exactlyUpTo = 0)
    {
        this.group = group;
        weather = [.. group.Weather(conditions)
            .Select(state => (state.Share, group.Units.Select(u => ServiceCurve.Of(u.Unit, group.Class, state)).ToArray()))];
        var byObject = Enumerable.Range(0, group.Units.Count).ToLookup(unit => group.Units[unit].Account.Object);
        Objects = [.. byObject.Select(units => units.Key).Union(group.Ratings.Select(rating => rating.Account.Object))];
        var arresters = group.Arresters;
        Ratings = [.. group.Ratings.Select(rating =>
            new RatedArrester(rating, arresters.IndexOf(rating.Arrester), Objects.IndexOf(rating.Account.Object)))];
        accounts = [.. Objects.Select(name => byObject[name]
            .GroupBy(unit => group.Following(group.Units[unit].Account)).Select(alike => (alike.Key, alike.ToArray())).ToArray())];
        apart = [.. Objects.Select(name => group.Units.Any(unit => unit.Account.Apart && unit.Account.Object == name))];
        Pieces = [.. group.Units.Select(stressed => stressed.Unit.Equipment).OfType<string>().Distinct()];
        pieceOf = [.. group.Units.Select(stressed => stressed.Unit.Equipment is { } piece ? Pieces.IndexOf(piece) : -1)];
        Circuits = [.. group.Units.Select(stressed => stressed.Unit.Circuit).OfType<string>().Distinct()];
        circuitOf = [.. group.Units.Select(stressed => stressed.Unit.Circuit is { } circuit ? Circuits.IndexOf(circuit) : 0)];
        int exactly = (int)Math.Min(exactlyUpTo, group.Units.Sum(stressed => (long)stressed.Unit.Count));
        Layout = new(Objects.Count, exactly, Pieces.Count, group.Units.Count, Ratings.Count) { Circuits = Circuits.Count };
        Ceilings = new double[Layout.Width];
        Duty ruin = new(double.MaxValue, double.MaxValue, double.MaxValue, false);
        Score([.. group.Units.Select(_ => Stress.OfPeak(double.MaxValue))], Ceilings, [.. arresters.Select(_ => ruin)]);
        Ceilings[ScoreLayout.SinglePhase] = 1;
        for (int index = 0; index < Objects.Count; index++)
            Ceilings[ScoreLayout.SinglePhaseOf(index)] += Ceilings[ScoreLayout.MultiPhaseOf(index)];
        Ceilings.AsSpan(Layout.Exactly(1), Layout.ExactlyUpTo).Fill(1);
    }

    public ValueList<string?> Objects { get; }

    public ValueList<string> Pieces { get; }

    /// <summary>Those of the one line that the group strikes; empty if they are not told apart.</summary>
    public ValueList<string> Circuits { get; }

    public ValueList<RatedArrester> Ratings { get; }

    public ScoreLayout Layout { get; }

    /// <summary>The most that each score can be. It is zero for what cannot happen, such as damage where none is assumed.</summary>
    public double[] Ceilings { get; }

    /// <summary>One copy's chance at one crest with a flat front and the more dangerous polarity, over all conditions.</summary>
    public double ChanceAt(int unit, double voltage) => weather.Sum(state => state.Share * state.Curves[unit].ChanceAt(voltage));

    /// <summary>The least voltage at which <see cref="ChanceAt"/> reaches a chance of one half or less.</summary>
    public double VoltageAt(int unit, double chance)
    {
        const int Halvings = 50;
        double low = 0, high = 1.01 * U50Range(unit).Greatest;
        for (int i = 0; i < Halvings; i++)
            (low, high) = ChanceAt(unit, (low + high) / 2) < chance ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return high;
    }

    /// <summary>The least and greatest stress that flashes a unit half of the time, over conditions, polarities and fronts.</summary>
    public (double Least, double Greatest) U50Range(int unit) =>
        (weather.Min(state => state.Curves[unit].U50Range.Least), weather.Max(state => state.Curves[unit].U50Range.Greatest));

    /// <param name="duties">Needed if the group has ratings.</param>
    public void Score(ReadOnlySpan<Stress> stresses, Span<double> scores, ReadOnlySpan<Duty> duties = default)
    {
        scores.Clear();
        Span<bool> overloaded = stackalloc bool[accounts.Length];
        for (int k = 0; k < Ratings.Count; k++)
        {
            if (Ratings[k].Use(duties) > 1)
                (scores[Layout.Rating(k)], overloaded[Ratings[k].Object]) = (1, true);
        }

        Span<double> room = stackalloc double[2 * (Layout.ExactlyUpTo + 1)];
        Span<double> pieces = stackalloc double[Layout.Pieces];
        int circuits = Math.Max(1, Circuits.Count);
        Span<PhaseChances> byCircuit = stackalloc PhaseChances[3 * circuits];
        foreach (var (share, curves) in weather)
        {
            pieces.Clear();
            var phases = new CircuitChances(byCircuit[..circuits]);
            Outcome whole = default;
            var counts = new FlashCounts(room);
            for (int index = 0; index < accounts.Length; index++)
            {
                Outcome own = overloaded[index] ? new(0, 1, 1) : default;
                var inAir = new CircuitChances(byCircuit.Slice(circuits, circuits));
                foreach (var (consequences, units) in accounts[index])
                {
                    var external = new CircuitChances(byCircuit[(2 * circuits)..]);
                    double breakdown = 0;
                    foreach (int place in units)
                    {
                        var unit = group.Units[place].Unit;
                        double each = curves[place].Chance(stresses[place]), chance = Probability.AnyOf(each, unit.Count);
                        if (Layout.ExactlyUpTo > 0 && !apart[index])
                            counts.Add(each, unit.Count);
                        scores[Layout.Unit(place)] += share * chance;
                        if (pieceOf[place] is >= 0 and int piece)
                            pieces[piece] = Probability.Either(pieces[piece], chance);
                        if (!apart[index])
                            phases.Add(circuitOf[place], unit.Phase, chance);
                        if (unit.Strength.Kind == InsulationKind.Internal)
                        {
                            breakdown = Probability.Either(breakdown, chance);
                        }
                        else
                        {
                            external.Add(circuitOf[place], unit.Phase, chance);
                            inAir.Add(circuitOf[place], unit.Phase, chance);
                        }
                    }

                    own = own.Or(external.OfAny(consequences)).Or(new(breakdown, breakdown, breakdown));
                    for (int circuit = 0; circuit < Circuits.Count; circuit++)
                        external.Of(circuit, consequences).AddTo(scores[Layout.Circuit(circuit, Count.Flashovers)..], share);
                    if (Circuits.Count > 1)
                        external.OfSeveral(consequences).AddTo(scores[Layout.SeveralCircuits(Count.Flashovers)..], share);
                }

                own.AddTo(scores[ScoreLayout.Object(index, Count.Flashovers)..], share);
                var (one, several) = inAir.Split();
                scores[ScoreLayout.SinglePhaseOf(index)] += share * one;
                scores[ScoreLayout.MultiPhaseOf(index)] += share * several;
                whole = apart[index] ? whole : whole.Or(own);
            }

            whole.AddTo(scores, share);
            for (int piece = 0; piece < pieces.Length; piece++)
                scores[Layout.Piece(piece)] += share * pieces[piece];
            counts.AddTo(scores[Layout.Exactly(1)..], share);
            var (single, multi) = phases.Split();
            scores[ScoreLayout.SinglePhase] += share * single;
            scores[ScoreLayout.MultiPhase] += share * multi;
        }
    }
}
