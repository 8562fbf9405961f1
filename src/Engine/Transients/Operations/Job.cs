using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>An instruction while its routine is planned.</summary>
internal sealed class Job(Kind kind, int wake, Slot target, Term[] terms)
{
    public Kind Kind { get; set; } = kind;

    public int Wake => wake;

    public Slot Target => target;

    public Term[] Terms => terms;

    /// <summary>Jobs of one level do not depend on one another, and follow those of all lower levels.</summary>
    public long Level { get; set; }

    /// <summary>The line that an arrival comes from, or that the target departs on.</summary>
    public Window? Window { get; set; }

    /// <summary>The sums of the bundle that this one leads.</summary>
    public List<Job> Rows { get; } = [];

    /// <summary>The indices of the slots that a bundle always reads, in order.</summary>
    public int[] Columns { get; set; } = [];

    /// <summary>The gate of the bundle's other slots; zero if it has none.</summary>
    public Slot Gate { get; set; }

    public Place Place => Window is { } window ? new(window.Newest, uint.MaxValue) : new(target, 0);

    public static Job Of(int wake, WeightedSum sum)
    {
        bool plain = sum.Terms is [{ Weight: 1 }] or [{ Weight: 1 }, { Weight: -1 }] or [{ Weight: -1 }, { Weight: 1 }];
        return new(plain ? Kind.Difference : Kind.OneSum, wake, sum.Target, sum.Terms);
    }

    /// <summary>Those past the last add nothing.</summary>
    public Term Term(int index) => index < terms.Length ? terms[index] : default;

    /// <summary>The operand of a difference that has a sign; the slot of zero if none has.</summary>
    public Slot Operand(int sign)
    {
        foreach (var term in terms)
        {
            if (term.Weight == sign)
                return term.Slot;
        }

        return Slot.Zero;
    }
}

/// <summary>A delay's share of the tape, from the oldest of the samples that arrive to the one that departs.</summary>
/// <param name="wake">That of the sum that writes it.</param>
internal sealed class Window(Travel travel, float? reflection, int wake)
{
    public int Wake => wake;

    public int Length => reflection is null ? travel.Whole + 2 : (2 * travel.Whole) + 3;

    public float? Reflection => reflection;

    public float Fraction => (float)travel.Fraction;

    public Slot Oldest { get; set; }

    public Slot Newest => Oldest + (Length - 1);
}
