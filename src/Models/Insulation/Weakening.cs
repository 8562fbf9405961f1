using CoordSim.Models.Collections;

namespace CoordSim.Models.Insulation;

/// <summary>How a strength falls over a service life.</summary>
/// <param name="Shares">Of the stated U50, at each whole age in years from zero to the end of the service life. They never rise.</param>
/// <param name="Basis">What they follow from, in words.</param>
internal sealed record Weakening(ValueList<double> Shares, string Basis)
{
    /// <summary>A share under this is none: forty times 2.5 % must leave nothing, whatever the rounding.</summary>
    private const double Nothing = 1e-9;

    /// <summary>Whether it comes from a life model, whose own uncertainty no interval of a run holds.</summary>
    public bool IsModelled { get; init; }

    /// <summary>By the scatter of its model's lives, that a unit wears out in service with no surge; null if unknown.</summary>
    public double? WearOutChance { get; init; }

    /// <summary>The 95 % interval of the last share, by the uncertainty of its model; null if unknown.</summary>
    public (double Low, double High)? FinalRange { get; init; }

    /// <summary>The year of service, from one, in which the strength reaches zero; null if it lasts.</summary>
    public int? WornOutIn => Shares.TakeWhile(share => share > 0).Count() is var age && age < Shares.Count ? Math.Max(1, age) : null;

    /// <param name="share">At an age in years.</param>
    public static Weakening Of(Func<double, double> share, int years, string basis)
    {
        double[] shares = new double[years + 1];
        for (int age = 0; age <= years; age++)
            shares[age] = share(age) is var now && now < Nothing ? 0 : Math.Min(age > 0 ? shares[age - 1] : 1, now);
        return new([.. shares], basis);
    }

    /// <summary>The mean of a year's first and last share; zero from the year in which the strength runs out.</summary>
    /// <param name="year">From one.</param>
    public double InYear(int year) => Shares[year] > 0 ? (Shares[year - 1] + Shares[year]) / 2 : 0;
}
