using CoordSim.Engine.Records;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Tests.Engine.Studies;
using CoordSim.Tests.Support;
using static CoordSim.Tests.Engine.Studies.Made;

namespace CoordSim.Tests.Engine.Records;

public sealed class PeakFittingTests
{
    private static readonly ValueList<double> Even =
        [.. Enumerable.Range(0, 40).Select(i => 700 + (70 * StandardNormal.Quantile((i + 0.5) / 40)))];

    private static readonly double Tail = StandardNormal.Cdf(-200 / Math.Sqrt(Even.Average(x => (x - 700) * (x - 700))));

    [Fact]
    public async Task Columns_that_move_as_one_fail_as_one_and_opposed_ones_apart()
    {
        var step = Strength(900, 0);
        Close.To(Tail, await RiskAsync(step, Even, Even, [.. Even.Select(x => -x)], [.. Even.Select(x => x - 0.01)]), 0.04);
        Close.To(2 * Tail, await RiskAsync(step, Even, [.. Even.Reverse()]), 0.04);
    }

    [Fact]
    public async Task High_peaks_keep_the_polarity_that_high_shots_had()
    {
        var strength = Strength(900, 0) with { Switching = new EffectCurve(900, 0) { Negative = new(5000, 0) } };
        Close.To(Tail, await RiskAsync(strength, [[.. Even.Select(x => x > 700 ? x : -x)]]), 0.04);
        Close.To(Tail / 2, await RiskAsync(strength, [[.. Even.Select((x, i) => i % 2 == 0 ? x : -x)]]), 0.04);
    }

    private static async Task<double> RiskAsync(Strength strength, params IReadOnlyList<ValueList<double>> columns)
    {
        var source = PeakFitting.Source(PeakFamily.Normal, [.. columns.Select((column, i) => ($"u{i}", column, 1))]);
        var group = Group("g", 0, strength, [.. columns.Select(EventValue (_) => 0)]) with { Source = source };
        return (await Study(new(Precision: 0.02), group).RunAsync()).Groups[0].Risk.Value;
    }
}
