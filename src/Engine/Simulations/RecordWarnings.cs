using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Scoring;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Simulations;

/// <summary>What is doubtful in a risk that rests on recorded shots.</summary>
internal static class RecordWarnings
{
    /// <summary>A unit with less than this share of the worst one's risk is not warned of for its tail.</summary>
    private const double Notable = 0.05;

    /// <summary>The leading shots are named until they hold this share of the risk.</summary>
    private const double Named = 0.9;

    public static IEnumerable<GroupWarning> Of(GroupView view) => view.Assessment.Tally.Events == 0 ? []
        : view.Simulation.Kind == SamplingKind.Recorded ? OfShots(view)
        : view.Simulation.Fits is not null ? OfFits(view)
        : [];

    private static IEnumerable<GroupWarning> OfShots(GroupView view)
    {
        var tally = view.Assessment.Tally;
        double effective = tally.EffectiveFailures(ScoreLayout.Risk);
        if (effective is 0 or >= Tally.FewestFailures)
            yield break;

        var leading = view.Assessment.Leading;
        long[] rows = [.. leading.Where((_, i) => leading.Take(i).Sum(one => one.Share) < Named).Select(one => one.Event)];
        string which = rows.Length == 0 ? "" : $" ({(rows.Length == 1 ? "shot" : "the leading shots are")} {string.Join(", ", rows)})";
        if (rows.Length > 0 && view.Group.Source is RecordedStress { Origins.Count: > 1 } recorded)
            which = $"{which[..^1]}; the worst is {recorded.Origin((int)rows[0] - 1)})";
        yield return new(
            view.Group.Name,
            $"a few shots carry the risk: in effect {effective:0.#} of the {tally.Events}, "
                + $"and the worst alone {100 * tally.LargestShare(ScoreLayout.Risk):0} %{which}",
            "Record more shots, or set 'fit' beside 'samples'.",
            view.Risk.Mean * view.Group.PerYear);
    }

    private static IEnumerable<GroupWarning> OfFits(GroupView view)
    {
        var units = view.Group.Units.Select((each, unit) =>
            (each.Unit.Name, Fit: view.Fit(unit)!, Risk: view.Assessment.Tally.Mean(view.Assessment.Scorer.Layout.Unit(unit))))
            .OrderByDescending(unit => unit.Risk).ToArray();
        double gravity = view.Risk.Mean * view.Group.PerYear;
        if (units.Where(unit => unit.Fit.Rejected).ToArray() is [var (name, fit, _), .. var others])
        {
            string more = others.Length > 0 ? $", as on {others.Length} more" : "";
            yield return new(
                view.Group.Name,
                $"the shots reject the {fit.Family} fit on '{name}' (p = {fit.PValue:0.###}){more}, so its risk cannot be trusted",
                "See the probability plot; try another 'fit', or none.",
                gravity);
        }

        if (units.Where(unit => unit.Fit.Extrapolated && unit.Risk >= Notable * units[0].Risk).ToArray() is [var (far, tail, _), ..])
        {
            yield return new(
                view.Group.Name,
                $"half the risk on '{far}' comes from peaks over {tail.Risk!.MedianPeak / 1e3:0.#} kV, far beyond the largest of the "
                    + $"{tail.Shots} shots ({tail.Points[^1].Peak / 1e3:0.#} kV), where no shot can test the {tail.Family} tail",
                "Compare the other families, or record more shots.",
                gravity);
        }
    }
}
