using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Models.Ageing;

/// <summary>The strength that a life model leaves over a service history.</summary>
/// <param name="Model">With its units stated, and an exponent for the strength.</param>
/// <param name="Size">The like elements of which the weakest decides.</param>
/// <param name="Quantile">The share of units that wear out sooner than the one that is followed; null for the law's own life.</param>
internal sealed record AgeingInService(LifeModel Model, ServiceHistory History, StrengthRule Rule, double Size, double? Quantile)
{
    public Weakening Over(int years)
    {
        var damage = new Damage(Model.Law, History);
        double end = years * LifeUnits.Year, used = Used(Model, damage, end);
        string life = Model.Scatter is { } scatter ? $" at the {100 * (Quantile ?? scatter.ChanceAtLife):0.###} % point of its lives" : "";
        double? reach = Model.Covariance is null || used == 0 ? null : Math.Exp(StandardNormal.Z95 * LogError(end));
        var weakening = Weakening.Of(
            age => Share(Used(Model, damage, age * LifeUnits.Year), age * LifeUnits.Year),
            years,
            $"the {Model.Law.Name} law{life}, with {Rule}'s residual strength");
        return weakening with
        {
            IsModelled = true,
            WearOutChance = Model.Scatter?.Chance(damage.At(end), Size),
            FinalRange = reach is >= 1 and var factor ? (Share(used * factor, end), Share(used / factor, end)) : null,
        };

        double Share(double part, double time) => ResidualStrength.Of(Rule, part, Model.StrengthExponent ?? damage.ExponentAt(time));
    }

    /// <summary>The part of its life that the unit has used up.</summary>
    private double Used(LifeModel model, Damage damage, double time) =>
        damage.At(time) / (Quantile is { } chance ? model.Scatter!.DamageAt(chance, Size) : model.DamageLimit(Size));

    /// <summary>The standard error of the logarithm of <see cref="Used"/>, to first order in the model's parameters.</summary>
    private double LogError(double time)
    {
        var covariance = Model.Covariance!;
        int count = Model.Parameters.Count;
        double[] slopes = [.. Enumerable.Range(0, count).Select(Slope)];
        return Math.Sqrt(covariance.Select((value, at) => value * slopes[at / count] * slopes[at % count]).Sum());

        double Slope(int index) => 1e-3 * Math.Sqrt(covariance[index * (count + 1)]) is > 0 and var step
            ? (Moved(index, step) - Moved(index, -step)) / (2 * step)
            : 0;

        double Moved(int index, double step)
        {
            var model = Model.With([.. Model.Parameters.Select((one, at) => one.Value + (at == index ? step : 0))]);
            return Math.Log(Used(model, new(model.Law, History), time));
        }
    }
}
