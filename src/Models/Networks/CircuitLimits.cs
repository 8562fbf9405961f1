namespace CoordSim.Models.Networks;

/// <summary>The largest circuit that is accepted. Each limit lies well above what a real study needs.</summary>
internal static class CircuitLimits
{
    public const int Nodes = 50_000;

    public const int Elements = 100_000;

    public const int Steps = 10_000_000;

    /// <summary>Coupled wires in one line.</summary>
    public const int Wires = 64;

    /// <summary>Wave samples under way on all lines together: two for each wire and step of travel. One takes up to 128 bytes.</summary>
    public const int DelaySamples = 4_000_000;

    /// <summary>Lossless stretches between the lumped losses of all lines' modes together. One takes about 2000 bytes.</summary>
    public const int Cells = 100_000;

    /// <summary>Samples of the voltages that crests or a criterion need: one for each probe and step. One takes 64 bytes or so.</summary>
    public const int CrestSamples = 4_000_000;

    /// <summary>Nodes that affect one another within a step, because no line's travel time parts them.</summary>
    public const int IslandNodes = 2_000;

    /// <summary>Arresters, footings and saturating inductors among such nodes.</summary>
    public const int IslandPorts = 64;

    /// <summary>Gaps and switches among such nodes.</summary>
    public const int IslandContacts = 64;

    /// <summary>The nodes, inductors and wires that the sine sources of one frequency reach.</summary>
    public const int SteadyUnknowns = 1_500;

    /// <summary>Different frequencies of sine sources.</summary>
    public const int Frequencies = 16;

    /// <summary>Resistors, inductors and capacitors of random value among such nodes.</summary>
    public const int IslandRandomValues = 256;
}
