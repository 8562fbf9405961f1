using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Sources;

/// <summary>
/// Sorts a block's events by their variant of the circuit, so that those of one variant fill the solver's lanes together.
/// </summary>
internal sealed class CircuitEvaluator(CircuitStress source) : StressEvaluator
{
    /// <summary>The lanes of the widest vector.</summary>
    private const int Lanes = 16;

    /// <summary>Nanoseconds. A shorter job is not worth starting a thread for.</summary>
    private const double WorthSharing = 4e6;

    private Lazy<CompiledCircuit>[] variants =
        [.. source.Variants.Select(circuit => new Lazy<CompiledCircuit>(() => CompiledCircuit.Compile(circuit, source.Space)))];

    public override int Units => source.Variants[0].Probes.Count;

    public override IReadOnlyList<string> Arresters { get; } =
        [.. source.Variants[0].Elements.OfType<Arrester>().Select(arrester => arrester.Name)];

    public override double Cost => variants[variants.Length / 2].Value.Cost;

    /// <summary>About a nanosecond for each element in each step.</summary>
    public override double GuessedCost { get; } =
        source.Variants.Average(circuit => circuit.Elements.Count * circuit.Duration / circuit.Step);

    public override int LeastBlock => 64 * variants.Length;

    /// <summary>The strengths of many gaps, where other parameters are there to steer: a stroke scatters ten times as widely.</summary>
    public override IReadOnlySet<int> MinorParameters
    {
        get
        {
            const int Few = 4;
            HashSet<int> scores =
                [.. source.Variants[0].Elements.OfType<Gap>().Select(gap => gap.Score).OfType<Drawn>().Select(one => one.Index)];
            return scores.Count > Few && scores.Count < source.Space.Count ? scores : [];
        }
    }

    public override void Follow(StressEvaluator leader) => variants = [.. ((CircuitEvaluator)leader).variants
        .Zip(source.Variants, (compiled, own) => new Lazy<CompiledCircuit>(() => compiled.Value.WithStrengthsOf(own)))];

    protected override void Fill(long first, DrawTable draws, StressTable table, Workbench bench)
    {
        var shelf = bench.Solved?.Of(source, Cost);
        var rows = new List<int>?[variants.Length];
        for (int row = 0; row < draws.Events; row++)
        {
            if (shelf?.Recall(draws, row, table) != true)
                (rows[(int)source.Variant.At(draws[row])] ??= []).Add(row);
        }

        // The first vector of every variant comes first, so that threads compile different ones and do not wait for each other.
        var vectors = rows.SelectMany((chosen, variant) => (chosen ?? []).Chunk(Lanes).Select((some, turn) => (turn, variant, some)))
            .OrderBy(vector => vector.turn > 0).ToArray();
        if (bench.Crew is { } crew && draws.Events * Cost > WorthSharing)
        {
            crew.Share(vectors.Length, bench.Solver, Solve);
            return;
        }

        for (int index = 0; index < vectors.Length; index++)
            Solve(bench.Solver, index);

        void Solve(TransientSolver solver, int index)
        {
            var (_, variant, some) = vectors[index];
            solver.Solve(variants[variant].Value, draws, some, table, bench.Cancel);
            foreach (int row in some)
                shelf?.Keep(draws, row, table);
        }
    }
}
