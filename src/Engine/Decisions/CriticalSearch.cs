using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Decisions;

/// <summary>What came of one current.</summary>
/// <param name="State">Figures from zero to one, whose jumps are sought.</param>
/// <param name="Units">For each figure, the unit that is likeliest to flash; empty where nobody asks.</param>
internal sealed record Response(double[] State, int[] Units)
{
    /// <summary>The chance from which a current is said to flash.</summary>
    public const double Half = 0.5;

    /// <summary>A smaller change between neighbours is taken to be gradual.</summary>
    private const double Jump = 0.05;

    public bool Differs(Response other) => State.Zip(other.State).Any(pair => Math.Abs(pair.First - pair.Second) > Jump);
}

/// <summary>An event in which all is fixed but the current.</summary>
/// <param name="Draws">Its parameters at a place along the ray.</param>
internal sealed record Ray(Func<double, double[]> Draws, Func<ReadOnlySpan<Stress>, Response> Judge);

/// <summary>
/// Tries a ladder of currents on many rays, and then halves every interval whose ends differ, so that it finds where flashing stops as
/// well as where it starts. All rays advance together, which fills the solver's lanes.
/// </summary>
/// <param name="solved">Told the number of events of each block, from any thread.</param>
internal sealed class CriticalSearch(StressSource source, int threads, Action<int> solved, CancellationToken cancel)
{
    private const int Block = 256;

    private readonly StressEvaluator evaluator = StressEvaluator.Of(source);
    private readonly ConcurrentBag<TransientSolver> solvers = [];

    public long Events { get; private set; }

    /// <summary>For each ray, its responses by rising place.</summary>
    public SortedList<double, Response>[] Trace(IReadOnlyList<Ray> rays, IReadOnlyList<double> ladder, int halvings)
    {
        SortedList<double, Response>[] traces = [.. rays.Select(_ => new SortedList<double, Response>())];
        Try(from ray in Enumerable.Range(0, rays.Count) from place in ladder select (ray, place));
        for (int round = 0; round < halvings; round++)
        {
            Try(from ray in Enumerable.Range(0, rays.Count)
                from pair in traces[ray].Zip(traces[ray].Skip(1))
                where pair.First.Value.Differs(pair.Second.Value)
                select (ray, (pair.First.Key + pair.Second.Key) / 2));
        }

        return traces;

        void Try(IEnumerable<(int Ray, double Place)> wanted)
        {
            Trial[] trials = [.. wanted.Select(each => new Trial(each.Ray, each.Place, rays[each.Ray].Draws(each.Place)))
                .OrderBy(trial => (source as CircuitStress)?.Variant.At(trial.Draws))];
            foreach (var (trial, response) in trials.Zip(Solve(trials, rays)))
                traces[trial.Ray][trial.Place] = response;
            Events += trials.Length;
        }
    }

    private Response[] Solve(Trial[] trials, IReadOnlyList<Ray> rays)
    {
        var responses = new Response[trials.Length];
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancel };
            Parallel.For(0, (trials.Length + Block - 1) / Block, options, block =>
            {
                int first = block * Block;
                var draws = new DrawTable(Math.Min(Block, trials.Length - first), source.Space.Count);
                for (int row = 0; row < draws.Events; row++)
                    trials[first + row].Draws.CopyTo(draws[row]);
                var solver = solvers.TryTake(out var idle) ? idle : new();
                var stresses = evaluator.Evaluate(0, draws, new(solver, cancel));
                solvers.Add(solver);
                for (int row = 0; row < draws.Events; row++)
                    responses[first + row] = rays[trials[first + row].Ray].Judge(stresses.Stresses(row));
                solved(draws.Events);
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return responses;
    }

    private readonly record struct Trial(int Ray, double Place, double[] Draws);
}
