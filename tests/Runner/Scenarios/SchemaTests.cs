using System.Text.Json.Nodes;
using CoordSim.Runner.Scenarios;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Tests.Support;
using NJsonSchema;
using static CoordSim.Tests.Runner.Scenarios.Examples;

namespace CoordSim.Tests.Runner.Scenarios;

public class SchemaTests
{
    private static readonly Task<JsonSchema> Schema = JsonSchema.FromJsonAsync(ScenarioSchema.Text());

    private static string LevelReduction => Repository.PathOf("scenarios", "level-reduction");

    public static TheoryData<string> Shipped { get; } =
    [
        .. new[] { "scenarios", "src/Runner/Commands/Embedded" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.yaml", SearchOption.AllDirectories))
            .Where(path => !File.ReadLines(path).Contains("life_model: 1") && Path.GetDirectoryName(path) != LevelReduction)
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Fact]
    public void The_published_schema_is_current() => Assert.True(
        ScenarioSchema.Text() == File.ReadAllText(Repository.PathOf("docs", "scenario.schema.json")),
        "Run: coordsim schema > docs/scenario.schema.json");

    [Fact]
    public async Task The_reference_of_keys_is_current() => Assert.True(
        (await InProcess.RunAsync("schema", "--markdown")).Output == File.ReadAllText(Repository.PathOf("docs", "keys.md")),
        "Run: coordsim schema --markdown > docs/keys.md");

    [Fact]
    public void The_reference_has_a_row_for_every_key()
    {
        string[] rows = [.. KeyReference.Text().Split('\n').Where(line => line.StartsWith('|'))];
        var named = rows.Select(row => row.Split('|')[1].Trim(' ', '*', '`')).ToHashSet();
        Assert.DoesNotContain(Keys(JsonNode.Parse(ScenarioSchema.Text())), key => !named.Contains(key));
        Assert.Contains(rows, row => row.StartsWith("| `sampling` | `auto` or `plain` | `auto` |", StringComparison.Ordinal));
        Assert.Contains("| voltage | V, kV or MV |", rows);
    }

    [Fact]
    public void The_manual_names_every_key_outside_the_generated_reference()
    {
        string manual = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Where(page => page != Repository.PathOf("docs", "keys.md")).Select(File.ReadAllText));
        Assert.DoesNotContain(Keys(JsonNode.Parse(ScenarioSchema.Text())).Distinct(), key => !manual.Contains($"`{key}`"));
    }

    [Theory]
    [MemberData(nameof(Shipped))]
    public async Task A_shipped_scenario_fits_the_schema_as_written_and_as_resolved(string file)
    {
        var parsed = new ScenarioFile(Repository.PathOf(file));
        var loaded = parsed.Bind([]);

        // No test of days covers 40 years, so this example warns of its life model. AgeingKeyTests says in what words.
        int meant = Path.GetFileName(file) == "transformer-ageing.yaml" ? 2 : 0;
        Assert.Empty((parsed.HasSweep([]) ? parsed.Sweep([]).Warnings : loaded.Warnings).Skip(meant));
        Assert.Empty((await Schema).Validate(Json(File.ReadAllText(Repository.PathOf(file)))));
        Assert.Empty((await Schema).Validate(loaded.ResolvedJson().ToJsonString()));
    }

    [Fact]
    public async Task The_level_reduction_study_fits_the_schema_and_loads()
    {
        string[] files = Directory.GetFiles(LevelReduction);
        Assert.NotEmpty(files);
        foreach (string file in files)
        {
            Assert.Empty((await Schema).Validate(Json(File.ReadAllText(file))));

            // A station is dear to bind, so levels are bound only in the file that states them.
            bool inherits = !File.ReadLines(file).Any(line => line.Split(':')[0] is "levels" or "standard_levels");
            bool station = Path.GetFileName(file).StartsWith("station", StringComparison.Ordinal);
            var loaded = ScenarioFile.Load(file, inherits && station ? ["levels=null"] : []);
            Assert.True(inherits || loaded.Levels.Count > 1);
            Assert.Empty(loaded.Warnings);
        }
    }

    [Theory]
    [InlineData(Gap, "per_year", "per_yeer")]
    [InlineData(Gap, "sigma: 70", "sigam: 70")]
    [InlineData(Gap, "1122 kV", "1122")]
    [InlineData(Gap, "1122 kV", "1122 kA")]
    [InlineData(Gap, "u50: 1122 kV", "u50: 1122 kV, withstand: 1 MV")]
    [InlineData(Gap, "count: 10", "count: 0")]
    [InlineData(Stroke, "length", "lenght")]
    [InlineData(Stroke, "type: line", "type: lime")]
    [InlineData(Gap + "\nsweep: { run.seed: { from: 1, to: 3, step: 1 } }", "step", "stpe")]
    [InlineData(Gap + "\nsweep: { run.seed: [1, 2] }", "[1, 2]", "[]")]
    [InlineData(FirLine, "footing", "foting")]
    public async Task The_schema_refuses_a_slip(string yaml, string old, string slip)
    {
        Assert.Empty((await Schema).Validate(Json(yaml)));
        Assert.NotEmpty((await Schema).Validate(Json(yaml.With(old, slip))));
    }

    private static IEnumerable<string> Keys(JsonNode? node) => node switch
    {
        JsonObject map => map.SelectMany(part => Keys(part.Value)).Concat(map["properties"]?.AsObject().Select(key => key.Key) ?? []),
        JsonArray list => list.SelectMany(Keys),
        _ => [],
    };

    private static string Json(string yaml) => NodeWriter.ToJson(YamlReader.ReadFile(yaml, "s.yaml", new())!)!.ToJsonString();
}
