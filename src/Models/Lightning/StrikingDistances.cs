namespace CoordSim.Models.Lightning;

internal static class StrikingDistances
{
    /// <summary>The striking distance of a current of either sign to a wire, a mast or an obstacle.</summary>
    public static double At(this StrikingDistance rule, double current) =>
        Law(rule).Factor * Math.Pow(Math.Abs(current) / 1e3, Law(rule).Power);

    /// <summary>The current that has a striking distance to a wire.</summary>
    public static double CurrentAt(this StrikingDistance rule, double distance) =>
        1e3 * Math.Pow(distance / Law(rule).Factor, 1 / Law(rule).Power);

    /// <summary>The striking distance to the ground over that to a wire, which is the same for all currents.</summary>
    /// <param name="height">Of the highest phase.</param>
    public static double GroundRatio(this StrikingDistance rule, double height) => rule switch
    {
        StrikingDistance.Ieee1243 => (3.6 + (1.7 * Math.Log(43 - Math.Min(height, 40)))) / Law(rule).Factor,
        StrikingDistance.BrownWhitehead => 6.4 / Law(rule).Factor,
        StrikingDistance.ArmstrongWhitehead => 6.0 / Law(rule).Factor,
        _ => 1,
    };

    /// <summary>To a wire, in metres, of a current in kiloamperes.</summary>
    public static (double Factor, double Power) Law(this StrikingDistance rule) => rule switch
    {
        StrikingDistance.Ieee1985 => (8, 0.65),
        StrikingDistance.Ieee1243 or StrikingDistance.Love => (10, 0.65),
        StrikingDistance.BrownWhitehead => (7.1, 0.75),
        StrikingDistance.ArmstrongWhitehead => (6.7, 0.8),
        _ => throw new InvalidOperationException($"There is no formula for {rule}."),
    };
}
