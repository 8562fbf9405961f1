namespace CoordSim.Engine.LifeData;

/// <summary>
/// One row's log-likelihood, with its derivatives by a shift of its standard values and by the reciprocal scale.
/// A density lacks the logarithm of that reciprocal, which the caller adds.
/// </summary>
internal readonly record struct RowTerm(double Value, double Shift, double Stretch, double ShiftTwice, double Mixed, double StretchTwice)
{
    /// <summary>The standard value of y is precision · y − location.</summary>
    public static RowTerm Of(StandardLaw law, double low, double high, double precision, double location) =>
        low == high ? Density(law, low, precision, location) : Interval(law, low, high, precision, location);

    private static RowTerm Density(StandardLaw law, double y, double precision, double location)
    {
        var (value, slope, curvature) = law.LogDensity((precision * y) - location);
        return new(value, slope, slope * y, curvature, curvature * y, curvature * y * y);
    }

    private static RowTerm Interval(StandardLaw law, double low, double high, double precision, double location)
    {
        double value = law.LogBetween((precision * low) - location, (precision * high) - location);
        var (a, b) = (End(high), End(low));
        double shift = a.First - b.First, stretch = (a.First * a.Y) - (b.First * b.Y);
        return new(
            value,
            shift,
            stretch,
            a.Second - b.Second - (shift * shift),
            (a.Second * a.Y) - (b.Second * b.Y) - (shift * stretch),
            (a.Second * a.Y * a.Y) - (b.Second * b.Y * b.Y) - (stretch * stretch));

        // The density at one end and its slope, both over the interval's probability.
        (double Y, double First, double Second) End(double y)
        {
            if (double.IsInfinity(y))
                return default;
            var (density, slope, _) = law.LogDensity((precision * y) - location);
            return Math.Exp(density - value) is > 0 and var ratio ? (y, ratio, ratio * slope) : default;
        }
    }
}
