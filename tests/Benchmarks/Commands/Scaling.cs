using System.Text.RegularExpressions;

namespace CoordSim.Benchmarks.Commands;

/// <summary>How the time and memory of whole runs grow with events, towers, bays and threads.</summary>
internal sealed class Scaling(Bench bench)
{
    /// <summary>What one thread is given to do: long enough that start-up, which no thread shares, decides little.</summary>
    private const double SecondsOfOneThread = 16;

    private static readonly int Cores = Environment.ProcessorCount;

    public void Print()
    {
        long[] strokes = [bench.Share(20_000), bench.Share(200_000), bench.Share(2_000_000)];
        var longest = Table("Strokes to the 345 kV line", strokes, events => Cost.Of(bench.Run(Bench.Line345, events, Cores)));

        Table("Towers", [11, 33, 110], towers => Run(Line((int)towers), 50_000));
        Table("Bays", [11, 33, 110], bays => Run(new StationBenchmarks { Bays = (int)bays }.Scenario(), 512));

        double lots = Math.Ceiling(SecondsOfOneThread * Bench.EventsOf(longest) / longest.Processor / 100_000);
        Threads(bench.Share(100_000 * (long)lots));
    }

    /// <returns>The last size's cost.</returns>
    private static Cost Table(string quantity, long[] sizes, Func<long, Cost> run)
    {
        Bench.Heading(quantity, "Events", "Time", "Processor time", "Memory");
        List<Cost> costs = [];
        foreach (long size in sizes)
        {
            costs.Add(run(size));
            Bench.Row([Bench.Count(size), Bench.Count(Bench.EventsOf(costs[^1])), .. Cells(costs[^1])]);
        }

        Console.WriteLine();
        return costs[^1];
    }

    private static string[] Cells(Cost cost) => [$"{cost.Elapsed:0.0} s", $"{cost.Processor:0.0} s", $"{cost.Memory / 1e6:0} MB"];

    /// <summary>The 345 kV line with another number of its towers and spans, struck in the middle.</summary>
    private static string Line(int towers)
    {
        string text = File.ReadAllText(Bench.Line345);
        string[] lines = text.Split('\n');
        string head = text[..text.IndexOf("        beyond:", StringComparison.Ordinal)];
        string stress = text[text.IndexOf("    stress:", StringComparison.Ordinal)..];
        int middle = (towers + 1) / 2;
        string[] parts =
        [
            Moved(head, 6, middle),
            Moved(Element("beyond"), 11, towers),
            .. Enumerable.Range(1, towers).Select(tower => Moved($"{Element("tower1")}\n{Element("footing1")}", 1, tower)),
            .. Enumerable.Range(2, towers - 1).Select(tower => Moved(Moved(Moved(Element("span1"), 1, 0), 2, tower), 0, tower - 1)),
            Moved(stress, 6, middle),
        ];
        return string.Join('\n', parts);

        string Element(string name) => lines.Single(line => line.TrimStart().StartsWith($"{name}:", StringComparison.Ordinal));

        static string Moved(string part, int from, int to) => Regex.Replace(part, $@"(?<=[a-z]){from}\b", $"{to}");
    }

    private Cost Run(string scenario, long events)
    {
        File.WriteAllText(bench.PathOf("scenario.yaml"), scenario);
        return Cost.Of(bench.Run(bench.PathOf("scenario.yaml"), bench.Share(events), Cores));
    }

    private void Threads(long events)
    {
        Bench.Heading($"{Bench.Count(events)} strokes on", "Time", "Processor time", "Memory", "Times one thread");
        var alone = Cost.Of(bench.Run(Bench.Line345, events, 1));
        Row("1 thread", alone);
        for (int threads = 2; threads < 2 * Cores; threads *= 2)
            Row($"{Math.Min(threads, Cores)} threads", Cost.Of(bench.Run(Bench.Line345, events, Math.Min(threads, Cores))));
        Row("2 processes, half each", Cost.Of(bench.Run(Bench.Line345, events / 2, 1), bench.Run(Bench.Line345, events / 2, 1)));

        void Row(string name, Cost cost) => Bench.Row([name, .. Cells(cost), $"{alone.Elapsed / cost.Elapsed:0.00}"]);
    }
}
