using System.Runtime.InteropServices;

namespace CoordSim.Runner.Imports.Surveys;

/// <summary>
/// The distribution of a column's magnitudes. Past a number of distinct ones, those that differ only in their last bits are
/// counted together under the least of them: the curve then has fewer points, and each is still exact.
/// </summary>
internal sealed class SortedPeaks : IOutline
{
    public const int MostClasses = 4096;

    private Dictionary<long, (double Least, long Count)> classes = [];
    private (double Magnitude, long Count) greatest;
    private int droppedBits;

    public void Add(double time, double value)
    {
        if (double.IsNaN(value))
            return;
        double magnitude = Math.Abs(value);
        if (magnitude >= greatest.Magnitude)
            greatest = (magnitude, magnitude > greatest.Magnitude ? 1 : greatest.Count + 1);
        Tally(magnitude, 1);
        while (classes.Count > MostClasses)
        {
            var finer = classes;
            (classes, droppedBits) = ([], droppedBits + 1);
            foreach (var (least, count) in finer.Values)
                Tally(least, count);
        }
    }

    /// <summary>Rising magnitudes up to the greatest, each with the share of the values that reach it.</summary>
    public IEnumerable<(double X, double Y)> Points()
    {
        double all = classes.Values.Sum(each => each.Count), reaching = all;
        foreach (var (least, count) in classes.Values.Where(each => each.Least < greatest.Magnitude).Order())
        {
            yield return (least, reaching / all);
            reaching -= count;
        }

        if (all > 0)
            yield return (greatest.Magnitude, greatest.Count / all);
    }

    private void Tally(double least, long count)
    {
        // The bits of doubles that are not negative are in the order of their values.
        long key = BitConverter.DoubleToInt64Bits(least) >> droppedBits;
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(classes, key, out bool known);
        tally = known ? (Math.Min(tally.Least, least), tally.Count + count) : (least, count);
    }
}
