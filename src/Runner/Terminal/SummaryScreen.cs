using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Terminal;

/// <summary>A study on one screen of 80 by 24: the answer, the lines, the causes, and where the rest is.</summary>
internal static class SummaryScreen
{
    private const int Width = 79;

    /// <summary>Leaves a row for the command and one for the next prompt.</summary>
    private const int Height = 22;

    private const int MostLineRows = 3;

    /// <summary>The rows that a station's equipment leaves to the causes.</summary>
    private const int StationCauseRows = 3;

    /// <summary>The rows that circuits and towers leave to them.</summary>
    private const int LineCauseRows = 2;

    /// <summary>The line that ends every command's screen. A path is never shortened, since it is there to be copied.</summary>
    public static string Where(string folder) => $"Results: {PlainText.Line(folder)}";

    /// <summary>Leaves room for <see cref="Where"/>.</summary>
    public static IReadOnlyList<string> Lines(Summary summary, string folder)
    {
        string mark = summary.Finished ? "" : "UNFINISHED: ";
        string[] ruling = summary.Ruling() is { } words ? [$"{words}."] : [];
        string[] title = [mark + PlainText.Shortened(summary.Name, Width - mark.Length), .. ruling, .. ServiceLife(summary), ""];
        string[] foot = ["", Standing(summary)];
        string[] switching = SwitchingScreen.Lines(summary, Width) is [_, ..] lines ? [.. lines, ""] : [];
        int free = Height - Rows(title) - switching.Length - Rows([.. foot, Where(folder)]) - 1;
        string[] answer = summary.Equipment.Count > 0
            ? StationScreen.Lines(summary, Width, free - Math.Min(summary.Groups.Count, StationCauseRows))
            : [.. Answer(summary), .. Per100Km(summary), ""];
        answer = [.. answer, .. LineScreen.Lines(summary, Width, free - answer.Length - Math.Min(summary.Groups.Count, LineCauseRows))];
        string[] head = [.. title, .. answer, .. switching];
        int rows = free - answer.Length;
        string[] replay = Replay(summary, folder);
        bool room = Rows(replay) <= rows - summary.Groups.Count;
        return [.. head, .. Causes(summary, Math.Max(2, rows)), .. foot, .. room ? replay : []];
    }

    private static string[] ServiceLife(Summary summary) => summary.ServiceLife is { } life
        ? [.. ServiceWords.Sentences(life), .. ServiceWords.Caveat([life]), ServiceWords.LastYear(life.Years)]
        : [];

    private static int Rows(string[] lines) => lines.Sum(line => 1 + (PlainText.Width(line) / (Width + 1)));

    private static string[] Replay(Summary summary, string folder) =>
        summary.RankedCauses() is [{ Key: var group, Value.LeadingEvents: [var first, ..] }, ..]
            ? ["To see the largest cause's leading event:", $"  {Shell.Replay(folder, group, first.Event)}"]
            : [];

    private static IEnumerable<string> Answer(Summary summary)
    {
        var (yearly, years) = (summary.Yearly, summary.YearsBetween);
        return TextTable.Lines(
            [
                ["", "per year", "95 % interval", "mean years between"],
                Row("Flashovers", yearly.Flashovers, years.Flashovers),
                Row("Outages", yearly.Outages, years.Outages),
                Row("Damages", yearly.Damages, years.Damages),
            ],
            Width);

        static string[] Row(string name, Estimate count, Estimate between) =>
            [name, Figures.Value(count), Figures.Interval(count), Figures.WithInterval(between)];
    }

    private static string[] Per100Km(Summary summary)
    {
        var lines = summary.Objects
            .Where(item => item.Value.YearlyPer100Km is not null)
            .Select(item => (Name: item.Key, Counts: item.Value.YearlyPer100Km!))
            .OrderByDescending(line => line.Counts.Flashovers.Value)
            .ToList();
        if (lines.Count == 0)
            return [];

        int shown = lines.Count > MostLineRows ? MostLineRows - 1 : lines.Count;
        var rows = lines.Take(shown).Select(line => new[]
        {
            line.Name, Figures.WithInterval(line.Counts.Flashovers), Figures.Value(line.Counts.Outages), Figures.Value(line.Counts.Damages),
        });
        string[] rest = shown < lines.Count ? [$"and {Figures.Count(lines.Count - shown, "more line")}"] : [];
        return ["", .. TextTable.Lines([["Per 100 km a year", "flashovers", "outages", "damages"], .. rows], Width), .. rest];
    }

    private static string[] Causes(Summary summary, int room)
    {
        var causes = summary.RankedCauses();
        int shown = causes.Count > room ? room - 1 : causes.Count;
        var rows = causes.Take(shown).Select(cause => Row(cause.Key, cause.Value));
        var table = TextTable.Lines([["Cause", "share", "flashovers a year", "risk per event"], .. rows], Width);
        if (shown == causes.Count)
            return [.. table];

        string rest = $"and {Figures.Count(causes.Count - shown, "more cause")}";
        double share = causes.Skip(shown).Sum(cause => summary.ShareOf(cause.Value) ?? 0);
        return [.. table, share > 0 ? $"{rest}, together {Figures.Percent(share)}" : rest];

        string[] Row(string name, GroupSummary group) => group.Events == 0
            ? [name, "", group.PerYear == 0 ? "never happens" : "not begun", ""]
            :
            [
                name,
                group.Yearly.Flashovers.Value > 0 && summary.ShareOf(group) is { } part ? Figures.Percent(part).PadLeft(5) : "",
                Figures.WithInterval(group.Yearly.Flashovers),
                Figures.Value(group.Risk),
            ];
    }

    private static string Standing(Summary summary)
    {
        string warnings = summary.Warnings.Count > 0 ? $" See {Figures.Count(summary.Warnings.Count, "warning")}." : "";
        return $"{summary.Standing()}, seed {summary.Seed}.{warnings}";
    }
}
