using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Scenarios;
using CoordSim.Runner.Sweeps;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Sweeps;

/// <summary>A sweep of three families of two points, run in this process.</summary>
internal sealed class SmallSweep
{
    public const string Yaml = """
        coordsim: 1
        name: Small sweep
        strengths:
          string:
            switching: { withstand: 850 kV }
        insulation:
          towers: { strength: string, count: 100 }
        events:
          closing:
            class: switching
            per_year: 10
            stress:
              towers: { normal: { mean: 600 kV, sigma: 55 kV } }
        sweep:
          events.closing.stress.towers.normal.mean: [580 kV, 600 kV, 620 kV]
          strengths.string.switching.withstand: [850 kV, 900 kV]
        run: { seed: 1, events: 8000 }
        """;

    public static readonly Pace Eager = new(TimeSpan.FromMinutes(1), TimeSpan.FromMilliseconds(5), TimeSpan.FromMinutes(1));

    public SmallSweep(ScratchFolder scratch, params string[] sets)
    {
        string path = scratch.Write("my sweep.yaml", Yaml);
        var points = new ScenarioFile(path).Sweep(sets);
        Record = SweepRecord.Of(points, new(DateTimeOffset.UtcNow, path, sets, null));
        Work = SweepRun.Work(points);
    }

    public SweepRecord Record { get; set; }

    public PieceWork Work { get; }

    public List<string> Told { get; } = [];

    /// <summary>Stands in where the work must be found done.</summary>
    public static PieceWork Never => (piece, _, _, _) => throw new InvalidOperationException($"Piece {piece.Index} was computed again.");

    public Task<IReadOnlyList<PointResult>> RunAsync(
        string folder,
        Shard? shard = null,
        PieceWork? work = null,
        int threads = 2,
        Pace? pace = null,
        CancellationTokenSource? stop = null)
    {
        var launch = Record.Launch with { Shards = shard?.Count };
        var run = new SweepRun(Record with { Launch = launch }, work ?? Work, pace ?? Eager, Told.Add);
        return run.RunAsync(folder, run.Pieces(shard), threads, (_, _) => { }, stop?.Token ?? default);
    }
}
