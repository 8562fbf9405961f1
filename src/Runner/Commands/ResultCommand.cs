using System.CommandLine;
using System.Text.Json.Serialization;
using CoordSim.Runner.Report;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

/// <summary>
/// The one way in which a command publishes a result. A command supplies:
/// <list type="number">
/// <item><see cref="Plan"/>, which checks the input and returns a <see cref="Job"/>. The job computes, writes its Parquet tables with
/// <see cref="Columns{TRow}"/> and returns its own fields of summary.json as a record, which is listed in <see cref="Summaries"/>.</item>
/// <item>A <see cref="Presenter"/>, listed in <see cref="Presenters"/> under the command's name. From the stored folder alone it draws
/// the plots, and gives the report's <see cref="Block"/>s and the terminal's lines. So 'coordsim report' can do the same later.</item>
/// </list>
/// The frame does the rest: --out, --threads, --json and --csv; Ctrl-C, progress and the exit status; the <see cref="Header"/> of
/// summary.json; scenario.yaml; the warnings; report.html; and putting the files in place whole or not at all.
/// A command that shows one study in full puts that study's <see cref="Summary"/> in its own, stores the tables with
/// <see cref="ResultFiles"/>, and presents it with <see cref="StudySections"/>.
/// </summary>
internal abstract class ResultCommand : Command
{
    private readonly string kind;

    /// <param name="kind">The command whose kind of result it publishes, if that is not its own.</param>
    protected ResultCommand(string name, string description, string? kind = null)
        : base(name, description)
    {
        this.kind = kind ?? name;
        Output = CommonOptions.Out(Suffix);
        Add(Output);
        Add(Threads);
        Add(Json);
        Add(Csv);
        SetAction((parsed, _) => ExecuteAsync(parsed));
    }

    protected Option<string?> Output { get; }

    protected Option<int> Threads { get; } = CommonOptions.Threads();

    protected Option<bool> Json { get; } = CommonOptions.Json();

    protected Option<bool> Csv { get; } = CommonOptions.Csv();

    /// <summary>The list of types that holds the command's summary.</summary>
    protected virtual JsonSerializerContext Summaries => ResultJson.Published;

    /// <summary>Ends the default folder's name, so that one scenario's results of different kinds do not replace each other.</summary>
    private string Suffix => kind == "run" ? "" : $"-{kind}";

    /// <summary>Prints a result.</summary>
    /// <param name="folder">Where the result lies.</param>
    /// <param name="written">What the command wrote.</param>
    public static void Show(
        StoredFolder stored, Presentation presentation, IEnumerable<string> warnings, bool json, string folder, string written)
    {
        // Printed last, many warnings would push the answer off the screen.
        Messages.Warn(warnings);
        if (json)
        {
            Console.Out.Write(stored.Json);
            return;
        }

        foreach (string line in presentation.Screen(folder).Append(SummaryScreen.Where(written)))
            Console.Out.WriteLine(PlainText.Line(line));
    }

    /// <summary>Reads and checks the input. Nothing is written before it returns.</summary>
    protected abstract Job Plan(ParseResult parsed);

    protected virtual string DefaultFolder(string inputPath) => CommonOptions.DefaultOut(inputPath) + Suffix;

    /// <summary>The result folder.</summary>
    /// <exception cref="Faults.InputException">It holds another command's result.</exception>
    protected string FolderOf(ParseResult parsed, string inputPath)
    {
        string folder = parsed.GetValue(Output) ?? DefaultFolder(inputPath);
        OtherResult.Keep(folder, kind);
        return folder;
    }

    /// <summary>The files, and those that --csv adds to them.</summary>
    protected string[] WithCsv(ParseResult parsed, IEnumerable<string> files) =>
        [.. files, .. parsed.GetValue(Csv) ? CsvTables.NamesFor(files) : []];

    /// <summary>Plans, computes and publishes. Returns the exit status.</summary>
    protected virtual async Task<int> ExecuteAsync(ParseResult parsed)
    {
        await using var rehearsal = Rehearsal.Start(parsed.GetValue(Threads));
        var job = Plan(parsed);
        var subject = job.Subject;
        string[] scenario = subject.ResolvedYaml is null ? [] : [ResultFiles.Scenario];
        using var interruption = new Interruption();
        using var folder = ResultFolder.Open(
            FolderOf(parsed, job.InputPath), [ResultFiles.Summary, .. scenario, ResultFiles.Report, .. WithCsv(parsed, job.Files)]);
        Messages.Warn(subject.Warnings);

        Outcome outcome;
        using (var progress = ProgressDisplay.OnStandardError())
            outcome = await job.ComputeAsync(new(folder.Staging, subject, parsed.GetValue(Threads), progress, interruption.Token));

        bool interrupted = !outcome.Finished && interruption.Token.IsCancellationRequested;
        if (interrupted)
            Messages.Tell("Interrupted: writing what there is. Ctrl-C again quits at once.");

        var stored = Store(subject, outcome, folder.Staging);
        var presentation = await Presenters.PresentAsync(stored, folder.Staging);
        var tables = Stage.FilesUnder(folder.Staging).Where(name => parsed.GetValue(Csv) && CsvTables.IsTable(name));
        var ofCsv = await CsvTables.WriteAsync(tables, folder.Staging, folder.Staging);
        ofCsv.AddRange(folder.StrayCsv().Select(path => $"{path} is yours, or was changed, so it was kept. It does not show this result."));
        string where = folder.Commit(outcome.Finished);

        Show(stored, presentation, stored.Header.Warnings.Except(subject.Warnings).Concat(ofCsv), parsed.GetValue(Json), where, where);
        if (!outcome.Finished && parsed.GetValue(Json))
            Messages.Tell($"The unfinished results are in {where}");
        if (outcome.Failure is not null)
            Messages.Tell($"error: {outcome.Failure}");
        return interrupted ? ExitStatus.Interrupted : outcome is { Finished: true, Failure: null } ? ExitStatus.Done : ExitStatus.Failed;
    }

    /// <summary>Writes the files that every result has.</summary>
    protected StoredFolder Store(Subject subject, Outcome outcome, string folder)
    {
        var header = new Header(
            Provenance.Format,
            kind,
            Provenance.ProgramVersion,
            subject.Name,
            subject.Hash,
            subject.Seed,
            outcome.Finished,
            [.. subject.Warnings.Union(outcome.Warnings)]);
        return StoredFolder.Create(folder, header, outcome.Summary, subject.ResolvedYaml, Summaries);
    }
}
