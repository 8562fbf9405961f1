using CoordSim.Engine.LifeData.Service;
using CoordSim.Models.Ageing;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.LifeModels;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys of an 'ageing' that follows from a life model.</summary>
internal static class AgeingModelKeys
{
    /// <summary>A chance of wearing out from this on draws a warning, since no count holds it.</summary>
    private const double NotableChance = 0.01;

    public static Key<LifeModel> Model { get; } = Key.Optional(
        "model",
        Containers.Either(site => site.Node is Mapping, ModelKeys.Inline, Words.Text.Then(Open)),
        "A life model: the path of its file from the scenario's folder, or its keys.");

    /// <summary>Adds the keys. What it returns is given the service life, and gives null for a map without a model.</summary>
    public static Func<Fields, int, Weakening?> Describe(KeySet keys)
    {
        keys.Add(Model);
        var time = keys.Optional("time_unit", ModelValues.TimeUnitShape, "The unit of the model's times, if it states none.");
        var stress = keys.Optional("stress_unit", ModelValues.StressUnitShape, "The unit of the model's stresses, if it states none.");
        var (history, repeat) = (keys.Add(HistoryKeys.History), keys.Add(HistoryKeys.Repeat));
        var rule = keys.Optional(
            "residual_strength", Words.Choice<StrengthRule>(), "How damage lowers the strength; simoni, the more cautious, by default.");
        var size = keys.Optional(
            "size", Numbers.Plain(new(1e-6, 1e12)), "The number of specimens that a unit is like; its weakest decides.");
        var quantile = keys.Optional(
            "quantile", Numbers.Share(new(1e-9, 0.999)), "The share of units that wear out sooner than the one that is followed.");
        return (map, years) =>
        {
            if (!map.Has(Model))
            {
                foreach (var idle in new Key[] { time, stress, history, repeat, rule, size, quantile }.Where(map.Has))
                    map.At(idle).Fault($"'{idle.Name}' belongs to an ageing by 'model'; remove it");
                return null;
            }

            var model = map.Get(Model);
            var site = map.At(Model);
            model = model.Stating(Stated(map, time, model.TimeUnit, true), Stated(map, stress, model.StressUnit, model.Law.UsesStress));
            if (!model.HasStrength)
                throw site.Refuse($"the {model.Law.Name} law says nothing of strength; add 'strength_exponent' to the model");
            if (model.Scatter is null && new Key[] { size, quantile }.FirstOrDefault(map.Has) is { } needy)
                throw map.At(needy).Refuse($"'{needy.Name}' needs the scatter of lives; add 'shape' or 'sigma' to the model");
            if (!map.Has(history))
                throw site.Refuse("a 'model' needs a 'history' beside it, as in history: [{ stress: 1.2 kV, temperature: 80 degC }]");

            var service = HistoryKeys.Read(map, model, years);
            var weakening = new AgeingInService(model, service, map.Get(rule, StrengthRule.Simoni), map.Get(size, 1), map.OrNull(quantile))
                .Over(years);
            if (!weakening.Shares.All(double.IsFinite))
                throw map.At(history).Refuse($"the {model.Law.Name} law gives no life over this history; check its stresses and units");
            if (weakening is { WearOutChance: >= NotableChance and var chance, WornOutIn: null })
            {
                site.Warn($"lives scatter so that {100 * chance:0.#} % of such units wear out within {years} years with no surge at all; "
                    + "that chance comes on top of the counts, and no verdict holds it");
            }

            return weakening;
        };
    }

    private static Unit? Stated(Fields map, Key<Unit> key, Unit? own, bool needed)
    {
        if (!map.Has(key))
        {
            return own is not null || !needed ? null : throw map.At(Model).Refuse(
                $"the model has no {key.Name.Replace('_', ' ')}; add '{key.Name}' beside 'model', with the unit of its tests");
        }

        return own is null || own == map.Get(key)
            ? map.Get(key)
            : throw map.At(key).Refuse($"the model is in {own.Symbol} already, not in {map.At(key).Describe()}; remove '{key.Name}'");
    }

    private static LifeModel Open(string name, Site site)
    {
        string path = site.Binding.Locate(site.Node, name);
        try
        {
            var file = ModelFile.Read(path);
            site.Resolved = Scalar.OfFile(path, file.Hash);
            site.Binding.SampleHashes.Add(file.Hash);
            return file.Model;
        }
        catch (InputException failure)
        {
            throw site.Refuse($"the life model cannot be used: {failure.Message.Split('\n')[0]}");
        }
    }
}
