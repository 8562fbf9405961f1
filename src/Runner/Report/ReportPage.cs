using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using Fluid;

namespace CoordSim.Runner.Report;

/// <summary>report.html: a presentation, with what every report says, as one file that needs no script and no network.</summary>
internal static class ReportPage
{
    public static Lazy<IFluidTemplate> Template { get; } = new(() =>
    {
        using var text = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.liquid")!);
        return new FluidParser().Parse(text.ReadToEnd());
    });

    public static async Task WriteAsync(StoredFolder folder, Presentation presentation, string path)
    {
        var header = folder.Header;
        Block[] opening = [.. Unfinished(header), .. presentation.Verdict, .. Warnings(header)];
        Block[] blocks = [.. opening, .. presentation.Sections, .. Inputs(folder), .. Origin(header)];
        var context = new TemplateContext()
            .SetValue("name", PlainText.Line(header.Name))
            .SetValue("command", header.Command)
            .SetValue("opening", opening.Length)
            .SetValue("blocks", blocks.Select(Fields).ToArray());

        await File.WriteAllTextAsync(path, await Template.Value.RenderAsync(context, HtmlEncoder.Create(UnicodeRanges.All)));
    }

    private static Block[] Unfinished(Header header) => header.Finished
        ? []
        : [new Lead(Tone.Bad, "Unfinished", "The command was interrupted. These are its figures as they stood; do not design by them.")];

    private static Block[] Warnings(Header header) =>
        header.Warnings.Count == 0 ? [] : [new Heading("Warnings"), new Bullets(header.Warnings)];

    private static Block[] Inputs(StoredFolder folder) => !File.Exists(folder.PathOf(ResultFiles.Scenario)) ? [] :
    [
        new Heading("Inputs"),
        new Paragraph($"The scenario as it ran, with every override and default. It is {ResultFiles.Scenario} in the result folder."),
        new Preformatted(File.ReadAllText(folder.PathOf(ResultFiles.Scenario)).TrimEnd()),
    ];

    private static Block[] Origin(Header header) =>
    [
        new Heading("Provenance"),
        new Bullets(
        [
            $"Computed by 'coordsim {header.Command}' of CoordSim {header.ProgramVersion}, and stored in format {header.Format}.",
            header.Seed is { } seed ? $"Seed {seed.ToString(CultureInfo.InvariantCulture)}."
                : header.Command == "levels" ? "Each scenario has its own seed."
                : "Nothing in it is random.",
            $"SHA-256 of {(IsOfData(header) ? "the data" : "the scenario and its data files")}: {header.ScenarioHash}",
        ]),
    ];

    /// <summary>What the template sees of a block. Characters that would hide or reorder text are spelt out.</summary>
    private static Dictionary<string, object> Fields(Block block) => block switch
    {
        Lead lead => new()
        {
            ["kind"] = "lead",
            ["tone"] = lead.Tone.ToString().ToLowerInvariant(),
            ["text"] = PlainText.Line(lead.Text),
            ["note"] = PlainText.Line(lead.Detail),
        },
        Heading heading => new() { ["kind"] = heading.Minor ? "subheading" : "heading", ["text"] = PlainText.Line(heading.Text) },
        Paragraph paragraph => new() { ["kind"] = "paragraph", ["text"] = PlainText.Line(paragraph.Text) },
        Bullets bullets => new() { ["kind"] = "bullets", ["items"] = bullets.Items.Select(PlainText.Line).ToArray() },
        Table table => new()
        {
            ["kind"] = "table",
            ["columns"] = Cells(table.Columns),
            ["rows"] = table.Rows.Select(Cells).ToArray(),
            ["note"] = PlainText.Line(table.Note),
        },
        Figure figure => new()
        {
            ["kind"] = "figure",
            ["png"] = Convert.ToBase64String(File.ReadAllBytes(figure.Path)),
            ["text"] = PlainText.Line(figure.Caption),
        },
        Preformatted text => new() { ["kind"] = "preformatted", ["text"] = PlainText.Lines(text.Text) },
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static string[][] Cells(IReadOnlyList<string> row) => [.. row.Select(cell => Lines(cell.TrimEnd('\n')))];

    private static string[] Lines(string text) => PlainText.Lines(text).Split(Environment.NewLine);

    private static bool IsOfData(Header header) => header.Command.Split('-')[0] is "inspect" or "life";
}
