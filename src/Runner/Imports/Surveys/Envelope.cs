namespace CoordSim.Runner.Imports.Surveys;

/// <summary>
/// The least and the greatest sample in each of a fixed number of equal stretches of time, so that a waveform of any length keeps
/// its peaks. The span is not known ahead: whenever time passes the last stretch, neighbours are joined.
/// </summary>
internal sealed class Envelope : IOutline
{
    public const int Stretches = 2048;

    private readonly Stretch[] stretches = new Stretch[Stretches];
    private double start = double.NaN, width;

    public void Add(double time, double value)
    {
        if (double.IsNaN(start))
            start = time;
        double since = Math.Clamp(time - start, 0, double.MaxValue);
        if (width == 0 && since > 0)
            width = Math.Max(since / (Stretches - 1), double.Epsilon);
        while (since > 0 && since / width >= Stretches)
            Widen();
        stretches[since > 0 ? (int)(since / width) : 0].Add(time, value);
    }

    /// <summary>Samples as recorded, in order of time. A stretch whose samples are all missing gives a NaN.</summary>
    public IEnumerable<(double X, double Y)> Points() => stretches.Where(stretch => stretch.Used)
        .SelectMany(stretch => new[] { stretch.Least, stretch.Greatest }.Distinct().Order());

    private void Widen()
    {
        for (int index = 0; index < Stretches / 2; index++)
        {
            var (joined, next) = (stretches[2 * index], stretches[(2 * index) + 1]);
            if (next.Used)
            {
                joined.Add(next.Least.Time, next.Least.Value);
                joined.Add(next.Greatest.Time, next.Greatest.Value);
            }

            stretches[index] = joined;
        }

        Array.Clear(stretches, Stretches / 2, Stretches / 2);
        width *= 2;
    }

    private struct Stretch
    {
        public bool Used;
        public (double Time, double Value) Least, Greatest;

        public void Add(double time, double value)
        {
            if (!Used || double.IsNaN(Least.Value))
                (Used, Least, Greatest) = (true, (time, value), (time, value));
            else if (value < Least.Value)
                Least = (time, value);
            else if (value > Greatest.Value)
                Greatest = (time, value);
        }
    }
}
