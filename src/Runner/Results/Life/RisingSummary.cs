using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results.Life;

/// <summary>What a fit to ramps or steps adds to that of a life law.</summary>
/// <param name="Test">"ramp" or "step".</param>
/// <param name="Programmes">How many different ones there are.</param>
/// <param name="ExponentByRegression">Of ln(63 % breakdown stress) on ln(rate), which presumes the power law.</param>
internal sealed record RisingSummary(string Test, int Programmes, Estimate? ExponentByRegression, IReadOnlyList<RampRate> Rates);

/// <summary>The Weibull fit of the breakdown stresses at one rate, in the result's unit of stress over that of time.</summary>
internal sealed record RampRate(double Rate, Estimate Scale, Estimate Shape);

/// <summary>Jokanović's life exponent: the Weibull shape of the breakdown stresses over that of the times.</summary>
internal sealed record ShapeRatio(string Column, int Specimens, Estimate StressShape, Estimate Exponent);
