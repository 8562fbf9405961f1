using CoordSim.Engine.Studies;
using CoordSim.Engine.Sweeps;
using CoordSim.Tests.Engine.Studies;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Sweeps;

public sealed class SweepPlanTests
{
    [Fact]
    public void Every_point_is_in_one_piece_with_others_of_its_stresses_and_every_piece_in_one_shard() =>
        Gen.Select(Gen.Int[1, 50], Gen.Int[1, 30], Gen.Int[1, 9]).Holds(
            (stresses, strengths, shards) =>
            {
                var plan = SweepPlan.Of(stresses * strengths, point => Of(stress: point % stresses, strength: point / stresses));
                Assert.Equal((stresses, stresses + 1), (plan.Families, plan.Simulations));
                Assert.Equal(Enumerable.Range(0, stresses * strengths), plan.Pieces.SelectMany(piece => piece.Points).Order());
                Assert.All(plan.Pieces, piece => Assert.Single(piece.Points.Concat(piece.Piloted).DistinctBy(point => point % stresses)));

                var parts = Enumerable.Range(1, shards).Select(shard => plan.Shard(shard, shards).ToArray()).ToArray();
                Assert.Equal(Enumerable.Range(0, plan.Pieces.Count), parts.SelectMany(part => part).Select(piece => piece.Index).Order());
                double[] costs = [.. parts.Select(part => part.Sum(piece => piece.Cost))];
                Assert.InRange(costs.Max() - costs.Min(), 0, 1.001 * plan.Pieces.Max(piece => piece.Cost));
            },
            count: 10);

    [Fact]
    public void The_piloted_points_span_a_family_in_any_order() => Gen.Shuffle(Enumerable.Range(0, 1000).ToArray()).Holds(
        strengths =>
        {
            var pieces = SweepPlan.Of(1000, point => Of(0, strengths[point])).Pieces;
            Assert.Equal([250, 250, 250, 250], pieces.Select(piece => piece.Points.Count));
            int[] piloted = [.. Assert.Single(pieces.Select(piece => piece.Piloted).Distinct()).Select(point => strengths[point]).Order()];
            Assert.Equal((24, 0, 999), (piloted.Length, piloted[0], piloted[^1]));
            Assert.All(piloted.Zip(piloted.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 1, 2 * 1000 / 23));
        },
        count: 3);

    [Fact]
    public void The_corners_of_two_strengths_are_piloted()
    {
        var piece = Assert.Single(SweepPlan.Of(100, point => Of(0, point / 10, point % 10)).Pieces);
        Assert.All([(0, 9), (9, 0), (0, 0), (9, 9)], corner => Assert.Contains(piece.Piloted, point =>
            Math.Abs((point / 10) - corner.Item1) <= 1 && Math.Abs((point % 10) - corner.Item2) <= 1));
    }

    [Fact]
    public void Dear_transients_are_split_less_than_cheap_ones()
    {
        var line = Planner.Plan(new("line") { Lightning = Lines.Climate, Lines = [Lines.Portal with { Model = new(Step: 1e-9) }] });
        Assert.Single(SweepPlan.Of(1000, _ => line).Pieces);
    }

    private static Study Of(int stress, int strength, int other = 0) => Made.Study(
        new(),
        Made.Group("varied", 1, Made.Strength(200 + strength, 5), 100 + stress),
        Made.Group("common", 1, Made.Strength(200 + other, 5), 100));
}
