using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;

namespace CoordSim.Models.Lightning;

/// <summary>The correlations of normal scores with that of the peak. Given the peak, the three are independent.</summary>
internal sealed record StrokeCorrelations(double Front = 0, double Steepness = 0, double Tail = 0);

/// <summary>What the strokes of one kind are like.</summary>
/// <param name="Steepness">Null if it is not known, so that the front alone shapes the wave.</param>
internal sealed record StrokeStatistics(
    Distribution Peak, Distribution Front, Distribution? Steepness, Distribution Tail, StrokeCorrelations Correlations);

/// <summary>The strokes that follow the first one down its channel. They are independent of it and of each other.</summary>
/// <param name="PerFlash">The shares of flashes with one, two, three … strokes in all.</param>
internal sealed record SubsequentStrokes(ValueList<double> PerFlash, StrokeStatistics Strokes);

/// <summary>A share of all flashes, each with a single stroke.</summary>
internal sealed record PositiveFlashes(double Share, StrokeStatistics Strokes);
