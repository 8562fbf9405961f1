using System.Globalization;
using System.Text.RegularExpressions;

namespace CoordSim.Models.Quantities;

/// <summary>A number and whatever follows it, as someone typed them.</summary>
/// <param name="Symbol">Empty after a bare number.</param>
internal sealed partial record WrittenQuantity(string Digits, int Exponent, string Symbol)
{
    public const string NumberPattern = @"([-+−]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))(?:[eE]([-+]?[0-9]{1,4}))?";

    /// <summary>Null unless the text opens with a number.</summary>
    public static WrittenQuantity? Parse(string text)
    {
        var match = NumberAndRest().Match(text.Trim());
        if (!match.Success)
            return null;
        int exponent = match.Groups[2].Success ? int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture) : 0;
        return new(match.Groups[1].Value.Replace('−', '-'), exponent, match.Groups[3].Value);
    }

    /// <summary>Writes a value in its customary unit, to twelve digits.</summary>
    public static string Format(double value, Dimension dimension)
    {
        var (symbol, factor, _) = dimension == Dimension.Time && value is > 0 and < 1e-6
            ? new("ns", 1e-9, "ns")
            : Units.Customary(dimension);
        return string.Create(CultureInfo.InvariantCulture, $"{value / factor:G12} {symbol}").TrimEnd();
    }

    public static string FormatShare(double share) => $"{Format(100 * share, Dimension.Number)} %";

    /// <summary>The value in SI units; null unless the unit belongs to the dimension.</summary>
    public double? In(Dimension dimension)
    {
        var size = Symbol.Length == 0 && dimension == Dimension.Number ? new UnitSize(0) : UnitSymbols.Size(Symbol, dimension);
        if (size is not var (exponent, factor))
            return null;
        string shifted = string.Create(CultureInfo.InvariantCulture, $"{Digits}e{Exponent + exponent}");
        return factor * double.Parse(shifted, CultureInfo.InvariantCulture);
    }

    /// <summary>The value in another quantity's unit, to fifteen digits; null unless both measure the same.</summary>
    public double? InUnitOf(WrittenQuantity other)
    {
        var unit = other with { Digits = "1", Exponent = 0 };
        if (DimensionWith(other) is not { } dimension)
            return null;
        string digits = string.Create(CultureInfo.InvariantCulture, $"{In(dimension) / unit.In(dimension):G15}");
        return double.Parse(digits, CultureInfo.InvariantCulture);
    }

    private Dimension? DimensionWith(WrittenQuantity other) => Enum.GetValues<Dimension>()
        .Where(dimension => In(dimension) is not null && other.In(dimension) is not null).Cast<Dimension?>().FirstOrDefault();

    [GeneratedRegex($@"^{NumberPattern}\s*(.*)$", RegexOptions.Singleline)]
    private static partial Regex NumberAndRest();
}
