using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;

namespace CoordSim.Engine.Recipes;

/// <summary>A station's masts, gantries and shield wires, and the strings over which they flash back onto the phases.</summary>
internal sealed class StationSteel
{
    /// <summary>
    /// Sets of strings draw their strengths apart up to this number, and then take those draws again in turn. A stroke brings few
    /// sets near flashover, and sampling weights grow noisy with every parameter.
    /// </summary>
    private const int MostDrawnSets = 4;

    private readonly List<Stretch> stretches = [];
    private readonly List<Element> elements = [];

    public StationSteel(Station station, StationLayout layout, ParameterSpaceBuilder draws, Weather weather)
    {
        Dictionary<Distribution, EventValue> footings = [];
        var structures = station.Structures.Concat(station.Feeders.OfType<LineFeeder>().Select(feeder => feeder.Gantry));
        foreach (var structure in structures.DistinctBy(structure => structure.Name))
        {
            if (!footings.TryGetValue(structure.Footing, out var footing))
                footings[structure.Footing] = footing = draws.Draw($"{structure.Name}.footing", structure.Footing, Dimension.Resistance);
            Add(structure, footing, station.Model.Ionisation ? station.SoilResistivity : null);
        }

        foreach (var wire in station.ShieldWires)
        {
            double length = layout.Length(wire) ?? throw new ArgumentException($"'{wire.Name}' has no length.", nameof(station));
            stretches.Add(new(wire.Name, Top(wire.From), Top(wire.To), wire.Impedance, length, Physics.SpeedOfLight));
        }

        AddStrings(station, draws, weather);
    }

    /// <summary>The legs, rods and shield wires.</summary>
    public IReadOnlyList<Stretch> Stretches => stretches;

    /// <summary>The footings and strings.</summary>
    public IReadOnlyList<Element> Elements => elements;

    public static string Top(string structure) => $"{structure}/top";

    public static string Tip(Structure structure) => structure.Rod is null ? Top(structure.Name) : $"{structure.Name}/tip";

    public static string StringName(string gantry, string node, Phases phase) => StationNetwork.On($"{gantry}/{node}", phase);

    private void Add(Structure structure, EventValue footing, double? ionising)
    {
        string name = structure.Name, foot = $"{name}/foot";
        double legs = structure.Legs;
        stretches.Add(new($"{name}/legs", Top(name), foot, structure.Impedance / legs, structure.Height, Physics.SpeedOfLight));
        if (structure.Rod is { } rod)
            stretches.Add(new($"{name}/rod", Tip(structure), Top(name), rod.Impedance, rod.Height, Physics.SpeedOfLight));
        elements.Add(Earthing.Concentrated($"{name}/footing", foot, footing, ionising, structure.Legs));
    }

    private void AddStrings(Station station, ParameterSpaceBuilder draws, Weather weather)
    {
        Dictionary<(int, Phases, Distribution), EventValue> scores = [];
        var sets = station.Gantries.SelectMany(gantry => gantry.Strings.Select(set => (gantry.Name, set.At, set.Strength)));
        foreach (var (index, (gantry, node, strength)) in sets.Index())
        {
            var scatter = Gap.Scatter(strength, StressClass.Lightning);
            foreach (var phase in StationUnit.ThreePhases)
            {
                string name = StringName(gantry, node, phase), live = StationNetwork.On(node, phase);
                var key = (index % MostDrawnSets, phase, scatter);
                if (!scores.TryGetValue(key, out var score))
                    scores[key] = score = draws.Draw($"{name}.strength", scatter, Dimension.Number);
                elements.Add(new Gap(name, live, Top(gantry), strength, StressClass.Lightning, score) { Weather = weather });
            }
        }
    }
}
