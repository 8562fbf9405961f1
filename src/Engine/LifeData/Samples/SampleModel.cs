using MathNet.Numerics;

namespace CoordSim.Engine.LifeData.Samples;

/// <summary>A distribution as a user names it: a family, perhaps with its scale given.</summary>
/// <param name="GivenScale">On the family's axis: the reciprocal of a Weibull shape.</param>
internal sealed record SampleModel(string Name, Family Family, double? GivenScale = null)
{
    public static SampleModel Weibull { get; } = new("weibull", Family.Weibull);

    public static SampleModel Exponential { get; } = new("exponential", Family.Weibull, 1);

    public static IReadOnlyList<SampleModel> All { get; } =
        [Weibull, new("lognormal", Family.LogNormal), new("normal", Family.Normal), Exponential, new("gumbel", Family.SmallestGumbel)];

    public int Parameters => GivenScale is null ? 2 : 1;

    public static SampleModel Named(string name) => All.First(model => model.Name == name);
}

/// <summary>One member of a family, by its location and scale on the family's axis.</summary>
internal readonly record struct Member(Family Family, double Location, double Scale)
{
    /// <summary>The mean life, on the family's axis.</summary>
    public double MeanPosition => Location + (Family.Logarithmic, Family.Law == StandardLaw.Normal) switch
    {
        (true, true) => Scale * Scale / 2,
        (true, false) => SpecialFunctions.GammaLn(1 + Scale),
        (false, true) => 0,
        (false, false) => (Family.Law == StandardLaw.SmallestExtreme ? -Scale : Scale) * Constants.EulerMascheroni,
    };

    public double Mean => Family.FromAxis(MeanPosition);

    public double Standard(double value) => (Family.ToAxis(value) - Location) / Scale;

    public double Quantile(double probability) => Family.FromAxis(Location + (Scale * Family.Law.Distribution.Quantile(probability)));

    public double LogDensity(double value)
    {
        double position = Family.ToAxis(value);
        return Family.Law.LogDensity((position - Location) / Scale).Value - Math.Log(Scale) - (Family.Logarithmic ? position : 0);
    }

    /// <summary>For smallest values in closed form, as the difference of two huge logarithms would lose its digits.</summary>
    public double LogHazard(double value) => Family.Law == StandardLaw.SmallestExtreme
        ? Standard(value) - Math.Log(Family.Logarithmic ? Scale * value : Scale)
        : LogDensity(value) - Family.Law.LogAbove(Standard(value));

    /// <summary>Of the values as they were given, so that families compare.</summary>
    public double LogLikelihood(ReadOnlySpan<Observation> sample)
    {
        double sum = 0;
        foreach (var one in sample)
        {
            double term = one.Low == one.High ? LogDensity(one.Low) : Family.Law.LogBetween(Standard(one.Low), Standard(one.High));
            sum += one.Weight > 0 ? one.Weight * term : 0;
        }

        return sum;
    }
}
