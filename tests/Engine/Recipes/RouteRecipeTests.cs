using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Recipes;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Studies;
using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Scenarios;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Recipes;

public sealed class RouteRecipeTests
{
    private static readonly OverheadLine Line = Lines.Fir with
    {
        Length = 40 * 230,
        Insulators = Lines.Strength(750e3),
        SpanGap = null,
        Model = new(TowersEachSide: 1, Step: 50e-9, Duration: 5e-6),
    };

    private static readonly RouteTower Usual = new("", 230, 25);

    [Fact]
    public async Task A_uniform_route_is_the_plain_line_and_its_towers_share_one_estimate()
    {
        var (route, plain) = (await RunAsync(Along(Enumerable.Repeat(Usual, 40))), await RunAsync(Line));
        Assert.All(plain.Groups.Zip(route.Groups), pair => Close.To(pair.First.PerYear, pair.Second.PerYear, 1e-9));
        Agree(plain.Yearly.Flashovers, route.Yearly.Flashovers);
        var towers = route.Objects[0].Towers;
        Close.To(route.Yearly.Flashovers.Value, towers.Sum(tower => tower.Flashovers.Value), 1e-9);
        Close.To(route.Yearly.Outages.Value, towers.Sum(tower => tower.Outages.Value), 1e-9);
        Close.To(route.Yearly.Flashovers.Value / 40, towers[20].Flashovers.Value, 1e-9);

        // Forty towers that rest on the same events know the total no better than one of them is known.
        Assert.True(towers[20].Flashovers.RelativeHalfWidth >= 0.9 * route.Yearly.Flashovers.RelativeHalfWidth);
    }

