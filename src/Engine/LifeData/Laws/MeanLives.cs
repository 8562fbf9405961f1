using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Samples;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>Křivan's (2022) procedure: a distribution is fitted at each level, and a line through the logarithms of their means.</summary>
internal sealed class MeanLives
{
    private readonly (Exposure At, double LogMean)[] points;

    private MeanLives((Exposure, double)[] points) => this.points = points;

    /// <summary>Null unless every level has a fit of its own, with a mean above zero.</summary>
    public static MeanLives? Of(SampleModel model, FitMethod method, IReadOnlyList<StressLevel> levels)
    {
        (Exposure, double LogMean)[] points =
            [.. levels.Select(level => (level.At, Math.Log(SampleFit.Of(model, method, new(level.Sample))?.Best.Mean ?? double.NaN)))];
        return points.All(point => double.IsFinite(point.LogMean)) ? new(points) : null;
    }

    /// <summary>The least-squares line, and the mean life on it with Student's interval, which two levels leave open.</summary>
    /// <param name="form">A linear law of one stress.</param>
    public (double RSquared, Estimate? Mean) Line(LawForm form, Exposure? at)
    {
        double Axis(Exposure exposure) => form.LogLife([0, 1], exposure);
        double[] x = [.. points.Select(point => Axis(point.At))], y = [.. points.Select(point => point.LogMean)];
        var (intercept, slope) = Fit.Line(x, y);
        double centre = x.Average(), level = y.Average(), total = y.Sum(one => Math.Pow(one - level, 2));
        double left = x.Zip(y, (a, b) => Math.Pow(b - intercept - (slope * a), 2)).Sum(), explained = total > 0 ? 1 - (left / total) : 1;
        if (at is null)
            return (explained, null);
        int freedom = x.Length - 2;
        double place = Axis(at.Value), value = intercept + (slope * place);
        double leverage = (1.0 / x.Length) + (Math.Pow(place - centre, 2) / x.Sum(one => Math.Pow(one - centre, 2)));
        double half = freedom == 0 ? double.PositiveInfinity : StudentT.InvCDF(0, 1, freedom, 0.975) * Math.Sqrt(left / freedom * leverage);
        return (explained, new(Math.Exp(value), Math.Exp(value - half), Math.Exp(value + half)));
    }
}
