using CoordSim.Engine.Pipeline;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Sources;

/// <summary>What one thread brings to the evaluation of events.</summary>
internal sealed record Workbench(TransientSolver Solver, CancellationToken Cancel)
{
    /// <summary>The threads that may lend a hand; null if it works alone.</summary>
    public Crew<TransientSolver>? Crew { get; init; }

    /// <summary>What earlier runs have solved; null if nothing is kept.</summary>
    public SolvedEvents? Solved { get; init; }
}

/// <summary>A stress source made ready to run. It is shared between threads.</summary>
internal abstract class StressEvaluator
{
    public abstract int Units { get; }

    public virtual IReadOnlyList<string> Arresters => [];

    /// <summary>Roughly the nanoseconds that an event takes. It is the same on every machine, since it steers the run.</summary>
    public virtual double Cost => 0;

    /// <summary>A guess at <see cref="Cost"/> for which nothing has to be compiled.</summary>
    public virtual double GuessedCost => 0;

    /// <summary>The number of events in a block below which vector lanes would stand empty.</summary>
    public virtual int LeastBlock => 1;

    /// <summary>Parameters that are too many, and each too slight, to be worth a pilot's search.</summary>
    public virtual IReadOnlySet<int> MinorParameters => new HashSet<int>();

    /// <summary>Spares the work of compiling by taking that of another, whose source differs in its gaps' strengths alone.</summary>
    public virtual void Follow(StressEvaluator leader)
    {
    }

    public static StressEvaluator Of(StressSource source) =>
        source.Space.Series is { } series ? new FlashEvaluator(OfOne(source), series, source.Space.Count) : OfOne(source);

    private static StressEvaluator OfOne(StressSource source) => source switch
    {
        DistributedStress distributed => new FormulaEvaluator(distributed),
        RecordedStress recorded => new RecordEvaluator(recorded),
        FittedStress fitted => new FitEvaluator(fitted),
        CircuitStress circuit => new CircuitEvaluator(circuit),
        _ => throw new ArgumentException($"No evaluator knows {source.GetType().Name}.", nameof(source)),
    };

    /// <param name="first">The index of the first row's event, from zero.</param>
    public StressTable Evaluate(long first, DrawTable draws, Workbench bench)
    {
        var table = new StressTable(draws.Events, Units, Arresters.Count);
        Fill(first, draws, table, bench);
        for (int row = 0; row < draws.Events; row++)
        {
            foreach (var stress in table.Stresses(row))
            {
                if (!double.IsFinite(stress.Peak))
                    throw new SimulationException("A stress is not finite. Look for a distribution far too wide, and give it bounds.");
            }
        }

        return table;
    }

    protected abstract void Fill(long first, DrawTable draws, StressTable table, Workbench bench);

    /// <summary>A wave of equal crests, whose steepness is null if it is not stated.</summary>
    protected static Stress Wave(double peak, double? steepness, int crests) => steepness is null && crests == 1
        ? Stress.OfPeak(peak)
        : Stress.OfPeak(peak) with { Crests = [new(peak, Math.Abs(steepness ?? 0), crests)] };
}

file sealed class FormulaEvaluator(DistributedStress source) : StressEvaluator
{
    public override int Units => source.Peaks.Count;

    protected override void Fill(long first, DrawTable draws, StressTable table, Workbench bench)
    {
        for (int row = 0; row < draws.Events; row++)
        {
            for (int unit = 0; unit < Units; unit++)
            {
                var wave = source.Waves.Count > 0 ? source.Waves[unit] : null;
                table.Stresses(row)[unit] = Wave(source.Peaks[unit].At(draws[row]), wave?.Steepness?.At(draws[row]), wave?.Crests ?? 1);
            }
        }
    }
}

file sealed class RecordEvaluator(RecordedStress source) : StressEvaluator
{
    public override int Units => source.Columns.Count;

    protected override void Fill(long first, DrawTable draws, StressTable table, Workbench bench)
    {
        for (int row = 0; row < draws.Events; row++)
        {
            int record = (int)first + row;
            for (int unit = 0; unit < Units; unit++)
            {
                var wave = source.Waves.Count > 0 ? source.Waves[unit] : null;
                table.Stresses(row)[unit] = source.Waveforms.Count > 0
                    ? Of(source.Waveforms[unit][record])
                    : Wave(source.Columns[unit][record], wave?.Steepness?[record], wave?.Crests ?? 1);
            }
        }
    }

    private static Stress Of(RecordedWave wave) => new(wave.Highest, wave.Lowest)
    {
        Crests = wave.Crests is { } crests ? [.. crests.Select(crest => new Crest(crest.Voltage, crest.Steepness))] : null,
        Equivalent = wave.Equivalent is var (positive, negative) ? new((float)positive, (float)negative) : null,
    };
}
