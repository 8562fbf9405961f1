using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Standards;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The ways to write an effect curve.</summary>
internal sealed class CurveShapes
{
    /// <summary>The highest rated power-frequency withstand of a level up to 245 kV.</summary>
    private const double HighestPowerFrequency = 460e3;

    private const double LongestGap = 30;

    private static readonly Key<CurveForm> Form = Key.Optional(
        "form",
        Words.Choice(("normal", CurveForm.Normal), ("weibull", new WeibullForm())),
        "The shape of the curve, normal unless stated. The Weibull form of IEC 60071-2 is zero below U50 less 4 sigma.");

    private static readonly Key<double> Truncation = Key.Optional(
        "truncation", Numbers.Plain(new(1, 10)), "Cuts a normal curve off at so many sigmas on either side of U50.");

    private readonly StressClass stressClass;
    private readonly Key<InsulationKind> kind;
    private readonly Key<Scatter> sigma;

    /// <summary>The curve around this one, if this one is for negative crests.</summary>
    private readonly CurveShapes? positive;

    private CurveShapes(StressClass stressClass, Key<InsulationKind> kind, CurveShapes? positive)
    {
        (this.stressClass, this.kind, this.positive) = (stressClass, kind, positive);
        sigma = positive is null
            ? Key.DefaultingTo(
                "sigma",
                Scatter.Shape,
                WrittenQuantity.FormatShare(Rating.ServiceScatter(stressClass)),
                "The standard deviation in service: in per cent it follows U50, as a voltage it stays. Zero makes the curve a step.")
            : Key.Optional("sigma", Scatter.Shape, "The standard deviation, by default as written for positive crests.");
    }

    private Shape<EffectCurve> Shape => Either(
        site => site.HasKeyLike("table"),
        Map(keys => WithCrests(keys, DescribeTable(keys))),
        Map(keys => WithCrests(keys, DescribeFormula(keys))));

    /// <param name="kind">The key of the enclosing strength that tells whether it is external.</param>
    public static Shape<EffectCurve?> Of(StressClass stressClass, Key<InsulationKind> kind) =>
        new CurveShapes(stressClass, kind, null).Shape.Then(EffectCurve? (curve, _) => curve);

    private static Func<Fields, EffectCurve> DescribeTable(KeySet keys)
    {
        var table = keys.Required("table", CurveTables.Measured, "Measured pairs of a voltage and its chance of flashover, or their file.");
        return map => map.Get(table);
    }

    private static CurveForm FormOf(Fields map, CurveForm unstated) =>
        !map.Has(Truncation) ? map.Get(Form, unstated)
        : map.Get(Form, CurveForm.Normal) is NormalForm ? new TruncatedForm(map.Get(Truncation))
        : throw map.At(Truncation).Refuse("the Weibull form ends at 4 sigma of itself; remove 'truncation', or 'form'");

    /// <summary>Adds the keys that only the outer curve has.</summary>
    private Func<Fields, EffectCurve> WithCrests(KeySet keys, Func<Fields, EffectCurve> build)
    {
        if (positive is not null)
            return build;
        var negative = keys.Optional(
            "negative",
            new CurveShapes(stressClass, kind, this).Shape.DefinedAs($"Negative{stressClass}Curve").Then(EffectCurve? (curve, _) => curve),
            "The curve for a conductor that is negative to earth. The curve around it then serves positive crests alone.");
        var crests = keys.Optional(
            "crests",
            Words.Choice<CrestTrials>(),
            "With each, every crest of a wave is a separate trial. Unless stated, only the worst one counts.");
        var criterion = stressClass != StressClass.Lightning ? null : keys.Optional(
            "criterion", CriterionShapes.Criterion, "How the course of a wave in time is judged. It goes before a model's 'flashover'.");
        return map =>
        {
            var curve = build(map) with { Negative = map.Get(negative, null), Crests = map.Get(crests, CrestTrials.Worst) };
            return criterion is not null && map.Has(criterion) ? Judged(curve, map.Get(criterion), map.At(criterion)) : curve;
        };

        static EffectCurve Judged(EffectCurve curve, FlashoverCriterion? criterion, Site site) => criterion is null || !curve.NeedsCrests
            ? curve.JudgedBy(criterion)
            : throw site.Refuse("a 'criterion' judges the whole wave, as 'by_steepness' and 'crests: each' do in their way; keep only one");
    }

