using CoordSim.Models.Ageing;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.LifeData.Service;

/// <summary>The strength that a life model leaves over a service history.</summary>
/// <param name="Model">With its units stated, and an exponent for the strength.</param>
/// <param name="Size">The like elements of which the weakest decides.</param>
/// <param name="Quantile">The share of units that wear out sooner than the one that is followed; null for the law's own life.</param>
internal sealed record AgeingInService(LifeModel Model, ServiceHistory History, StrengthRule Rule, double Size, double? Quantile)
{
    public Weakening Over(int years)
    {
        var damage = new Damage(Model.Law, History);
        var final = new ModelDraws(Model, DamageStudy.DrawsFor(History)).Of(model => Share(model, new(model.Law, History), years));
        string life = Model.Scatter is { } scatter ? $" at the {100 * (Quantile ?? scatter.ChanceAtLife):G3} % point of its lives" : "";
        string basis = $"the {Model.Law.Name} law{life}, with {Rule}'s residual strength";
        return Weakening.Of(age => Share(Model, damage, age), years, basis) with
        {
            IsModelled = true,
            WearOutChance = Model.Scatter?.Chance(damage.At(years * LifeUnits.Year), Size),
            FinalRange = (final.Low, Math.Min(1, final.High)),
        };
    }

    /// <param name="age">In years.</param>
    private double Share(LifeModel model, Damage damage, double age)
    {
        double time = age * LifeUnits.Year;
        double limit = Quantile is { } chance ? model.Scatter!.DamageAt(chance, Size) : model.DamageLimit(Size);
        return ResidualStrength.Of(Rule, damage.At(time) / limit, model.StrengthExponent ?? damage.ExponentAt(time));
    }
}
