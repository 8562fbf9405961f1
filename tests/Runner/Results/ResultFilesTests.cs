using System.Text.Json.Nodes;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Stresses;
using CoordSim.Runner.Results;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Results.SampleResults;

namespace CoordSim.Tests.Runner.Results;

public sealed class ResultFilesTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("format", 1)]
    [InlineData("seed", 7)]
    [InlineData("events", 3000)]
    [InlineData("yearly.flashovers.value", 2)]
    [InlineData("yearly.outages.low", 0.18)]
    [InlineData("years_between.damages.value", 50)]
    [InlineData("years_between.flashovers.low", 1 / 2.23)]
    [InlineData("years_between.flashovers.high", 1 / 1.8)]
    [InlineData("objects.north.length_km", 50)]
    [InlineData("objects.north.yearly_per_100_km.outages.value", 0.4)]
    [InlineData("groups.north/span.per_year", 60)]
    [InlineData("groups.north/span.yearly.flashovers.high", 1.65)]
    [InlineData("groups.north/tower.single_phase.value", 0.0375)]
    [InlineData("groups.north/tower.multi_phase.value", 0.0125)]
    [InlineData("groups.north/tower.independent_risk", 0.075)]
    [InlineData("groups.north/tower.units.unit2.risk.value", 0.025)]
    [InlineData("groups.north/tower.units.unit2.peak_kv.p98", 1200)]
    [InlineData("groups.north/tower.arresters.arrester.current_ka.p50", 5)]
    [InlineData("groups.north/tower.arresters.arrester.energy_kj.max", 900)]
    [InlineData("groups.north/tower.arresters.arrester.charge_c.p98", 1.5)]
    [InlineData("groups.north/tower.sampling.pilot_events", 400)]
    [InlineData("groups.north/tower.sampling.effective_events", 250)]
    [InlineData("groups.north/tower.sampling.effective_failures", 80)]
    [InlineData("groups.north/tower.sampling.plain_equivalent_events", 12_000)]
    [InlineData("groups.north/tower.exactly.1.value", 0.01)]
    [InlineData("groups.north/tower.leading_events.0.event", 17)]
    [InlineData("groups.north/tower.leading_events.0.peak_kv", 1400)]
    [InlineData("groups.north/tower.leading_events.0.parameters.peak.value", 150)]
    public void The_summary_gives_each_figure_in_the_unit_of_its_name(string path, double expected) =>
        Close.To(expected, (double)At(path), 1e-12);

    [Theory]
    [InlineData("command", "run")]
    [InlineData("groups.north/tower.sampling.method", "importance")]
    [InlineData("groups.north/tower.units.unit1.curve", "normal, U50 1100 kV")]
    [InlineData("groups.north/tower.leading_events.0.parameters.peak.unit", "kA")]
    public void The_summary_names_what_was_used(string path, string expected) => Assert.Equal(expected, (string?)At(path));

    [Fact]
    public void A_figure_without_limit_or_without_events_is_null()
    {
        var summary = Json(Study(Group("closing", 10, new(0, 0, double.PositiveInfinity), events: 0)));

        Assert.Equal("""{"value":0,"low":0,"high":null}""", summary["yearly"]!["outages"]!.ToJsonString());
        Assert.Equal("""{"value":null,"low":0,"high":null}""", summary["years_between"]!["outages"]!.ToJsonString());
        Assert.Null(summary["groups"]!["closing"]!["units"]!["unit1"]!["peak_kv"]);
    }

    [Theory]
    [InlineData(double.NaN, 0, 1)]
    [InlineData(double.PositiveInfinity, 0, 1)]
    [InlineData(0.5, double.NaN, 1)]
    [InlineData(0.5, 0, double.NaN)]
    public void A_result_that_is_not_finite_is_an_error(double value, double low, double high)
    {
        var result = Line() with { Groups = [Group("closing", 1, new(value, low, high))] };

        Assert.Contains("group 'closing'", Assert.Throws<SimulationException>(result.Stored).Message);
    }

    [Fact]
    public async Task What_is_stored_reads_back_unchanged()
    {
        var written = await WriteAsync(Line() with { Name = "Čačak \"<b>\" \u001b", Warnings = ["A peak was still rising."] });

        var read = await ReadAsync();

        Assert.Equal(written.Summary.Name, read.Summary.Name);
        Assert.Equal(
            File.ReadAllText(scratch.PathOf("summary.json")), SampleResults.Text(new StoredFolder(scratch.Root).Header, read.Summary));
        Assert.Equal(written.Convergence, read.Convergence);
        Assert.Equal(written.Stress, read.Stress);
    }

    [Fact]
    public async Task A_second_reader_finds_where_every_table_came_from()
    {
        await WriteAsync(Line());

        string[] tables = Directory.GetFiles(scratch.Root, "*.parquet");
        Assert.Equal(5, tables.Length);
        foreach (string path in tables)
        {
            using var table = new SecondReader(path);
            Assert.Equal("1", table.Metadata["coordsim.format"]);
            Assert.Matches(@"^\d+\.\d+\.\d+", table.Metadata["coordsim.program_version"]);
            Assert.Equal("7", table.Metadata["coordsim.seed"]);
            Assert.Equal(Hash, table.Metadata["coordsim.scenario_hash"]);
            Assert.Equal("true", table.Metadata["coordsim.finished"]);
        }
    }

    [Fact]
    public async Task A_second_reader_finds_the_risks()
    {
        await WriteAsync(Line());

        using var risk = new SecondReader(scratch.PathOf("risk.parquet"));
        Assert.Equal(["north/tower", "north/span", "north/nearby"], risk.Read<string>("group"));
        Assert.Equal([1000, 1000, 1000], risk.Read<long>("events"));
        Assert.Equal([0.05, 0.025, 0], risk.Numbers("risk"));
        Assert.Equal([0.055, 0.0275, 0.003], risk.Numbers("risk_high"));
        Assert.Equal([0.045, 0.135, 0], risk.Numbers("outages_per_year_low"));
        Assert.Equal(("importance", true), (risk.Read<string>("sampling")[0], risk.Read<bool>("trusted")[0]));

        using var leading = new SecondReader(scratch.PathOf("leading_events.parquet"));
        Assert.Equal(["north/tower", "north/span"], leading.Read<string>("group"));
        Assert.Equal([1400, 1400], leading.Numbers("peak_kv"));

        using var units = new SecondReader(scratch.PathOf("units.parquet"));
        Assert.Equal(["unit15", "unit1", "unit1"], units.Read<string>("unit")[14..]);
        Assert.Equal([0.05, 0.025], units.Numbers("risk")[..2]);
        Assert.All(units.Numbers("peak_p50_kv"), peak => Assert.Equal(300, peak));
        Assert.All(units.Read<string?>("zone"), Assert.Null);
    }

    [Fact]
    public async Task A_second_reader_finds_the_curves()
    {
        await WriteAsync(Line());

        using var convergence = new SecondReader(scratch.PathOf("convergence.parquet"));
        Assert.Equal<string?[]>([null, null, "north/tower"], convergence.Read<string?>("group")[..3]);
        Assert.Equal(["flashovers_per_year", "risk"], convergence.Read<string>("quantity")[1..3]);
        Assert.Equal([750, 3000, 1000], convergence.Read<long>("events")[..3]);
        Assert.Equal([null, 2.23, 0.055], convergence.Numbers("value_high")[..3]);

        using var stress = new SecondReader(scratch.PathOf("stress.parquet"));
        Assert.Equal(17 * 31, stress.Read<string>("unit").Length);
        Assert.Equal(1100, stress.Numbers("voltage_kv")[22]);
        Assert.Equal(0.5, stress.Numbers("flashover_chance")[22]);
        Assert.Equal(Math.Round(Math.Exp(-1), 10), stress.Numbers("exceedance")[8]);
    }

    [Fact]
    public async Task A_table_without_rows_still_has_its_columns()
    {
        await WriteAsync(Study(Group("closing", 10, new(0, 0, 1), events: 0)));

        using var stress = new SecondReader(scratch.PathOf("stress.parquet"));
        Assert.Empty(stress.Numbers("voltage_kv"));
        Assert.Empty((await ReadAsync()).Stress);
    }

    private static JsonNode At(string path) =>
        path.Split('.').Aggregate(Json(Line()), (node, key) => (int.TryParse(key, out int index) ? node[index] : node[key])!);

    private static JsonNode Json(StudyResult result) => JsonNode.Parse(SampleResults.Text(result.Header(), result.Stored().Summary))!;

    private async Task<StoredResult> WriteAsync(StudyResult result)
    {
        await result.StoreAsync(scratch.Root);
        return result.Stored();
    }

    private Task<StoredResult> ReadAsync() => ResultFiles.ReadAsync(scratch.Root, new StoredFolder(scratch.Root).Summary<Summary>());
}
