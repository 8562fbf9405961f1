using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>ATP's output variables as channels. The group tells a branch's voltage from its current, which has the same name.</summary>
internal static class Outputs
{
    public const int Most = 100_000;

    public static Channel Voltage(string name) => new(name, "V") { Group = "voltage" };

    public static Channel Current(string name) => new(name, "A") { Group = "current" };

    public static Channel Energy(string name) => new(name, "J") { Group = "energy" };

    /// <summary>A signal of TACS, of MODELS or of a machine, or a branch whose quantity the file leaves in doubt.</summary>
    public static Channel Other(string name) => new(name, "") { Group = "other" };

    /// <summary>TERRA is ATP's own word for the earth, which a plot file leaves blank.</summary>
    public static string Branch(string from, string to) => $"{(from == "" ? "TERRA" : from)}-{(to == "" ? "TERRA" : to)}";
}
