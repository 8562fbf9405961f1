using CoordSim.Engine.Sampling;
using MathNet.Numerics;

namespace CoordSim.Engine.LifeData.Flashovers;

/// <summary>Whether the counts of a test lie farther from their fitted curve than chance would put them.</summary>
/// <param name="Deviance">Twice the log-likelihood that a free chance for each class of levels would gain.</param>
/// <param name="Simulated">Whether the p-value comes from simulated tests, since few shots do not follow the chi-square law.</param>
internal sealed record ProbitCheck(double Deviance, int DegreesOfFreedom, double PValue, bool Simulated)
{
    private const int Replicates = 999, MostSimulatedShots = 1000;

    /// <summary>Null for two levels, through which a curve always passes.</summary>
    /// <param name="levels">Pooled.</param>
    public static ProbitCheck? Of(IReadOnlyList<TestLevel> levels, ProbitFit fit)
    {
        int freedom = TestLevel.Classes(levels).Length - 2;
        if (freedom < 1)
            return null;
        double deviance = DevianceOf(levels, fit);
        if (levels.Sum(each => each.Shots) > MostSimulatedShots)
            return new(deviance, freedom, SpecialFunctions.GammaUpperRegularized(freedom / 2.0, deviance / 2), false);

        // Only tests that give a curve count, as this one did.
        double[] simulated =
        [
            .. from replicate in Enumerable.Range(0, Replicates)
               let drawn = Draw(levels, fit, RandomKey.Of(replicate).With("probit"))
               let again = ProbitFit.Of(drawn)
               where again is not null
               select DevianceOf(drawn, again),
        ];
        return new(deviance, freedom, (1.0 + simulated.Count(other => other >= deviance - 1e-7)) / (1 + simulated.Length), true);
    }

    private static TestLevel[] Draw(IReadOnlyList<TestLevel> levels, ProbitFit fit, RandomKey key) =>
    [
        .. levels.Select((each, index) =>
        {
            var (chance, own) = (fit.Chance(each.Level), key.With(index));
            return each with { Flashovers = Enumerable.Range(0, each.Shots).Count(shot => own.With(shot).Uniform < chance) };
        }),
    ];

    private static double DevianceOf(IReadOnlyList<TestLevel> levels, ProbitFit fit)
    {
        return Math.Max(0, 2 * TestLevel.Classes(levels).Sum(alike =>
            Term(alike.Sum(each => each.Flashovers), alike.Sum(each => each.Shots * fit.Chance(each.Level)))
            + Term(alike.Sum(each => each.Withstands), alike.Sum(each => each.Shots * fit.Chance((2 * fit.U50) - each.Level)))));

        static double Term(int seen, double expected) => seen == 0 ? 0 : seen * Math.Log(seen / Math.Max(expected, 1e-300));
    }
}
