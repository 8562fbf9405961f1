using System.Globalization;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Report;

internal static class InspectPresenter
{
    private const int ChannelsOnScreen = 40, ChannelsInReport = 1000, FilesNamed = 3, Digits = 6;

    /// <summary>Steps within this share of each other are one step, whose times were rounded.</summary>
    private const double Even = 0.02;

    private const string Usage = "To use it in a group of events, with your own insulation units and path:";
    private const string NoUsage = "No channel listed has the unit of a voltage, so none can be a stress in a scenario.";
    private const string Recorded = "Values are as recorded; times the ratio, they are primary ones.";

    public static async Task<Presentation> PresentAsync(StoredFolder folder, PlotFolder plots)
    {
        var summary = folder.Summary<InspectSummary>();
        var drawing = new ChannelPlots(folder.Header.Name, summary, await OutlineTable.ReadAsync(folder.Root, summary.RowKind));
        List<Block> figures = [];
        foreach (var (picture, panels) in summary.Panels.Chunk(ChannelPlots.PanelsInPicture).Index())
        {
            string path = plots.PathOf(ChannelPlots.NameOf(picture));
            drawing.Draw(panels, path);
            figures.Add(new Figure(path, Caption(summary, [.. panels.SelectMany(panel => panel)])));
        }

        string[][] table = ChannelRows(summary.Channels, 200);
        Block[] sections =
        [
            new Heading("Plots"),
            new Paragraph(Plotted(summary)),
            .. figures,
            new Heading("Channels"),
            Cells.Table(table[0], table[1..], ChannelsInReport, Note(summary.Channels)),
            new Heading("Use"),
            .. summary.ScenarioLines.Count > 0
                ? [new Paragraph(Usage), new Preformatted(string.Join('\n', summary.ScenarioLines))]
                : (Block[])[new Paragraph(NoUsage)],
        ];
        var lead = new Lead(folder.Header.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral, summary.FileFormat, Size(summary));
        string[][] facts = [.. Facts(summary).Select(fact => new[] { Cells.Name(fact.Name), Cells.Name(fact.Value) })];
        return new([lead, new Table(["Understood", "As"], facts)], sections, _ => Screen(folder.Header, summary));
    }

    private static string Caption(InspectSummary summary, int[] numbers)
    {
        var names = summary.Channels.Where(channel => numbers.Contains(channel.Number)).Select(Label);
        return $"{string.Join(", ", names)}. " + (summary.RowKind == RowKind.Sample
            ? "A line passes through the least and the greatest sample of every short stretch, so no peak is lost."
            : "The share of a column's values whose magnitude is at least the one on the axis.");
    }

    private static string Label(InspectedChannel channel) => $"#{channel.Number} {PlainText.Shortened(channel.Name, 200)}";

    private static string Size(InspectSummary summary) =>
        $"{Figures.Count(summary.ChannelsInFile, "channel")} and {Figures.Count(summary.Rows, "row")}. "
        + (summary.RowKind == RowKind.Sample ? "It is a waveform: one event." : "Each row is one event.");

    private static string Plotted(InspectSummary summary) => summary.Panels.Sum(panel => panel.Length) switch
    {
        0 => "There is nothing to plot.",
        var count when count == summary.ChannelsInFile => "Every channel is plotted.",
        var count => $"The plots show {count} of {summary.ChannelsInFile} channels; --channel NAME chooses others.",
    };

    private static IEnumerable<FileFact> Facts(InspectSummary summary)
    {
        string more = summary.Files.Count > FilesNamed ? $" and {summary.Files.Count - FilesNamed} more" : "";
        yield return new("Read from", string.Join(", ", summary.Files.Take(FilesNamed).Select(Path.GetFileName)) + more);
        foreach (var fact in summary.Facts.Where(fact => fact.Name.Length > 0))
            yield return fact with { Name = char.ToUpperInvariant(fact.Name[0]) + fact.Name[1..] };
        if (summary.Time is not { } time)
            yield break;
        string step = summary.Rows == 1 ? ""
            : time.GreatestStepS - time.LeastStepS <= Even * time.GreatestStepS
                ? $", in steps of {Time((time.EndS - time.StartS) / (summary.Rows - 1))}"
                : $", in steps of {Time(time.LeastStepS)} to {Time(time.GreatestStepS)}";
        yield return new("Time span", $"{Time(time.StartS)} to {Time(time.EndS)}{step}");
    }

