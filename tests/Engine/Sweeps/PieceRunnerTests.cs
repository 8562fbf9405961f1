using CoordSim.Engine.Decisions;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Scenarios;
using CoordSim.Tests.Engine.Studies;

namespace CoordSim.Tests.Engine.Sweeps;

public sealed class PieceRunnerTests
{
    [Fact]
    public async Task Every_point_of_a_split_family_meets_its_goal_and_its_closed_form_on_the_same_events()
    {
        var swept = new Swept(500, point => Swept.AtIndex(Index(point), new(Precision: 0.04)));
        var results = await swept.RunAsync();
        Assert.Equal(2, swept.Plan.Pieces.Count);
        Assert.Single(results.DistinctBy(result => result.Events));
        Assert.All(results, result =>
        {
            Assert.True(result.Converged);
            Assert.InRange(result.Yearly.Flashovers.RelativeHalfWidth, 0, 0.04);
            Assert.InRange(result.Yearly.Flashovers.Value / StandardNormal.Cdf(-Index(result.Point)), 0.92, 1.08);
        });
        Assert.Equal(results, results.OrderByDescending(result => result.Yearly.Flashovers.Value));
        Assert.Equal((Verdict.Fails, Verdict.Meets), (results[0].Verdict, results[^1].Verdict));

        static double Index(int point) => 2 + (point / 125.0);
    }

    [Fact]
    public async Task A_point_alone_has_the_figures_of_its_run()
    {
        var study = Swept.AtIndex(4, new(Precision: 0.01));
        var (point, run) = (Assert.Single(await new Swept(1, _ => study).RunAsync()), await study.RunAsync());
        Assert.Equal((run.Yearly, run.Groups[0].Events), (point.Yearly, point.Events));
    }

    [Fact]
    public async Task A_point_that_never_flashes_says_so_and_runs_on_alone()
    {
        RunSettings run = new(MaxEvents: 500_000, Sampling: SamplingMethod.Plain);
        var results = await new Swept(2, point => Swept.AtIndex(point == 0 ? 1 : 100, run)).RunAsync();
        Assert.Equal([true, false], results.Select(result => result.Converged));
        Assert.Equal([65_536, 500_000], results.Select(result => result.Events));
        Assert.InRange(results[0].Yearly.Flashovers.Value / StandardNormal.Cdf(-1), 0.95, 1.05);
        Assert.Contains("Nothing flashed", Assert.Single(results[1].Warnings));
    }

    [Fact]
    public async Task A_failure_stays_with_the_points_that_it_affects()
    {
        var sound = Made.Group("group", 1, Made.AtIndex(1, 0.3), Made.Stress(0));
        var unsolvable = Made.Group("group", 1, Made.AtIndex(1, 0.3), new Scaled(Made.Stress(0), double.MaxValue));
        var overflowing = sound with { PerYear = double.MaxValue, Units = [Made.Unit("weak", Made.Strength(1, 0))] };
        EventGroup[] groups = [unsolvable, sound, overflowing];
        var results = await new Swept(3, point => Made.Study(new(Events: 2048), groups[point], groups[point] with { Name = "twin" }))
            .RunAsync();
        Assert.Contains("A stress is not finite", results[0].Failure);
        Assert.Null(results[1].Failure);
        Assert.InRange(results[1].Yearly.Flashovers.Value / StandardNormal.Cdf(-1), 1.8, 2.2);
        Assert.Contains("not a finite number", results[2].Failure);
    }
}
