using CoordSim.Models.Ageing;
using CoordSim.Models.Collections;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.LifeModels;

/// <summary>The keys of a life model, in a file of its own or within a scenario.</summary>
internal static class ModelKeys
{
    private static readonly Shape<ValueList<Written>> Range = ListOf(ModelValues.Shape, 2, 2);

    private static readonly Shape<Tested> TestedShape = Map<Tested>(keys =>
    {
        var stress = keys.Optional("stress", Range, "The lowest and the highest stress.");
        var temperature = keys.Optional("temperature", Range, "The lowest and the highest temperature.");
        var longest = keys.Optional("longest", ModelValues.Shape, "The longest time for which a specimen was watched.");
        return map => new(map.Get(stress, []), map.Get(temperature, []), map.Has(longest) ? map.Get(longest) : null);
    });

    /// <summary>The model may lack units: see <see cref="LifeModel.HasUnits"/>.</summary>
    public static Shape<LifeModel> Inline { get; } = Map(Describe);

    public static Func<Fields, LifeModel> Describe(KeySet keys)
    {
        var law = new LawKeys(keys);
        var scatter = Scatter(keys);
        var strength = keys.Optional(
            "strength_exponent", Numbers.Plain(new(0, 1000, Open: true)), "The n of the residual strength, in place of the law's own.");
        var time = keys.Optional("time_unit", ModelValues.TimeUnitShape, "The unit of times that are written without one.");
        var stress = keys.Optional("stress_unit", ModelValues.StressUnitShape, "The unit of stresses that are written without one.");
        var tested = keys.Optional("tested", TestedShape, "What the tests behind the model covered. Use beyond it draws a warning.");
        var uncertainty = keys.Optional("uncertainty", UncertaintyKeys.Shape, "How well the parameters are known.");
        return map =>
        {
            var values = new ModelValues(map.Has(time) ? map.Get(time) : null, map.Has(stress) ? map.Get(stress) : null);
            var ofLives = scatter(map);
            var model = new LifeModel(law.Read(map, values), ofLives) { StrengthExponent = map.OrNull(strength) };
            if (model.Law is CrineLaw && values.TimeUnit is null)
                values = new(LifeUnits.Time("h"), values.StressUnit);
            var (stresses, temperatures, longest) = map.Get(tested, new([], [], null));
            return model with
            {
                TestedStress = Between(stresses, values.Stress),
                TestedKelvin = Between(temperatures, ModelValues.Kelvin),
                LongestTest = longest is null ? null : values.Time(longest),
                Covariance = map.Has(uncertainty) ? map.Get(uncertainty).Covariance(model, values) : null,
                TimeUnit = values.TimeUnit,
                StressUnit = values.StressUnit,
            };
        };
    }

    private static Func<Fields, LifeScatter?> Scatter(KeySet keys)
    {
        var distribution = keys.Optional(
            "distribution",
            Words.Choice(("weibull", "shape"), ("lognormal", "sigma"), ("exponential", "")),
            "How lives scatter. A 'shape' alone means weibull, and a 'sigma' lognormal.");
        var shape = keys.Optional("shape", Numbers.Plain(new(0.01, 1e4)), "The shape of the Weibull distribution of life.");
        var sigma = keys.Optional("sigma", Numbers.Plain(new(1e-4, 100)), "The standard deviation of ln(life).");
        return map =>
        {
            string implied = map.Has(shape) ? "shape" : map.Has(sigma) ? "sigma" : "";
            string needed = map.Has(distribution) ? map.OrStandIn(distribution, implied) : implied;
            foreach (var key in new[] { shape, sigma })
            {
                if (key.Name == needed && !map.Has(key))
                    map.At(distribution).Fault($"this distribution needs the key '{key.Name}': {key.Clause}");
                else if (key.Name != needed && map.Has(key))
                    map.At(key).Fault($"'{key.Name}' belongs to another distribution; remove it, or change 'distribution'");
            }

            return map.Has(shape) ? LifeScatter.Weibull(map.OrStandIn(shape, 1))
                : map.Has(sigma) ? LifeScatter.LogNormal(map.OrStandIn(sigma, 1))
                : map.Has(distribution) ? LifeScatter.Weibull(1)
                : null;
        };
    }

    private static TestedRange? Between(ValueList<Written> ends, Func<Written, double> read)
    {
        if (ends.Count == 0)
            return null;
        var range = new TestedRange(read(ends[0]), read(ends[1]));
        return range.Low <= range.High ? range : throw ends[0].Site.Refuse($"{ends[0].Site.Label} needs the lowest value first");
    }

    private sealed record Tested(ValueList<Written> Stress, ValueList<Written> Temperature, Written? Longest);
}
