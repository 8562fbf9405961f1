using CoordSim.Engine.Studies;
using CoordSim.Models.Collections;

namespace CoordSim.Engine.Sweeps;

/// <summary>A sweep's points, sorted into families and cut into pieces. It follows from the points alone.</summary>
/// <param name="Families">The sets of points that share all their simulations.</param>
/// <param name="Simulations">The distinct ones.</param>
internal sealed record SweepPlan(ValueList<Piece> Pieces, int Families, int Simulations)
{
    /// <param name="studyAt">It may be asked for a point more than once, since only a few studies are held at a time.</param>
    public static SweepPlan Of(int points, Func<int, Study> studyAt)
    {
        var register = new SimulationRegister(studyAt);
        OrderedDictionary<ValueList<(int, bool)>, Family> families = [];
        for (int point = 0; point < points; point++)
        {
            var study = studyAt(point);

            // A cause that never happens is not simulated, so it could not be piloted for a point in which it does.
            var happening = study.Groups.Concat(study.EarlierGroups).Select(group => group.PerYear > 0);
            ValueList<(int, bool)> simulations = [.. register.Numbers(point, study).Zip(happening)];
            if (!families.TryGetValue(simulations, out var family))
                families[simulations] = family = new(study);
            family.Add(point, study);
        }

        var pieces = families.Values.SelectMany(family => family.Pieces()).Select((piece, index) => piece with { Index = index });
        return new([.. pieces], families.Count, register.Count);
    }

    /// <summary>The pieces of one of several shards, which have about the same cost.</summary>
    /// <param name="shard">From one.</param>
    public IEnumerable<Piece> Shard(int shard, int shards)
    {
        // The dearest piece goes to the shard with the least so far (Graham, 1969).
        var loads = new PriorityQueue<int, (double Cost, int Shard)>(
            Enumerable.Range(1, Math.Min(shards, Pieces.Count)).Select(each => (each, (0.0, each))));
        List<Piece> own = [];
        foreach (var piece in Pieces.OrderByDescending(piece => piece.Cost))
        {
            loads.TryDequeue(out int lightest, out var load);
            loads.Enqueue(lightest, (load.Cost + piece.Cost, lightest));
            if (lightest == shard)
                own.Add(piece);
        }

        return own.OrderBy(piece => piece.Index);
    }
}
