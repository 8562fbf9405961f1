using CoordSim.Engine.LifeData;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Quantities;
using MathNet.Numerics.Statistics;

namespace CoordSim.Engine.Records;

/// <summary>Turns recorded peaks into distributions of their magnitudes, joined by a Gaussian copula.</summary>
internal static class PeakFitting
{
    public const int FewestShots = 10;

    /// <summary>Columns that move as one, or outnumber the shots, have a singular matrix. This much independence mends it.</summary>
    private const double Ridge = 1e-6;

    private static readonly PeakFamily[] Rivals = [PeakFamily.Normal, PeakFamily.Lognormal, PeakFamily.Weibull, PeakFamily.Gumbel];

    /// <summary>The fit that is asked for; null if there is none.</summary>
    public static LikelihoodFit? Fit(PeakFamily family, IEnumerable<double> peaks) =>
        family == PeakFamily.Best ? Ranked(peaks).FirstOrDefault() : LikelihoodFit.Of(FamilyOf(family), peaks.Select(Math.Abs).Order());

    /// <summary>Every family that can be fitted, the most likely first. All have two parameters, so that is Akaike's order too.</summary>
    public static IEnumerable<LikelihoodFit> Ranked(IEnumerable<double> peaks) =>
        Rivals.Select(family => Fit(family, peaks)).OfType<LikelihoodFit>().OrderByDescending(fit => fit.LogLikelihood);

    /// <param name="units">Each with peaks that have a <see cref="Fit"/>. Those with the same magnitudes share one draw.</param>
    public static FittedStress Source(PeakFamily family, IReadOnlyList<(string Name, ValueList<double> Peaks, int Crests)> units)
    {
        ValueList<double>[] magnitudes = [.. units.Select(ValueList<double> (unit) => [.. unit.Peaks.Select(Math.Abs)])];
        var distinct = magnitudes.Distinct().ToList();
        var draws = new ParameterSpaceBuilder();
        EventValue[] drawn = [.. distinct.Select(column => draws.Draw(
            $"{units[Array.IndexOf(magnitudes, column)].Name}.peak", Fit(family, column)!.Distribution(), Dimension.Voltage))];
        double[][] scores = [.. distinct.Select(NormalScores)];
        for (int second = 1; second < drawn.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                double correlation = MathNet.Numerics.Statistics.Correlation.Pearson(scores[first], scores[second]);
                draws.Correlate(drawn[first], drawn[second], (1 - Ridge) * correlation);
            }
        }

        bool mixed = units.Any(unit => unit.Peaks.Any(peak => peak < 0) && unit.Peaks.Any(peak => peak > 0));
        var polarity = draws.Draw("polarity", mixed ? new Uniform(0, 1) : new Certain(0), Dimension.Number);
        var peaks = units.Select((unit, i) => new FittedPeak(distinct.IndexOf(magnitudes[i]), unit.Peaks, unit.Crests));
        return new(draws.Build(), family, [.. peaks], polarity);
    }

    /// <summary>From ranks, so that the dependence owes nothing to the families. Ties share their mean rank.</summary>
    private static double[] NormalScores(ValueList<double> column) =>
        [.. column.Ranks(RankDefinition.Average).Select(rank => StandardNormal.Quantile(rank / (column.Count + 1)))];

    private static Family FamilyOf(PeakFamily family) => family switch
    {
        PeakFamily.Normal => Family.Normal,
        PeakFamily.Lognormal => Family.LogNormal,
        PeakFamily.Weibull => Family.Weibull,
        _ => Family.Gumbel,
    };
}
