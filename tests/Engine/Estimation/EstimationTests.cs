using CoordSim.Engine.Estimation;
using CoordSim.Tests.Support;
using CsCheck;
using MathNet.Numerics.Statistics;
using Histogram = CoordSim.Engine.Estimation.Histogram;

namespace CoordSim.Tests.Engine.Estimation;

public sealed class EstimationTests
{
    /// <summary>The exact Poisson limits of Garwood (1936).</summary>
    [Theory]
    [InlineData(1, 0.0253, 5.572)]
    [InlineData(5, 1.623, 11.668)]
    [InlineData(20, 12.217, 30.888)]
    [InlineData(100, 81.364, 121.627)]
    public void The_interval_of_a_rare_count_is_the_exact_one(int hits, double low, double high)
    {
        const int Events = 1_000_000;
        var tally = new Tally(1, 1);
        for (int i = 0; i < Events; i++)
            tally.Add(1, [i < hits ? 1 : 0]);
        var estimate = tally.Evidence(0, 1, 1, searched: false).Times(Events).ToEstimate();
        Close.To(low, estimate.Low, 1e-3);
        Close.To(high, estimate.High, 1e-3);
    }

    [Fact]
    public void Tallies_merged_in_pieces_give_the_mean_and_variance_of_the_whole() =>
        Gen.Select(Gen.Double[0.001, 1].Array[3, 60], Gen.Int[0, 60]).Holds(
            (values, cut) =>
            {
                Tally first = new(1, 1), second = new(1, 1);
                for (int i = 0; i < values.Length; i++)
                    (i < cut ? first : second).Add(1, [values[i]]);
                first.Merge(second);
                Close.To(values.Mean(), first.Mean(0), 1e-12);
                Assert.Equal(values.Variance() / values.Length, first.Variance(0), 1e-12);
            });

    [Fact]
    public void An_interval_is_ordered_and_within_its_range() =>
        Gen.Select(Gen.OneOf(Gen.Const(0.0), Gen.Const(1.0), Gen.Double[-300, 0].Select(x => Math.Pow(10, x))).Array[1, 200],
            Gen.Bool.Select(many => many ? 64 : 1), Gen.Bool).Holds(
            (values, batch, searched) =>
            {
                var tally = new Tally(1, batch);
                foreach (double value in values)
                    tally.Add(1, [value]);
                tally.EndBatch();
                var (mean, low, high) = tally.Evidence(0, 1, 1, searched).ToEstimate();
                Assert.True(low >= 0 && low <= mean && mean <= high && high <= 1 && low < high, $"{low} {mean} {high}");
            }, count: 1000);

    [Fact]
    public void A_histograms_quantiles_lie_within_a_bin_of_the_sorted_values() =>
        Gen.Select(Gen.Double[1, 1e7].Array[1, 300], Gen.Double[0.011, 0.989]).Holds(
            (values, share) =>
            {
                var histogram = new Histogram(7);
                foreach (double value in values)
                    histogram.Add(value, 2);
                Close.To(values.OrderDescending().ElementAt((int)((share * values.Length) + 1e-9)), histogram.Exceeded(share), 1.0 / 128);
                Assert.Equal([1, 0], histogram.Exceedances([0.5, 2e7]), (x, y) => Math.Abs(x - y) < 1e-12);
            });

    [Fact]
    public void Events_go_to_streams_in_proportion_to_their_scatter_over_the_root_of_their_cost()
    {
        // Neyman's allocation: equal scatter, and one stream a hundred times dearer.
        var evidence = new Evidence(1, 0.01, 0, 0, 100);
        long[] needed = Allocation.Needed(
            [new(1000, long.MaxValue / 2, 1), new(1000, long.MaxValue / 2, 100)], [new("sum", 0.001, [(0, evidence), (1, evidence)])]);
        Close.To(10, (double)needed[0] / needed[1], 0.16);
    }

    [Fact]
    public void A_paced_goal_clears_a_large_allowance_before_it_spends_on_scatter()
    {
        Goal goal = new("sum", 0.05, [(0, new(1, 0.01, 0, 0, 100)), (1, new(0, 0, 0.2, 0, 100))]);
        EventStream stream = new(1000, 1_000_000, 1) { Pause = 1600 };
        long[] next = Allocation.Needed([stream, stream], [goal]);
        Assert.Equal(1000, next[0]);
        Assert.InRange(next[1], 1600, 1700);
    }
}
