using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Comtrade;

internal enum DataType
{
    Ascii,
    Binary,
    Binary32,
    Float32,
}

/// <summary>A channel whose value is A·raw + B.</summary>
/// <param name="Least">The lowest raw value that is declared; NaN if none is.</param>
/// <param name="Greatest">Likewise the highest.</param>
internal sealed record Analogue(Channel Channel, double A, double B, double Least, double Greatest);

/// <param name="Rate">Samples a second; zero if unknown.</param>
/// <param name="Last">The number of its last row, from one.</param>
internal sealed record Stretch(double Rate, long Last);

/// <summary>What a .cfg says.</summary>
internal sealed record Configuration
{
    /// <summary>As stated, which need not be a year of the standard.</summary>
    public required int Year { get; init; }

    public required IReadOnlyList<Analogue> Analogues { get; init; }

    public required int Statuses { get; init; }

    /// <summary>Empty if the file declares neither a rate nor its rows.</summary>
    public required IReadOnlyList<Stretch> Stretches { get; init; }

    /// <summary>Whether time is to come from the stamps.</summary>
    public required bool Stamped { get; init; }

    /// <summary>Seconds in a unit of the stamps.</summary>
    public required double Tick { get; init; }

    public required DataType Type { get; init; }

    public required IReadOnlyList<(string Name, string Value)> Facts { get; init; }

    public required IReadOnlyList<Fault> Warnings { get; init; }

    /// <summary>Zero if none are declared.</summary>
    public long DeclaredRows => Stretches is [.., var last] ? last.Last : 0;
}
