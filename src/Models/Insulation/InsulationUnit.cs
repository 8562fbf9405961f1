namespace CoordSim.Models.Insulation;

/// <summary>The phases that a flashover involves: one for insulation to earth, two for insulation between phases.</summary>
[Flags]
internal enum Phases
{
    /// <summary>Not stated. All such units are taken to stand on one phase of their own.</summary>
    None = 0,
    A = 1,
    B = 2,
    C = 4,
    AB = A | B,
    BC = B | C,
    CA = C | A,
}

/// <param name="Count">Copies that see the same stress and flash independently.</param>
internal sealed record InsulationUnit(string Name, Strength Strength, int Count = 1, Phases Phase = Phases.None, string? Zone = null)
{
    /// <summary>Across an open switch, the highest rms voltage between phases of the system on its other side; else zero.</summary>
    public double OppositeHighestVoltage { get; init; }

    /// <summary>
    /// The piece of a station that the unit is one phase of, named uniquely in the study. Its flashovers are added up over all causes.
    /// </summary>
    public string? Equipment { get; init; }

    /// <summary>The three-phase circuit of a line that it insulates; null if they are not told apart.</summary>
    public string? Circuit { get; init; }

    /// <summary>For a string of a struck line, the number of its tower, counted from the struck one.</summary>
    public int? Tower { get; init; }

    /// <summary>Along its line, from the end that is switched; null if it has no place on one.</summary>
    public double? Distance { get; init; }

    /// <summary>Um of the system that it insulates, by which its switching surges are given in per unit; null if unknown.</summary>
    public double? HighestVoltage { get; init; }
}
