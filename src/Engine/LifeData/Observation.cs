using CoordSim.Models.Collections;

namespace CoordSim.Engine.LifeData;

/// <summary>What is known of one value: that it lies between two bounds, which are equal if it was measured.</summary>
/// <param name="Weight">The number of specimens that it stands for.</param>
internal readonly record struct Observation(double Low, double High, double Weight = 1)
{
    /// <summary>What the location is a linear function of, such as the logarithm of a stress. All of a sample have as many.</summary>
    public ValueList<double> Covariates { get; init; } = [];

    public static Observation Exact(double value, double weight = 1) => new(value, value, weight);

    /// <summary>Censored on the right: a specimen that survived.</summary>
    public static Observation Above(double value, double weight = 1) => new(value, double.PositiveInfinity, weight);

    /// <summary>Censored on the left: one that had failed at the first look.</summary>
    public static Observation Below(double value, double weight = 1) => new(double.NegativeInfinity, value, weight);
}
