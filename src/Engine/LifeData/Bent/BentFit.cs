using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData.Bent;

/// <summary>A fit by likelihood whose line on Weibull paper is bent. Intervals are those of the likelihood ratio at 95 %.</summary>
internal abstract class BentFit : IFittedLife
{
    public const string Threshold = "weibull3", Mixture = "weibull-mixture";

    protected const double Deviance = StandardNormal.Z95 * StandardNormal.Z95;

    public abstract string Name { get; }

    public abstract int Parameters { get; }

    /// <summary>One population is a mixture with a share of one.</summary>
    public abstract WeibullMixture Best { get; }

    public abstract double LogLikelihood { get; }

    public Family Paper => Family.Weibull;

    public virtual Estimate Mean => Over(one => one.Mean);

    /// <summary>Distributions that the sample allows, out to the edge of the confidence region.</summary>
    protected abstract IReadOnlyList<WeibullMixture> Plausible { get; }

    public virtual Estimate Quantile(double probability) => Over(one => one.Quantile(probability));

    public Estimate Probability(double time) => Over(one => one.Failed(time));

    public Estimate Density(double time) => Over(one => one.Density(time));

    public Estimate Hazard(double time) => Over(one => one.Hazard(time));

    protected Estimate Over(Func<WeibullMixture, double> figure)
    {
        double value = figure(Best);
        double[] values = [value, .. Plausible.Select(figure).Where(one => !double.IsNaN(one))];
        return new(value, values.Min(), values.Max());
    }
}
