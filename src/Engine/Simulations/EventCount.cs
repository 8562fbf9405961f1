using CoordSim.Engine.Outcomes;
using CoordSim.Engine.Saving;
using CoordSim.Engine.Sources;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Events;

namespace CoordSim.Engine.Simulations;

/// <summary>Counts a simulation's events, and those among them whose run ended too early.</summary>
internal sealed class EventCount(StressEvaluator evaluator, RisingPeaks rising)
{
    /// <summary>
    /// A run that ends too early in a smaller share of the events is not worth a warning. The share is not weighted,
    /// since the events that are drawn most are those that decide the risk.
    /// </summary>
    private const double NotableShare = 0.01;

    private readonly double[] risingNearFlashover = new double[evaluator.Units];
    private readonly double[] risingHighest = new double[evaluator.Units];
    private readonly double[] conducting = new double[evaluator.Arresters.Count];

    public long Events { get; private set; }

    public void Add(int events, StressTable table)
    {
        Events += events;
        double[] doubts = new double[evaluator.Units];
        for (int row = 0; row < events; row++)
        {
            var stresses = table.Stresses(row);
            rising.Judge(stresses, doubts);
            double highest = 0;
            foreach (var stress in stresses)
                highest = Math.Max(highest, stress.Peak);
            for (int unit = 0; unit < stresses.Length; unit++)
            {
                risingNearFlashover[unit] += doubts[unit];
                risingHighest[unit] += stresses[unit].StillRising && stresses[unit].Peak == highest ? 1 : 0;
            }

            for (int arrester = 0; arrester < conducting.Length; arrester++)
                conducting[arrester] += table.Duties(row)[arrester].StillConducting ? 1 : 0;
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Events);
        foreach (double[] counts in new[] { risingNearFlashover, risingHighest, conducting })
            writer.WriteArray<double>(counts);
    }

    public void Restore(BinaryReader reader)
    {
        Events = reader.ReadInt64();
        foreach (double[] counts in new[] { risingNearFlashover, risingHighest, conducting })
            reader.ReadArray<double>().CopyTo(counts, 0);
    }

    public IEnumerable<GroupWarning> Warnings(string name, EventGroup group)
    {
        if (Worst(conducting, NotableShare) is var (arrester, share))
        {
            string finding = $"arrester '{evaluator.Arresters[arrester]}' still conducts when the run ends{InShare(share)}";
            yield return new(name, $"{finding}, so its charge and energy are too low",
                "Lengthen the duration (on a line or in a station, model.duty_duration).", share);
        }

        if ((Worst(risingNearFlashover, NotableShare) ?? Worst(risingHighest, 10 * NotableShare)) is var (unit, part))
        {
            string finding = $"the peak on '{group.Units[unit].Unit.Name}' is still rising when the run ends{InShare(part)}";
            yield return new(name, finding, "Lengthen the duration.", part);
        }
    }

    private string InShare(double share) => Events > 1 ? $" in {100 * share:0.#} % of the events drawn" : "";

    private (int Index, double Share)? Worst(double[] counts, double share) =>
        counts.Length > 0 && counts.Max() > share * Events ? (Array.IndexOf(counts, counts.Max()), counts.Max() / Events) : null;
}
