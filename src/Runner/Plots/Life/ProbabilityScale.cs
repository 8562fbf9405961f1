using System.Globalization;
using CoordSim.Engine.LifeData;
using ScottPlot;

namespace CoordSim.Runner.Plots.Life;

/// <summary>The axis of probability paper, on which a law's distribution function is straight. It is labelled in per cent.</summary>
internal sealed record ProbabilityScale(string Label, StandardLaw Law, double Least, double Most) : Scale(Label)
{
    /// <summary>The least share of the axis between two labels.</summary>
    private const double Room = 0.05;

    public override IEnumerable<Tick> Ticks()
    {
        List<double> taken = [];
        var decades = Enumerable.Range(1, 12).Select(power => Math.Pow(10, -power)).ToArray();
        foreach (double share in (double[])[0.5, .. decades, .. decades.Select(each => 1 - each), 0.05, 0.2, 0.02, 0.3, 0.7, 0.005, 0.002])
        {
            if (Position(share) is >= 0 and <= 1 and var position && taken.TrueForAll(other => Math.Abs(other - position) >= Room))
            {
                taken.Add(position);
                yield return new(position, (100 * share).ToString("0.##########", CultureInfo.InvariantCulture));
            }
        }
    }

    protected override double Unbounded(double value) => (Score(value) - Score(Least)) / (Score(Most) - Score(Least));

    private double Score(double share) => Law.Distribution.Quantile(Math.Clamp(share, 1e-300, 1 - 1e-16));
}