    private Func<Fields, EffectCurve> DescribeFormula(KeySet keys)
    {
        var sources = Sources(keys);
        var bySteepness = keys.Optional("by_steepness", CurveTables.Fronts, "U50 at several steepnesses of the front, the flattest first.");
        keys.ExactlyOne([.. sources, bySteepness]);
        keys.Add(sigma);
        keys.Add(Form);
        keys.Add(Truncation);
        return map =>
        {
            var around = positive is not null && map.Site.Parent.Fields is { } outer && outer.Describes(Form) ? outer : null;
            var scatter = map.Has(sigma) ? map.Get(sigma) : around?.Get(positive!.sigma) ?? new(Rating.ServiceScatter(stressClass), true);
            var curve = map.Has(bySteepness)
                ? CurveTables.BySteepness(map.Get(bySteepness), scatter, map.At(bySteepness))
                : scatter.Around(map.Get(sources.Find(map.Has) ?? sources[0]), map.At(sigma));
            return curve with
            {
                Form = FormOf(map, around is null ? CurveForm.Normal : FormOf(around, CurveForm.Normal)),
                IsByLength = sources.Find(map.Has)?.Name == "length",
            };
        };
    }

    /// <summary>The keys that each give one U50.</summary>
    private List<Key<double>> Sources(KeySet keys)
    {
        var voltage = Numbers.Positive(Dimension.Voltage);
        List<Key<double>> sources =
        [
            keys.Optional("u50", voltage, "The voltage that flashes half the time."),
            keys.Optional(
                "withstand",
                voltage.Then((rated, site) => Rating.U50FromWithstand(rated, stressClass, site.Find(kind))),
                "The rated withstand voltage."),
        ];
        if (stressClass == StressClass.Switching)
        {
            sources.Add(keys.Optional(
                "power_frequency",
                Numbers.Quantity(Dimension.Voltage, new(0, HighestPowerFrequency, Open: true))
                    .Then((rated, site) => Rating.SwitchingU50FromPowerFrequency(rated, site.Find(kind))),
                "The rated rms power-frequency withstand voltage, for levels up to 245 kV, which have no switching rating."));
        }
        else
        {
            sources.Add(keys.Optional(
                "length",
                Numbers.Quantity(Dimension.Length, new(0, LongestGap, Open: true)).Then((length, site) =>
                    site.Find(kind) == InsulationKind.External
                        ? length * FlashoverLaw.UsualGradient
                        : throw site.Refuse("'length' describes a string, but this strength is internal; give 'withstand' or 'u50'")),
                "The length of a string, whose U50 is what the flashover criterion gives, or else 560 kV/m."));
        }

        // No formula is at hand for negative slow fronts.
        if (positive is null || stressClass == StressClass.Lightning)
            sources.Add(keys.Optional("gap", Map(DescribeGap), "An air gap, whose U50 follows from its length and its shape."));
        return sources;
    }

    private Func<Fields, double> DescribeGap(KeySet keys)
    {
        var length = keys.Required("length", Numbers.Quantity(Dimension.Length, new(0, LongestGap, Open: true)), "The distance in air.");
        var factor = positive is not null ? null : keys.Required(
            "factor",
            Either(
                site => site.Node is Scalar { Text: [var first, ..] } && char.IsLetter(first),
                Words.Choice([.. AirGap.Factors]),
                Numbers.Plain(new(1, 2))),
            "The gap factor K, or the name of a shape such as tower-window.");
        var front = stressClass == StressClass.Lightning ? null : keys.Defaulting(
            "front",
            Words.Choice(("critical", GapWave.CriticalSlowFront), ("standard", GapWave.StandardSlowFront)),
            GapWave.CriticalSlowFront,
            "The front that the gap withstands worst, or that of the standard 250/2500 us impulse.");
        return map =>
        {
            if (map.Site.Find(kind) == InsulationKind.Internal)
                throw map.Site.Refuse("'gap' describes open air, but this strength is internal; give 'withstand' or 'u50'");
            var wave = front is not null ? map.Get(front) : factor is null ? GapWave.NegativeFastFront : GapWave.PositiveFastFront;
            return AirGap.U50(wave, map.Get(length), factor is null ? 1 : map.Get(factor));
        };
    }
}
