using CoordSim.Models.Diagnostics;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Diagnostics;

/// <summary>Measurements on coils under an alternating voltage.</summary>
internal static class CoilTests
{
    /// <summary>How far a reading may lie from its step, in rated voltages.</summary>
    private const double Slack = 0.02;

    public static CoilLot LossFactors(Readings readings)
    {
        double[] shares = SharesOfRated(readings), losses = Losses(readings);
        int[] steps = Array.ConvertAll(shares, share => (int)Math.Round(share / LossFactor.Step));
        readings.Warn(
            Enumerable.Range(0, steps.Length).Where(row => !IsOnStep(row)).Select(row => $"row {readings.Table.Lines[row]}"),
            "a reading that is not at a step of 0.2 of the rated voltage is not judged");
        TestedCoil[] coils = [.. readings.BySpecimen().Select(Coil)];
        readings.Warn(
            coils.Where(coil => coil.Steps.Count < 5).Select(coil => coil.Specimen),
            "the readings end below the rated voltage, so the last steps are not judged");
        CoilVerdict[] lot = Array.ConvertAll(coils, coil => coil.Verdict);
        return new(
            LossFactor.Accepts(lot),
            lot.Count(verdict => verdict == CoilVerdict.Fails),
            lot.Count(verdict => verdict == CoilVerdict.Marginal),
            LossFactor.MarginalAllowed(lot.Length),
            coils);

        bool IsOnStep(int row) => steps[row] > 0 && Math.Abs(shares[row] - (steps[row] * LossFactor.Step)) <= Slack + 1e-12;

        TestedCoil Coil(IGrouping<string, int> coil)
        {
            int[] rows = [.. coil.Where(IsOnStep).OrderBy(row => steps[row])];
            for (int i = 0; i < Math.Max(3, rows.Length); i++)
            {
                if (i < rows.Length && steps[rows[i]] <= i)
                {
                    throw readings.Refusal(rows[i], $"{Wording.Quote(coil.Key)} has a second reading at {i * LossFactor.Step:F1} of the "
                        + "rated voltage; give --specimen once for each column that tells coils apart");
                }

                if (i == rows.Length || steps[rows[i]] > i + 1)
                {
                    throw readings.Refusal(coil.First(), $"{Wording.Quote(coil.Key)} has no reading at {(i + 1) * LossFactor.Step:F1} of "
                        + "the rated voltage; add it, or check --rated");
                }
            }

            double[] course = Array.ConvertAll(rows, row => losses[row]);
            var figures = LossFactor.Of(course);
            return new(coil.Key, figures.Start, figures.HalfRise, figures.LargestStep, figures.Verdict(), course);
        }
    }

    public static InceptionFindings Breakdowns(Readings readings)
    {
        var column = readings.Read("--inception");
        double[] inception = readings.Positive("--inception", column);
        double?[] ratios = new double?[inception.Length];
        if (readings.Has("--breakdown"))
        {
            var breakdown = readings.Read("--breakdown", mayBeBlank: true);
            double size = ColumnUnits.Convert(1, breakdown.Unit, column.Unit)
                ?? throw readings.Table.Refusal("the inception and breakdown voltages have unlike units; state both, or neither");
            ratios = [.. readings.Positive("--breakdown", breakdown).Select(double? (value, row) =>
                double.IsNaN(value) ? null : value * size / inception[row])];
        }

        return new(column.Unit, [.. inception.Select((voltage, row) => new InceptionReading(
            readings.NameOf(row),
            voltage,
            voltage * Inception.SoundRatio,
            voltage * Inception.LeastRatio,
            voltage * Inception.MedianRatio,
            voltage * Inception.GreatestRatio,
            ratios[row]))]);
    }

    private static double[] SharesOfRated(Readings readings)
    {
        if (readings.Read("--voltage") is { Unit: "pu" or "%" } relative)
        {
            if (readings.Has("--rated"))
                Rated();
            return [.. readings.Positive("--voltage", relative).Select(value => relative.Unit == "%" ? value / 100 : value)];
        }

        return [.. readings.Positive("--voltage", Dimension.Voltage).Zip(Rated(), (voltage, rated) => voltage / rated)];

        double[] Rated()
        {
            var rated = readings.Read("--rated", Dimension.Voltage);
            readings.Require(
                "--rated", rated, row => rated.Values[row] <= LossFactor.HighestRatedVoltage, "the limits hold only for coils up to 11 kV");
            return readings.Positive("--rated", rated);
        }
    }

    private static double[] Losses(Readings readings)
    {
        bool bridge = readings.IsGiven("--r4") || readings.IsGiven("--c4");
        if (bridge && readings.IsGiven("--loss-factor"))
            throw new Fault(new("--loss-factor"), "--r4 and --c4 stand in for it; give one or the other").ToException();
        if (bridge || (!readings.Has("--loss-factor") && readings.Has("--c4")))
        {
            double[] r4 = readings.Positive("--r4", Dimension.Resistance), c4 = readings.Positive("--c4", Dimension.Capacitance);
            double[] frequency = readings.Positive("--frequency", Dimension.Frequency);
            return [.. frequency.Select((hertz, row) => LossFactor.OfBridge(hertz, r4[row], c4[row]))];
        }

        var column = readings.Read("--loss-factor");
        double size = column.Unit switch
        {
            "" => 1,
            "%" => 1e-2,
            "‰" or "permille" => 1e-3,
            _ => throw readings.Table.Refusal($"a loss factor is a plain number, in % or in permille, not in {Wording.Quote(column.Unit)}"),
        };
        double[] losses = [.. readings.Positive("--loss-factor", column).Select(value => value * size)];
        readings.Require(
            "--loss-factor", column, row => losses[row] < 1, "no coil loses this much; state --loss-factor-unit % or permille");
        return losses;
    }
}
