using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

internal static class ReplayPresenter
{
    private const int Width = 79, UnitsOnScreen = 6, Digits = 4;

    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var summary = folder.Summary<ReplaySummary>();
        Block[] waveforms = summary.Waveforms ? await DrawAsync(folder, summary, plots) : [new Paragraph(NoWaveform(summary))];
        Block[] sections =
        [
            new Heading("Waveforms"),
            .. waveforms,
            new Heading("The event"),
            .. Tables(summary, int.MaxValue).Select(rows => new Table(rows[0], rows[1..])),
        ];
        string weight = $"{Weight(summary)} A group's risk is the mean of weight times chance over its events.";
        return new([new Lead(Tone.Neutral, $"{Title(summary)}: {Chance(summary)}", weight)], sections, where => Screen(summary, where));
    }

    private static async Task<Block[]> DrawAsync(StoredFolder folder, ReplaySummary summary, PlotFolder plots)
    {
        var drawing = new WaveformPlots(folder.Header.Name, summary, await WaveformTable.ReadAsync(folder.PathOf(WaveformTable.Name)));
        return
        [
            Draw(WaveformPlots.Voltages, drawing.DrawVoltages, "The units likeliest to flash, against their least U50 over "
                + "conditions, polarities and fronts. A flashover is scored by the peak, and does not cut the wave."),
            Draw(WaveformPlots.Front, drawing.DrawFront, "The same, up to a little after the worst unit's crest."),
            Draw(WaveformPlots.Currents, drawing.DrawCurrents, "The currents of the sources, and of the arresters that carry most."),
        ];

        Figure Draw(string name, Action<string> draw, string caption)
        {
            draw(plots.PathOf(name));
            return new(plots.PathOf(name), caption);
        }
    }

    private static string NoWaveform(ReplaySummary summary) => summary.Record is { } record
        ? $"Recorded in {Faults.Wording.Printable(record)}"
        : "This group has no circuit, so there is no waveform.";

    private static string Title(ReplaySummary summary) =>
        $"Event {summary.Event} of {summary.Group}{(summary.Level is { } level ? $" at level {level}" : "")}";

    private static string Chance(ReplaySummary summary) => $"a chance of flashover of {Number(summary.Chance)}";

    private static string Weight(ReplaySummary summary) => $"Its weight is {Number(summary.Weight)}.";

    private static string Number(double value) => Figures.Significant(value, Digits);

    /// <summary>Each with its head; those without rows are left out.</summary>
    private static IEnumerable<string[][]> Tables(ReplaySummary summary, int mostUnits)
    {
        string[][] parameters =
        [
            ["Parameter", "drawn"],
            .. summary.Parameters.Select(each => new[] { each.Key, $"{Number(each.Value.Value)} {each.Value.Unit}" }),
        ];
        bool judged = summary.Units.Values.Any(unit => unit.EquivalentKv is not null);
        string[] stresses = judged ? ["peak (kV)", "equivalent (kV)"] : ["peak (kV)"];
        string[][] units =
        [
            [mostUnits < summary.Units.Count ? $"Unit ({mostUnits} of {summary.Units.Count})" : "Unit", .. stresses, "U50 (kV)", "chance"],
            .. summary.RankedUnits().Take(mostUnits)
                .Select(each => Row(each.Key, [.. Stresses(each.Value), each.Value.U50Kv, each.Value.Chance])),
        ];
        string[][] arresters =
        [
            ["Arrester", "current (kA)", "energy (kJ)", "charge (C)"],
            .. summary.Arresters.Select(each => Row(each.Key, each.Value.CurrentKa, each.Value.EnergyKj, each.Value.ChargeC)),
        ];
        return new[] { parameters, units, arresters }.Where(table => table.Length > 1);

        double[] Stresses(ReplayedUnit unit) => judged ? [unit.PeakKv, unit.EquivalentKv ?? unit.PeakKv] : [unit.PeakKv];

        static string[] Row(string name, params double[] values) => [name, .. values.Select(Number)];
    }

    private static IEnumerable<string> Screen(ReplaySummary summary, string folder)
    {
        yield return PlainText.Shortened(Title(summary), Width);
        yield return $"It has {Chance(summary)}. {Weight(summary)}";
        foreach (string line in Tables(summary, UnitsOnScreen).SelectMany(rows => TextTable.Lines(rows, Width).Prepend("")))
            yield return line;
        yield return "";
        if (!summary.Waveforms)
            yield return NoWaveform(summary);
        if (summary.Netlist)
            yield return $"Netlist, for ngspice -b: {Path.Combine(folder, ReplaySummary.NetlistFile)}";
    }
}
