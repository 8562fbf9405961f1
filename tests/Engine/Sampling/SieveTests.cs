using CoordSim.Engine.Estimation;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.Sampling;

public sealed class SieveTests
{
    private const int Batch = ScoreSampler.StratifiedBatch;

    /// <summary>Of a &gt; 1.5, and of that with b &gt; 1, from the table of the normal distribution.</summary>
    private static readonly double[] Risks = [0.0668072, 0.0668072 * 0.1586553];

    private static readonly ParameterSpace Space =
        new([.. "abc".Select(name => new RandomParameter($"{name}", new Normal(0, 1), default))], []);

    [Fact]
    public void Intervals_hold_and_are_narrower_than_without_it()
    {
        const int Seeds = 30, Events = 1024;
        (int held, double with, double without) = (0, 0, 0);
        for (int seed = 1; seed <= Seeds; seed++)
        {
            var (fitted, sifted) = Proposals(seed);
            var tally = Tallied(seed, sifted, Events);
            (with, without) = (with + tally.Variance(1), without + Tallied(seed, fitted, Events).Variance(1));
            held += Risks.Where((risk, target) =>
                tally.Evidence(target, 1, sifted.LargestWeight, searched: true).ToEstimate() is var found
                && found.Low <= risk && risk <= found.High).Count();
        }

        // Three standard errors under 95 %.
        Assert.InRange(held, 52, 2 * Seeds);
        Assert.InRange(with, 0, without / 1.5);
    }

    [Fact]
    public void What_it_passes_over_keeps_its_weight()
    {
        var sifted = Proposals(1).Sifted;
        var table = Sampler(1, sifted).Draw(0, 40_000);
        var rows = Enumerable.Range(0, table.Events).ToArray();
        Close.To(1, table.Weights.Average(), 0.03);
        Close.To(0.5, rows.Average(row => table[row][0] < 0 ? table.Weights[row] : 0), 0.05);
        Close.To(Risks[1], rows.Average(row => table.Weights[row] * Chances(table, row)[1]), 0.02);
        Assert.InRange(table.Weights.Max(), 5, sifted.LargestWeight * (1 + 1e-9));
    }

    [Fact]
    public void An_event_is_the_same_alone_in_a_block_and_after_saving()
    {
        var sifted = Proposals(2).Sifted;
        using var stream = new MemoryStream();
        sifted.Save(new(stream));
        stream.Position = 0;
        var (block, restored) = (Sampler(2, sifted).Draw(0, 200), Sampler(2, Proposal.Restore(new(stream))));
        Assert.All([0, 63, 64, 150], row =>
        {
            var alone = restored.Draw(row, 1);
            Assert.Equal(block[row].ToArray(), alone[0].ToArray());
            Assert.Equal(block.Weights[row], alone.Weights[0]);
        });
    }

    [Theory]
    [InlineData(1e4, true)]
    [InlineData(1e-3, false)]
    public void A_sparing_pilot_ends_with_its_survey_only_if_every_risk_is_slight(double remote, bool early)
    {
        var pilot = PilotOf(1);
        Assert.False(pilot.Fit(10_000, thrifty: true, remote, sparing: true).IsPlain);
        Assert.Equal(early, pilot.EndedEarly);
    }

    private static double[] Chances(DrawTable table, int row) =>
        [table[row][0] > 1.5 ? 1 : 0, table[row][0] > 1.5 && table[row][1] > 1 ? 1 : 0];

    private static Pilot PilotOf(int seed) =>
        new(RandomKey.Of(seed), Space, table => [.. Enumerable.Range(0, table.Events).Select(row => Chances(table, row))]);

    private static (Proposal Fitted, Proposal Sifted) Proposals(int seed)
    {
        var pilot = PilotOf(seed);
        var fitted = pilot.Fit(10_000, thrifty: true, remote: 0, sparing: false);
        return (fitted, pilot.Sifted(fitted));
    }

    private static ScoreSampler Sampler(int seed, Proposal proposal) => new(RandomKey.Of(seed), Space, proposal, Batch);

    private static Tally Tallied(int seed, Proposal proposal, int events)
    {
        var (table, tally) = (Sampler(seed, proposal).Draw(0, events), new Tally(Risks.Length, Batch));
        for (int row = 0; row < events; row++)
            tally.Add(table.Weights[row], Chances(table, row));
        return tally;
    }
}
