using CoordSim.Models.Collections;
using MathNet.Numerics.RootFinding;

namespace CoordSim.Models.Ageing;

/// <param name="Letter">Empty for the class that has none.</param>
internal sealed record ThermalClass(int Celsius, string Letter)
{
    public static ValueList<ThermalClass> All { get; } =
    [
        new(90, "Y"), new(105, "A"), new(120, "E"), new(130, "B"), new(155, "F"), new(180, "H"), new(200, "N"), new(220, "R"), new(250, ""),
    ];

    /// <summary>The highest class that a temperature index in °C reaches; null under the lowest.</summary>
    public static ThermalClass? Of(double index) => All.LastOrDefault(one => one.Celsius <= index + 1e-6);

    public override string ToString() => Letter.Length > 0 ? $"{Celsius} ({Letter})" : $"{Celsius}";
}

/// <summary>Temperatures at which a law in seconds gives a life. Each is NaN if there is none from 100 to 2000 K.</summary>
internal static class ThermalEndurance
{
    /// <summary>20 000 h.</summary>
    public const double IndexLife = 20_000 * LifeUnits.Hour;

    /// <summary>An endurance test takes three temperatures so far apart, the lowest lasting this share of the expected life.</summary>
    public const double TestSpacing = 20, TestShare = 0.05;

    /// <summary>The temperature index in °C.</summary>
    public static double Index(LifeLaw law, double stress = 0) => KelvinFor(law, IndexLife, stress) - LifeLaw.IcePoint;

    /// <summary>The rise in kelvin from the index to where life is 10 000 h.</summary>
    public static double HalvingInterval(LifeLaw law, double stress = 0) =>
        KelvinFor(law, IndexLife / 2, stress) - KelvinFor(law, IndexLife, stress);

    public static double KelvinFor(LifeLaw law, double life, double stress = 0)
    {
        const double Coldest = 100, Hottest = 2000;
        double Excess(double kelvin) => law.LogLife(stress, kelvin) - Math.Log(life);
        return Excess(Coldest) > 0 && Excess(Hottest) < 0 && Brent.TryFindRoot(Excess, Coldest, Hottest, 1e-11, 200, out double root)
            ? root
            : double.NaN;
    }
}
