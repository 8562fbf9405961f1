using CoordSim.Engine.Outcomes;

namespace CoordSim.Engine.Scoring;

/// <summary>Where each chance stands in the row of scores of one event.</summary>
/// <param name="Objects">The number of objects that the group's units belong to; units of no object make one more.</param>
/// <param name="ExactlyUpTo">The largest number of flashing units that has a score of its own.</param>
/// <param name="Pieces">The number of pieces of equipment.</param>
internal readonly record struct ScoreLayout(int Objects, int ExactlyUpTo, int Pieces, int Units, int Ratings)
{
    public const int Risk = (int)Count.Flashovers;
    public const int SinglePhase = 3;
    public const int MultiPhase = 4;
    private const int PerObject = 5;
    private const int FirstObject = 5;
    private const int Counts = 3;

    /// <summary>The number of named circuits.</summary>
    public int Circuits { get; init; }

    public int Width => Rating(Ratings) + (Counts * (Circuits > 1 ? Circuits + 1 : Circuits));

    public static int Whole(Count count) => (int)count;

    public static int Object(int index, Count count) => FirstObject + (PerObject * index) + (int)count;

    /// <summary>That an object's external insulation flashes on one phase alone.</summary>
    public static int SinglePhaseOf(int index) => FirstObject + (PerObject * index) + SinglePhase;

    public static int MultiPhaseOf(int index) => FirstObject + (PerObject * index) + MultiPhase;

    /// <param name="flashes">From one.</param>
    public int Exactly(int flashes) => FirstObject + (PerObject * Objects) + flashes - 1;

    public int Piece(int index) => Exactly(1) + ExactlyUpTo + index;

    public int Unit(int index) => Piece(Pieces) + index;

    /// <summary>The object that a score is one of the counts of; null for other scores.</summary>
    public int? ObjectOf(int score) => score >= FirstObject && score < Exactly(1) ? (score - FirstObject) / PerObject : null;

    /// <summary>That an arrester exceeds its rating.</summary>
    public int Rating(int index) => Unit(Units) + index;

    public int Circuit(int index, Count count) => Rating(Ratings) + (Counts * index) + (int)count;

    /// <summary>Of two or more circuits in one event.</summary>
    public int SeveralCircuits(Count count) => Circuit(Circuits, count);
}
