using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Laws;

namespace CoordSim.Runner.Results.Life;

/// <summary>The fields of 'life fit' under a life law. Times and stresses are in the table's own units.</summary>
/// <param name="Temperature">The second stress, which only the linear law allows to be something else.</param>
/// <param name="Reference">Where the constants hold.</param>
/// <param name="Constants">All of the law's. The commonest are fields of their own too.</param>
/// <param name="Laws">The law and its rivals, the best first.</param>
/// <param name="Levels">Empty if the stress varies freely.</param>
internal sealed record LawSummary(
    string Analysis,
    string Law,
    string Distribution,
    string Method,
    LawColumn Time,
    LawColumn? Stress,
    LawColumn? Temperature,
    double Specimens,
    double Failures,
    double LogLikelihood,
    LawPoint Reference,
    IReadOnlyList<LawConstant> Constants,
    IReadOnlyList<RivalLaw> Laws,
    IReadOnlyList<LawLevel> Levels)
{
    public const string Kind = "law";

    /// <summary>Of a Weibull distribution.</summary>
    public Estimate? Shape { get; init; }

    /// <summary>Of ln(life), for a log-normal distribution.</summary>
    public Estimate? Sigma { get; init; }

    /// <summary>The scale of a normal or a Gumbel distribution over its location.</summary>
    public Estimate? RelativeScale { get; init; }

    public Estimate? Exponent => Constant("exponent");

    public Estimate? Coefficient => Constant("coefficient");

    public Estimate? ActivationEnergyEv => Constant("activation_energy_ev");

    public LawPoint? At { get; init; }

    public LawLives? Life { get; init; }

    public SizedLawLives? Sized { get; init; }

    public LawEndurance? ThermalEndurance { get; init; }

    public RatioTest? CommonShape { get; init; }

    public RatioTest? LackOfFit { get; init; }

    /// <summary>Křivan's procedure, if a method other than likelihood was asked for.</summary>
    public IReadOnlyList<MeanLifeLine> MeanLifeLines { get; init; } = [];

    /// <summary>Null unless the tests were ramps or steps.</summary>
    public RisingSummary? Rising { get; init; }

    /// <summary>The name of the model file; null if none was written.</summary>
    public string? Model { get; init; }

    private Estimate? Constant(string name) => Constants.FirstOrDefault(one => one.Name == name)?.Estimate;
}

/// <param name="Unit">Empty if none is stated.</param>
internal sealed record LawColumn(string Column, string Unit, bool UnitAssumed = false);

internal sealed record LawPoint(string Name, double? Stress, double? Temperature);

/// <param name="Identified">Whether the sample sets both bounds.</param>
internal sealed record LawConstant(string Name, string Unit, Estimate Estimate, bool Identified);

/// <summary>The times by which 1, 10, 50, 63.2 and 90 % have failed. One that would not be positive is null.</summary>
internal sealed record LawLives(Estimate? P1, Estimate? P10, Estimate? Median, Estimate? P63, Estimate? P90);

/// <param name="Median">At the service stresses.</param>
internal sealed record RivalLaw(
    string Law, int Parameters, double LogLikelihood, double DeltaAic, double? LackOfFitPValue, Estimate? Median);

/// <param name="Median">By the law.</param>
/// <param name="OwnMedian">By the level's own fit, if it has one.</param>
/// <param name="OwnScatter">The shape, sigma or relative scale of that fit.</param>
internal sealed record LawLevel(LawPoint At, double Specimens, double Failures, double? Median, double? OwnMedian, double? OwnScatter);

/// <param name="ThermalClass">By the index; null under the lowest class.</param>
/// <param name="AssuredClass">By the index's lower bound.</param>
internal sealed record LawEndurance(Estimate TemperatureIndexDegc, Estimate HalvingIntervalK, int? ThermalClass, int? AssuredClass);

/// <summary>A straight line through the logarithms of the levels' mean lives.</summary>
/// <param name="Mean">At the service stress.</param>
internal sealed record MeanLifeLine(string Distribution, string Law, string Method, double RSquared, Estimate? Mean);
