using CoordSim.Engine.Estimation;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Scenarios.LifeModels;

namespace CoordSim.Runner.Results.Life;

/// <summary>The life model behind a result.</summary>
/// <param name="Distribution">Null if the model has none.</param>
/// <param name="ChanceAtLife">The share of elements that have failed at the law's life.</param>
/// <param name="Draws">Of the parameters, behind each interval. Zero if the model states no uncertainty: intervals are then points.</param>
/// <param name="Text">The model as it was used, with its units.</param>
internal sealed record ModelSummary(string Law, string? Distribution, double? ChanceAtLife, int Draws, string Text)
{
    public static ModelSummary Of(LifeModel model, int draws) =>
        new(model.Law.Name, model.Scatter?.Name, model.Scatter?.ChanceAtLife, draws, string.Join('\n', new ModelWriter(model).Lines()));

    /// <summary>A figure with its interval and unit. An infinite one has no limit.</summary>
    public static string Words(Estimate estimate, string unit = "") => estimate switch
    {
        { Low: double.PositiveInfinity } => "no limit",
        { Value: double.PositiveInfinity } => $"no limit ({Figures.Significant(estimate.Low, 2)} {unit}".TrimEnd() + " or more)",
        { Value: 0, High: > 0 and < double.PositiveInfinity } => $"0 (up to {Figures.Significant(estimate.High, 2)} {unit}".TrimEnd() + ")",
        { Low: <= 0, High: double.PositiveInfinity } =>
            $"{Figures.Significant(estimate.Value, 2)} {unit}".TrimEnd() + " (the model is too uncertain to bound it)",
        _ => $"{Figures.Value(estimate)} {unit}".TrimEnd() + (Figures.Interval(estimate) is [_, ..] bounds ? $" ({bounds})" : ""),
    };

    /// <summary>As <see cref="Words"/>, and again in a handier unit if the time is very long or short in its own.</summary>
    public static string TimeWords(Estimate time, string unit)
    {
        double seconds = time.Value * LifeUnits.Time(unit)!.Factor;
        var handy = LifeUnits.Time(seconds >= LifeUnits.Year ? "yr" : seconds >= LifeUnits.Hour ? "h" : "s")!;
        return time.Value is (> 0 and < 0.5) or (> 1e4 and < double.PositiveInfinity) && handy.Symbol != unit
            ? $"{Words(time, unit)} = {Figures.Significant(seconds / handy.Factor, 3)} {handy.Symbol}"
            : Words(time, unit);
    }

    /// <summary>What the intervals and the lives mean.</summary>
    public string[] Notes() =>
    [
        ChanceAtLife is { } chance
            ? $"A life is the time by which {Figures.Percent(chance)} have failed."
            : "The model has no 'shape' or 'sigma', so there is no chance of failure.",
        Draws > 0
            ? "Ranges are 95 % intervals of the parameters alone: they take the law as true."
            : "The model states no uncertainty, so there are no intervals.",
    ];
}
