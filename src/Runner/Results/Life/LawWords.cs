using System.Globalization;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Models.Ageing;

namespace CoordSim.Runner.Results.Life;

/// <summary>The figures of a life law as text. Unlike a risk they may be negative, and open at either end.</summary>
internal static class LawWords
{
    public static string Number(double? value, int digits = 4) =>
        value is not { } number ? "" : double.IsFinite(number) ? Figures.Significant(number, digits) : "no limit";

    public static string Interval(Estimate estimate) => (double.IsFinite(estimate.Low), double.IsFinite(estimate.High)) switch
    {
        _ when estimate.Low == estimate.High => "",
        (true, true) => $"{Number(estimate.Low)} to {Number(estimate.High)}",
        (true, false) => $"{Number(estimate.Low)} or more",
        (false, true) => $"{Number(estimate.High)} or less",
        _ => "any",
    };

    public static string Of(Estimate estimate, string unit = "") =>
        (double.IsFinite(estimate.Value) ? $"{Number(estimate.Value)} {unit}".TrimEnd() : "without limit")
        + (Interval(estimate) is [_, ..] interval ? $" ({interval})" : "");

    public static string PValue(double value) => value < 1e-4 ? "p < 0.0001" : $"p = {Number(value, 2)}";

    public static string Test(RatioTest test) =>
        string.Create(CultureInfo.InvariantCulture, $"χ² = {test.ChiSquare:F2}, {test.DegreesOfFreedom} d.f., {PValue(test.PValue)}");

    public static string Class(int? celsius) => celsius is { } value ? $"{ThermalClass.Of(value)}" : "none";

    public static string Label(string name, LawColumn column) => column.Unit == "" ? name : $"{name} ({column.Unit})";

    public static string Formula(string law) => law switch
    {
        "power" => "L = L0·(E/E0)^−n",
        "exponential" => "L = L0·exp(−b·(E − E0))",
        "arrhenius" => "L = L0·exp(Ea/kB·(1/T − 1/T0))",
        "montsinger" => "L = L0·2^(−(T − T0)/halving interval)",
        "simoni" => "L = L0·(E/E0)^−(n − b·D)·exp(−Ea/kB·D), D = 1/T0 − 1/T",
        "ramu" => "L = exp(k1 − k2·D)·E^−(n − b·D), D = 1/T0 − 1/T",
        "fallou" => "L = exp(a1 + a2·E + (b1 + b2·E)/T)",
        "montanari" => "L = L0·(E/E0)^−(n/(1 − (E0 − E)/(E0 − threshold))^bend)",
        "crine" => "L = h/(2·kB·T)·exp(ΔG/(kB·T))/sinh(coefficient·E/(kB·T))",
        "linear" => "ln L = intercept − coefficient·E − temperature_coefficient·T",
        _ => "L = L0·(E/E0)^−n·exp(Ea/kB·(1/T − 1/T0))",
    };
}
