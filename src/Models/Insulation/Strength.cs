namespace CoordSim.Models.Insulation;

internal enum StressClass
{
    Lightning,
    Switching,
}

internal enum InsulationKind
{
    /// <summary>In air: it recovers after a flashover, and feels the weather.</summary>
    External,

    /// <summary>Solid, liquid or enclosed: a breakdown is always an outage and a damage.</summary>
    Internal,
}

/// <summary>A named kind of insulation, with an effect curve for each class of stress that it meets.</summary>
internal sealed record Strength(string Name, InsulationKind Kind, EffectCurve? Lightning, EffectCurve? Switching)
{
    /// <summary>Metres above the sea. It weakens external insulation only.</summary>
    public double Altitude { get; init; }

    /// <summary>Multiplies U50.</summary>
    public double AgeFactor { get; init; } = 1;

    /// <summary>Null if it keeps its strength over the service life.</summary>
    public Weakening? Ageing { get; init; }

    /// <summary>Multiplies U50: what <see cref="Ageing"/> has left in the year that is studied.</summary>
    public double Remaining { get; private init; } = 1;

    /// <summary>Divides U50.</summary>
    public double SafetyFactor { get; init; } = 1;

    /// <param name="year">Of service, from one.</param>
    public Strength InYear(int year) => Ageing is null ? this : this with { Remaining = Ageing.InYear(year) };

    public EffectCurve? CurveFor(StressClass stressClass) => stressClass == StressClass.Lightning ? Lightning : Switching;

    /// <summary>The U50 as stated, before any correction: that of the weaker polarity, at the flattest front.</summary>
    public double NominalU50(StressClass stressClass) => Nominal(stressClass).Weaker.U50;

    /// <summary>The rated withstand voltage, the 10 % point of a test, that belongs to the nominal U50.</summary>
    public double Withstand(StressClass stressClass) => Rating.WithstandFromU50(NominalU50(stressClass), stressClass, Kind);

    /// <summary>The same insulation in another size. Its other polarity and its steeper fronts keep their proportions.</summary>
    public Strength WithU50(StressClass stressClass, double u50)
    {
        var curve = Nominal(stressClass).Scaled(u50 / NominalU50(stressClass));
        return stressClass == StressClass.Lightning ? this with { Lightning = curve } : this with { Switching = curve };
    }

    /// <summary>The strength in an object whose model names a criterion. That is for external insulation with none of its own.</summary>
    public Strength JudgedBy(FlashoverCriterion? criterion) =>
        criterion is not null && Kind == InsulationKind.External ? this with { Lightning = Lightning?.JudgedBy(criterion) } : this;

    public EffectCurve Nominal(StressClass stressClass) =>
        CurveFor(stressClass) ?? throw new ArgumentException($"The strength '{Name}' has no curve for {stressClass}.", nameof(stressClass));
}
