using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Recipes;

/// <summary>Lets a line's strings flash in the circuit, so that the first flashover relieves the other phases and circuits.</summary>
internal static class FlashingStrings
{
    /// <summary>The group with a gap across each string. One without a circuit stays as it is.</summary>
    public static EventGroup In(EventGroup group, ValueList<Condition> conditions)
    {
        if (group.Source is not CircuitStress source)
            return group;

        // The gaps' parameters are numbered on from the event's own, whose places are held for that.
        var draws = new ParameterSpaceBuilder();
        foreach (var parameter in source.Space.Parameters)
            draws.Draw(parameter.Name, new Normal(0, 1), parameter.Dimension);
        var weather = Weather.Draw(draws, conditions, StressClass.Lightning);
        Gap?[] gaps =
        [
            .. group.Units.Select(each => each.Unit).Zip(source.Variants[0].Probes, (unit, probe) => unit.Tower is null
                ? null
                : Gap.Draw(draws, unit.Name, probe.From, probe.To, unit.Strength, StressClass.Lightning, weather)),
        ];
        var variants = source.Variants.Select(circuit => circuit with
        {
            Elements = [.. circuit.Elements, .. gaps.OfType<Gap>()],
            Probes = [.. circuit.Probes.Zip(gaps, (probe, gap) => gap is null ? probe : new(probe.From, probe.To) { Gap = gap.Name })],
        });
        var space = source.Space with { Parameters = [.. source.Space.Parameters, .. draws.Build().Parameters.Skip(source.Space.Count)] };
        return group with { Source = source with { Space = space, Variants = [.. variants] } };
    }
}
