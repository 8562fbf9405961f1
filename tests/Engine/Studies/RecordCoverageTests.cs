using System.Globalization;
using CoordSim.Engine.Estimation;
using CoordSim.Engine.Records;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Scenarios;
using MathNet.Numerics;
using static CoordSim.Tests.Engine.Studies.Made;

namespace CoordSim.Tests.Engine.Studies;

/// <summary>How often the interval from a few shots holds the true risk. COORDSIM_SEEDS sets the number of samples.</summary>
public sealed class RecordCoverageTests(ITestOutputHelper output)
{
    private static readonly int? Seeds =
        Environment.GetEnvironmentVariable("COORDSIM_SEEDS") is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    private static readonly Dictionary<string, Distribution> Populations = new()
    {
        ["Normal"] = new Normal(700, 70),
        ["Lognormal"] = new LogNormal(700, 0.15),
        ["Weibull"] = new Weibull(730, 8),
        ["Gumbel"] = new Gumbel(660, 55),
    };

    [Theory]
    [InlineData("Normal", 20, 720, 0)]
    [InlineData("Normal", 20, 600, 40)]
    [InlineData("Normal", 50, 780, 60)]
    [InlineData("Normal", 100, 1000, 60)]
    [InlineData("Lognormal", 20, 1100, 66)]
    [InlineData("Lognormal", 300, 950, 0)]
    [InlineData("Weibull", 300, 850, 68)]
    [InlineData("Gumbel", 100, 1000, 60)]
    [InlineData("Gumbel", 300, 1300, 78)]
    public Task Shots_as_they_are(string population, int shots, double u50, double sigma) =>
        CheckAsync(population, shots, u50, sigma, 1, Seeds ?? 20, columns => new RecordedStress([.. columns]));

    [Theory]
    [InlineData("Normal", "Normal", 20, 1000, 0, 1)]
    [InlineData("Normal", "Normal", 30, 1100, 66, 3)]
    [InlineData("Lognormal", "Lognormal", 100, 1400, 84, 1)]
    [InlineData("Weibull", "Weibull", 20, 1000, 30, 1)]
    [InlineData("Gumbel", "Gumbel", 50, 1300, 78, 1)]
    public Task Shots_through_a_fit(string population, string fit, int shots, double u50, double sigma, int units) =>
        CheckAsync(population, shots, u50, sigma, units, Seeds ?? 3, columns =>
            PeakFitting.Source(Enum.Parse<PeakFamily>(fit), [.. columns.Select((column, i) => ($"u{i}", column, 1))]));

    [Theory]
    [InlineData("Gumbel", 30, 1300, 78)]
    [InlineData("Normal", 50, 1100, 66)]
    public Task Shots_that_choose_their_family(string population, int shots, double u50, double sigma) =>
        Shots_through_a_fit(population, "Best", shots, u50, sigma, 1);

    /// <summary>By quadrature over the scores, of which units share half the variance.</summary>
    private static double Risk(Distribution population, double u50, double sigma, int units)
    {
        return sigma == 0 ? 1 - population.Cdf(u50)
            : Mean(common => 1 - Math.Pow(1 - Mean(own => Chance((common + own) / Constants.Sqrt2)), units));

        double Chance(double score) => MathNet.Numerics.Distributions.Normal.CDF(u50, sigma, population.FromNormal(score));

        static double Mean(Func<double, double> of) =>
            Integrate.GaussLegendre(z => of(z) * Math.Exp(-z * z / 2) / Constants.Sqrt2Pi, -9, 9, 128);
    }

    private async Task CheckAsync(
        string name, int shots, double u50, double sigma, int units, int seeds, Func<ValueList<double>[], StressSource> source)
    {
        var population = Populations[name];
        double risk = Risk(population, u50, sigma, units);
        List<Estimate> found = [];
        for (int seed = 1; seed <= seeds; seed++)
        {
            var scores = new MathNet.Numerics.Distributions.Normal(new MathNet.Numerics.Random.MersenneTwister(seed));
            double[] common = [.. scores.Samples().Take(shots)];
            ValueList<double>[] columns = [.. Enumerable.Range(0, units).Select(ValueList<double> (_) =>
                [.. common.Select(z => population.FromNormal((z + scores.Sample()) / Constants.Sqrt2))])];
            var group = Group("g", 0, Strength(u50, sigma), [.. Enumerable.Repeat<EventValue>(0, units)]) with { Source = source(columns) };
            var result = (await Study(new RunSettings(seed), group).RunAsync()).Groups[0];
            Assert.InRange(result.Events, shots, 200_000);
            found.Add(result.Risk);
        }

        double over = found.Count(one => risk > one.High) / (double)seeds, under = found.Count(one => risk < one.Low) / (double)seeds;
        double reach = found.Select(one => one.High / risk).Order().ElementAt(seeds / 2);
        output.WriteLine($"{name}, {shots} shots, {units} units, U50 {u50}: risk {risk:G2}, held {1 - over - under:P1}, " +
            $"above it {over:P1}, median high/true {reach:G2}");
        Assert.True(over + under <= 0.05 + (3.5 * Math.Sqrt(0.95 * 0.05 / seeds)), $"{over + under:P1} of the intervals miss the risk.");
    }
}
