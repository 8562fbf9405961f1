using CoordSim.Runner.Faults;
using CoordSim.Runner.Report;
using CoordSim.Runner.Report.Life;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

/// <summary>Which presenter shows which command's results.</summary>
internal static class Presenters
{
    /// <summary>Writes a stored result's plots and report.html under another folder, or the same.</summary>
    public static async Task<Presentation> PresentAsync(StoredFolder folder, string target)
    {
        var presentation = await Of(folder)(folder, new(target));
        await ReportPage.WriteAsync(folder, presentation, Path.Combine(target, ResultFiles.Report));
        return presentation;
    }

    /// <exception cref="InputException">No command of this version writes such a folder.</exception>
    public static Presenter Of(StoredFolder folder) => folder.Header.Command switch
    {
        "run" => RunPresenter.PresentAsync,
        "levels" when folder.Summary<LevelsKind>().Scenarios is not null => (stored, _) => LowestLevelsPresenter.PresentAsync(stored),
        "levels" => LevelsPresenter.PresentAsync,
        "size" => SizePresenter.PresentAsync,
        "budget" => BudgetPresenter.PresentAsync,
        "critical" => CriticalPresenter.PresentAsync,
        "sweep" => SweepPresenter.PresentAsync,
        "replay" => ReplayPresenter.PresentAsync,
        "worksheet" => WorksheetPresenter.PresentAsync,
        "inspect" => InspectPresenter.PresentAsync,
        "life-fit" => LifeFitPresenter.PresentAsync,
        "life-damage" => DamagePresenter.PresentAsync,
        "life-plan" => PlanPresenter.PresentAsync,
        "life-remaining" => RemainingPresenter.PresentAsync,
        "life-curve" => CurvePresenter.PresentAsync,
        "life-diagnose" => DiagnosisPresenter.PresentAsync,
        var other => throw new InputException(
            $"{folder.PathOf(ResultFiles.Summary)}: this is a result of '{other}', a command that CoordSim {Provenance.ProgramVersion} "
            + "does not have. Use the CoordSim that wrote it."),
    };
}
