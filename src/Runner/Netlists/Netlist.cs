using System.Diagnostics;
using CoordSim.Engine.Replays;
using CoordSim.Models.Networks;
using Switch = CoordSim.Models.Networks.Switch;

namespace CoordSim.Runner.Netlists;

/// <summary>An event's circuit for ngspice, which solves it by other methods and prints the same peaks.</summary>
internal static class Netlist
{
    /// <summary>At the circuit's own step, ngspice would blur the waves on lines that are only a step long.</summary>
    private const int StepsInOne = 2;

    public static string Of(string title, ReplayedEvent replayed)
    {
        var one = replayed.Event;
        var circuit = replayed.Circuit ?? throw new ArgumentException("The event has no circuit.", nameof(replayed));
        var deck = new Deck(circuit, one.Draws[0].ToArray());
        deck.Comment($"{title}: event {one.FirstEvent} of {one.Group.Name}, from CoordSim");
        deck.Comment("Run it with: ngspice -b FILE");
        deck.Comment("Node voltages are the transient alone. Arresters, gaps, switches and the printed peaks add the standing voltages.");
        if (circuit.Probes.Any(probe => probe.Criterion is not null))
            deck.Comment("The equivalent standard impulses by which units are scored are not exported: the printed peaks are true ones.");
        foreach (var (index, element) in circuit.Elements.Index())
            Write(deck, Deck.Label(index + 1, element.Name), element);

        // Gear's method does not ring at the corners of a stroke. The tolerances suit kilovolts and kiloamperes.
        deck.Add($".options method=gear abstol=1e-3 vntol=1e-1 reltol=1e-4");
        deck.Add($".tran {circuit.Step} {circuit.Duration} 0 {circuit.Step / StepsInOne} uic");
        deck.Add($".control");
        var watched = circuit.Probes.SelectMany(probe => new[] { probe.From, probe.To }).Where(node => node != Circuit.Ground);
        foreach (string node in watched.Distinct())
            deck.Add($"save v({deck.Node(node)})");
        deck.Add($"run");
        foreach (var (index, (unit, _)) in one.Group.Units.Index())
        {
            deck.Comment($"CoordSim found {one.Stresses.Stresses(0)[index].Peak / 1e3:0.###} kV on {unit.Name}");
            PrintPeak(deck, $"peak_{Deck.Label(index + 1, unit.Name)}_kv", circuit.Probes[index]);
        }

        deck.Add($"quit");
        deck.Add($".endc");
        deck.Add($".end");
        return deck.ToString();
    }

    private static void PrintPeak(Deck deck, string name, Probe probe)
    {
        deck.Add($"let {name} = vecmax(abs{deck.Voltage(probe.From, probe.To)}) / 1000");
        deck.Add($"print {name}");
    }

    private static void Write(Deck deck, string label, Element element)
    {
        switch (element)
        {
            case Resistor resistor:
                LumpedCards.Linear(deck, $"R{label}", resistor, resistor.Value);
                break;
            case Inductor inductor:
                LumpedCards.Linear(deck, $"L{label}", inductor, inductor.Value);
                break;
            case Capacitor capacitor:
                LumpedCards.Linear(deck, $"C{label}", capacitor, capacitor.Value);
                break;
            case Footing footing:
                LumpedCards.Write(deck, label, footing);
                break;
            case Arrester arrester:
                ArresterCards.Write(deck, label, arrester);
                break;
            case CoupledCoils coupling:
                MagneticCards.Write(deck, label, coupling);
                break;
            case SaturatingInductor core:
                MagneticCards.Write(deck, label, core);
                break;
            case Gap gap:
                ContactCards.Write(deck, label, gap);
                break;
            case Switch closer:
                ContactCards.Write(deck, label, closer);
                break;
            case SineSource sine:
                deck.Add($"V{label} {deck.Node(sine.At)} 0 0");
                break;
            case CurrentSource { Wave: TableWave table } source:
                LumpedCards.Write(deck, label, source.Into, table);
                break;
            case CurrentSource { Wave: ImpulseWave wave } source:
                ImpulseCards.Write(deck, label, source.Into, wave);
                break;
            case Line line:
                LineCards.Write(deck, label, line);
                break;
            case ModalLine line:
                LineCards.Write(deck, label, line);
                break;
            case MatchedLine matched:
                LineCards.Write(deck, label, matched);
                break;
            default:
                throw new UnreachableException($"No netlist card is known for {element.GetType().Name}.");
        }
    }
}
