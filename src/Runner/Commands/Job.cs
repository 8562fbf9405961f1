using CoordSim.Engine.Sources;
using CoordSim.Engine.Studies;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

/// <summary>A command's work, once its input is known to be sound.</summary>
/// <param name="InputPath">The file after which the result folder is named by default.</param>
/// <param name="Files">The tables and plots that it may write, so that whatever is in their way is refused before the work.</param>
internal sealed record Job(string InputPath, Subject Subject, IEnumerable<string> Files, Func<Workbench, Task<Outcome>> ComputeAsync);

/// <summary>What a job works with.</summary>
/// <param name="Folder">Where it writes its tables.</param>
/// <param name="Stop">Cancelled by Ctrl-C, upon which the job returns what it has.</param>
internal sealed record Workbench(string Folder, Subject Subject, int Threads, ProgressDisplay Progress, CancellationToken Stop)
{
    /// <summary>Which of how many runs in a row this is, so that the progress is that of them all.</summary>
    public (int Index, int Count) Part { get; init; } = (0, 1);

    /// <summary>What those runs hand on to one another.</summary>
    public SolvedEvents? Solved { get; init; }

    public RunOptions Options =>
        new(Threads, run => Progress.Show(run with { Done = (Part.Index + run.Done) / Part.Count })) { Solved = Solved };

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>What each table is stamped with.</summary>
    public Provenance Provenance(bool finished) => new(Subject.Seed, Subject.Hash, finished);
}

/// <param name="Summary">The command's own fields of summary.json: a record that <see cref="ResultCommand.Summaries"/> lists.</param>
/// <param name="Finished">False if the job was interrupted, or lacks a part.</param>
/// <param name="Warnings">Those of the computation.</param>
internal sealed record Outcome(object Summary, bool Finished, IReadOnlyList<string> Warnings)
{
    /// <summary>Why the command fails although it has a result to publish. It is told last.</summary>
    public string? Failure { get; init; }
}
