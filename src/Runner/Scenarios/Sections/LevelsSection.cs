using System.Text.Json.Nodes;
using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Standards;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>A level as it is written: what it changes in the scenario.</summary>
internal sealed record LevelChanges(string Name, IReadOnlyList<Override> Overrides);

/// <summary>The row of the standard table to take levels from, and the strengths that they rate.</summary>
internal sealed record StandardChoice(double HighestVoltage, ValueList<string> Strengths);

internal static class LevelsSection
{
    private const int MostLevels = 40, MostChanges = 200;

    /// <summary>Levels can be compared only if they have these in common.</summary>
    private static readonly string[] Common =
        ["coordsim", "name", "run", "criteria", "levels", "standard_levels", "existing_level", "budget", "sweep"];

    public static Key<Named<LevelChanges>> Levels { get; } = Key.Optional(
        "levels",
        NamesOf(new Shape<LevelChanges>(ReadLevel, _ => LevelSchema()), least: 1, most: MostLevels),
        "Insulation levels by name, highest first. Each gives paths of the scenario, as --set does, and their values at that level.");

    public static Key<StandardChoice> Standard { get; } =
        Key.Optional("standard_levels", Map(DescribeStandard), "Takes the levels from the table of IEC 60071-1, in place of 'levels'.");

    /// <summary>A level that is only named has no overrides.</summary>
    public static Key<(string Name, LevelChanges? Changes)> Existing { get; } = Key.Optional(
        "existing_level",
        Either(
            site => site.Node is Mapping,
            new Shape<LevelChanges>(ReadLevel, _ => LevelSchema())
                .Then((string, LevelChanges?) (level, _) => ("existing", level with { Name = "existing" })),
            Words.Text.Then((string, LevelChanges?) (name, _) => (name, null))),
        "The level at which the reclosures were recorded: the name of a level, or paths and values as a level has them.");

    /// <summary>A highest voltage for which the standard has levels.</summary>
    public static Shape<double> HighestVoltage =>
        Numbers.Quantity(Dimension.Voltage, new(0, StandardLevels.HighestVoltages[^1], Open: true));

    private static JsonObject LevelSchema() => new() { ["type"] = new JsonArray("object", "null"), ["maxProperties"] = MostChanges };

    private static LevelChanges ReadLevel(Site site)
    {
        var entries = site.AsMapping("a map of paths and values, such as { strengths.string.lightning.withstand: 1300 kV }").Entries;
        if (entries.Count > MostChanges)
            throw site.Refuse($"{site.Label} changes {entries.Count} paths; give at most {MostChanges}");
        var flat = new Mapping(entries).Flattened();
        site.Resolved = SamplePaths.InFull(flat, site.Binding);
        List<Override> overrides = [];
        foreach (var change in flat.Entries.Select(entry => Override.Of(entry, site.Place, site.Binding.Faults)).OfType<Override>())
        {
            if (change.Path[0] is var key && Common.Contains(key))
                site.Binding.Faults.Add(new(change.Place, $"a level may not change '{key}', which all levels share; set it at the top"));
            else
                overrides.Add(change);
        }

        return new(site.Name, overrides);
    }

    private static Func<Fields, StandardChoice> DescribeStandard(KeySet keys)
    {
        var owner = keys.Optional(
            "object",
            Words.Text.Then((name, site) => Objects.Named(site, name)),
            "The line, station or station/transformer whose highest voltage counts.");
        var voltage = keys.Optional("highest_voltage", HighestVoltage, "The highest rms voltage between phases, Um.");
        keys.ExactlyOne(owner, voltage);
        var strengths = keys.Optional(
            "strengths", ListOf(StrengthsSection.Reference), "The strengths that each level rates; by default the object's own.");
        return map =>
        {
            double highest = map.Has(voltage) ? map.Get(voltage) : map.Get(owner).HighestVoltage;
            if (highest == 0 || StandardLevels.For(highest).Count == 0)
                throw map.At(owner).Refuse("the standard has no levels for this object's highest voltage; state 'highest_voltage' instead");
            ValueList<Strength> rated = map.Has(strengths) ? map.Get(strengths)
                : map.Has(owner) && map.Get(owner).Strengths is [_, ..] own ? own
                : throw map.Site.Refuse($"{map.Site.Label} lacks the key 'strengths': the list of strengths that each level rates");
            return new(highest, [.. rated.Select(strength => strength.Name)]);
        };
    }
}
