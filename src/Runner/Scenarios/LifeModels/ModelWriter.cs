using System.Globalization;
using CoordSim.Models.Ageing;

namespace CoordSim.Runner.Scenarios.LifeModels;

/// <summary>Writes a model in its own units, and with bare numbers where it has none.</summary>
internal sealed class ModelWriter(LifeModel model)
{
    public IEnumerable<string> Lines()
    {
        yield return $"{ModelFile.VersionKey}: {ModelFile.Version}";
        yield return $"law: {model.Law.Name}";
        if (model.TimeUnit is null)
            yield return "# The unit of time was not stated. Before use, add a line such as 'time_unit: h'.";
        if (model.StressUnit is null && model.Law.UsesStress)
            yield return "# The unit of stress was not stated. Before use, add a line such as 'stress_unit: kV'.";
        if (model is { Law: CrineLaw, TimeUnit: { } unit })
            yield return $"time_unit: {unit.Symbol}";

        foreach (var parameter in model.Law.Parameters.Where(one => one.Name == "life"))
            yield return $"life: {Time(Math.Exp(parameter.Value))}";
        var (stress, kelvin) = model.Law.Reference;
        if (stress is not null)
            yield return $"stress: {Stress(stress.Value)}";
        if (kelvin is not null)
            yield return $"temperature: {Celsius(kelvin.Value)}";
        foreach (var parameter in model.Law.Parameters.Where(one => one.Name != "life"))
            yield return $"{parameter.Name}: {InUnitOf(parameter.Name, parameter.Value)}";
        if (model.Scatter is { } scatter)
        {
            yield return $"distribution: {scatter.Name}";
            yield return $"{scatter.ParameterName}: {Number(scatter.Parameter)}";
        }

        if (model.StrengthExponent is { } exponent)
            yield return $"strength_exponent: {Number(exponent)}";
        foreach (string line in Tested().Concat(Uncertainty()))
            yield return line;
    }

    private static string Number(double value, string symbol = "") =>
        string.Create(CultureInfo.InvariantCulture, $"{value:G12} {symbol}").TrimEnd();

    private static string Celsius(double kelvin) => Number(Math.Round(kelvin - LifeLaw.IcePoint, 10), "degC");

    private string Time(double value) => Number(value / (model.TimeUnit?.Factor ?? 1), model.TimeUnit?.Symbol ?? "");

    private string Stress(double value) => Number(value / (model.StressUnit?.Factor ?? 1), model.StressUnit?.Symbol ?? "");

    private string PerStress(double value, string above) => model.StressUnit is { Symbol: var symbol, Factor: var factor }
        ? Number(value * factor, symbol.Contains('/') ? $"{above}/({symbol})" : $"{above}/{symbol}")
        : Number(value);

    private string InUnitOf(string parameter, double value) => parameter switch
    {
        "coefficient" => PerStress(value, model.Law is CrineLaw ? "eV" : ""),
        "activation_energy" => Number(value, "eV"),
        "interaction" when model.Law is FallouLaw => PerStress(value, "K"),
        "interaction" or "halving_interval" => Number(value, "K"),
        "threshold" => Stress(value),
        _ => Number(value),
    };

    private IEnumerable<string> Tested()
    {
        if (model is not { TestedStress: null, TestedKelvin: null, LongestTest: null })
            yield return "tested:";
        if (model.TestedStress is var (low, high))
            yield return $"  stress: [{Stress(low)}, {Stress(high)}]";
        if (model.TestedKelvin is var (cold, hot))
            yield return $"  temperature: [{Celsius(cold)}, {Celsius(hot)}]";
        if (model.LongestTest is { } longest)
            yield return $"  longest: {Time(longest)}";
    }

    private IEnumerable<string> Uncertainty()
    {
        var parameters = model.Parameters;
        int count = parameters.Count;
        if (model.Covariance is not { } covariance)
            yield break;
        double Error(int i) => Math.Sqrt(covariance[(i * count) + i]);
        double Correlation(int i, int j) =>
            i == j ? 1 : Math.Clamp(covariance[(Math.Min(i, j) * count) + Math.Max(i, j)] / (Error(i) * Error(j)), -1, 1);

        int[] estimated = [.. Enumerable.Range(0, count).Where(i => Error(i) != 0)];
        if (estimated.Length == 0)
            yield break;
        yield return "uncertainty:";
        yield return "  standard_errors:";
        foreach (int i in estimated)
            yield return $"    {UncertaintyKeys.NameOf(parameters[i])}: {InUnitOf(parameters[i].Name, Error(i))}";
        yield return "  correlations:";
        foreach (int i in estimated)
            yield return $"    - [{string.Join(", ", estimated.Select(j => Number(Correlation(i, j))))}]";
    }
}
