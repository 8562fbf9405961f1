using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Quantities;
using CoordSim.Models.Switching;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Samples;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys of the operations of a line's breaker.</summary>
internal static class LineOperationKeys
{
    private const int FewestToFit = 10;

    /// <summary>Per unit. A peak outside this range is taken for a slip in its unit.</summary>
    private const double LeastPeak = 0.5, MostPeak = 10;

    /// <summary>Each is null if it is written as none.</summary>
    public static Key<LineOperation?>[] Add(KeySet keys) =>
    [
        Add(keys, "closing", OperationKind.Closing, "Closing the unloaded line."),
        Add(keys, "single_pole", OperationKind.SinglePoleReclosure, "Reclosing phase A while the other poles are closed."),
        Add(keys, "three_pole", OperationKind.ThreePoleReclosure, "Reclosing all three poles."),
    ];

    private static Key<LineOperation?> Add(KeySet keys, string name, OperationKind kind, string description) => keys.DefaultingTo(
        name,
        Either(
            site => site.Node is Scalar { IsNull: false },
            Words.Choice<LineOperation?>(("none", null)),
            Map<LineOperation?>(inner => Describe(inner, kind))),
        "{}",
        $"{description} With none it is left out.");

    private static Func<Fields, LineOperation?> Describe(KeySet keys, OperationKind kind)
    {
        var count = Numbers.Plain(Bounds.NotNegative);
        var perYear = keys.Optional("per_year", count, "How many there are in a year.");
        var perLength = keys.Optional("per_100_km", count, "The same for each 100 km that are switched, in place of 'per_year'.");
        var charge = kind == OperationKind.Closing ? null : keys.DefaultingTo(
            "trapped_charge",
            Map<TrappedCharge>(inner => DescribeCharge(inner, TrappedCharge.Usual(kind))),
            "{}",
            "The voltage left on the line, as a share of the grid's crest.");
        var peaks = keys.Optional(
            "peaks",
            Either(site => site.HasKeyLike("two_percent"), Map(DescribeTwoPercent), Map(DescribeMeasured)).DefinedAs("FarEndPeaks"),
            "Peaks at the far end, which stand on the whole line in place of a circuit.");
        keys.Preset(map =>
        {
            var usual = LineOperation.Usual(kind, LinesSection.SwitchedVoltage(map.Site));
            var (key, value) = usual.PerYear > 0 ? (perYear, usual.PerYear) : (perLength, usual.Count(LineOperation.CountedLength));
            return map.Has(perYear) || map.Has(perLength) ? [] : [new(key.Name, new Scalar(count.Write(value)))];
        });
        return map => map.Has(perYear) && map.Has(perLength)
            ? throw map.Site.Refuse($"{map.Site.Label} has 'per_year' and 'per_100_km'; keep only one")
            : new(
                kind,
                map.Get(perYear, 0),
                map.Get(perLength, 0) / LineOperation.CountedLength,
                charge is null ? TrappedCharge.Usual(kind) : map.Get(charge))
            {
                Peaks = map.Get(peaks, null),
            };
    }

    private static Func<Fields, TrappedCharge> DescribeCharge(KeySet keys, TrappedCharge usual)
    {
        var share = Numbers.Share(new(-1.5, 1.5));
        Key<ValueList<double>> Charge(string name, ValueList<double> value) => value is [var only]
            ? keys.DefaultingTo(name, share.Then(ValueList<double> (one, _) => [one]), share.Write(only), $"On phase A, when {name}.")
            : keys.DefaultingTo(
                name, ListOf(share, 3, 3), $"[{string.Join(", ", value.Select(share.Write))}]", $"On A, B and C, when {name}.");

        var (dry, wet) = (Charge("dry", usual.Dry), Charge("wet", usual.Wet));
        return map => new(map.Get(dry), map.Get(wet));
    }

    /// <summary>In service, to earth or between phases.</summary>
    private static double Crest(Site site, bool between) =>
        Physics.PhaseCrest(LinesSection.SwitchedVoltage(site)) * (between ? Math.Sqrt(3) : 1);

    private static Func<Fields, StatedPeaks?> DescribeTwoPercent(KeySet outer)
    {
        static Shape<ValueList<Distribution>> Value(bool between) => Numbers.Positive(Dimension.Voltage).Then((value, site) =>
            Crest(site, between) is var crest && value > crest && value < MostPeak * crest
                ? ValueList.Create([.. Enumerable.Repeat(DistributedPeaks.FromTwoPercent(value, crest), 3)])
                : throw site.Refuse(
                    $"the 2 % value must lie above the crest in service, {crest / 1e3:G4} kV, and under {MostPeak} times that"));

        var values = outer.Required(
            "two_percent",
            Map<StatedPeaks?>(keys =>
            {
                var earth = keys.Required("to_earth", Value(between: false), "Of each phase's peak.");
                var between = keys.Optional("between_phases", Value(between: true), "Of the peak between each two phases.");
                return map => new DistributedPeaks(map.Get(earth), map.Get(between, []));
            }),
            "The peaks that 2 % of operations exceed, for the phase-peak distribution of IEC 60071-2.");
        return map => map.Get(values);
    }

    private static Func<Fields, StatedPeaks?> DescribeMeasured(KeySet keys)
    {
        var samples = keys.Add(SampleKeys.Samples);
        keys.ExactlyOne(samples);
        var unit = keys.Optional("unit", Numbers.Unit(Dimension.Voltage), "Their unit, such as kV, where the file gives none.");
        var columns = ListOf(Words.Text, 1, 3);
        var earth = keys.Required("to_earth", columns, "The columns of the phases A, B and C, or of fewer.");
        var between = keys.Optional("between_phases", columns, "The columns of the pairs AB, BC and CA, or of fewer.");
        var fit = keys.Optional("fit", Words.Choice<PeakFit>(), "Draws from a distribution fitted to each column, not from its rows.");
        return map =>
        {
            Measure[] Named(Key<ValueList<string>> key) => [.. map.Get(key, [])
                .Select(name => new Measure(SampleKeys.Checked(new(name, Dimension.Voltage, map.OrNull(unit)), map.At(key))))];

            ValueList<ValueList<double>> Read(Key<ValueList<string>> key) => [.. Named(key).Select(measure =>
            {
                var peaks = SampleKeys.Read(map.At(samples), [measure])[0].Values;
                Check(peaks, Crest(map.Site, key == between), map.Has(fit) ? map.Get(fit) : null, measure.Column.Name, map.At(key));
                return peaks;
            })];

            // All columns are taken in one pass over the files, and then checked one by one.
            SampleKeys.Read(map.At(samples), [.. Named(earth), .. Named(between)]);
            var measured = new MeasuredPeaks(Read(earth), Read(between));
            return map.Has(fit) ? measured.Fitted(map.Get(fit)) : measured;
        };
    }

    private static void Check(ValueList<double> peaks, double crest, PeakFit? fit, string name, Site site)
    {
        string column = $"the column {Wording.Quote(name)}";
        if (peaks.Max(Math.Abs) is var highest && (highest < LeastPeak * crest || highest > MostPeak * crest))
            throw site.Refuse($"{column} reaches {highest / 1e3:G4} kV, and the crest in service is {crest / 1e3:G4} kV; check 'unit'");
        if (fit is not null && peaks.Count < FewestToFit)
            throw site.Refuse($"{column} has too few peaks for a fit; give at least {FewestToFit}, or remove 'fit'");
        if (fit == PeakFit.Lognormal && peaks.Contains(0))
            throw site.Refuse($"{column} holds a peak of zero, which has no logarithm; remove that row, or fit another distribution");
    }
}
