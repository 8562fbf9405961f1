using CoordSim.Engine.Estimation;
using CoordSim.Runner.Terminal;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>A plot in the look that all share, drawn on in the units of its scales.</summary>
internal sealed class Chart : IDisposable
{
    public const int UsualHeight = 620;
    private const int Width = 1000;
    private const int TextSize = 14;

    private readonly Plot plot = new();
    private readonly Scale x;
    private readonly Scale y;

    static Chart() => Fonts.FontResolvers.Insert(0, new EmbeddedFont());

    /// <param name="name">Of the study; it heads the plot.</param>
    /// <param name="finished">False if the study was interrupted.</param>
    /// <param name="subject">The title's second line.</param>
    public Chart(string name, bool finished, string subject, Scale x, Scale y)
    {
        (this.x, this.y) = (x, y);
        plot.Title($"{Heading(name, finished)}\n{subject}", 16);
        plot.Grid.MajorLineColor = Colors.Black.WithAlpha(0.08);
        plot.Axes.Title.FullFigureCenter = true;
        plot.Axes.Left.MinimumSize = 100;
        plot.Axes.Left.Label.OffsetX = 8;
        plot.Axes.Right.MinimumSize = 40;
        Dress(plot.Axes.Bottom, x);
        Dress(plot.Axes.Left, y);
    }

    /// <summary>Colours that stay apart for colour-blind readers, after Okabe and Ito (2008).</summary>
    public static IReadOnlyList<Color> Palette { get; } = [new("#0072B2"), new("#D55E00"), new("#009E73"), new("#CC79A7")];

    /// <summary>The first line of every picture's title.</summary>
    public static string Heading(string name, bool finished) => PlainText.Shortened(name, 60) + (finished ? "" : " (unfinished)");

    /// <summary>A mark at each point; without any, the legend has no entry either.</summary>
    public void Marks(IEnumerable<(double X, double Y)> points, Color color, string legend, MarkerShape shape)
    {
        if (Places(points) is not [_, ..] places)
            return;
        var marks = plot.Add.ScatterPoints(places, color);
        (marks.MarkerShape, marks.MarkerSize, marks.MarkerLineWidth, marks.LegendText) = (shape, 10, 2, legend);
    }

    /// <summary>A line through the points, or a dot if there is only one.</summary>
    /// <param name="legend">Empty to leave it out of the legend.</param>
    public void Curve(IEnumerable<(double X, double Y)> points, Color color, string legend, LinePattern? pattern = null)
    {
        var places = Places(points);
        var curve = plot.Add.Scatter(places, color);
        curve.MarkerSize = places.Length == 1 ? 9 : 0;
        curve.LineWidth = 2;
        curve.LinePattern = pattern ?? LinePattern.Solid;
        curve.LegendText = legend;
    }

    /// <summary>A dot at an estimate, on an upright bar over its interval.</summary>
    public void Whisker(double atX, Estimate estimate, Color color)
    {
        Curve([(atX, estimate.Low), (atX, estimate.High)], color, "");
        Curve([(atX, estimate.Value)], color, "");
    }

    /// <summary>Fills the inside of an outline.</summary>
    public void Area(IEnumerable<(double X, double Y)> outline, Color color, string legend)
    {
        var area = plot.Add.Polygon(Places(outline));
        area.FillColor = color;
        area.LineWidth = 0;
        area.LegendText = legend;
    }

    /// <summary>Text that begins a little to the right of a point.</summary>
    public void Note(double atX, double atY, string text)
    {
        var note = plot.Add.Text(text, x.Position(atX), y.Position(atY));
        note.LabelFontSize = TextSize;
        note.LabelAlignment = Alignment.MiddleLeft;
        note.OffsetX = 8;
    }

    public void Save(string path, int height = UsualHeight) => File.WriteAllBytes(path, Picture(height));

    /// <summary>The chart as a PNG file.</summary>
    public byte[] Picture(int height)
    {
        // Under the axis, the legend can cover no data. A panel for an empty one would leave the whole picture blank.
        if (plot.Legend.GetItems().Length > 0)
            plot.ShowLegend(Edge.Bottom);
        plot.Legend.FontSize = TextSize;
        plot.Legend.SymbolWidth = 36;
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Axes.SetLimits(0, 1, 0, 1);
        using var surface = SKSurface.Create(new SKImageInfo(Width, height));
        plot.Render(surface.Canvas, Width, height);
        return Png.Of(surface);
    }

    public void Dispose() => plot.Dispose();

    private static void Dress(IAxis axis, Scale scale)
    {
        axis.Label.Text = scale.Label;
        axis.Label.FontSize = TextSize + 1;
        axis.TickLabelStyle.FontSize = TextSize;
        axis.TickGenerator = new NumericManual([.. scale.Ticks()]);
    }

    private Coordinates[] Places(IEnumerable<(double X, double Y)> points) =>
        [.. points.Select(point => new Coordinates(x.Position(point.X), y.Position(point.Y)))];
}
