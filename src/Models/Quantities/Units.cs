namespace CoordSim.Models.Quantities;

/// <param name="Factor">One of this unit, in SI units.</param>
/// <param name="Suffix">Ends the name of a column in this unit; empty for a plain number.</param>
internal sealed record Unit(string Symbol, double Factor, string Suffix);

internal static class Units
{
    /// <summary>The unit in which engineers state a dimension.</summary>
    public static Unit Customary(Dimension dimension) => dimension switch
    {
        Dimension.Number => new("", 1, ""),
        Dimension.Voltage => new("kV", 1e3, "kv"),
        Dimension.Current => new("kA", 1e3, "ka"),
        Dimension.CurrentRate => new("kA/us", 1e9, "ka_per_us"),
        Dimension.Resistance => new("ohm", 1, "ohm"),
        Dimension.ResistancePerLength => new("ohm/km", 1e-3, "ohm_per_km"),
        Dimension.Inductance => new("uH", 1e-6, "uh"),
        Dimension.Capacitance => new("pF", 1e-12, "pf"),
        Dimension.Length => new("m", 1, "m"),
        Dimension.Area => new("m2", 1, "m2"),
        Dimension.Time => new("us", 1e-6, "us"),
        Dimension.Velocity => new("m/us", 1e6, "m_per_us"),
        Dimension.Angle => new("deg", Math.PI / 180, "deg"),
        Dimension.Resistivity => new("ohm m", 1, "ohm_m"),
        Dimension.Gradient => new("kV/m", 1e3, "kv_per_m"),
        Dimension.VoltageRate => new("kV/us", 1e9, "kv_per_us"),
        Dimension.Pressure => new("kPa", 1e3, "kpa"),
        Dimension.Frequency => new("Hz", 1, "hz"),
        Dimension.Power => new("MVA", 1e6, "mva"),
        Dimension.Flux => new("Wb", 1, "wb"),
        Dimension.Charge => new("C", 1, "c"),
        Dimension.Energy => new("kJ", 1e3, "kj"),
        Dimension.Temperature => new("degC", 1, "degc"),
        Dimension.FlashDensity => new("/km2/yr", 1e-6, "per_km2_yr"),
        Dimension.Years => new("yr", 1, "yr"),
        Dimension.YearlyShare => new("%/yr", 0.01, "percent_per_yr"),
        _ => throw new ArgumentOutOfRangeException(nameof(dimension)),
    };
}
