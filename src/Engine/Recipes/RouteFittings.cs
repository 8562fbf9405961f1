using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Recipes;

/// <summary>Gives each tower of a circuit the footing, soil and arresters that it has in the event's place along the route.</summary>
/// <param name="struck">The indices of the towers that an event can draw.</param>
/// <param name="tower">The index of an event's.</param>
internal sealed class RouteFittings(OverheadLine line, IReadOnlySet<int> struck, EventValue tower)
{
    /// <summary>The sparkover, in volts, of a series gap that is as good as none, and of one that takes an arrester out.</summary>
    private const double Shut = 1, Never = 1e12;

    /// <summary>The same for the ohms in series with an arrester that can have no gap.</summary>
    private const double Joined = 0.01, Parted = 1e7;

    private readonly int anyStruck = struck.Min();

    /// <summary>Hundreds of circuits share each element, and so its table of towers.</summary>
    private readonly Dictionary<Element, Element[]> fitted = [];

    public Circuit In(Circuit circuit) => circuit with { Elements = [.. circuit.Elements.SelectMany(Fitted)] };

    private Element[] Fitted(Element element)
    {
        if (element is not (Resistor or Footing or Arrester) || TowerRow.NumberIn(element.Name) is not { } offset)
            return [element];
        if (!fitted.TryGetValue(element, out var own))
            fitted[element] = own = AtTower(element, offset);
        return own;
    }

    private Element[] AtTower(Element element, int offset)
    {
        return element switch
        {
            Footing footing => [footing with
            {
                Resistance = Each(one => line.OwnFooting(one) ?? footing.Resistance),
                Resistivity = Each(one => one.SoilResistivity ?? footing.Resistivity),
            }],
            Resistor { To: Circuit.Ground } earth => [earth with { Value = Each(one => Earth(earth.Value, line.OwnFooting(one))) }],
            Arrester arrester when struck.All(index => line.TowerAt(index + offset).HasArresters) => [arrester],
            Arrester { TurnOn: TurnOn.None } arrester =>
                [arrester with { Sparkover = Each(one => one.HasArresters ? arrester.Sparkover ?? Shut : Never) }],
            Arrester arrester =>
            [
                arrester with { To = $"{arrester.Name}/foot" },
                new Resistor(
                    $"{arrester.Name}/link", $"{arrester.Name}/foot", arrester.To, Each(one => one.HasArresters ? Joined : Parted)),
            ],
            _ => [element],
        };

        EventValue Each(Func<RouteTower, EventValue> value) =>
            Chosen.Of(tower, line.Route.Select((_, index) => value(line.TowerAt((struck.Contains(index) ? index : anyStruck) + offset))));
    }

    /// <summary>A counterpoise leaks through several resistors, each a fixed multiple of the whole.</summary>
    private EventValue Earth(EventValue usual, double? own) => own is not { } ohms ? usual
        : usual is Constant part ? ohms * (part.Value / line.Tower.Footing.Median)
        : ohms;
}
