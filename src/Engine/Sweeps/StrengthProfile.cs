using CoordSim.Engine.Scoring;
using CoordSim.Engine.Studies;

namespace CoordSim.Engine.Sweeps;

/// <summary>A few numbers that place a point among the others of its family, by where its failures lie and how much they count.</summary>
internal static class StrengthProfile
{
    /// <summary>Sums over the study. The last are those of the onsets of every seventh unit, which show that units move apart.</summary>
    private const int Onset = 0, U50 = 1, Ratings = 2, PerYear = 3, FirstPart = 4, Parts = 7;

    /// <summary>The chance at which a unit, with all its copies, is taken to begin to flash.</summary>
    private const double OnsetChance = 1e-3;

    /// <summary>Points that the profiles cannot tell apart are chosen evenly by their order, which counts this much.</summary>
    private const double OrderWeight = 1e-3;

    public static float[] Of(Study study)
    {
        double[] sums = new double[FirstPart + Parts];
        int place = 0;
        foreach (var group in study.Groups)
        {
            sums[PerYear] += Math.Log(group.PerYear + double.Epsilon);
            sums[Ratings] += group.Ratings.Sum(one => Math.Log(one.Energy ?? 1) + Math.Log(one.Charge ?? 1) + Math.Log(one.Current ?? 1));
            var weather = group.Weather(study.Conditions);
            foreach (var (unit, _) in group.Units)
            {
                foreach (var (curve, opposite) in weather.Select(state => ServiceCurve.Of(unit, group.Class, state)))
                {
                    double chance = OnsetChance / Math.Max(1, unit.Count);
                    double onset = curve.Voltage(chance) + (curve.Negative ?? curve).Voltage(chance) - (2 * opposite);
                    sums[Onset] += onset;
                    sums[FirstPart + (place % Parts)] += onset;
                    sums[U50] += curve.U50;
                }

                place++;
            }
        }

        return Array.ConvertAll(sums, sum => (float)sum);
    }

    /// <summary>
    /// The indices of some profiles that span them all: the weakest, the strongest, and then always the one farthest from those
    /// chosen (Gonzalez, 1985).
    /// </summary>
    public static IEnumerable<int> Spanning(IReadOnlyList<float[]> profiles, int most)
    {
        var all = Enumerable.Range(0, profiles.Count);
        if (profiles.Count <= most)
            return all;

        float[] ranges = [.. profiles[0].Select((_, axis) => profiles.Max(each => each[axis]) - profiles.Min(each => each[axis]))];
        double[] distances = [.. all.Select(_ => double.PositiveInfinity)];
        HashSet<int> chosen = [];
        Choose(all.MinBy(index => profiles[index][Onset]));
        Choose(all.MaxBy(index => profiles[index][Onset]));
        while (chosen.Count < most)
            Choose(all.MaxBy(index => distances[index]));
        return chosen;

        void Choose(int next)
        {
            chosen.Add(next);
            for (int index = 0; index < distances.Length; index++)
            {
                double distance = OrderWeight * Math.Abs(index - next) / distances.Length;
                for (int axis = 0; axis < ranges.Length; axis++)
                {
                    if (Math.Abs(profiles[index][axis] - profiles[next][axis]) / ranges[axis] is var apart && apart > distance)
                        distance = apart;
                }

                distances[index] = Math.Min(distances[index], distance);
            }
        }
    }
}
