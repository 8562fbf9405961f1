using System.Text.RegularExpressions;

namespace CoordSim.Models.Quantities;

/// <summary>One of a unit in SI units: Factor·10^Exponent. The power of ten stays apart so that 0.95 MV is exactly 950 kV.</summary>
internal readonly record struct UnitSize(int Exponent, double Factor = 1);

/// <summary>Every way of writing a unit that is understood. Case matters, since mV is not MV.</summary>
internal static class UnitSymbols
{
    // Micro and omega each have two code points that look alike.
    private static readonly (string Symbol, int Exponent)[] Prefixes =
        [("", 0), ("G", 9), ("M", 6), ("k", 3), ("m", -3), ("u", -6), ("\u00B5", -6), ("\u03BC", -6), ("n", -9), ("p", -12)];

    private static readonly Family Volts = new(["V"], []);
    private static readonly Family Amperes = new(["A"], []);
    private static readonly Family Ohms = new(["ohm", "ohms", "Ohm", "Ohms", "\u03A9", "\u2126"], []);
    private static readonly Family Years = new([], [("yr year a", new(0))]);
    private static readonly Family Seconds = new(["s"], [("min", new(0, 60)), ("h", new(0, 3600)), ("yr", new(0, 365.25 * 86400))]);

    private static readonly Family Metres = new(
        ["m"],
        [("cm", new(-2)), ("in inch", new(-4, 254)), ("ft feet", new(-4, 3048)), ("yd", new(-4, 9144)),
            ("mi mile miles", new(-3, 1_609_344))]);

    private static readonly Family SquareMetres = new(
        [], [("m2 m² m^2", new(0)), ("km2 km² km^2", new(6)), ("ha", new(4)), ("ft2 ft² ft^2", new(-8, 9_290_304))]);

    private static readonly Family PerArea = new(
        [],
        [("/km2 /km² /km^2", new(-6)), ("/m2 /m² /m^2", new(0)), ("/mi2 /mi² /mi^2 /mile2", new(0, 1 / (1609.344 * 1609.344)))]);

    private static readonly Dictionary<Dimension, Spelling> Spellings = new()
    {
        [Dimension.Number] = new("a plain number", "%", new([], [("%", new(-2))])),
        [Dimension.Voltage] = new("a voltage", "V, kV or MV", Volts),
        [Dimension.Current] = new("a current", "mA, A or kA", Amperes),
        [Dimension.CurrentRate] = new("a rate of rise of current", "kA/us, A/us or A/s", Amperes, Per: Seconds),
        [Dimension.Resistance] = new("a resistance", "ohm, kohm or Mohm", Ohms),
        [Dimension.ResistancePerLength] = new("a resistance per length", "ohm/km, ohm/m or ohm/mile", Ohms, Per: Metres),
        [Dimension.Inductance] = new("an inductance", "uH, mH or H", new(["H"], [])),
        [Dimension.Capacitance] = new("a capacitance", "pF, nF, uF or F", new(["F"], [])),
        [Dimension.Length] = new("a length", "mm, cm, m, km, in, ft or mile", Metres),
        [Dimension.Area] = new("an area", "m2, km2, ha or ft2", SquareMetres),
        [Dimension.Time] = new("a time", "ns, us, ms or s", Seconds),
        [Dimension.Velocity] = new("a velocity", "m/us, km/s, m/s or ft/us", Metres, Per: Seconds),
        [Dimension.Angle] = new("an angle", "deg or rad", new([], [("deg °", new(0, Math.PI / 180)), ("rad", new(0))])),
        [Dimension.Resistivity] = new("a resistivity", "ohm m, kohm m or ohm cm", Ohms, Times: Metres),
        [Dimension.Gradient] = new("a field strength", "kV/m, kV/cm or V/m", Volts, Per: Metres),
        [Dimension.VoltageRate] = new("a rate of rise of voltage", "kV/us, MV/us or V/s", Volts, Per: Seconds),
        [Dimension.Pressure] = new("a pressure", "kPa, hPa, mbar or bar", new(["Pa"], [("hPa mbar", new(2)), ("bar", new(5))])),
        [Dimension.Frequency] = new("a frequency", "Hz or kHz", new(["Hz"], [])),
        [Dimension.Power] = new("a power", "MVA, GVA, Mvar or kW", new(["VA", "var", "VAr", "VAR", "W"], [])),
        [Dimension.Flux] = new("a flux linkage", "Wb or Vs", new(["Wb", "Vs"], [])),
        [Dimension.Charge] = new("a charge", "mC or C", new(["C"], [])),
        [Dimension.Energy] = new("an energy", "J, kJ or MJ", new(["J"], [])),
        [Dimension.Temperature] = new("a temperature", "degC or °C", new([], [("degC °C", new(0))])),
        [Dimension.FlashDensity] = new("a flash density", "/km2/yr or /mi2/yr", PerArea, Per: Years),
        [Dimension.YearlyShare] = new("a share in a year", "%/yr", new([], [("%", new(-2))]), Per: Years),
        [Dimension.Years] = new("a span of years", "yr", new([], [("yr year years a", new(0))])),
    };

