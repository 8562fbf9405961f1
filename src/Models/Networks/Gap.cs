using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Networks;

/// <summary>
/// Insulation that flashes in the circuit: open until its whole voltage reaches its strength, then shut for the rest of the event.
/// <paramref name="From"/> is the live side, by which the polarity goes. The strength is that of the curve's flattest front.
/// </summary>
/// <param name="Score">A standard normal value. The event's specimen lies at its quantile of the effect curve, in both polarities.</param>
internal sealed record Gap(string Name, string From, string To, Strength Strength, StressClass Class, EventValue Score)
    : Branch(Name, From, To)
{
    public Weather Weather { get; init; } = Weather.Standard;

    /// <summary>With one, the gap flashes by the course of its voltage, and its strength is the U50 of that criterion.</summary>
    public FlashoverCriterion? Criterion => Strength.Nominal(Class).Criterion;

    /// <summary>The gap as insulation, for the corrections of its curve and for changes of its strength.</summary>
    public InsulationUnit Unit => new(Name, Strength);

    /// <summary>Its strength without the curve of the other class, which it never meets.</summary>
    private Strength Acting => Class == StressClass.Lightning ? Strength with { Switching = null } : Strength with { Lightning = null };

    /// <summary>Gaps that act alike are equal, so levels that differ only in the other class share their transients.</summary>
    public bool Equals(Gap? other) => ReferenceEquals(this, other)
        || (base.Equals(other) && (Class, Score, Weather, Acting) == (other.Class, other.Score, other.Weather, other.Acting));

    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Class, Score, Weather, Acting);

    /// <summary>A gap with a parameter of its own, NAME.strength. Make it once, and put it into every variant of a circuit.</summary>
    /// <param name="weather">One for all gaps of a group; null for the standard condition.</param>
    public static Gap Draw(
        ParameterSpaceBuilder draws,
        string name,
        string from,
        string to,
        Strength strength,
        StressClass stressClass,
        Weather? weather = null) =>
        new(name, from, to, strength, stressClass, draws.Draw($"{name}.strength", Scatter(strength, stressClass), Dimension.Number))
        {
            Weather = weather ?? Weather.Standard,
        };

    /// <summary>The distribution of the score. A curve that is a step leaves nothing to draw.</summary>
    public static Distribution Scatter(Strength strength, StressClass stressClass) =>
        strength.Nominal(stressClass) is { Sigma: 0, Negative: null or { Sigma: 0 } } ? new Certain(0) : new Normal(0, 1);
}

/// <summary>The weather that the gaps of an event share. It is drawn apart from that over which the scored units are averaged.</summary>
/// <param name="Pick">Uniform from zero to one; the states take their shares of that range in order.</param>
internal sealed record Weather(ValueList<Condition> States, EventValue Pick)
{
    public const string Parameter = "gaps/weather";

    public static Weather Standard { get; } = new([Condition.Standard], 0);

    public static Weather Draw(ParameterSpaceBuilder draws, ValueList<Condition> states, StressClass stressClass) =>
        new(states, draws.Draw(Parameter, Scatter(states, stressClass), Dimension.Number));

    /// <summary>The distribution of the pick. States that act alike on the class leave nothing to draw.</summary>
    public static Distribution Scatter(ValueList<Condition> states, StressClass stressClass) => states
        .DistinctBy(state => stressClass == StressClass.Lightning
            ? (state.LightningFactor, state.LightningSigmaFactor)
            : (state.SwitchingFactor, state.SwitchingSigmaFactor))
        .Count() > 1 ? new Uniform(0, 1) : new Certain(0);

    /// <summary>The index of an event's state.</summary>
    public int StateAt(ReadOnlySpan<double> parameters)
    {
        int index = 0;
        for (double left = Pick.At(parameters); index < States.Count - 1 && left >= States[index].Share; index++)
            left -= States[index].Share;
        return index;
    }
}
