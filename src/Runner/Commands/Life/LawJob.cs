using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life;
using CoordSim.Runner.Life.Laws;
using CoordSim.Runner.Plots.Life;
using CoordSim.Runner.Results.Life;
using CoordSim.Runner.Scenarios.LifeModels;

namespace CoordSim.Runner.Commands.Life;

/// <summary>'life fit' under a life law, at constant stresses.</summary>
internal static class LawJob
{
    public static Job Plan(Regression regression, FitMethod method, double? size = null)
    {
        if (size is not null && regression.At is null)
            throw new Fault(new("--size"), "under a life law it needs the service stress; give it with --at").ToException();
        var table = regression.Specimens.Table;
        var means = method == FitMethod.Likelihood ? [] : MeanLines(regression, method);
        UnusedColumns.Warn(regression.Specimens);
        return new(table.Path, TableFlags.SubjectOf(table), [.. LawTables.Names, .. LawPlots.Files, ModelFile.Name], async bench =>
        {
            var findings = new LawFindings(regression);
            var summary = findings.Summary() with { MeanLifeLines = means, Sized = size is null ? null : findings.Sized(size.Value) };
            List<string> warnings = [.. LawWarnings.Of(regression, summary)];
            string comment = $"Fitted to {bench.Subject.Name}: {summary.Failures} of {summary.Specimens} specimens failed."
                + string.Concat(summary.Constants.Where(one => !one.Identified).Select(one => $"\nNOT identified by the data: {one.Name}"));
            if (findings.Model(summary) is { } model && ModelFile.TextOf(model, comment) is { } text)
            {
                await File.WriteAllTextAsync(bench.PathOf(ModelFile.Name), text);
                summary = summary with { Model = ModelFile.Name };
                if (model.Scatter is null)
                    warnings.Add($"{ModelFile.Name} has no scatter, since a life model takes only weibull or lognormal lives.");
            }
            else
            {
                warnings.Add($"No {ModelFile.Name} was written: " + (regression.Columns.Thermal
                    ? "a life model needs a finite life that falls with each stress."
                    : "a life model's second stress is a temperature. If one of the two is, name it with --temperature."));
            }

            await new LawCurves(regression).Tables().WriteAsync(bench.Folder, summary, bench.Provenance(true));
            return new(summary, true, warnings);
        });
    }

    private static MeanLifeLine[] MeanLines(Regression regression, FitMethod method)
    {
        var (table, study, name) = (regression.Specimens.Table, regression.Study, SampleSummary.Methods[(int)method]);
        if (study.Fit.Form is not { IsLinear: true, Coordinates.Count: 2 })
            throw new Fault(new("--method"), $"{name} draws a straight line against one stress; use likelihood for this law").ToException();
        var chosen = SampleModel.Named(regression.Distribution) with { GivenScale = study.Fit.ScaleGiven ? study.Fit.Scale : null };
        if (MeanLives.Of(chosen, method, study.Levels) is null)
        {
            var level = study.Levels.First(one => MeanLives.Of(chosen, method, [one]) is null);
            throw table.Refusal($"{name} fits each level alone, and at {regression.Columns.Name(level.At)} there are too few failures, or "
                + "censoring that it cannot take; use --method likelihood, or leave that level out with --where");
        }

        table.Warn($"{name} gives the mean lives of Křivan's procedure; the law's constants, quantiles and model are by likelihood");
        LawForm[] forms = [.. study.Ranked.Select(fit => fit.Form).Where(form => form.IsLinear).OrderBy(form => form != study.Fit.Form)];
        return
        [
            .. from model in SampleModel.All.Where(model => model.Name != chosen.Name).Prepend(chosen)
               let means = MeanLives.Of(model, method, study.Levels)
               where means is not null
               from form in forms
               let line = means.Line(form, regression.At)
               select new MeanLifeLine(model.Name, form.Name, name, line.RSquared, line.Mean),
        ];
    }
}
