using CoordSim.Engine.Estimation;

namespace CoordSim.Engine.LifeData.Remaining;

/// <summary>A specimen that was held at a voltage for a time, or that reached the voltage in that time on a ramp from zero.</summary>
internal readonly record struct TestedSpecimen(double Voltage, double Time, bool Failed, double Count = 1);

/// <summary>
/// Endurance tests under the inverse power law, as a straight line of logarithms: of the time against the voltage, or, for ramps, of
/// the voltage against the rate. The voltage of a ramp is regressed, never its time against it, as that pair always has a slope of one.
/// </summary>
internal sealed class Endurance
{
    public Endurance(IReadOnlyList<TestedSpecimen> specimens, bool ramps)
    {
        (Specimens, Ramps) = (specimens, ramps);
        double first = Setting(specimens[0]);
        Centre = first + (specimens.Sum(one => one.Count * (Setting(one) - first)) / specimens.Sum(one => one.Count));

        // A rate is a ratio of two rounded readings, so rates must differ by more than voltages to count as two.
        var (levels, gap, last) = (new List<List<TestedSpecimen>>(), ramps ? Math.Log(1.25) : Math.Log(1.005), double.NegativeInfinity);
        foreach (var one in specimens.OrderBy(Setting))
        {
            if (Setting(one) - last > gap)
                levels.Add([]);
            levels[^1].Add(one);
            last = Setting(one);
        }

        Levels = levels;
        double[] failed = [.. specimens.Where(one => one.Failed).Select(Setting)];
        CanGiveExponent = failed.Length > 0 && failed.Max() - failed.Min() > (ramps ? Math.Log(1.45) : Math.Log(1.02));
    }

    public IReadOnlyList<TestedSpecimen> Specimens { get; }

    public bool Ramps { get; }

    /// <summary>The mean of the settings, about which a change of the exponent turns the line.</summary>
    public double Centre { get; }

    /// <summary>The specimens by voltage or rate, rising.</summary>
    public IReadOnlyList<IReadOnlyList<TestedSpecimen>> Levels { get; }

    /// <summary>Whether specimens failed at more than one voltage or rate.</summary>
    public bool CanGiveExponent { get; }

    /// <summary>The logarithm of what the tester chose: the voltage, or the rate.</summary>
    public double Setting(TestedSpecimen one) => Math.Log(Ramps ? one.Voltage / one.Time : one.Voltage);

    public double SlopeOf(double exponent) => Ramps ? 1 / (exponent + 1) : -exponent;

    public double ExponentOf(double slope) => !Ramps ? -slope : slope > 0 ? (1 / slope) - 1 : double.PositiveInfinity;

    /// <summary>The time at a constant voltage that does the specimen's damage. The voltage stays: only one conversion may apply.</summary>
    public double HeldTime(TestedSpecimen one, double exponent) => Ramps ? one.Time / (exponent + 1) : one.Time;

    /// <summary>What each specimen would have shown at the central setting, in the order of the table.</summary>
    public Observation[] AtCentre(double exponent) =>
        [.. Specimens.Select(one => Observed(one, Math.Exp(SlopeOf(exponent) * (Centre - Setting(one)))))];

    /// <summary>The logarithm of the life at a constant voltage, from that of a result at the central setting.</summary>
    public double LogLife(double logResult, double exponent, double logVoltage) => Ramps
        ? ((exponent + 1) * logResult) - Centre - Math.Log(exponent + 1) - (exponent * logVoltage)
        : logResult + (exponent * (Centre - logVoltage));

    /// <summary>The Weibull shape of lives at a constant voltage, from the scale of the results' logarithms.</summary>
    public double ShapeOf(double scale, double exponent) => 1 / (Ramps ? scale * (exponent + 1) : scale);

    /// <summary>The Weibull fit with the setting, less the centre, as its covariate; with its square too, if the line may bend.</summary>
    public LikelihoodFit? Regression(bool bent = false) => LikelihoodFit.Of(Family.Weibull, Specimens.Select(one =>
    {
        double off = Setting(one) - Centre;
        return Observed(one) with { Covariates = bent ? [off, off * off] : [off] };
    }));

    public Estimate Exponent(LikelihoodFit regression)
    {
        var (slope, low, high) = regression.SlopeInterval(0);
        return new(ExponentOf(slope), ExponentOf(high), ExponentOf(low));
    }

    public Observation Observed(TestedSpecimen one, double factor = 1)
    {
        double result = factor * (Ramps ? one.Voltage : one.Time);
        return one.Failed ? Observation.Exact(result, one.Count) : Observation.Above(result, one.Count);
    }
}
