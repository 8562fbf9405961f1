using CoordSim.Engine.Simulations;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Studies;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Sweeps;

/// <summary>The points that share all their simulations.</summary>
internal sealed class Family
{
    /// <summary>Each piece repeats the pilots and scores the piloted points, so a family is not cut finer than this for speed.</summary>
    private const int FewestPoints = 250;

    /// <summary>Each piece solves the transients again, so its scoring is to take at least so many times as long.</summary>
    private const double ScoringOverSolving = 3;

    /// <summary>For the sake of memory, a piece has no more points than this, nor more units in all its points.</summary>
    private const int MostPoints = 2000, MostUnits = 200_000;

    private readonly List<int> points = [];
    private readonly List<float[]> profiles = [];

    /// <summary>Roughly the nanoseconds to draw and solve one event of each simulation.</summary>
    private readonly double solving;

    /// <summary>Of one point, in all its groups.</summary>
    private readonly int units;

    public Family(Study any)
    {
        solving = any.Simulations.Distinct().Sum(each => 200 + StressEvaluator.Of(each.Source).GuessedCost);
        units = Math.Max(1, any.Groups.Concat(any.EarlierGroups).Sum(group => group.Units.Count));
    }

    public void Add(int point, Study study)
    {
        points.Add(point);
        profiles.Add(StrengthProfile.Of(study));
    }

    /// <summary>Of nearly equal size, and not yet numbered.</summary>
    public IEnumerable<Piece> Pieces()
    {
        ValueList<int> piloted = [.. StrengthProfile.Spanning(profiles, Simulation.MostPiloted).Order().Select(index => points[index])];
        double scoring = Simulation.UnitCost * units;
        double worthwhile = Math.Max(FewestPoints, ScoringOverSolving * solving / scoring);
        double fitting = Math.Clamp(MostUnits / units, Simulation.MostPiloted, MostPoints);
        int count = (int)Math.Max(Math.Floor(points.Count / worthwhile), Math.Ceiling(points.Count / fitting));
        return
            from part in Enumerable.Range(0, count)
            let own = points[Edge(part)..Edge(part + 1)]
            select new Piece(0, [.. own], piloted, solving + (scoring * own.Union(piloted).Count()));

        int Edge(int part) => (int)((long)points.Count * part / count);
    }
}
