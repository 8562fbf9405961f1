using CoordSim.Engine.Estimation;

namespace CoordSim.Engine.LifeData.Samples;

/// <summary>What the tables and plots of any fitted distribution show, each with its 95 % interval.</summary>
internal interface IFittedLife
{
    /// <summary>The family on whose probability paper it is drawn.</summary>
    Family Paper { get; }

    Estimate Mean { get; }

    Estimate Quantile(double probability);

    Estimate Probability(double time);

    Estimate Density(double time);

    Estimate Hazard(double time);
}
