namespace CoordSim.Models.Lightning;

/// <summary>
/// The places in a line's cross-section that lie at the striking distance above something: the upper half of a circle around a
/// point, or a half-line over a slope.
/// </summary>
/// <param name="Owner">The index of a wire, or <see cref="Land"/>.</param>
/// <param name="X">Of the circle's centre, or of the half-line's end.</param>
/// <param name="Radius">Zero for a half-line.</param>
/// <param name="Slope">Of a half-line, as a rise towards greater x.</param>
internal readonly record struct Front(int Owner, double X, double Y, double Radius, double Slope, double From, double To)
{
    /// <summary>The owner of the ground and of what stands on it.</summary>
    public const int Land = -1;

    public static Front Around(int owner, double x, double y, double radius) => new(owner, x, y, radius, 0, x - radius, x + radius);

    /// <param name="side">−1 for the ground to the left of the axis, 1 for that to the right.</param>
    /// <param name="angle">At which that ground rises away from the axis.</param>
    public static Front OverGround(int side, double angle, double distance)
    {
        double x = -side * distance * Math.Sin(angle), far = side * double.PositiveInfinity;
        return new(Land, x, distance * Math.Cos(angle), 0, side * Math.Tan(angle), Math.Min(x, far), Math.Max(x, far));
    }

    /// <summary>Minus infinity where the front is not.</summary>
    public double HeightAt(double x) => x < From || x > To
        ? double.NegativeInfinity
        : Y + (Radius > 0 ? Math.Sqrt(Math.Max(0, (Radius - x + X) * (Radius + x - X))) : Slope * (x - X));

    /// <summary>Where across the line a leader ends that meets this front at x.</summary>
    public double StruckFrom(double x) => Radius > 0 ? X : x - X;

    /// <summary>Adds every x at which two fronts cross, and perhaps some at which only their prolongations do.</summary>
    public void AddCrossings(in Front other, List<double> places)
    {
        double aside = other.X - X, higher = other.Y - Y;
        if (Radius > 0 && other.Radius > 0)
        {
            // The common chord, as shares of the step from this centre to the other.
            double squared = (aside * aside) + (higher * higher);
            double along = (squared + ((Radius - other.Radius) * (Radius + other.Radius))) / (2 * squared);
            AddPair(X + (along * aside), higher * Math.Sqrt((Radius * Radius / squared) - (along * along)), places);
        }
        else if (Radius > 0)
        {
            double over = higher - (other.Slope * aside), stretch = 1 + (other.Slope * other.Slope);
            AddPair(X - (other.Slope * over / stretch), Math.Sqrt((Radius * Radius * stretch) - (over * over)) / stretch, places);
        }
        else if (other.Radius > 0)
        {
            other.AddCrossings(this, places);
        }
        else
        {
            AddPair(X + ((higher - (other.Slope * aside)) / (Slope - other.Slope)), 0, places);
        }
    }

    /// <summary>Fronts that never meet give no finite place.</summary>
    private static void AddPair(double middle, double half, List<double> places)
    {
        if (double.IsFinite(middle + half))
            places.AddRange([middle - half, middle + half]);
    }
}