    /// <summary>The dimension in words, with its article.</summary>
    public static string Noun(Dimension dimension) => Spellings[dimension].Noun;

    /// <summary>The units that people use most, as a phrase.</summary>
    public static string Examples(Dimension dimension) => Spellings[dimension].Examples;

    /// <summary>A regular expression for the units of a dimension.</summary>
    public static string Pattern(Dimension dimension) => Spellings[dimension] switch
    {
        { Per: { } per } spelling => $@"{spelling.First.Pattern}\s*/\s*{per.Pattern}",
        { Times: { } times } spelling => $@"{spelling.First.Pattern}\s*[·*.-]?\s*{times.Pattern}",
        var spelling => spelling.First.Pattern,
    };

    /// <summary>The dimension that has this unit, if any has.</summary>
    public static Dimension? DimensionOf(string symbol) =>
        Spellings.Keys.Where(dimension => Size(symbol, dimension) is not null).Cast<Dimension?>().FirstOrDefault();

    /// <summary>Null unless the symbol is a unit of the dimension.</summary>
    public static UnitSize? Size(string symbol, Dimension dimension)
    {
        var (_, _, first, per, times) = Spellings[dimension];
        if ((per ?? times) is not { } second)
            return first.Size(symbol);

        for (int split = 1; split < symbol.Length; split++)
        {
            if (first.Size(symbol[..split]) is not { } left)
                continue;
            string rest = symbol[split..].TrimStart();
            if (per is not null && rest is ['/', ..] && second.Size(rest[1..].TrimStart()) is { } below)
                return new(left.Exponent - below.Exponent, left.Factor / below.Factor);
            if (times is not null && second.Size(rest is ['·' or '*' or '.' or '-', ..] ? rest[1..].TrimStart() : rest) is { } right)
                return new(left.Exponent + right.Exponent, left.Factor * right.Factor);
        }

        return null;
    }

    private sealed record Spelling(string Noun, string Examples, Family First, Family? Per = null, Family? Times = null);

    /// <param name="prefixed">Symbols of the SI unit, which take a prefix.</param>
    /// <param name="others">Other units, each with its symbols parted by spaces.</param>
    private sealed class Family(string[] prefixed, (string Symbols, UnitSize Size)[] others)
    {
        public string Pattern
        {
            get
            {
                var choices = others.SelectMany(other => other.Symbols.Split(' ')).Select(Regex.Escape);
                if (prefixed.Length > 0)
                    choices = choices.Prepend($"[{string.Concat(Prefixes.Select(p => p.Symbol))}]?({string.Join('|', prefixed)})");
                return $"({string.Join('|', choices)})";
            }
        }

        public UnitSize? Size(string symbol)
        {
            foreach (var (prefix, exponent) in Prefixes)
            {
                if (symbol.StartsWith(prefix, StringComparison.Ordinal) && prefixed.Contains(symbol[prefix.Length..]))
                    return new(exponent);
            }

            foreach (var (symbols, size) in others)
            {
                if (symbols.Split(' ').Contains(symbol))
                    return size;
            }

            return null;
        }
    }
}
