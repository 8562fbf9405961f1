using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Laws;

/// <summary>Turns a regression into the fields of its summary, and into a life model.</summary>
internal sealed class LawFindings(Regression regression)
{
    private readonly LawStudy study = regression.Study;
    private readonly LawFit fit = regression.Study.Fit;
    private readonly StressColumns columns = regression.Columns;
    private readonly NumberColumn time = regression.Specimens.Time;

    public LawSummary Summary()
    {
        var (scale, at) = (fit.ScaleInterval(), regression.At);
        return new(
            LawSummary.Kind,
            fit.Form.Name,
            regression.Distribution,
            "likelihood",
            new(time.Name, time.Unit),
            columns.Stress is { } stress ? new(stress.Name, stress.Unit) : null,
            columns.Second is { } second ? new(second.Name, columns.SecondUnit, columns.AssumesCelsius) : null,
            regression.Specimens.Units,
            regression.Specimens.Failures,
            fit.LogLikelihood,
            Point(fit.Form.Reference),
            Constants(),
            [.. study.Ranked.Select(Rival)],
            [.. study.Levels.Zip(study.Tests.Own, Level)])
        {
            Shape = IsWeibull ? new(1 / scale.Value, 1 / scale.High, 1 / scale.Low) : null,
            Sigma = fit.Family.Logarithmic && !IsWeibull ? scale : null,
            RelativeScale = fit.Family.Logarithmic ? null : scale,
            At = at is null ? null : Point(at.Value),
            Life = at is null ? null : new(Life(0.01), Life(0.1), Life(0.5), Life(1 - Math.Exp(-1)), Life(0.9)),
            ThermalEndurance = Endurance(),
            Rising = regression.Rising,
            CommonShape = study.Tests.CommonShape,
            LackOfFit = study.Tests.LackOfFit(fit),
        };

        Estimate? Life(double probability) => fit.QuantileInterval(probability, at.Value);
    }

    /// <summary>The lives of so many like elements at the service stress, which must be given.</summary>
    public SizedLawLives Sized(double size)
    {
        return new(size, Life(0.01), Life(0.1), Life(0.5), Life(1 - Math.Exp(-1)));

        Estimate? Life(double chance) => fit.QuantileInterval(new SizeEffect(size).ElementChance(chance), regression.At!.Value);
    }

    /// <summary>Null if the second stress is no temperature, which a model cannot say.</summary>
    public LifeModel? Model(LawSummary summary)
    {
        if (!columns.Thermal)
            return null;
        bool identified = (fit.Form.IsLinear && summary.Rising is null) || summary.Constants.All(one => one.Identified);
        var model = fit.Model(study.Levels, identified) with { LongestTest = regression.LongestTest };
        return model.Stating(LifeUnits.Time(time.Unit), LifeUnits.Stress(columns.Stress?.Unit ?? ""));
    }

    private bool IsWeibull => fit.Family == Family.Weibull;

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private LawPoint Point(Exposure at) =>
        new(columns.Name(at), columns.Stress is null ? null : at.Stress, columns.Second is null ? null : columns.Shown(at.Kelvin));

    private LawConstant[] Constants()
    {
        LawConstant[] all =
        [
            .. from constant in fit.Form.Constants
               where columns.Thermal || constant.Name != "halving_interval_k"
               let found = fit.Of(constant)
               where constant.Name != "halving_interval_k" || found.Estimate.Value > 0 || fit.Form.Name == "montsinger"
               select new LawConstant(constant.Name, UnitOf(constant.Name), found.Estimate, found.Identified),
        ];

        // As the coefficient tends to zero, only its ratio to exp(ΔG/kT) counts, so neither has a lower bound.
        return fit.Form.Name == "crine" && all is [var energy, { Identified: false } coefficient]
            ? [energy with { Estimate = energy.Estimate with { Low = double.NegativeInfinity }, Identified = false },
                coefficient with { Estimate = coefficient.Estimate with { Low = 0 } }]
            : all;
    }

    private string UnitOf(string constant)
    {
        string per = columns.Stress?.Unit is [_, ..] unit ? unit.Contains('/') ? $"({unit})" : unit : "unit";
        return constant switch
        {
            "reference_life" => time.Unit,
            "activation_energy_ev" => "eV",
            "coefficient" when fit.Law is CrineLaw => $"eV/{per}",
            "coefficient" or "a2" => $"1/{per}",
            "interaction" when fit.Law is FallouLaw => $"K/{per}",
            "b2" => $"K/{per}",
            "interaction" or "halving_interval_k" or "k2" or "b1" => "K",
            "temperature_coefficient" => columns.Thermal ? "1/K" : $"1/{(columns.SecondUnit == "" ? "unit" : columns.SecondUnit)}",
            "threshold" => columns.Stress!.Unit,
            _ => "",
        };
    }

    private RivalLaw Rival(LawFit rival) => new(
        rival.Form.Name,
        rival.Parameters,
        rival.LogLikelihood,
        rival.Aic - study.Ranked[0].Aic,
        study.Tests.LackOfFit(rival)?.PValue,
        regression.At is { } at ? rival.QuantileInterval(0.5, at) : null);

    private LawLevel Level(StressLevel level, Expansion? own)
    {
        double? scale = own is null ? null : Math.Exp(-own.Point[1]), offset = scale * fit.Family.Law.Distribution.Quantile(0.5);
        double? median = own is null ? null : Math.Exp(own.Point[0]) * (fit.Family.Logarithmic ? Math.Exp(offset!.Value) : 1 + offset);
        return new(
            Point(level.At), level.Specimens, level.Failures, Finite(fit.Quantile(0.5, level.At)), Finite(median),
            IsWeibull ? 1 / scale : scale);
    }

    private LawEndurance? Endurance() =>
        !fit.Law.UsesStress && regression.Seconds is { } seconds && fit.Endurance(LifeUnits.Hour / seconds) is var (index, halving)
            ? new(index, halving, ThermalClass.Of(index.Value)?.Celsius, ThermalClass.Of(index.Low)?.Celsius)
            : null;
}
