namespace CoordSim.Models.Lightning;

internal enum TowerShape
{
    Cone,
    Cylinder,
}

internal static class TowerShapes
{
    /// <summary>The surge impedance, by Sargent and Darveniza (1969).</summary>
    /// <param name="radius">Half the width of the base.</param>
    public static double Impedance(this TowerShape shape, double height, double radius) => shape == TowerShape.Cone
        ? 30 * Math.Log(2 * ((height * height) + (radius * radius)) / (radius * radius))
        : 60 * (Math.Log(2 * Math.Sqrt(2) * height / radius) - 1);
}
