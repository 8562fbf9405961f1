using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Sampling;
using CoordSim.Engine.Scoring;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CoordSim.Engine.Decisions;

/// <summary>
/// The chance that a stroke's current is one that flashes. Along the current's own normal score it is exact between the critical
/// currents. Over all other scores, and the weather, it is a Kronecker sequence that is shifted at random several times.
/// </summary>
internal sealed class CriticalRisk
{
    private const int Shifts = 8, FirstNodes = 32, MostNodes = 2048, Rungs = 17, Halvings = 9;

    /// <summary>Nodes in each shift after which a group that has never flashed is given up.</summary>
    private const int FruitlessNodes = 128;

    /// <summary>The ladder, in normal scores of the current.</summary>
    private const double LowestScore = -4.5, HighestScore = 7.5;

    /// <summary>Rare flashovers come from steep fronts, so the nodes are spread this much wider there, and weighted.</summary>
    private const double FrontSpread = 1.6;

    private readonly CriticalGroup stroke;
    private readonly double largest;
    private readonly (double Share, Scorer Scorer)[] weather;
    private readonly ParameterMap map;

    /// <summary>The sequence's step along each axis: Richtmyer's roots of the primes. The current's axis picks the weather.</summary>
    private readonly double[] steps;

    public CriticalRisk(CriticalGroup stroke, ValueList<Condition> conditions, double largest)
    {
        (this.stroke, this.largest) = (stroke, largest);
        var space = stroke.Space;
        weather = [.. stroke.Group.Weather(conditions)
            .Select(state => (state.Share, new Scorer(stroke.Group, [state with { Share = 1 }])))];
        map = new(space);
        steps = [.. Enumerable.Range(2, int.MaxValue - 2)
            .Where(number => Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(divisor => number % divisor != 0))
            .Take(space.Count).Select(prime => Math.Sqrt(prime) % 1)];
    }

    /// <summary>The chances for one stroke, and whether that of a flashover has the run's precision or is nil.</summary>
    public (YearlyCounts Chances, bool Converged) Integrate(CriticalSearch search, RunSettings run)
    {
        var key = RandomKey.Of(run.Seed).With(stroke.Group.Name);
        double[] ladder = [.. Enumerable.Range(0, Rungs).Select(rung => LowestScore + ((HighestScore - LowestScore) * rung / (Rungs - 1)))];
        List<Integral> integrals = [];
        for (int done = 0, count = FirstNodes; ; (done, count) = (count, 2 * count))
        {
            Node[] nodes =
                [.. from index in Enumerable.Range(done, count - done) from shift in Enumerable.Range(0, Shifts)
                    select At(key, shift, index)];
            integrals.AddRange(nodes.Zip(search.Trace([.. nodes.Select(node => node.Ray)], ladder, Halvings), Along));
            var chances = new YearlyCounts(Mean(integrals, Count.Flashovers),
                Mean(integrals, Count.Outages), Mean(integrals, Count.Damages));
            var risk = chances.Flashovers;
            bool converged = risk.Value == 0 ? count >= FruitlessNodes : risk.RelativeHalfWidth <= run.Precision;
            if (converged || count >= MostNodes || 2 * search.Events > run.MaxEvents)
                return (chances, converged);
        }
    }

    /// <summary>The trapezoidal rule in the current's probability. A jump may lie anywhere in its bracket, which is the doubt.</summary>
    private static Integral Along(Node node, SortedList<double, Response> trace)
    {
        var (places, responses) = (trace.Keys, trace.Values);
        double[] values = new double[responses[0].State.Length], doubts = new double[values.Length];
        for (int next = 0; next <= trace.Count; next++)
        {
            double mass = StandardNormal.Between(
                next == 0 ? double.NegativeInfinity : places[next - 1], next == trace.Count ? double.PositiveInfinity : places[next]);
            var (below, above) = (responses[Math.Max(0, next - 1)].State, responses[Math.Min(next, trace.Count - 1)].State);
            for (int count = 0; count < values.Length; count++)
            {
                values[count] += mass * (below[count] + above[count]) / 2;
                doubts[count] += mass * Math.Abs(below[count] - above[count]) / 2;
            }
        }

        return new(node.Shift, node.Weight, values, doubts, responses[^1].State[(int)Count.Flashovers] > 0 ? 0 : node.Beyond);
    }