    private static string Time(double seconds)
    {
        var (symbol, unit) = ChannelPlots.TimeUnit(seconds);
        return $"{Number(seconds / unit)} {symbol}";
    }

    private static string Number(double? value) => value switch
    {
        null => "none",
        0 => "0",
        _ when Math.Abs(value.Value) is >= 1e5 and < 1e9 => value.Value.ToString("F0", CultureInfo.InvariantCulture),
        _ => value.Value.ToString($"g{Digits}", CultureInfo.InvariantCulture),
    };

    private static string Note(IEnumerable<InspectedChannel> channels) => channels.Any(channel => channel.Ratio != 1) ? Recorded : "";

    /// <summary>With its head. A column in which no channel has anything to say is left out.</summary>
    private static string[][] ChannelRows(IReadOnlyList<InspectedChannel> channels, int longest)
    {
        (string Head, Func<InspectedChannel, string> Cell, bool Needed)[] columns =
        [
            ("Channel", Label, true),
            ("unit", each => PlainText.Shortened(each.Unit, longest), true),
            ("phase", each => PlainText.Shortened(each.Phase, longest), channels.Any(each => each.Phase.Length > 0)),
            ("group", each => PlainText.Shortened(each.Group, longest), channels.Any(each => each.Group.Length > 0)),
            ("least", each => Number(each.Min), true),
            ("greatest", each => Number(each.Max), true),
            ("ratio", each => each.Ratio is null ? "unknown" : Number(each.Ratio), channels.Any(each => each.Ratio != 1)),
            ("missing", each => Number(each.Missing), channels.Any(each => each.Missing > 0)),
        ];
        var needed = columns.Where(column => column.Needed).ToList();
        return [[.. needed.Select(column => column.Head)], .. channels.Select(each => needed.ConvertAll(one => one.Cell(each)).ToArray())];
    }

    /// <summary>Groups are shortened before names are, and neither further than the screen demands.</summary>
    private static IEnumerable<string> ScreenTable(InspectedChannel[] channels) => DecisionScreen.Table(ChannelRows(
        channels,
        ((int[])[40, 30, 24, 18, 14]).FirstOrDefault(
            longest => TextTable.Lines(ChannelRows(channels, longest), int.MaxValue).Max(PlainText.Width) <= DecisionScreen.Width, 12)));

    private static IEnumerable<string> Screen(Header header, InspectSummary summary)
    {
        yield return PlainText.Shortened($"{header.Name}: {summary.FileFormat}", DecisionScreen.Width);
        yield return Size(summary);
        yield return "";
        FileFact[] facts = [.. Facts(summary)];
        foreach (var (name, value) in facts)
            yield return $"{name.PadRight(facts.Max(fact => fact.Name.Length))}  {PlainText.Shortened(value, 200)}";
        yield return "";

        var plotted = summary.Panels.SelectMany(panel => panel).ToHashSet();
        bool few = summary.Channels.Count <= ChannelsOnScreen || plotted.Count == 0;
        InspectedChannel[] shown = [.. summary.Channels.Where(channel => few || plotted.Contains(channel.Number)).Take(ChannelsOnScreen)];
        foreach (string line in shown.Length > 0 ? ScreenTable(shown) : [])
            yield return line;
        if (shown.Length < summary.Channels.Count)
            yield return $"These are {shown.Length} of {summary.Channels.Count} channels; {ResultFiles.Summary} lists all.";
        if (Note(shown) is [_, ..] note)
            yield return note;
        yield return Plotted(summary);
        yield return "";
        yield return summary.ScenarioLines.Count > 0 ? Usage : NoUsage;
        foreach (string line in summary.ScenarioLines)
            yield return $"    {line}";
        yield return "";
    }
}
