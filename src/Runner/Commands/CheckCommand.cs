using System.CommandLine;
using System.Text.Json.Nodes;
using CoordSim.Engine.Scoring;
using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Stations;
using CoordSim.Runner.Scenarios;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

internal static class CheckCommand
{
    private const int Format = 1;

    public static Command Create()
    {
        var command = new Command("check", "Check a scenario, and show what would run with every default filled in");
        var scenario = new ScenarioOptions(command);
        var json = CommonOptions.Json();
        var output = new Option<string?>("--out")
        {
            HelpName = "DIR",
            Description = $"The folder for the pictures [default: results/<the scenario's file name>{CheckPictures.Suffix}]",
        };
        command.Add(output);
        command.Add(json);
        command.SetAction(parsed =>
        {
            var file = new ScenarioFile(scenario.Path(parsed));
            var points = file.HasSweep(scenario.Sets(parsed)) ? file.Sweep(scenario.Sets(parsed)) : null;
            var loaded = points?.Base ?? file.Bind(scenario.Sets(parsed));
            var (study, warnings) = (Planner.Plan(loaded.Scenario), points?.Warnings ?? loaded.Warnings);
            var sweep = points is null ? null : new CheckedSweep(points);
            Messages.Warn(warnings);
            string[] pictures = CheckPictures.Draw(loaded.Scenario, scenario.Path(parsed), parsed.GetValue(output));
            string drawn = string.Concat(pictures.Select(path => $"\n# Drawn: {PlainText.Line(path)}"));
            Console.Out.WriteLine(parsed.GetValue(json)
                ? Json(loaded, study, sweep, pictures, warnings)
                : PlainText.Lines(Text(loaded, study) + sweep?.Text() + drawn));
        });
        return command;
    }

    /// <summary>The plan follows as comments, so that the whole output is a scenario that runs.</summary>
    private static string Text(LoadedScenario loaded, Study study) =>
        loaded.Scenario.HasEvents
            ? string.Join('\n', [loaded.ResolvedYaml, "# The scenario has no faults. It would run:", .. study.Groups.SelectMany(Describe)])
                + string.Concat(loaded.Scenario.Stations.SelectMany(station => StationCheck.Lumped(station)
                    .Select(each => $"\n# {station.Name}: the connection '{each.Name}' is shorter than the step, and is lumped")))
                + (loaded.Levels.Count > 0 ? $"\n# Its levels: {string.Join(", ", loaded.Levels.Select(level => level.Name))}" : "")
            : $"{loaded.ResolvedYaml}\n# The scenario has no faults. It is for 'coordsim worksheet'.";

    private static IEnumerable<string> Describe(EventGroup group)
    {
        string source = group.Source switch
        {
            RecordedStress { Waveforms.Count: > 0, Rows: 1 } => "1 recorded waveform",
            RecordedStress { Waveforms.Count: > 0 } recorded => $"{recorded.Rows} recorded waveforms, a file for each event",
            RecordedStress { Origins.Count: > 1 } recorded => $"{recorded.Rows} recorded events in {recorded.Origins.Count} files",
            RecordedStress recorded => $"{recorded.Rows} recorded events",
            FittedStress fitted => $"fits to {fitted.Shots} recorded events",
            CircuitStress => "a circuit",
            _ => "distributions",
        };
        yield return $"# {group.Name}: {group.PerYear:G4} a year, {Word(group.Class)} stress from {source}";
        if (group.Source.Space.Count > 0)
            yield return $"#   draws {string.Join(", ", group.Source.Space.Parameters.Select(parameter => parameter.Name))}";
        var units = group.Units.Select(stressed => stressed.Unit);
        foreach (var like in units.GroupBy(unit => (unit.Strength.Name, Curve: CurveName.Of(unit, group.Class, []))))
        {
            string names = string.Join(", ", like.Select(unit => unit.Count == 1 ? unit.Name : $"{unit.Name} (x {unit.Count})"));
            yield return $"#   {like.Key.Name}, {like.Key.Curve}: {names}";
        }
    }

    private static string Json(
        LoadedScenario loaded, Study study, CheckedSweep? sweep, string[] pictures, IEnumerable<string> warnings) => new JsonObject
        {
            ["format"] = Format,
            ["name"] = study.Name,
            ["scenario_hash"] = loaded.Hash,
            ["scenario"] = loaded.ResolvedJson(),
            ["groups"] = ByName(study.Groups.Select(group => (group.Name, Json(group)))),
            ["sweep"] = sweep?.Json(),
            ["pictures"] = new JsonArray([.. pictures]),
            ["warnings"] = new JsonArray([.. warnings]),
        }.ToJsonString(new() { WriteIndented = true });

    private static JsonObject Json(EventGroup group) => new()
    {
        ["class"] = Word(group.Class),
        ["per_year"] = group.PerYear,
        ["parameters"] = new JsonArray([.. group.Source.Space.Parameters.Select(parameter => parameter.Name)]),
        ["units"] = ByName(group.Units.Select(stressed => (stressed.Unit.Name, new JsonObject
        {
            ["strength"] = stressed.Unit.Strength.Name,
            ["count"] = stressed.Unit.Count,
            ["u50_kv"] = Kilovolts(CurveOf(stressed.Unit, group).U50),
            ["sigma_kv"] = Kilovolts(CurveOf(stressed.Unit, group).Sigma),
        }))),
    };

    private static JsonObject ByName(IEnumerable<(string Name, JsonObject Value)> items) =>
        new(items.Select(item => KeyValuePair.Create(item.Name, (JsonNode?)item.Value)));

    private static EffectCurve CurveOf(InsulationUnit unit, EventGroup group) => unit.Strength.Nominal(group.Class);

    private static double Kilovolts(double volts) => volts / Units.Customary(Dimension.Voltage).Factor;

    private static string Word(StressClass stressClass) => stressClass.ToString().ToLowerInvariant();
}
