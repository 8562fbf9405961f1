using CoordSim.Engine.Recipes;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;

namespace CoordSim.Runner.Results;

/// <summary>Says in words what the strokes are like, where they are more than single negative triangles.</summary>
internal static class StrokeMethods
{
    public static IEnumerable<string> Of(LightningClimate climate)
    {
        var peak = climate.Peak is Bounded bounded ? bounded.Inner : climate.Peak;
        if (peak is TwoPartLogNormal or LogLogistic)
        {
            string family = peak is LogLogistic ? "log-logistic" : "log-normal in two parts";
            yield return $"The peaks of first strokes are {family}, with a median of {climate.Peak.Median / 1e3:G3} kA.";
        }

        if (climate.Wave != WaveForm.Triangle)
        {
            yield return climate.Wave switch
            {
                WaveForm.Ramp => "A stroke's current is a ramp that reaches its peak at the front time.",
                WaveForm.Heidler => "A stroke's current is Heidler's wave with the exponent 10.",
                _ => "A stroke's current is CIGRE's concave wave.",
            };
        }

        var (front, steepness, tail) = climate.Correlations;
        (string Name, double Value)[] used =
            [("front", climate.Wave.HasFront() ? front : 0), ("steepness", climate.Wave.HasSteepness() ? steepness : 0), ("tail", tail)];
        foreach (var (name, value) in used.Where(each => each.Value != 0))
            yield return $"The {name} of a first stroke has a correlation of {value:G3} with its peak.";
        if (climate.Subsequent is { } subsequent)
        {
            yield return $"A negative flash has {new Counted(subsequent.PerFlash).Mean:G3} strokes on average, all down one channel. "
                + "Each is solved, and the flash is counted once, by the worst that each unit sees.";
        }

        if (climate.Positive is { Share: > 0 } positive)
        {
            yield return $"{100 * positive.Share:G3} % of the flashes are positive. They have one stroke, which is solved for at least "
                + $"{FlashKinds.PositiveDuration * 1e6:G4} µs.";
        }
    }
}
