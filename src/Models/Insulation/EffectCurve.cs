using CoordSim.Models.Distributions;
using CoordSim.Models.Quantities;

namespace CoordSim.Models.Insulation;

/// <summary>How U50 and σ change with the steepness of the front, as multiples of their values at the flattest one.</summary>
internal sealed record SteepnessTable(Polyline U50, Polyline Sigma);

/// <summary>Which crests of a wave may flash the insulation.</summary>
internal enum CrestTrials
{
    /// <summary>The event is one trial, at the crest that is most likely to flash.</summary>
    Worst,

    /// <summary>Every crest is a separate trial.</summary>
    Each,
}

/// <summary>The chance of flashover at the magnitude of a crest: a form over (u − U50)/σ, or a step if σ is zero.</summary>
/// <param name="Sigma">In volts.</param>
/// <param name="SigmaFollowsU50">Whether σ was given as a share of U50, and so moves with it.</param>
internal sealed record EffectCurve(double U50, double Sigma, bool SigmaFollowsU50 = true)
{
    public CurveForm Form { get; init; } = CurveForm.Normal;

    /// <summary>Null if the steepness does not matter.</summary>
    public SteepnessTable? BySteepness { get; init; }

    /// <summary>The curve for negative crests, which leaves this one to the positive ones; null if this one serves both.</summary>
    public EffectCurve? Negative { get; init; }

    /// <summary>It holds for both polarities.</summary>
    public CrestTrials Crests { get; init; }

    /// <summary>By which a wave is turned into the standard impulse that the curve is read at; null if it is read at the peak.</summary>
    public FlashoverCriterion? Criterion { get; init; }

    /// <summary>Whether its criterion, or the peak, is settled, whatever the model of an object asks for.</summary>
    public bool IsJudged { get; init; }

    /// <summary>Whether U50 comes from the length of a string, and so goes with the criterion.</summary>
    public bool IsByLength { get; init; }

    /// <summary>The curve of the polarity with the lower U50.</summary>
    public EffectCurve Weaker => Negative?.U50 < U50 ? Negative : this;

    public bool NeedsSteepness => BySteepness is not null || Negative?.BySteepness is not null;

    /// <summary>Whether the extremes of a wave are too little to score it.</summary>
    public bool NeedsCrests => NeedsSteepness || Crests == CrestTrials.Each;

    /// <summary>Whether a solver must keep every sample of a wave to score it.</summary>
    public bool NeedsWave => NeedsCrests || Criterion is not null;

    /// <summary>A curve through measured points. Its σ is half the distance between its 16 % and 84 % points.</summary>
    /// <param name="points">Chances over rising voltages. They never fall, and reach from at most one half to at least one half.</param>
    public static EffectCurve Through(Polyline points)
    {
        var inverse = points.Inverse;
        double u50 = inverse.At(0.5), sigma = (inverse.At(StandardNormal.Cdf(1)) - inverse.At(StandardNormal.Cdf(-1))) / 2;
        return new(u50, sigma) { Form = new TableForm(points with { X = [.. points.X.Select(voltage => (voltage - u50) / sigma)] }) };
    }

    /// <param name="steepness">In volts a second; zero stands for the flattest front.</param>
    public double Chance(double stress, double steepness = 0)
    {
        var (u50, sigma) = At(steepness);
        return sigma > 0 ? Form.Chance((stress - u50) / sigma) : stress >= u50 ? 1 : 0;
    }

    /// <summary>The stress that flashes with a chance. At a uniformly drawn chance, it is the strength of one specimen.</summary>
    public double Voltage(double chance, double steepness = 0)
    {
        var (u50, sigma) = At(steepness);
        return sigma > 0 ? u50 + (sigma * Form.Score(chance)) : u50;
    }

    /// <summary>Multiplies U50 in both polarities and at every steepness. A σ that follows U50 takes both factors.</summary>
    public EffectCurve Scaled(double factor, double sigmaFactor = 1) => this with
    {
        U50 = U50 * factor,
        Sigma = Sigma * sigmaFactor * (SigmaFollowsU50 ? factor : 1),
        Negative = Negative?.Scaled(factor, sigmaFactor),
    };

    /// <summary>The curve under a criterion, or the peak, unless that is settled. One that reads crests keeps to them.</summary>
    public EffectCurve JudgedBy(FlashoverCriterion? criterion)
    {
        if (IsJudged || NeedsCrests)
            return this;
        var negative = Negative ?? (IsByLength && criterion?.Negative != criterion?.Positive ? this : null);
        return Under(this, criterion?.Positive) with
        {
            Negative = negative is null ? null : Under(negative, criterion?.Negative),
            Criterion = criterion,
            IsJudged = true,
        };

        static EffectCurve Under(EffectCurve curve, FlashoverLaw? law) =>
            curve.IsByLength && law is not null ? curve.Scaled(law.Gradient / FlashoverLaw.UsualGradient) : curve;
    }

    private (double U50, double Sigma) At(double steepness) =>
        BySteepness is { } table ? (U50 * table.U50.At(steepness), Sigma * table.Sigma.At(steepness)) : (U50, Sigma);
}
