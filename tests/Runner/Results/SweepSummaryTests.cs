using System.Text.Json;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Runner.Results.SampleSweeps;

namespace CoordSim.Tests.Runner.Results;

public sealed class SweepSummaryTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Points_keep_their_order_and_only_those_that_are_done_have_figures()
    {
        var summary = SweepSummary.Of(
            Grid(Withstand(2, 300), Towers(100, 400)), [Result(3, 0.004), PointResult.Failed(1, "why"), Result(0, 1)]);
        var json = JsonElement.Parse(SampleResults.Text(new(1, "sweep", "1", "A sweep", "hash", 7, false, []), summary));
        JsonElement[] points = [.. json.GetProperty("points").EnumerateArray()];

        Assert.Equal(["done", "failed", "missing", "done"], points.Select(point => point.GetProperty("status").GetString()));
        Assert.Equal(["fails", null, null, "meets"], points.Select(point => point.GetProperty("verdict").GetString()));
        Assert.Equal(["800 kV", "400"], points[1].GetProperty("set").EnumerateObject().Select(field => field.Value.GetString()));
        Assert.Equal(JsonValueKind.Null, points[1].GetProperty("yearly").ValueKind);
        Assert.Equal(0.004, points[3].GetProperty("yearly").GetProperty("flashovers").GetProperty("value").GetDouble());
        Assert.Equal([3], summary.Meeting);
        Assert.False(summary.Converged);
    }

    [Fact]
    public async Task The_table_has_typed_columns_and_nulls_where_there_is_no_result()
    {
        SweepAxis flag = new("a.on", AxisKind.Boolean, null, [new("true", 1), new("null", null)]);
        var layout = Grid(Withstand(2, 300), Towers(100), Words("a.model", "=cigre"), flag);
        await SweepSummary.Of(layout, [Result(0, 1), PointResult.Failed(1, "why"), Result(3, 0.004)])
            .WriteTablesAsync(folder.Root, new(7, "hash", Finished: false));

        using var table = new SecondReader(folder.PathOf("sweep.parquet"));
        Assert.Equal([800, 800, 1100, 1100], table.Numbers("set_strengths_string_switching_withstand_kv"));
        Assert.Equal([100, 100, 100, 100], table.Read<long?>("set_insulation_towers_count"));
        Assert.Equal([true, null, true, null], table.Read<bool?>("set_a_on"));
        Assert.Equal("=cigre", table.Read<string>("set_a_model")[0]);
        Assert.Equal([1.1, null, null, 0.0044], table.Numbers("flashovers_per_year_high"));
        Assert.Equal(["done", "failed", "missing", "done"], table.Read<string>("status"));
        Assert.Equal("why", table.Read<string>("failure")[1]);
        Assert.Equal(("7", "false"), (table.Metadata["coordsim.seed"], table.Metadata["coordsim.finished"]));

        using var objects = new SecondReader(folder.PathOf("sweep_objects.parquet"));
        Assert.Equal([0, 3], objects.Read<long>("point"));
        Assert.Equal([0.1, 0.0004], objects.Numbers("damages_per_year"));
        Assert.Equal(["fails", "meets"], objects.Read<string>("verdict"));
    }

    [Fact]
    public void Columns_spell_out_units_and_never_share_a_name() => Assert.Equal(
        ["set_a_b_ohm", "set_a_b_2_ohm", "set_a_b_ohm_2", "set_c_ka_per_us", "set_d_percent", "set_point"],
        SweepTable.ColumnsOf(
        [
            Numbers("a.b", "Ω", []), Numbers("A-b", "ohm", []), Words("a.b.ohm"), Numbers("c", "kA/µs", []), Numbers("d", "%", []),
            Words("point"),
        ]));

    [Fact]
    public void Warnings_that_differ_in_figures_alone_are_given_once()
    {
        var layout = Grid(Withstand(100, 1));
        PointResult[] results = [.. layout.Results().Select(result => result with
        {
            Warnings = result.Point is < 5 or 7 ? ["Thin.", $"'l1' is off by {result.Point}.5 %."]
                : result.Point == 9 ? ["Thin.", "'l2' is off by 1 %."]
                : ["Thin."],
        })];

        Assert.Equal(
            [
                "At every point: Thin.",
                "At points 0 to 4, 7, with figures such as these of point 0: 'l1' is off by 0.5 %.",
                "At point 9: 'l2' is off by 1 %.",
            ],
            SweepSummary.Of(layout, results).Warnings);
    }
}
