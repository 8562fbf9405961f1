namespace CoordSim.Engine.Records;

/// <summary>
/// Notices a recorder's limit: equal samples at the largest magnitude, which the wave runs into and out of without slowing down.
/// A crest that is flat only through rounding has level steps beside it too.
/// </summary>
internal sealed class ClipDetector
{
    /// <summary>A run of the shorter length counts only if the wave rose by <see cref="Steep"/> of its height in two samples.</summary>
    private const int Short = 3, Long = 20;

    private const double Steep = 0.05;

    private double previous, earlier, top, approach, beyond;
    private long run, since;
    private bool entered;

    public bool IsClipped { get; private set; }

    public void Add(double value)
    {
        double size = Math.Abs(value);
        if (size > top || (size == top && previous != top))
        {
            IsClipped &= size == top;
            (top, run, since, approach, entered) = (size, 1, 0, size - earlier, earlier < previous);
        }
        else if (size == top)
        {
            run++;
        }
        else if (++since == 1)
        {
            beyond = size;
        }
        else if (since == 2)
        {
            IsClipped |= entered && size < beyond && (run >= Long || (run >= Short && approach > Steep * top));
        }

        (earlier, previous) = (previous, size);
    }
}
