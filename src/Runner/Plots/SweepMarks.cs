using CoordSim.Engine.Estimation;
using CoordSim.Runner.Results;
using SkiaSharp;

namespace CoordSim.Runner.Plots;

/// <summary>Why a point has no count to draw.</summary>
internal enum Blank
{
    Zero,
    OffScale,
    Failed,
    Missing,
}

/// <summary>The signs of points that must not be read as numbers, and a legend of those that were used.</summary>
internal sealed class SweepMarks(Sheet sheet)
{
    private readonly SortedSet<Blank> used = [];

    /// <summary>Null for a count that can be drawn on the scale.</summary>
    public static Blank? Of(PointSummary point, Estimate? count, LogScale scale) => count switch
    {
        null => point.Status == PointStatus.Failed ? Blank.Failed : Blank.Missing,
        { Value: 0 } => Blank.Zero,
        { Value: var value } when value < scale.Least => Blank.OffScale,
        _ => null,
    };

    public static string Words(Blank blank) => blank switch
    {
        Blank.Zero => "none seen",
        Blank.OffScale => "below the scale",
        Blank.Failed => "failed to run",
        _ => "no result",
    };

    /// <summary>The position of a sign on the scale of counts: a zero's at its upper bound, and the others' at the scale's ends.</summary>
    public static double Position(Blank blank, Estimate? count, LogScale scale) => blank switch
    {
        Blank.Zero => Math.Clamp(scale.Position(count!.Value.High), 0, 1),
        Blank.OffScale => 0,
        _ => 1,
    };

    public void Draw(Blank blank, SKPoint at, SKColor color)
    {
        used.Add(blank);
        Sign(blank, at, color);
    }

    public void Legend()
    {
        if (used.Count == 0)
            return;
        sheet.Legend("", used.Select(blank => (
            (Action<SKPoint>)(at => Sign(blank, at, Sheet.Ink)),
            Words(blank) + (blank == Blank.Zero ? ": at the upper bound, if any" : ""))));
    }

    private void Sign(Blank blank, SKPoint at, SKColor color)
    {
        SKPoint[] triangle = [at + new SKPoint(-6, -5), at + new SKPoint(6, -5), at + new SKPoint(0, 6)];
        switch (blank)
        {
            case Blank.Zero:
                sheet.Line(color, 1.6f, [.. triangle, triangle[0]]);
                break;
            case Blank.OffScale:
                sheet.Fill(color, triangle);
                break;
            case Blank.Failed:
                sheet.Line(color, 2.5f, at + new SKPoint(-6, -6), at + new SKPoint(6, 6));
                sheet.Line(color, 2.5f, at + new SKPoint(-6, 6), at + new SKPoint(6, -6));
                break;
            default:
                sheet.Disc(SKColors.White, at, 5, color);
                break;
        }
    }
}
