using System.Text.Json.Nodes;
using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.LifeModels;

/// <summary>A number and its unit as they stand in a model. What the unit may be depends on the law and on the other keys.</summary>
internal sealed record Written(double Number, string Symbol, Site Site);

/// <summary>Brings the values of one model to SI. Times are either all bare or all with a unit, and so are stresses.</summary>
internal sealed class ModelValues(Unit? timeUnit, Unit? stressUnit)
{
    // 1 eV a particle, in kJ/mol.
    private const double Faraday = 96.48533212;

    private readonly bool timeIsStated = timeUnit is not null, stressIsStated = stressUnit is not null;
    private Site? bareTime, bareStress;

    public static Shape<Written> Shape { get; } = new(
        site =>
        {
            string text = site.AsText("a number");
            site.Resolved = new Scalar(text);
            if (WrittenQuantity.Parse(text) is not { } written)
                throw site.Refuse($"{site.Label} needs a number, not {site.Describe()}");
            if (written.Symbol is [',' or '.' or '_' or '\'' or (>= '0' and <= '9'), ..])
                throw site.Refuse($"{site.Label} is not one number: {site.Describe()}; write a decimal point, and no thousands mark");
            double number = (written with { Symbol = "" }).In(Dimension.Number)!.Value;
            return number == 0 || Math.Abs(number) is > 1e-100 and < 1e100
                ? new(number, written.Symbol, site)
                : throw site.Refuse($"{site.Label} is out of range; check the exponent of {site.Describe()}");
        },
        _ => new() { ["type"] = new JsonArray("number", "string"), ["pattern"] = $"^{WrittenQuantity.NumberPattern}" });

    public static Shape<Unit> TimeUnitShape { get; } = UnitShape(LifeUnits.Time, LifeUnits.TimeExamples);

    public static Shape<Unit> StressUnitShape { get; } = UnitShape(LifeUnits.Stress, LifeUnits.StressExamples);

    public Unit? TimeUnit { get; private set; } = timeUnit;

    public Unit? StressUnit { get; private set; } = stressUnit;

    public static double Positive(double value, Written given) =>
        value > 0 ? value : throw given.Site.Refuse($"{given.Site.Label} must be above zero, not {given.Site.Describe()}");

    public static double Plain(Written given) => given.Symbol == "" ? given.Number : throw Wrong(given, "a plain number");

    public static double Kelvin(Written given) => LifeUnits.Kelvin(given.Number, given.Symbol) switch
    {
        null => throw Wrong(given, $"a temperature in {LifeUnits.TemperatureExamples}"),
        <= 0 => throw given.Site.Refuse($"{given.Site.Label} must be above absolute zero, not {given.Site.Describe()}"),
        { } kelvin => kelvin,
    };

    public static double Interval(Written given) =>
        given.Symbol == "K" ? given.Number : throw Wrong(given, "a number of kelvin, as in 8 K");

    /// <summary>In eV.</summary>
    public static double Energy(Written given) => given.Symbol switch
    {
        "eV" => given.Number,
        "kJ/mol" => given.Number / Faraday,
        _ => throw Wrong(given, "an energy in eV or kJ/mol"),
    };

    public double Time(Written given)
    {
        if (given.Symbol == "")
            return Positive(given.Number, given) * Bare(given, timeIsStated, TimeUnit, ref bareTime, "time_unit");
        var unit = LifeUnits.Time(given.Symbol) ?? throw Wrong(given, $"a time in {LifeUnits.TimeExamples}");
        TimeUnit ??= bareTime is null ? unit : throw Mixed(bareTime, "time_unit");
        return Positive(given.Number, given) * unit.Factor;
    }

    public double Stress(Written given) =>
        given.Number * StressFactor(given, given.Symbol, $"a stress in {LifeUnits.StressExamples}");

    /// <summary>A value such as 2.1 /kV or 120 K/(kV/mm).</summary>
    /// <param name="above">The unit above the stroke.</param>
    public double PerStress(Written given, string above)
    {
        string expected = $"a number in {above}/kV, {above}/(kV/mm) or the like";
        string? below = given.Symbol == "" ? ""
            : given.Symbol.StartsWith($"{above}/", StringComparison.Ordinal) ? given.Symbol[(above.Length + 1)..].Trim('(', ')', ' ')
            : null;
        return given.Number / StressFactor(given, below ?? throw Wrong(given, expected), expected);
    }

    /// <summary>A length in metres, for a law that then takes a field.</summary>
    public double Distance(Written given)
    {
        double metres = new WrittenQuantity("1", 0, given.Symbol).In(Dimension.Length) ?? throw Wrong(given, "a length, as in 5 nm");
        StressUnit ??= LifeUnits.Stress("kV/mm");
        return LifeUnits.DimensionOf(StressUnit!) == Dimension.Gradient
            ? given.Number * metres
            : throw given.Site.Refuse($"{given.Site.Label} needs stresses that are fields; for {StressUnit!.Symbol} give 'coefficient'");
    }

    private static Shape<Unit> UnitShape(Func<string, Unit?> find, string examples) => Words.Text.Then(
        (symbol, site) => find(symbol) ?? throw site.Refuse($"{site.Label} takes {examples}, not {site.Describe()}"));

    private static AbandonedException Wrong(Written given, string expected) =>
        given.Site.Refuse($"{given.Site.Label} needs {expected}, not {given.Site.Describe()}");

    private static AbandonedException Mixed(Site bare, string key) =>
        bare.Refuse($"{bare.Label} lacks a unit, while other values of its kind have one; write it, or add '{key}'");

    private static double Bare(Written given, bool isStated, Unit? unit, ref Site? first, string key)
    {
        first ??= given.Site;
        return isStated ? unit!.Factor : unit is null ? 1 : throw Mixed(given.Site, key);
    }

    private double StressFactor(Written given, string symbol, string expected)
    {
        if (given.Symbol == "")
            return Bare(given, stressIsStated, StressUnit, ref bareStress, "stress_unit");
        var unit = LifeUnits.Stress(symbol) ?? throw Wrong(given, expected);
        StressUnit ??= bareStress is null ? unit : throw Mixed(bareStress, "stress_unit");
        return LifeUnits.DimensionOf(unit) == LifeUnits.DimensionOf(StressUnit)
            ? unit.Factor
            : throw given.Site.Refuse(
                $"{given.Site.Label} is in {Wording.Quote(symbol)}, but the model's stresses are in {StressUnit.Symbol}; use one kind");
    }
}
