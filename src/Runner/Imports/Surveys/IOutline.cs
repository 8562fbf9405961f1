namespace CoordSim.Runner.Imports.Surveys;

/// <summary>Enough of a channel to draw it, gathered in one pass and in memory that does not grow with the rows.</summary>
internal interface IOutline
{
    /// <param name="time">That of the row.</param>
    /// <param name="value">Finite, or NaN where it is missing.</param>
    void Add(double time, double value);

    IEnumerable<(double X, double Y)> Points();
}
