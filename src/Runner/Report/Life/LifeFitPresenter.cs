using System.Text.Json;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Report.Life;

/// <summary>Which presenter shows which analysis of 'life fit'.</summary>
internal static class LifeFitPresenter
{
    public static Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots) =>
        folder.Summary(LifeJson.Published.LifeFitKind).Analysis switch
        {
            SampleSummary.Kind => SamplePresenter.PresentAsync(folder, plots),
            LawSummary.Kind => LawPresenter.PresentAsync(folder, plots),
            var other => throw new JsonException($"This version has no analysis '{other}'."),
        };
}