    [Fact]
    public async Task A_route_of_two_parts_is_the_sum_of_two_lines()
    {
        var hill = new RouteTower("", 300, 31) { Footing = 40, FlashDensity = 8e-6 };
        var route = await RunAsync(Along([.. Enumerable.Repeat(Usual, 200), .. Enumerable.Repeat(hill, 100)]));
        var high = Line.Uniform(31, 300, false);
        var parts = await RunAsync(
            Line with { Length = 200 * 230 },
            high with { Name = "hill", Length = 2 * 100 * 300, Tower = high.Tower with { Footing = new Certain(40) } });
        Agree(parts.Yearly.Flashovers, route.Yearly.Flashovers);
        Agree(parts.Objects[0].Yearly.Flashovers.Times(1.0 / 200), route.Objects[0].Towers[100].Flashovers);
        Agree(parts.Objects[1].Yearly.Flashovers.Times(1.0 / 100), route.Objects[0].Towers[250].Flashovers);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void Each_tower_of_an_event_has_its_own_footing_and_arresters(bool turnsOn, bool ionising)
    {
        var device = new Arrester("", "", "", LineArresters.MetalOxide(300e3)) { TurnOn = turnsOn ? TurnOn.Cigre : TurnOn.None };
        var line = Line with { Arresters = new(device, ["A", "C"]), SoilResistivity = 500 };
        line = line with { Model = line.Model with { Ionisation = ionising } };
        RouteTower[] towers = [Usual with { Footing = 5 }, Usual with { Footing = 80 }, Usual with { Footing = 20, HasArresters = true }];
        var mixed = LineRecipe.Groups(line with { Route = [.. towers] }, Lines.Climate, [])
            .Single(one => one.Name == "fir/tower/arresters");
        var stated = LineRecipe.Groups(
            line with
            {
                Tower = line.Tower with { Footing = new Certain(80) },
                Around = new([new(new Certain(5), 25, 230, false)], [new(new Certain(20), 25, 230, true)], false),
            },
            Lines.Climate).First();

        double[] stroke = [90e3, .. stated.Source.Space.Medians()[1..]];
        Assert.All(Peaks(stated, stroke).Zip(Peaks(mixed, [.. stroke, 2])), pair => Close.To(pair.First, pair.Second, 2e-3));
    }

    [Fact]
    public void A_tower_meets_the_strokes_of_its_own_shape()
    {
        var route = Along([Usual, Usual, new("", 500, 40), new("", 500, 40)]);
        var group = LineRecipe.Groups(route, Lines.Climate, []).Single(one => one.Name == "fir/span");
        var draws = new EventSampler(RandomKey.Of(1), group.Source.Space, new HashSet<int>()).Draw(0, 2000);
        int position = group.Source.Space.Parameters.Select(one => one.Name).ToList().IndexOf("position");
        var byTower = Enumerable.Range(0, 2000).ToLookup(row => draws[row][group.Towers!.Parameter], row => draws[row][position]);
        Assert.InRange(byTower[1].Max(), 200, 205);
        Assert.InRange(byTower[4].Max(), 455, 460);
        Assert.InRange(byTower[4].Min(), 40, 45);
    }

    [Fact]
    public void A_grid_keeps_every_value_as_the_mean_of_its_shares() => Gen.Double[20, 90].Array[1, 40].Holds(values =>
    {
        var grid = new RouteGrid(values, 1.2);
        Assert.All(values, value => Close.To(value, grid.Around(value).Sum(each => each.Point * each.Share), 1e-12));
        Assert.All(values, value => Assert.InRange(grid.Around(value)[^1].Point / grid.Around(value)[0].Point, 1, 1.2 + 1e-9));
    });

    [Fact]
    public void Other_strengths_and_another_density_keep_the_events()
    {
        var route = Along(Enumerable.Range(0, 12).Select(i => new RouteTower("", 200 + (9 * i), 24 + (0.7 * i)) { Footing = 5 + i }));
        Assert.Equal(
            LineRecipe.Groups(route, Lines.Climate, []).Select(group => group.Source),
            LineRecipe.Groups(route with { Insulators = Lines.Strength(900e3) }, Lines.Climate with { FlashDensity = 7e-6 }, [])
                .Select(group => group.Source));
    }

    [Fact]
    public async Task Strings_that_flash_in_the_circuit_relieve_the_other_circuit_and_leave_the_first_flashover_as_it_is()
    {
        var west = Line.Phases.Select(phase => phase with { Wire = phase.Wire with { Name = $"{phase.Wire.Name}2", X = -phase.Wire.X } });
        var twin = Line with
        {
            Model = Line.Model with { Step = 10e-9 },
            Phases = [.. Line.Phases.Select(phase => phase with { Circuit = "1" }), .. west.Select(phase => phase with { Circuit = "2" })],
        };
        var scored = (await RunAsync(twin)).Objects[0];
        var gaps = (await RunAsync(twin with { Model = twin.Model with { Strings = LineStrings.Gaps } })).Objects[0];
        Agree(scored.Yearly.Flashovers, gaps.Yearly.Flashovers);
        Assert.True(gaps.MultiCircuit!.Flashovers.High < scored.MultiCircuit!.Flashovers.Low);
        Assert.All([scored, gaps], line => Close.To(
            line.Yearly.Flashovers.Value,
            line.Circuits.Sum(each => each.Yearly.Flashovers.Value) - line.MultiCircuit!.Flashovers.Value,
            1e-9));
    }

    private static OverheadLine Along(IEnumerable<RouteTower> towers) => Line with { Route = [.. towers] };

    private static Task<StudyResult> RunAsync(params OverheadLine[] lines) => StudyRunner.RunAsync(
        Planner.Plan(new Scenario("test") { Lightning = Lines.Climate, Lines = [.. lines], Run = new(Precision: 0.03) }),
        new(1),
        TestContext.Current.CancellationToken);

    private static void Agree(Estimate one, Estimate other) =>
        Assert.True(one.Low <= other.High && other.Low <= one.High && other.RelativeHalfWidth < 0.3, $"{one} and {other} differ.");

    private static double[] Peaks(EventGroup group, double[] values)
    {
        var draws = new DrawTable(1, values.Length);
        values.CopyTo(draws[0]);
        var table = StressEvaluator.Of(group.Source).Evaluate(0, draws, new(new TransientSolver(), CancellationToken.None));
        return [.. table.Stresses(0).ToArray().Select(stress => stress.Peak)];
    }
}
