namespace CoordSim.Runner.Life;

/// <summary>The numbers of the rows that are in use, in the table's own unit.</summary>
/// <param name="Unit">Empty if none is stated.</param>
internal sealed record NumberColumn(string Name, string Unit, double[] Values);
