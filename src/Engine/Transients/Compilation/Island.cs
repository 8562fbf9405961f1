using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>An element, or the end of a single wire, as a conductance between two nodes of an island.</summary>
/// <param name="Base">The conductance in the island's matrix.</param>
/// <param name="Varying">Null unless the element is linear and its conductance differs by event.</param>
internal sealed record Link(Element Element, int From, int To, double Base, Conductance? Varying = null, LineEnd? End = null)
{
    public bool IsNonlinear => Element is Footing or Arrester or SaturatingInductor;

    public bool Stores => Element is Inductor or Capacitor;

    public bool IsContact => Element is Gap or Switch;

    /// <summary>A wire that ends on ground has no voltage to change, whatever it draws.</summary>
    public bool IsVaryingPort => Varying is not null && From != To;

    public bool IsFixedConductance => !(Stores || IsNonlinear || IsContact) && Varying is null && Trapped is null;

    /// <summary>The voltage with which a trapped charge drains through it, if one does.</summary>
    public EventValue? Trapped { get; init; }

    /// <summary>Null where Gear's formula serves as it is.</summary>
    public Damping? Damping { get; init; }
}

/// <summary>One end of a line: a conductance matrix to ground, behind twice the arriving wave.</summary>
internal sealed class LineEnd(WiredElement line, Island island, int[] nodes, double[,] admittance)
{
    public WiredElement Line => line;

    /// <summary>Null for a line whose waves share one speed.</summary>
    public ModalWaves? Modal { get; init; }

    public Island Island => island;

    public int[] Nodes => nodes;

    public double[,] Admittance => admittance;

    public LineEnd Far { get; set; } = null!;

    /// <summary>The end whose waves arrive here: the far one, or a twin of it.</summary>
    public LineEnd Sender { get; set; } = null!;

    /// <summary>False if a twin's waves stand for those that leave here.</summary>
    public bool Sends { get; set; }

    /// <summary>The waves that can leave this end.</summary>
    public WaveBasis Basis { get; } = new(nodes.Length);

    /// <summary>The first slot of the waves that leave, one for each pattern of this end's basis.</summary>
    public Slot Departing { get; set; }

    /// <summary>The first slot of the waves that arrive, one for each pattern of the sender's basis.</summary>
    public Slot Arriving { get; set; }

    /// <summary>The currents into the island's nodes that an arriving wave amounts to.</summary>
    public double[] Injection(double[] wave)
    {
        double[] currents = new double[island.Nodes.Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            for (int j = 0; j < nodes.Length && nodes[i] != NodalMatrix.Ground; j++)
                currents[nodes[i]] += 2 * admittance[i, j] * wave[j];
        }

        return currents;
    }

    /// <summary>The arriving wave on one wire.</summary>
    public Form ArrivingOn(int wire) => Sender.Basis.Patterns.Index()
        .Aggregate(Form.Zero, (sum, at) => sum.Plus(at.Item.Voltages[wire], Form.Of(Arriving + at.Index)));
}

/// <summary>Nodes that affect one another within a step, and all that is connected to them.</summary>
internal sealed class Island
{
    /// <summary>The wake of an island that no wave reaches.</summary>
    public const int Never = int.MaxValue;

    public List<string> Nodes { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>The admittances to ground of coupled wires and windings. A single wire is a link.</summary>
    public List<(int[] Nodes, double[,] Admittance)> Bundles { get; } = [];

    public List<LineEnd> Ends { get; } = [];

    public List<(CurrentSource Source, int Node)> Sources { get; } = [];

    /// <summary>Whether something can begin here without a wave from elsewhere.</summary>
    public bool Starts { get; set; }

    /// <summary>The first step at which anything can happen here.</summary>
    public int Wake { get; set; } = Never;

    /// <summary>The island that is stepped for this one: itself, or a twin with the same order of nodes.</summary>
    public Island Original { get => field ?? this; set; }

    /// <summary>Not to be asked for until the island is complete.</summary>
    public NodalMatrix Matrix => field ??= MatrixAt(1);

    public static double Across(double[] voltages, int from, int to = NodalMatrix.Ground) =>
        (from == NodalMatrix.Ground ? 0 : voltages[from]) - (to == NodalMatrix.Ground ? 0 : voltages[to]);

    /// <summary>The impedances between ports, row by row.</summary>
    /// <param name="responses">For each port, the node voltages that one ampere across it causes.</param>
    public static double[] Impedances(Link[] ports, double[][] responses)
    {
        double[] impedances = new double[responses.Length * ports.Length];
        for (int row = 0; row < responses.Length; row++)
        {
            for (int column = 0; column < ports.Length; column++)
                impedances[(row * ports.Length) + column] = Across(responses[row], ports[column].From, ports[column].To);
        }

        return impedances;
    }

    /// <summary>The currents into the nodes when one ampere enters at one of them and leaves at another.</summary>
    public double[] Injection(int into, int from = NodalMatrix.Ground)
    {
        double[] currents = new double[Nodes.Count];
        if (into != NodalMatrix.Ground)
            currents[into] = 1;
        if (from != NodalMatrix.Ground)
            currents[from] = -1;
        return currents;
    }

    /// <summary>The matrix for a step that is shorter by a factor.</summary>
    public NodalMatrix MatrixAt(double shorter) => new(Nodes, Entries(shorter));

    private IEnumerable<(int, int, double)> Entries(double shorter)
    {
        foreach (var (element, from, to, conductance, _, _) in Links)
        {
            double value = conductance * element switch { Capacitor => shorter, Inductor => 1 / shorter, _ => 1 };
            yield return (from, from, value);
            yield return (to, to, value);
            yield return (from, to, -value);
            yield return (to, from, -value);
        }

        foreach (var (nodes, admittance) in Bundles)
        {
            for (int i = 0; i < nodes.Length; i++)
            {
                for (int j = 0; j < nodes.Length; j++)
                    yield return (nodes[i], nodes[j], admittance[i, j]);
            }
        }
    }
}
