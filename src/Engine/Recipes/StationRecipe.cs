using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Shielding;
using CoordSim.Models.Stations;

namespace CoordSim.Engine.Recipes;

/// <summary>Expands a station into an event group for each kind of stroke that it can meet.</summary>
/// <param name="station">One in which <c>StationCheck</c> finds no fault.</param>
internal sealed class StationRecipe(Station station, LightningClimate climate, ValueList<Condition> conditions)
{
    private readonly ValueList<StressedUnit> units = [.. StationUnit.Of(station).Select(each => new StressedUnit(each.Unit, each.Account))];

    private readonly ValueList<ArresterRating> ratings = [.. station.Arresters.SelectMany(arrester => Ratings(station, arrester))];

    /// <summary>One for each phase, if the arrester is rated.</summary>
    public static IEnumerable<ArresterRating> Ratings(Station station, StationArrester arrester) =>
        from phase in StationUnit.ThreePhases
        where (arrester.RatedEnergy ?? arrester.RatedCharge ?? arrester.RatedCurrent) is not null
        select new ArresterRating(
            StationNetwork.On(arrester.Name, phase),
            StationUnit.AccountAt(station, arrester.At),
            arrester.RatedEnergy,
            arrester.RatedCharge,
            arrester.RatedCurrent);

    /// <summary>The names of the station, its transformers and their longitudinal insulation.</summary>
    public static IEnumerable<string> Objects(Station station) => StationUnit.Of(station)
        .Where(each => each.Kind == StationUnitKind.Winding || (each.Kind == StationUnitKind.Longitudinal && station.IsStruck))
        .Select(each => each.Account.Object).OfType<string>().Prepend(station.Name)
        .Union(station.Switching?.Transformers.Select(each => $"{station.Name}/{each.Name}") ?? []);

    public IEnumerable<EventGroup> Groups(PlanExposures surveyed) =>
        station.Feeders.OfType<LineFeeder>().SelectMany(FromLine).Concat(WithinStation(surveyed));

    private IEnumerable<EventGroup> FromLine(LineFeeder feeder)
    {
        var line = feeder.Line;
        var incidence = Incidence.Of(line, climate.Peak);
        var spans = StruckStation.Spans(feeder);
        double eachTower = incidence.Towers * line.Span;
        if (Incidence.HasTowerStrokes(line))
            yield return Group($"{feeder.Name}/tower", eachTower * feeder.Towers, Struck(incidence.Peaks).AtTowers(feeder));
        if (Incidence.HasSpanStrokes(line))
        {
            double between = spans.Sum(span => StruckStation.Between(feeder, span));
            yield return Group($"{feeder.Name}/span", incidence.Collected * between, Struck(incidence.Peaks).InSpans(feeder));
        }

        yield return Group($"{feeder.Name}/shielding", incidence.Phases * spans.Sum(), Struck(incidence.PhasePeaks).OnPhases(feeder));
    }

    private IEnumerable<EventGroup> WithinStation(PlanExposures surveyed)
    {
        var plan = new StationPlan(station);
        var exposure = surveyed.Shared(plan.Exposure(climate.Peak));
        foreach (var pieces in Enumerable.Range(0, plan.Places.Count).GroupBy(piece => CauseAt(plan.Places[piece])))
        {
            var catchment = exposure.Catchment([.. pieces]);
            yield return Group(pieces.Key, catchment.MeanArea, Struck(catchment.Peaks).AtPlaces(plan, catchment));
        }
    }

    private string CauseAt(StrikePlace place) => place.Phase != Phases.None ? "shielding"
        : station.Transformers.FirstOrDefault(transformer => transformer.Gantry == place.Part) is { } below ? $"{below.Name}/gantry"
        : "earthed";

    private StruckStation Struck(Distribution peaks) => new(station, climate with { Peak = peaks }, conditions);

    private EventGroup Group(string cause, double area, CircuitStress source) =>
        new($"{station.Name}/{cause}", StressClass.Lightning, climate.FlashDensity * area, source, units) { Ratings = ratings };
}
