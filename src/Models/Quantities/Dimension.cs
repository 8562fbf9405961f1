namespace CoordSim.Models.Quantities;

/// <summary>What a number measures. Inside the program it is in SI units, except that counts and intervals go by the year.</summary>
internal enum Dimension
{
    Number,
    Voltage,
    Current,
    CurrentRate,
    Resistance,
    ResistancePerLength,
    Inductance,
    Capacitance,
    Length,
    Area,
    Time,
    Velocity,
    Angle,
    Resistivity,
    Gradient,
    VoltageRate,
    Pressure,
    Energy,
    Charge,
    Frequency,

    /// <summary>Flux linkage.</summary>
    Flux,

    /// <summary>Apparent, reactive or active.</summary>
    Power,

    /// <summary>Degrees Celsius.</summary>
    Temperature,

    /// <summary>Flashes to a square metre in a year.</summary>
    FlashDensity,

    /// <summary>A mean interval or a time in service, in years.</summary>
    Years,

    /// <summary>A fraction of one in a year.</summary>
    YearlyShare,
}
