using CoordSim.Models.Distributions;

namespace CoordSim.Engine.LifeData;

/// <summary>Distributions in which a value, or its logarithm, is a location plus a scale times a standard law.</summary>
internal sealed class Family
{
    private readonly Func<double, double, Distribution> member;

    private Family(string name, StandardLaw law, bool logarithmic, Func<double, double, Distribution> member) =>
        (Name, Law, Logarithmic, this.member) = (name, law, logarithmic, member);

    public static Family Normal { get; } = new("normal", StandardLaw.Normal, false, (at, scale) => new Normal(at, scale));

    public static Family LogNormal { get; } = new("lognormal", StandardLaw.Normal, true, (at, scale) => new LogNormal(Math.Exp(at), scale));

    public static Family Weibull { get; } =
        new("weibull", StandardLaw.SmallestExtreme, true, (at, scale) => new Weibull(Math.Exp(at), 1 / scale));

    public static Family Gumbel { get; } = new("gumbel", StandardLaw.LargestExtreme, false, (at, scale) => new Gumbel(at, scale));

    public static Family SmallestGumbel { get; } =
        new("smallest-gumbel", StandardLaw.SmallestExtreme, false, (at, scale) => new SmallestGumbel(at, scale));

    public string Name { get; }

    public StandardLaw Law { get; }

    public bool Logarithmic { get; }

    public Distribution Member(double location, double scale) => member(location, scale);

    /// <summary>A value on the axis along which the family shifts and stretches.</summary>
    public double ToAxis(double value) => Logarithmic ? Math.Log(Math.Max(0, value)) : value;

    public double FromAxis(double position) => Logarithmic ? Math.Exp(position) : position;
}
