using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>The sums that an island has already put into slots in this step, by which later ones can be written shorter.</summary>
internal sealed class KnownSums
{
    /// <summary>What a sum costs beside its terms, in terms.</summary>
    public const int Overhead = 2;

    /// <summary>Only so many of the latest are tried, which keeps the time to compile a large island in bounds.</summary>
    private const int Tried = 64;

    private readonly List<(Form Whole, Slot Slot)> known = [];

    public void Add(Form whole, Slot slot) => known.Add((whole, slot));

    /// <summary>The same value, with slots in the place of the known sums that it holds.</summary>
    public Form Shorten(Form form)
    {
        var taken = Form.Zero;
        while (true)
        {
            (double Factor, int Terms, int Index) best = (0, 1, -1);
            for (int k = Math.Max(0, known.Count - Tried); k < known.Count; k++)
            {
                if (form.Holds(known[k].Whole) is var (factor, terms) && terms > best.Terms)
                    best = (factor, terms, k);
            }

            if (best.Index < 0)
                return form.Plus(1, taken);
            var (whole, slot) = known[best.Index];
            (form, taken) = (form.Plus(-best.Factor, whole), taken.Plus(best.Factor, Form.Of(slot)));
        }
    }
}
