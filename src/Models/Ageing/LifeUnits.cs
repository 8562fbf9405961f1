using CoordSim.Models.Quantities;

namespace CoordSim.Models.Ageing;

/// <summary>The units of lives, of the stresses that shorten them, and of temperatures. Each lookup gives null for a stranger.</summary>
internal static class LifeUnits
{
    public const double Hour = 3600, Day = 86400, Year = 365.25 * Day;
    public const string TimeExamples = "s, min, h, d or yr", StressExamples = "kV, kV/mm, MPa or pu", TemperatureExamples = "°C or K";

    private static readonly Dimension[] Stresses = [Dimension.Voltage, Dimension.Gradient, Dimension.Pressure];

    /// <summary>The usual symbol for a unit written as a word: 'h' for 'hours'. Anything else stays as it is.</summary>
    public static string Symbol(string unit) => unit.ToLowerInvariant() switch
    {
        "sec" or "second" or "seconds" => "s",
        "mins" or "minute" or "minutes" => "min",
        "hr" or "hrs" or "hour" or "hours" => "h",
        "day" or "days" => "d",
        "year" or "years" => "yr",
        "volt" or "volts" => "V",
        "kv" or "kvolts" or "kilovolts" => "kV",
        "celsius" or "degc" => "°C",
        "kelvin" => "K",
        _ => unit,
    };

    public static Unit? Time(string written) => Symbol(written) switch
    {
        "d" => new("d", Day, "d"),
        "a" or "y" => Time("yr"),
        var symbol => Of(symbol, Dimension.Time),
    };

    public static Unit? Stress(string symbol) => symbol switch
    {
        "pu" or "p.u." => new("pu", 1, "pu"),
        "%" => new("%", 0.01, "percent"),
        _ => Stresses.Select(dimension => Of(symbol, dimension)).FirstOrDefault(unit => unit is not null),
    };

    /// <summary>What a unit of stress measures: a plain number for per unit.</summary>
    public static Dimension DimensionOf(Unit stress) =>
        Stresses.FirstOrDefault(dimension => Of(stress.Symbol, dimension) is not null, Dimension.Number);

    public static double? Kelvin(double value, string written) => Symbol(written) switch
    {
        "K" => value,
        "°C" or "C" or "\u2103" => value + LifeLaw.IcePoint,
        "°F" or "degF" => ((value - 32) / 1.8) + LifeLaw.IcePoint,
        _ => null,
    };

    private static Unit? Of(string symbol, Dimension dimension) => new WrittenQuantity("1", 0, symbol).In(dimension) is { } factor
        ? new(symbol, factor, string.Concat(symbol.Replace("/", "_per_").Replace('\u00B5', 'u').Replace('\u03BC', 'u')
            .Where(letter => letter != ' ').Select(char.ToLowerInvariant)))
        : null;
}
