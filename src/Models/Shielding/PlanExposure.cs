using System.Collections.Concurrent;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;

namespace CoordSim.Models.Shielding;

/// <summary>
/// The electro-geometric model of a station's plan. A vertical leader ends on whichever it first comes within striking distance of:
/// a conductor or the ground. It equals any other with the same inputs, and the plan is surveyed when an area is first asked for.
/// </summary>
internal sealed record PlanExposure
{
    private readonly Lazy<AreaCurve[]> curves;

    private PlanExposure(ValueList<Conductor> conductors, StrikingDistance rule, Distribution peaks) =>
        (Conductors, Rule, Peaks, curves) = (conductors, rule, peaks, new(() => new Survey(conductors, rule).Areas()));

    public ValueList<Conductor> Conductors { get; }

    public StrikingDistance Rule { get; }

    /// <summary>The currents of all the flashes around.</summary>
    public Distribution Peaks { get; }

    /// <summary>By piece: an area that holds for every current in place of the plan's, or null. The list may end early.</summary>
    public ValueList<double?> Stated { get; init; } = [];

    public static PlanExposure Of(ValueList<Conductor> conductors, StrikingDistance rule, Distribution peaks) =>
        new(conductors, rule, peaks);

    /// <summary>The strokes to the pieces that are live, or to those that are earthed.</summary>
    public Catchment Catchment(bool live) =>
        Catchment([.. Conductors.Where(each => each.Live == live).Select(each => each.Piece).Distinct()]);

    /// <summary>The strokes to a set of pieces.</summary>
    public Catchment Catchment(ValueList<int> pieces)
    {
        var (area, peaks) = Weighted.Of(Peaks, current => Areas(current, pieces, new double[pieces.Count]));
        return new(this, pieces, area, peaks);
    }

    /// <summary>Fills in the area from which strokes of this current reach each of the pieces, and returns their sum.</summary>
    public double Areas(double current, ValueList<int> pieces, Span<double> areas)
    {
        double distance = Rule.At(current), rung = AreaCurve.Rung(distance), total = 0;
        var all = curves.Value;
        for (int i = 0; i < pieces.Count; i++)
        {
            double? stated = pieces[i] < Stated.Count ? Stated[pieces[i]] : null;
            total += areas[i] = stated ?? (pieces[i] < all.Length ? all[pieces[i]].At(distance, rung) : 0);
        }

        return total;
    }

    public bool Equals(PlanExposure? other) =>
        other is not null && (Conductors, Rule, Peaks, Stated).Equals((other.Conductors, other.Rule, other.Peaks, other.Stated));

    public override int GetHashCode() => HashCode.Combine(Conductors, Rule, Peaks);
}

/// <summary>Hands out one exposure for equal inputs, so that a station that is planned again is not surveyed again.</summary>
internal sealed class PlanExposures
{
    private readonly ConcurrentDictionary<PlanExposure, PlanExposure> known = new();

    public PlanExposure Shared(PlanExposure exposure) => known.GetOrAdd(exposure, exposure);
}
