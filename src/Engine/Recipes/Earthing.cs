using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using static System.FormattableString;

namespace CoordSim.Engine.Recipes;

/// <summary>What lies between the foot of a tower, mast or gantry and remote earth.</summary>
internal static class Earthing
{
    /// <summary>A counterpoise is cut into sections of about this length in metres, within a least and a greatest number.</summary>
    private const double SectionLength = 5;

    private const int FewestSections = 4, MostSections = 16;

    /// <summary>Equal footings in parallel.</summary>
    /// <param name="each">The resistance of one at low current.</param>
    /// <param name="ionising">The resistivity of soil that ionises; null if it does not.</param>
    public static Element Concentrated(string name, string foot, EventValue each, double? ionising, int count = 1)
    {
        // Each of n footings ionises at its own share of the current, as would one of R/n in soil of ρ/n.
        var together = Over(each, count);
        return ionising is { } resistivity
            ? new Footing(name, foot, together, resistivity / count, Footing.UsualGradient)
            : new Resistor(name, foot, Circuit.Ground, together);
    }

    /// <summary>A ladder of π sections: the wires' inductance along it, and their leakage spread evenly.</summary>
    /// <param name="resistance">Of the whole, once the current has spread.</param>
    public static IEnumerable<Element> Extended(string name, string foot, EventValue resistance, Counterpoise wires)
    {
        int sections = (int)Math.Clamp(Math.Ceiling(wires.Length / SectionLength), FewestSections, MostSections);
        for (int k = 0; k <= sections; k++)
        {
            double share = (k == 0 || k == sections ? 0.5 : 1) / sections;
            yield return new Resistor(Invariant($"{name}/leak{k}"), Node(k), Circuit.Ground, Over(resistance, share));
            if (k > 0)
                yield return new Inductor(Invariant($"{name}/wire{k}"), Node(k - 1), Node(k), wires.Inductance / sections);
        }

        string Node(int k) => k == 0 ? foot : Invariant($"{foot}{k}");
    }

    /// <summary>The solver folds only a plain constant into its matrix.</summary>
    private static EventValue Over(EventValue value, double divisor) =>
        divisor == 1 ? value : value is Constant { Value: var plain } ? plain / divisor : (EventValue)new Scaled(value, 1 / divisor);
}
