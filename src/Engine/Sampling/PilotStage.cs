using CoordSim.Engine.Stresses;

namespace CoordSim.Engine.Sampling;

/// <summary>The chance of each failure that a run must resolve, for events given by their scores: a row for each event.</summary>
internal delegate double[][] FailureChances(DrawTable scores);

/// <summary>Events that a pilot has drawn from one proposal and scored.</summary>
internal sealed class PilotStage(Proposal proposal, DrawTable scores, double[][] chances)
{
    public DrawTable Scores => scores;

    public int Targets => chances[0].Length;

    public IEnumerable<double> Chances(int target) => chances.Select(row => row[target]);

    public double Risk(int target) => Enumerable.Range(0, scores.Events).Average(row => scores.Weights[row] * chances[row][target]);

    /// <summary>The mean chance of the events as drawn.</summary>
    public double Share(int target) => chances.Average(row => row[target]);

    /// <summary>
    /// The events, weighted to follow (density × chance)^(1/scale²): the failures of a world whose scatter is that many times wider.
    /// Every target that any event reached has its worth as its total weight, however rare it is.
    /// </summary>
    /// <param name="targets">Null for all, at the same worth.</param>
    public WeightedPoint[] Failures(double scale, IEnumerable<(int Target, double Worth)>? targets = null)
    {
        double power = 1 / (scale * scale);
        var rows = Enumerable.Range(0, scores.Events).ToArray();
        double[] widening = [.. rows.Select(row => proposal.LogWeight(scores[row]) + ((1 - power) * Proposal.Square(scores[row]) / 2))];
        double[] weights = new double[rows.Length];
        foreach (var (target, worth) in targets ?? Enumerable.Range(0, Targets).Select(target => (target, 1.0)))
        {
            double[] logs = [.. rows.Select(row => widening[row] + (power * Math.Log(chances[row][target])))];
            double largest = logs.Max();
            if (double.IsNegativeInfinity(largest))
                continue;

            // One outlying weight must not hide what the other events show (truncation after Ionides, 2008).
            double[] raw = [.. logs.Select(log => Math.Exp(log - largest))];
            double cap = raw.Sum() / Math.Sqrt(raw.Count(weight => weight > 0));
            double total = raw.Sum(weight => Math.Min(weight, cap));
            foreach (int row in rows)
                weights[row] += worth * Math.Min(raw[row], cap) / total;
        }

        return [.. rows.Where(row => weights[row] > 0).Select(row => new WeightedPoint(scores[row].ToArray(), weights[row]))];
    }
}
