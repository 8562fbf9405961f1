using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>
/// A linear combination of slots. An island is solved once in such forms, in double precision. Terms that cancel drop out,
/// which is how the compiler finds that a wave passes a tower untouched.
/// </summary>
internal sealed class Form
{
    /// <summary>A sum this much smaller than its parts is their rounding.</summary>
    private const double Cancelled = 1e-12;

    /// <summary>A weight below this carries nothing, and would make denormal products.</summary>
    private const double Negligible = 1e-20;

    /// <summary>Taking a part out of a form may magnify the rounding of a term by this much.</summary>
    private const double MostMagnified = 16;

    private readonly (Slot Slot, double Weight)[] terms;

    private Form((Slot, double)[] terms) => this.terms = terms;

    public static Form Zero { get; } = new([]);

    public int Count => terms.Length;

    public Slot First => terms.Length > 0 ? terms[0].Slot : Slot.Zero;

    public static Form Of(Slot slot) => new([(slot, 1)]);

    public static Form operator -(Form left, Form right) => left.Plus(-1, right);

    public static Form operator *(double factor, Form form) => Zero.Plus(factor, form);

    public Form Plus(double factor, Form other)
    {
        if (factor == 0 || other.Count == 0)
            return this;

        // Terms are kept in the order of their slots, so that adding is merging.
        var merged = new (Slot, double)[Count + other.Count];
        int mine = 0, count = 0;
        foreach (var (slot, weight) in other.terms)
        {
            while (mine < Count && terms[mine].Slot.Index < slot.Index)
                merged[count++] = terms[mine++];
            double own = mine < Count && terms[mine].Slot == slot ? terms[mine++].Weight : 0, sum = own + (factor * weight);
            if (!(Math.Abs(sum) <= Cancelled * Math.Abs(own)))
                merged[count++] = (slot, sum);
        }

        while (mine < Count)
            merged[count++] = terms[mine++];
        Array.Resize(ref merged, count);
        return new(merged);
    }

    /// <summary>The multiple of a part that accounts for the most terms of this form, and their number; zero if none does.</summary>
    public (double Factor, int Terms) Holds(Form part)
    {
        if (part.Count == 0 || part.Count > Count)
            return default;
        var ratios = part.Count <= 64 ? stackalloc double[part.Count] : new double[part.Count];
        double least = double.MaxValue;
        for (int k = 0, mine = 0; k < ratios.Length; k++)
        {
            while (mine < Count && terms[mine].Slot.Index < part.terms[k].Slot.Index)
                mine++;
            if (mine == Count || terms[mine].Slot != part.terms[k].Slot)
                return default;
            ratios[k] = terms[mine].Weight / part.terms[k].Weight;
            least = Math.Min(least, Math.Abs(ratios[k]));
        }

        (double Factor, int Terms) best = default;
        for (int k = 0; k < ratios.Length; k += 1 + (ratios.Length / 4))
        {
            int equal = 0;
            foreach (double ratio in ratios)
                equal += Math.Abs(ratio - ratios[k]) < Cancelled / 2 * Math.Abs(ratio) ? 1 : 0;
            if (equal > best.Terms && Math.Abs(ratios[k]) <= MostMagnified * least)
                best = (ratios[k], equal);
        }

        return best;
    }

    /// <summary>Adds the sum that puts this form's value into a slot.</summary>
    /// <returns>The form of that slot.</returns>
    public Form Emit(Stage<WeightedSum> stage, int wake, Slot target)
    {
        List<Term> kept = [];
        foreach (var (slot, weight) in terms)
        {
            if (!(Math.Abs(weight) < Negligible))
                kept.Add(new(slot, (float)weight));
        }

        stage.Add(wake, new(target, [.. kept]));
        return Of(target);
    }
}
