using CoordSim.Runner.Results;
using CoordSim.Runner.Terminal;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>The symbols of a one-line diagram with their labels, coloured by the years between failures if there is a result.</summary>
internal sealed class DiagramSymbols(Sheet sheet, Summary? summary)
{
    /// <summary>How far what hangs on a node reaches below it, with its label.</summary>
    public const float Depth = 98;

    private const int LongestName = 24;

    /// <summary>The borders of the classes, in years.</summary>
    private static readonly IReadOnlyList<double> Borders = [10_000, 1000, 300, 100];

    private static SKColor Unscored => new(0xD9, 0xD9, 0xD9);

    public static string Short(string name) => PlainText.Shortened(name, LongestName);

    public float Width(StoredPart part) => Math.Max(34, Label(part).Max(line => sheet.Measure(line)) + 14);

    public string[] Label(StoredLink link) => link.OpenShare is { } open
        ? Label(link.Name, open > 0 ? $"open {Figures.Percent(open)}" : "shut", link.Equipment)
        : Label(link.Name, $"{link.LengthM:0.#} m{(link.Enclosed ? ", enclosed" : "")}", null);

    /// <summary>Lines of text downwards from a point. All but the name are fainter.</summary>
    public void Write(IEnumerable<string> lines, SKPoint at, float align)
    {
        foreach (var (row, line) in lines.Index())
            sheet.Text(line, at + new SKPoint(0, row * Sheet.LineHeight), align, row > 0 ? Sheet.Faint : Sheet.Ink);
    }

    /// <summary>Draws a link along a path, and a breaker at a point of it.</summary>
    public void Link(StoredLink link, SKPoint middle, params SKPoint[] path)
    {
        if (link.Enclosed)
            sheet.Line(Unscored, 8, path);
        sheet.Line(Sheet.Ink, 1.6f, path);
        if (link.OpenShare is not null)
            Breaker(Shade(link.Equipment), middle);
    }

    /// <summary>Draws what stands between a node and the earth.</summary>
    public void Hang(StoredPart part, SKPoint top)
    {
        SKPoint Down(float depth, float aside = 0) => top + new SKPoint(aside, depth);
        sheet.Line(Sheet.Ink, 1.4f, top, Down(42));
        foreach (int step in (int[])[0, 1, 2])
            sheet.Line(Sheet.Ink, 1.4f, Down(42 + (3 * step), (3 * step) - 8), Down(42 + (3 * step), 8 - (3 * step)));
        Sign(part.Kind, Shade(part.Equipment), Down(23));
        Write(Label(part), Down(60), 0.5f);
    }

    /// <summary>Draws a feeder or a winding at the end of a wire.</summary>
    /// <param name="side">One to the right, minus one to the left.</param>
    /// <returns>Where its label ends.</returns>
    public SKPoint End(StoredPart part, SKPoint from, float side)
    {
        var at = from + new SKPoint(side * 40, 0);
        string[] label = Label(part);
        sheet.Line(Sheet.Ink, 1.6f, from, at);
        Sign(part.Kind, Shade(part.Equipment), at, side);
        Write(label, at + new SKPoint(side * 24, (1 - label.Length) * Sheet.LineHeight / 2), (1 - side) / 2);
        return at + new SKPoint(side * (Width(part) + 18), 0);
    }

    public void Legend()
    {
        (PartKind Kind, string Text)[] kinds =
        [
            (PartKind.Line, "line"), (PartKind.MatchedFeeder, "matched feeder"), (PartKind.Winding, "transformer"),
            (PartKind.Arrester, "arrester"), (PartKind.Equipment, "equipment"), (PartKind.Strings, "gantry strings"),
        ];
        sheet.Legend("", [
            .. kinds.Select(each => ((Action<SKPoint>)(at => Sign(each.Kind, SKColors.White, at)), each.Text)),
            (at => Breaker(SKColors.White, at), "breaker")]);
        if (summary is null)
            return;
        var classes = Borders.Zip(Borders.Skip(1), (most, least) => $"{least}–{most}")
            .Prepend($"> {Borders[0]}").Append($"< {Borders[^1]}");
        sheet.Legend("Years between failures", [
            .. Shades.Legend(sheet, classes).Reverse(),
            Shades.Swatch(sheet, SKColors.White, "none met"),
            Shades.Swatch(sheet, Unscored, "not scored")]);
    }

    private void Breaker(SKColor fill, SKPoint at)
    {
        sheet.Box(fill, at, 17, 17);
        sheet.Line(Sheet.Ink, 1.2f, at + new SKPoint(-5, 5), at + new SKPoint(5, -5));
        sheet.Line(Sheet.Ink, 1.2f, at + new SKPoint(-5, -5), at + new SKPoint(5, 5));
    }

    private void Sign(PartKind kind, SKColor fill, SKPoint at, float side = 1)
    {
        SKPoint Near(float x, float y) => at + new SKPoint(side * x, y);
        switch (kind)
        {
            case PartKind.Line or PartKind.MatchedFeeder:
                sheet.Shape(kind == PartKind.Line ? Sheet.Ink : SKColors.White, Near(-6, -7), Near(10, 0), Near(-6, 7));
                break;
            case PartKind.Winding:
                sheet.Disc(fill, Near(-5, 0), 10);
                sheet.Disc(SKColors.Transparent, Near(5, 0), 10);
                break;
            case PartKind.Arrester:
                sheet.Box(fill, at, 14, 24);
                sheet.Shape(Sheet.Ink, Near(-3.5f, -4), Near(3.5f, -4), Near(0, 6));
                break;
            case PartKind.Strings:
                sheet.Shape(fill, Near(0, -12), Near(10, 0), Near(0, 12), Near(-10, 0));
                break;
            default:
                sheet.Disc(fill, at, 10);
                break;
        }
    }

    private string[] Label(StoredPart part) => Label(part.Name, part.Detail, part.Equipment);

    private string[] Label(string name, string detail, string? equipment)
    {
        string years = Piece(equipment)?.YearsBetween switch
        {
            null => "",

            // The diagram gives no intervals, and so far out in a curve's tail the digits mean nothing.
            { Low: > 1e6 and < double.PositiveInfinity } => "> 1e6 yr",
            { Low: > 0 and < double.PositiveInfinity } between => $"{Figures.Value(between)} yr",
            { } between => Figures.Value(between),
        };
        return [Short(name), .. detail.Split('\n', 2).Select(Short).Append(years).Where(line => line.Length > 0)];
    }

    private PieceSummary? Piece(string? name) => name is null ? null : summary?.Equipment.GetValueOrDefault(name);

    private SKColor Shade(string? equipment) => Piece(equipment) switch
    {
        null => summary is null ? SKColors.White : Unscored,
        { FlashoversPerYear.Value: 0 } => SKColors.White,
        var piece => Shades.Rising[Borders.Count(border => piece.YearsBetween.Value < border)],
    };
}
