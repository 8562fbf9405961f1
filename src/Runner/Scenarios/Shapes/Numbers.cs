using System.Globalization;
using System.Text.Json.Nodes;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios.Shapes;

/// <summary>The values that a key allows, in SI units.</summary>
/// <param name="Open">Whether the minimum itself is refused.</param>
internal sealed record Bounds(double Min, double Max = double.PositiveInfinity, bool Open = false)
{
    public static Bounds Any { get; } = new(double.NegativeInfinity);

    public static Bounds Positive { get; } = new(0, Open: true);

    public static Bounds NotNegative { get; } = new(0);

    public bool Contains(double value) => (Open ? value > Min : value >= Min) && value <= Max;

    public string InWords(Func<double, string> write) => (double.IsFinite(Min), double.IsFinite(Max)) switch
    {
        (true, true) => Open ? $"above {write(Min)} and at most {write(Max)}" : $"from {write(Min)} to {write(Max)}",
        (true, false) => Open ? "above zero" : Min == 0 ? "zero or more" : $"at least {write(Min)}",
        _ => "of either sign",
    };
}

/// <summary>Shapes of numbers, with and without units.</summary>
internal static class Numbers
{
    /// <summary>No value in SI units is larger than this, nor, unless zero, smaller than its reciprocal.</summary>
    public const double Largest = 1e18;

    public static ScalarShape<double> Positive(Dimension dimension) => Quantity(dimension, Bounds.Positive);

    public static ScalarShape<double> Plain(Bounds bounds) => Quantity(Dimension.Number, bounds);

    public static ScalarShape<double> Quantity(Dimension dimension, Bounds bounds) =>
        Measured(dimension, bounds, value => WrittenQuantity.Format(value, dimension), "");

    /// <summary>A part of a whole, in per cent or as a fraction.</summary>
    public static ScalarShape<double> Share(Bounds? bounds = null) =>
        Measured(Dimension.Number, bounds ?? new(0, 1), WrittenQuantity.FormatShare, "; a number without % is a fraction of one");

    public static ScalarShape<long> Whole(long least, long most) => new(
        site =>
        {
            // 1.000 is a thousand to many, so a point is taken only with an exponent.
            string text = site.AsText("a whole number");
            var style = text.AsSpan().ContainsAny('e', 'E') ? NumberStyles.Float : NumberStyles.Integer;
            if (!long.TryParse(text, style, CultureInfo.InvariantCulture, out long value) || value < least || value > most)
                throw site.Refuse($"{site.Label} needs a whole number from {least} to {most}, in digits alone, not {site.Describe()}");
            site.Resolved = new Scalar(value.ToString(CultureInfo.InvariantCulture)) { IsWhole = true };
            return value;
        },
        _ => new() { ["type"] = "integer", ["minimum"] = least, ["maximum"] = most },
        value => value.ToString(CultureInfo.InvariantCulture));

    /// <summary>A unit on its own, bound to its size in SI units.</summary>
    public static Shape<double> Unit(Dimension dimension) => new(
        site => new WrittenQuantity("1", 0, site.AsText(UnitSymbols.Examples(dimension))).In(dimension)
            ?? throw site.Refuse(
                $"{site.Describe()} does not measure {UnitSymbols.Noun(dimension)}; use {UnitSymbols.Examples(dimension)}"),
        _ => new() { ["type"] = "string", ["pattern"] = $"^{UnitSymbols.Pattern(dimension)}$" });

    private static ScalarShape<double> Measured(Dimension dimension, Bounds bounds, Func<double, string> write, string hint) => new(
        site =>
        {
            double value = Parse(site, dimension);
            if (bounds.Contains(value))
                return value;
            string given = site.Describe();
            throw site.Refuse($"{site.Label} must be {bounds.InWords(write)}, not {given}{(given.Contains('%') ? "" : hint)}");
        },
        definitions =>
        {
            var schema = dimension == Dimension.Number
                ? NumberSchema(bounds)
                : definitions.Refer(dimension.ToString(), _ => new() { ["type"] = "string", ["pattern"] = Pattern(dimension) });
            string range = bounds.InWords(write);
            schema["description"] = dimension == Dimension.Number ? $"Must be {range}." : $"In {UnitSymbols.Examples(dimension)}; {range}.";
            return schema;
        },
        write);

    private static double Parse(Site site, Dimension dimension)
    {
        string noun = UnitSymbols.Noun(dimension), units = UnitSymbols.Examples(dimension);
        string expected = dimension == Dimension.Number ? "a number" : $"{noun} in {units}";
        string text = site.AsText(expected), given = site.Describe();
        site.Resolved = new Scalar(text);
        if (WrittenQuantity.Parse(text) is not { } written)
            throw site.Refuse($"{site.Label} needs {expected}, not {given}");
        if (written.In(dimension) is { } value)
        {
            bool isZero = !written.Digits.AsSpan().ContainsAnyInRange('1', '9');
            return isZero ? 0
                : Math.Abs(value) is >= 1 / Largest and <= Largest ? value
                : throw site.Refuse($"{site.Label} is too {(Math.Abs(value) > 1 ? "large" : "small")}; check the exponent of {given}");
        }

        throw site.Refuse(written.Symbol switch
        {
            "" => $"{site.Label} lacks a unit, such as {units}; did you mean '{text} {Units.Customary(dimension).Symbol}'?",
            [',', ..] => $"{site.Label} has a comma in {given}; write a decimal point, and no thousands mark",
            ['.' or '_' or '\'' or (>= '0' and <= '9'), ..] => $"{site.Label} is not one number: {given}; write no thousands mark",
            var symbol when UnitSymbols.DimensionOf(symbol) is { } other =>
                $"{site.Label} needs {expected}, but {given} is {(other == Dimension.Number ? "a share" : UnitSymbols.Noun(other))}",
            var symbol => $"{site.Label} has the unknown unit {Wording.Quote(symbol)}; give {expected}",
        });
    }

    private static string Pattern(Dimension dimension) => $@"^{WrittenQuantity.NumberPattern}\s*{UnitSymbols.Pattern(dimension)}$";

    private static JsonObject NumberSchema(Bounds bounds)
    {
        var schema = new JsonObject { ["type"] = new JsonArray("number", "string"), ["pattern"] = Pattern(Dimension.Number) };
        if (double.IsFinite(bounds.Min))
            schema[bounds.Open ? "exclusiveMinimum" : "minimum"] = bounds.Min;
        if (double.IsFinite(bounds.Max))
            schema["maximum"] = bounds.Max;
        return schema;
    }
}