    private static Response Judge(Scorer scorer, ReadOnlySpan<Stress> stresses)
    {
        double[] scores = new double[scorer.Layout.Width];
        scorer.Score(stresses, scores);
        double chance = scores[ScoreLayout.Risk];
        return new([.. Enum.GetValues<Count>()
            .Select(count => chance >= Response.Half ? scores[ScoreLayout.Whole(count)] / chance : 0)], []);
    }

    private Estimate Mean(List<Integral> integrals, Count count)
    {
        static double Over(IEnumerable<Integral> some, Func<Integral, double> part) =>
            some.Sum(one => one.Weight * part(one)) / some.Sum(one => one.Weight);
        double Scatter(int nodes) => integrals.Take(nodes).GroupBy(one => one.Shift)
            .Select(shift => Over(shift, one => one.Values[(int)count])).StandardDeviation();

        // So few shifts can agree by chance, and the search would end just then. So the scatter may fall no faster than random nodes'.
        double scatter = Math.Max(Scatter(integrals.Count), Scatter(integrals.Count / 2) / Math.Sqrt(2));
        double mean = Over(integrals, one => one.Values[(int)count]);
        double error = (StudentT.InvCDF(0, 1, Shifts - 1, 0.975) * scatter / Math.Sqrt(Shifts))
            + Over(integrals, one => one.Doubts[(int)count]);
        double untried = Over(integrals, one => one.Untried) * weather[0].Scorer.Ceilings[ScoreLayout.Whole(count)];
        return new(mean, Math.Max(0, mean - error), Math.Max(mean, Math.Min(1, mean + error + untried)));
    }

    private Node At(RandomKey key, int shift, int index)
    {
        const double Edge = 1e-12;
        var parameters = stroke.Space.Parameters;

        // Folding the sequence makes the integrand periodic, on which it converges faster.
        double[] shares = [.. steps.Select((step, axis) => (key.With(shift).With(parameters[axis].Name).Uniform + (index * step)) % 1)
            .Select(share => Math.Clamp(1 - Math.Abs((2 * share) - 1), Edge, 1 - Edge))];
        double[] scores = [.. shares.Select(share => StandardNormal.Quantile(share))];
        double weight = 1;
        if (stroke.Front is { } front)
        {
            weight = Math.Exp(scores[front] * scores[front] * (1 - (FrontSpread * FrontSpread)) / 2);
            scores[front] *= FrontSpread;
        }

        var scorer = weather[Shares.Pick([.. weather.Select(state => state.Share)], shares[stroke.Current])].Scorer;
        return new(shift, weight, new(Limited, stresses => Judge(scorer, stresses)), StandardNormal.Cdf(-Top()));

        double[] Draws(double place)
        {
            var table = new DrawTable(1, scores.Length);
            scores.CopyTo(table[0]);
            table[0][stroke.Current] = stroke.Sign * place;
            return map.Values(table)[0].ToArray();
        }

        bool IsBeyond(double[] draws) => stroke.Sign * draws[stroke.Current] > largest;

        double[] Limited(double place) => Draws(place) is var draws && IsBeyond(draws) ? stroke.WithCurrent(draws, largest) : draws;

        // The score up to which currents are tried.
        double Top()
        {
            double low = -HighestScore, high = HighestScore;
            for (int i = 0; i < Halvings; i++)
                (low, high) = IsBeyond(Draws((low + high) / 2)) ? (low, (low + high) / 2) : ((low + high) / 2, high);
            return low;
        }
    }

    /// <param name="Beyond">The chance of a current above all that are tried.</param>
    private sealed record Node(int Shift, double Weight, Ray Ray, double Beyond);

    /// <param name="Untried">The chance of a current above all that were tried, if the largest of them was withstood.</param>
    private sealed record Integral(int Shift, double Weight, double[] Values, double[] Doubts, double Untried);
}
