using System.CommandLine;
using System.Text.Json.Nodes;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;
using CoordSim.Runner.Sweeps;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

internal sealed class SweepCommand : ResultCommand
{
    private const string GoesOn = "The finished work is kept, and the same command goes on from there.";

    private readonly ScenarioOptions scenario;
    private readonly SlurmOptions slurm;

    private readonly Option<Shard?> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Compute only part I of N, counted from 1; 'merge' joins the parts",
        CustomParser = given =>
        {
            string text = given.Tokens[^1].Value;
            var parsed = Shard.Parse(text);
            if (parsed is null)
            {
                given.AddError($"--shard takes I/N with I from 1 to N and N up to {Shard.Most}, not {Wording.Quote(text)}. "
                    + "Four shards are 1/4, 2/4, 3/4 and 4/4.");
            }

            return parsed;
        },
    };

    private readonly Option<string?> id = new("--id")
    {
        HelpName = "ID",
        Description = "Refuse to run unless the sweep still has this ID; the jobs of --slurm carry it",
    };

    public SweepCommand()
        : base("sweep", "Compute a grid or list of a scenario's variants, going on from whatever is finished")
    {
        scenario = new(this);
        Add(shard);
        Add(id);
        slurm = new(this);
    }

    protected override async Task<int> ExecuteAsync(ParseResult parsed)
    {
        if (slurm.Wanted(parsed))
            return await SubmitAsync(parsed);
        try
        {
            int status = await (parsed.GetValue(shard) is { } part ? RunShardAsync(parsed, part) : base.ExecuteAsync(parsed));
            if (status == ExitStatus.Interrupted)
                Messages.Tell(GoesOn);
            return status;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{fault.Message}\n{(Disk.IsFull(fault) ? "The disk is full; make room. " : "")}{GoesOn}", fault);
        }
    }

    protected override Job Plan(ParseResult parsed)
    {
        var (record, run, folder) = Load(parsed);
        return new(scenario.Path(parsed), record.Subject, SweepOutcome.Files, async bench =>
        {
            var results = await run.RunAsync(folder, run.Pieces(null), bench.Threads, bench.Progress.Show, bench.Stop);
            return await SweepOutcome.WriteAsync(record, results, bench);
        });
    }

    private (SweepRecord Record, SweepRun Run, string Folder) Load(ParseResult parsed)
    {
        string path = scenario.Path(parsed);
        var points = scenario.LoadSweep(parsed);
        var launch = new Launch(DateTimeOffset.UtcNow, Path.GetFullPath(path), scenario.Sets(parsed), parsed.GetValue(shard)?.Count);
        var record = SweepRecord.Of(points, launch);
        if (parsed.GetValue(id) is { } expected && expected != record.Id)
        {
            throw new Fault(new(path), $"this is sweep {record.Id}, not {Wording.Quote(expected)}: the scenario, a data file or CoordSim "
                + "has changed since --id was given. Nothing was computed; submit the sweep again").ToException();
        }

        return (record, new(record, SweepRun.Work(points), Pace.Usual, Messages.Tell), FolderOf(parsed, path));
    }

    /// <summary>Refuses now, and not after the work, a folder that the merge could not write to.</summary>
    private (SweepRecord Record, SweepRun Run, string Folder) LoadForMerge(ParseResult parsed, bool touch)
    {
        var (record, run, folder) = Load(parsed);
        string[] files = [ResultFiles.Summary, ResultFiles.Scenario, ResultFiles.Report, .. WithCsv(parsed, SweepOutcome.Files)];
        if (touch)
            ResultFolder.Open(folder, files).Dispose();
        Messages.Warn(record.Subject.Warnings);
        return (record, run, folder);
    }

    private Task<int> SubmitAsync(ParseResult parsed)
    {
        bool submits = !parsed.GetValue<bool>("--dry-run");
        var (record, _, folder) = LoadForMerge(parsed, submits);

        // Should no shard ever start, the merge must not take an earlier sweep in the folder for this one.
        if (submits)
            PieceStore.Begin(folder, record);
        return slurm.SubmitAsync(parsed, scenario.Path(parsed), scenario.Sets(parsed), folder, record);
    }

    /// <summary>A shard leaves pieces and no result, so that it neither waits for the others nor stands in for them.</summary>
    private async Task<int> RunShardAsync(ParseResult parsed, Shard part)
    {
        var (_, run, folder) = LoadForMerge(parsed, touch: true);
        if (parsed.GetValue(Csv))
            Messages.Warn(["A shard writes no tables; give --csv to 'merge'."]);
        var pieces = run.Pieces(part);
        using var interruption = new Interruption();
        IReadOnlyList<PointResult> results;
        using (var progress = ProgressDisplay.OnStandardError())
            results = await run.RunAsync(folder, pieces, parsed.GetValue(Threads), progress.Show, interruption.Token);

        int points = pieces.Sum(piece => piece.Points.Count);
        Console.Out.Write(parsed.GetValue(Json) ? ShardJson(part, points, results, folder) : ShardScreen(part, points, results, folder));
        string? failures = SweepOutcome.Failures(results);
        if (failures is not null)
            Messages.Tell($"error: {failures}");
        return results.Count < points ? ExitStatus.Interrupted : failures is null ? ExitStatus.Done : ExitStatus.Failed;
    }

    private static string ShardScreen(Shard part, int points, IReadOnlyList<PointResult> results, string folder) =>
        (points == 0
            ? $"Shard {part} has nothing to do, since the sweep has fewer pieces than shards.\n"
            : $"Shard {part}: {results.Count} of {Figures.Count(points, "point")} done.\n")
        + $"When all shards are done: coordsim merge {Shell.Word(Path.GetFullPath(folder))}\n";

    private static string ShardJson(Shard part, int points, IReadOnlyList<PointResult> results, string folder) =>
        ResultJson.Text(new JsonObject
        {
            ["format"] = Provenance.Format,
            ["shard"] = part.Number,
            ["shards"] = part.Count,
            ["finished"] = results.Count == points,
            ["points_total"] = points,
            ["points_done"] = results.Count(result => result.Failure is null),
            ["points_failed"] = results.Count(result => result.Failure is not null),
            ["out"] = Path.GetFullPath(folder),
        });
}
