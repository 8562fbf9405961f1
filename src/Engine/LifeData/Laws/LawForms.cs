using CoordSim.Models.Ageing;

namespace CoordSim.Engine.LifeData.Laws;

/// <summary>The laws that can be fitted, about one reference point.</summary>
/// <param name="LeastFailing">The lowest stress at which a specimen failed. A threshold lies under it.</param>
/// <param name="Seconds">In the table's unit of time. Only Crine's law needs it.</param>
internal sealed record LawForms(Exposure Reference, double LeastFailing, double Seconds = 1)
{
    /// <summary>Montanari's v is sought up to here.</summary>
    public const double MostBend = 5;

    private static readonly double[] Thresholds = [0, 0.3, 0.6, 0.8, 0.9, 0.97, 0.995], Bends = [0, 0.03, 0.1, 0.3, 1, 2, 4];

    public static IReadOnlyList<string> OfStress { get; } = ["power", "exponential", "montanari"];

    public static IReadOnlyList<string> OfTemperature { get; } = ["arrhenius", "montsinger"];

    public static IReadOnlyList<string> OfBoth { get; } = ["simoni", "ramu", "fallou", "crine", "linear", "power-arrhenius"];

    public static IReadOnlyList<string> Names { get; } = [.. OfStress, .. OfTemperature, .. OfBoth];

    private double E0 => Reference.Stress;

    private double T0 => Reference.Kelvin;

    private static Coordinate Plain => Coordinate.Of(1);

    private static Coordinate Energy => Coordinate.Of(0.1);

    /// <summary>Counts halvings in 10 K, in which ln(life) is linear.</summary>
    private static Coordinate Halving => new(x => 10 / x, Limits.None);

    private Coordinate PerStress => Coordinate.Of(1 / E0);

    /// <summary>About the lowest tested stress and temperature, or for Montanari's law the highest stress, unless told otherwise.</summary>
    public static LawForm For(string name, IReadOnlyList<StressLevel> levels, double seconds = 1, Exposure? reference = null)
    {
        var stresses = levels.Select(level => level.At.Stress);
        double stress = name == "montanari" ? stresses.Max() : stresses.Where(one => one > 0).DefaultIfEmpty(1).Min();
        double failing = levels.Where(level => level.Failures > 0).Select(level => level.At.Stress).DefaultIfEmpty(stress).Min();
        return new LawForms(reference ?? new(stress, levels.Min(level => level.At.Kelvin)), failing, seconds).Named(name);
    }

    public LawForm Named(string name)
    {
        var (power, exponential) = (new PowerLaw(0, E0, 0), new ExponentialLaw(0, E0, 0));
        var (arrhenius, montsinger) = (new ArrheniusLaw(0, T0, 0), new MontsingerLaw(0, T0, 1));
        return name switch
        {
            "power" => Form(name, power, ("exponent", Plain)),
            "exponential" => Form(name, exponential, ("coefficient", PerStress)),
            "arrhenius" => Form(name, arrhenius, ("activation_energy_ev", Energy)),
            "montsinger" => Form(name, montsinger, ("halving_interval_k", Halving)),
            "power-arrhenius" => Form(name, new ProductLaw(power, arrhenius), ("exponent", Plain), ("activation_energy_ev", Energy)),
            "linear" => Linear(new(exponential, montsinger)),
            "simoni" => Simoni(name),
            "ramu" => Ramu(),
            "fallou" => Fallou(),
            "montanari" => Montanari(),
            "crine" => Crine(),
            _ => throw new ArgumentException($"No law is named {name}.", nameof(name)),
        };
    }

    private static Constant Own(string name, int index, Coordinate coordinate) => new(
        name, point => point[index], coordinate.Value, name == "halving_interval_k" ? Limits.Positive : coordinate.Limits);

    private static LawForm With(LawForm form, params (string Name, Func<double[], double> Quantity)[] derived) =>
        form with { Constants = [.. form.Constants, .. derived.Select(one => new Constant(one.Name, one.Quantity, x => x, Limits.None))] };

    /// <summary>A law whose first parameter is ln(life) at the reference point.</summary>
    private LawForm Form(string name, LifeLaw template, params (string Name, Coordinate Coordinate)[] parameters) =>
        new(name, template, Reference, [Plain, .. parameters.Select(one => one.Coordinate)])
        {
            Constants =
            [
                .. parameters.Select((one, j) => Own(one.Name, j + 1, one.Coordinate)),
                new("reference_life", point => point[0], Math.Exp, Limits.None),
            ],
        };

    private LawForm Linear(ProductLaw template)
    {
        var form = Form("linear", template, ("coefficient", PerStress), ("halving_interval_k", Halving));
        return With(
            form,
            ("temperature_coefficient", point => point[2] * Math.Log(2) / 10),
            ("intercept", point => form.LogLife(point, new(0, LifeLaw.IcePoint))));
    }

    private LawForm Simoni(string name) => Form(
        name, new SimoniLaw(0, E0, T0, 0, 0, 0), ("exponent", Plain), ("activation_energy_ev", Energy),
        ("interaction", Coordinate.Of(1000)));

    /// <summary>Simoni's law about a stress of one unit. Its exponent and interaction are n1 and n2.</summary>
    private LawForm Ramu()
    {
        var form = Simoni("ramu");
        return With(form, ("k1", point => form.LogLife(point, new(1, T0))), ("k2", point => Inverse(form, point, 1)));
    }

    private LawForm Fallou()
    {
        var form = Form(
            "fallou", new FallouLaw(0, E0, T0, 0, 0, 0), ("coefficient", PerStress), ("activation_energy_ev", Energy),
            ("interaction", Coordinate.Of(1000 / E0)));
        double Hot(double[] point, double stress) => form.LogLife(point, new(stress, double.PositiveInfinity));
        return With(
            form,
            ("a1", point => Hot(point, 0)),
            ("a2", point => (Hot(point, E0) - Hot(point, 0)) / E0),
            ("b1", point => Inverse(form, point, 0)),
            ("b2", point => (Inverse(form, point, E0) - Inverse(form, point, 0)) / E0));
    }

    /// <summary>The rise of ln(life) with 1/T at a stress.</summary>
    private double Inverse(LawForm form, double[] point, double stress) =>
        T0 * (form.LogLife(point, new(stress, T0)) - form.LogLife(point, new(stress, double.PositiveInfinity)));

    private LawForm Montanari()
    {
        var form = Form(
            "montanari", new MontanariLaw(0, E0, 0, 0, 0), ("exponent", Plain), ("threshold", new(x => x * LeastFailing, new(0, 0.999))),
            ("bend", new(x => x, new(0, MostBend))));
        return form with { Grid = [.. from threshold in Thresholds from bend in Bends select new[] { threshold, bend }] };
    }

    /// <summary>The second coordinate is the logarithm of the argument of sinh at the reference point.</summary>
    private LawForm Crine()
    {
        double thermal = LifeLaw.Boltzmann * T0;
        Coordinate[] coordinates = [Coordinate.Of(thermal), new(x => Math.Exp(x) * thermal / E0, new(-7, 7))];
        return new("crine", new CrineLaw(0, 0), Reference, coordinates)
        {
            Constants = [Own("activation_energy_ev", 0, coordinates[0]), Own("coefficient", 1, coordinates[1])],
            Grid = [.. Enumerable.Range(-6, 12).Select(x => new double[] { x })],
            TimeShift = Math.Log(Seconds),
        };
    }
}
