namespace CoordSim.Engine.LifeData.Laws;

/// <summary>One law's fit to a sample, beside those of the other laws of the same stresses.</summary>
/// <param name="Ranked">All of them, by Akaike's criterion.</param>
internal sealed record LawStudy(IReadOnlyList<StressLevel> Levels, LawFit Fit, IReadOnlyList<LawFit> Ranked, LevelTests Tests)
{
    /// <summary>Montanari's law has four parameters, and is a rival only with a level more.</summary>
    private const int LevelsForThreshold = 5;

    /// <summary>The laws that need a search are rivals only up to so many rows.</summary>
    private const int MostRowsSearched = 10_000;

    /// <summary>Null if the likelihood has no finite maximum.</summary>
    /// <param name="seconds">In the unit of time, if that is known.</param>
    /// <param name="thermal">Whether a second stress is a temperature.</param>
    public static LawStudy? Of(LawForm form, Family family, double? scale, IReadOnlyList<StressLevel> levels, double? seconds, bool thermal)
    {
        bool positive = levels.All(level => level.At.Stress > 0);
        bool twoTemperatures = levels.Any(level => level.At.Kelvin != levels[0].At.Kelvin);
        LawFit? Rival(string name) => LawFit.Of(LawForms.For(name, levels, seconds ?? 1), family, levels, scale);

        // A bent law cannot tell that its maximum lies at infinity, but the straight one that it holds can.
        if ((!form.IsLinear && Rival(twoTemperatures ? "linear" : "power") is null && Rival("power") is null)
            || LawFit.Of(form, family, levels, scale) is not { } fit)
        {
            return null;
        }

        var names = !form.Template.UsesStress ? LawForms.OfTemperature
            : form.Template.UsesTemperature && twoTemperatures ? LawForms.OfBoth
            : LawForms.OfStress;
        bool searchable = levels.Sum(level => level.Sample.Length) <= MostRowsSearched;
        var rivals = names.Where(name => name != form.Name && name switch
        {
            "ramu" => false,
            "simoni" => form.Name != "ramu" && positive && thermal && levels.Count > 3,
            "fallou" => thermal && levels.Count > 3,
            "montanari" => positive && levels.Count(level => level.Failures > 0) >= LevelsForThreshold && searchable,
            "crine" => positive && thermal && seconds is not null && searchable,
            "power-arrhenius" => positive && thermal,
            "power" => positive,
            _ => true,
        });
        LawFit[] ranked = [.. rivals.Select(Rival).OfType<LawFit>().Prepend(fit).OrderBy(one => one.Aic)];
        return new(levels, fit, ranked, new(family, levels, scale));
    }
}
