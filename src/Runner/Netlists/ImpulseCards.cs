using System.Diagnostics;
using CoordSim.Models.Networks;
using static System.FormattableString;

namespace CoordSim.Runner.Netlists;

/// <summary>The cards of currents that rise to a peak and fall: points for the straight ones, formulas for the curved.</summary>
internal static class ImpulseCards
{
    public static void Write(Deck deck, string label, string into, ImpulseWave wave)
    {
        double peak = deck.Value(wave.Peak), tail = deck.Value(wave.Tail);
        var (kind, value) = wave switch
        {
            _ when peak == 0 => ('I', "0"),
            TriangleWave triangle => Straight(Math.Abs(peak) / deck.Value(triangle.Steepness)),
            RampWave ramp => Straight(deck.Value(ramp.Front)),
            HeidlerWave heidler => Curved(Formula(HeidlerShape.Of(deck.Value(heidler.Front), tail))),
            ConcaveWave concave => Curved(Formula(ConcaveShape.Of(peak, deck.Value(concave.Front), deck.Value(concave.Steepness), tail))),
            _ => throw new UnreachableException($"No netlist card is known for {wave.GetType().Name}."),
        };
        deck.Add($"{kind}{label} 0 {deck.Node(into)} {value}");

        (char, string) Straight(double front) =>
            ('I', Invariant($"PWL(0 0 {front} {peak} {front + (2 * Math.Max(tail - front, ImpulseWave.ShortestFall))} 0)"));

        (char, string) Curved(string shape) => ('B', Invariant($"I=({peak})*({shape})"));
    }

    private static string Formula(HeidlerShape shape) =>
        Invariant($"(1-1/(1+pow(time/{shape.Rise},{HeidlerShape.Exponent})))*exp(-time/{shape.Decay})/{shape.Correction}");

    private static string Formula(ConcaveShape shape)
    {
        const double AtKnee = ConcaveShape.AtKnee;
        string x = Invariant($"min(time/{shape.Knee},1)"), since = Invariant($"max(time-{shape.Knee},0)");

        // The front stays at the knee's value after the knee, and the tail before it.
        return Invariant($"{shape.Linear}*{x}+({AtKnee - shape.Linear})*pow({x},{shape.Exponent})-{AtKnee}")
            + Invariant($"+{shape.Slow}*exp(-{since}/{shape.SlowTime})-{shape.Slow - AtKnee}*exp(-{since}/{shape.FastTime})");
    }
}
