using CoordSim.Models.Lightning;
using CoordSim.Models.Shielding;
using CoordSim.Models.Stations;

namespace CoordSim.Runner.Results;

/// <summary>A place in the plan, in metres.</summary>
internal readonly record struct PlanPoint(double X, double Y)
{
    /// <summary>To the centimetre.</summary>
    public static PlanPoint Of(Spot spot) => new(Math.Round(spot.X, 2), Math.Round(spot.Y, 2));
}

/// <param name="HeightM">Of its tip.</param>
internal sealed record PlanStructure(string Name, bool Gantry, PlanPoint At, double HeightM);

internal sealed record PlanWire(PlanPoint From, PlanPoint To, bool Live);

/// <summary>A stretch or an end of a phase.</summary>
/// <param name="GreatestKa">The greatest current that reaches it; null if no current is too great.</param>
internal sealed record ExposedStretch(PlanPoint From, PlanPoint To, double? GreatestKa);

internal sealed record StoredPlan(
    IReadOnlyList<PlanStructure> Structures,
    OrderedDictionary<string, PlanPoint> Points,
    IReadOnlyList<PlanWire> Wires,
    IReadOnlyList<ExposedStretch> Exposed)
{
    /// <summary>What only currents under this reach, in kA, counts as shielded: hardly any first stroke is so weak.</summary>
    public const double LeastKa = 2;

    public static StoredPlan? Of(Station station)
    {
        var conductors = new StationPlan(station).Conductors;
        return conductors.Count == 0 ? null : new(
            [
                .. from each in station.Structures
                   where each.Position is not null
                   let at = new PlanPoint(each.Position!.X, each.Position.Y)
                   select new PlanStructure(each.Name, station.Gantries.Contains(each), at, each.TipHeight),
            ],
            new(station.Points.Select(point => KeyValuePair.Create(point.Node, new PlanPoint(point.X, point.Y)))),
            [.. from each in conductors where each.Span > 0 select new PlanWire(PlanPoint.Of(each.From), PlanPoint.Of(each.To), each.Live)],
            [
                .. from opening in new Survey(conductors, station.Model.StrikingDistance).Openings()
                   let current = station.Model.StrikingDistance.CurrentAt(opening.Distance) / StoredResult.Kilo
                   where current >= LeastKa
                   let greatest = opening.Distance < 1 / Obstacles.Open ? Math.Round(current, 1) : (double?)null
                   select new ExposedStretch(PlanPoint.Of(opening.From), PlanPoint.Of(opening.To), greatest),
            ]);
    }
}
