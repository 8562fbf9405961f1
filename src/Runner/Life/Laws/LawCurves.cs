using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Laws;

/// <summary>What the plots of a regression show: median lives along one stress, and a choice of the specimens.</summary>
internal sealed class LawCurves(Regression regression)
{
    private const int Steps = 48, StepsInBand = 4, MostLines = 4, MostInLevel = 150, MostPoints = 3000;

    private readonly LawStudy study = regression.Study;
    private readonly StressColumns columns = regression.Columns;

    public LawTables Tables() => new([.. Lines()], [.. Points()]);

    private static IEnumerable<T> Thinned<T>(IReadOnlyList<T> all, int most) =>
        all.Count <= most ? all : Enumerable.Range(0, most).Select(i => all[(int)((long)i * (all.Count - 1) / (most - 1))]);

    private double Shown(Exposure at) => columns.Second is null ? 0 : columns.Shown(at.Kelvin);

    /// <summary>The band and the rivals are at the service temperature, or else the lowest. Other tested ones get a plain line.</summary>
    private IEnumerable<LinePoint> Lines()
    {
        bool thermal = columns.Stress is null;
        var lead = regression.At ?? study.Levels.MinBy(level => level.At.Kelvin)!.At;
        double[] places = [.. study.Levels.Select(level => level.At).Append(lead).Select(at => thermal ? at.Kelvin : at.Stress)];
        double least = places.Min(), most = places.Max();
        double[] others = thermal ? [] : [.. study.Levels.Select(level => level.At.Kelvin).Distinct().Except([lead.Kelvin]).Order()];
        return study.Ranked.SelectMany(fit => Line(fit, lead.Kelvin, fit == study.Fit))
            .Concat(Thinned(others, MostLines).SelectMany(kelvin => Line(study.Fit, kelvin, false)));

        IEnumerable<LinePoint> Line(LawFit fit, double kelvin, bool band)
        {
            for (int step = 0; step <= Steps; step++)
            {
                double share = (double)step / Steps;
                double place = !thermal && least > 0 ? least * Math.Pow(most / least, share) : least + (share * (most - least));
                var at = thermal ? new Exposure(0, place) : new(place, kelvin);
                var median = band && step % StepsInBand == 0 ? fit.QuantileInterval(0.5, at)
                    : fit.Quantile(0.5, at) is { } value ? Estimate.Exact(value) : null;
                if (median is not null)
                    yield return new(fit.Form.Name, at.Stress, Shown(at), median.Value);
            }
        }
    }

    private IEnumerable<LevelPoint> Points() => Thinned(study.Levels, MostPoints).SelectMany(level =>
    {
        var (sample, median) = (new SortedSample(level.Sample), study.Fit.Quantile(0.5, level.At) ?? double.PositiveInfinity);
        int most = Math.Clamp(MostPoints / study.Levels.Count, 2, MostInLevel);
        double[] survivors = [.. sample.Observations.Where(one => double.IsInfinity(one.High)).Select(one => one.Low).Distinct()];
        return Thinned(Ranks.Points(sample), most)
            .Select(point => new LevelPoint(level.At.Stress, Shown(level.At), point.Value, true, point.Position, median))
            .Concat(Thinned(survivors, most).Select(time => new LevelPoint(level.At.Stress, Shown(level.At), time, false, null, median)));
    });
}
