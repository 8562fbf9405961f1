using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>A gap, which has a strength, or a switch, which has the step after which it is shut.</summary>
/// <param name="Strength">The place in a lane's row of the positive one, which the negative one follows.</param>
internal sealed record Contact(int? Strength, EventValue? LastOpenStep);

/// <summary>
/// The ports of an island that has gaps or switches. It solves them, and looks whether a contact has passed its limit. In a lane
/// where one has, it shuts the contact, has the lane's weights worked out anew, and solves the step again. In that step a gap holds
/// its strength, so that however steep a front is, no more than that gets by. A contact that is open in all lanes is only looked at.
/// </summary>
/// <param name="impedances">Between all ports under the base values, row by row.</param>
internal readonly unsafe struct Contacts(Contact[] contacts, PortSetup setup, double[] impedances, Slot first) : IStaged, ILaneSetup
{
    /// <summary>The limit of a contact that is shut.</summary>
    private const double Unreachable = 1e30;

    /// <summary>A gap holds this much over its strength, so that rounding cannot hide its flashover from a probe.</summary>
    private const double Margin = 1.00002;

    private const int Upper = 0, Lower = 1, Watched = 2, Held = 3, ContactSize = 4;

    private readonly int count = setup.Count, varying = setup.Varying, linear = setup.Varying + contacts.Length;
    private readonly float[] drops = [.. impedances.Select(impedance => (float)-impedance)];
    private readonly bool[] timed = [.. contacts.Select(contact => contact.Strength is null)];
    private readonly Slot weights = setup.Weight(0, 0);
    private readonly Slot[] nonlinear = [.. setup.Nonlinear.Select(port => port.Current)];
    private readonly CoupledPorts coupling = setup.Coupling.GetValueOrDefault();
    private readonly bool drawsWhileOpen = !setup.IsQuiet;
    private readonly bool hasSwitches = contacts.Any(contact => contact.Strength is null);

    public double Cost => (2 * contacts.Length) + (0.5 * linear * count) + (setup.Coupling?.Cost ?? 0);

    /// <summary>The drives of the linear ports, less the voltages that they hold.</summary>
    private Slot Causes => Current(count);

    /// <summary>Holds a bit for each contact that is shut in some lane.</summary>
    public Slot AnyShut => Causes + linear;

    /// <summary>The currents that are zero in all lanes until a contact shuts in one.</summary>
    public IEnumerable<Slot> Dormant => Enumerable.Range(0, count).Where(setup.IsDormant).Select(Current);

    public static int Size(int ports, int contacts) => (3 * ports) + 1 + (ContactSize * contacts);

    /// <summary>A port's voltage while none draws a current. That of a contact includes the standing voltage.</summary>
    public Slot Drive(int port) => first + port;

    public Slot Current(int port) => first + (count + port);

    /// <summary>The slot that tells <see cref="IsShut"/> the state of a contact.</summary>
    public Slot State(int contact) => Own(contact) + Upper;

    public static bool IsShut(Lane lane, Slot state) => lane[state] > 0.9 * Unreachable;

    /// <summary>The slot of a gap's whole voltage, given that of its state.</summary>
    public static Slot VoltageOf(Slot state) => state + (Watched - Upper);

    /// <summary>Leaves it to <see cref="Trip"/> to shut a gap, and gives the magnitudes of the strengths that it had.</summary>
    public static (double Positive, double Negative) Disarm(Lane lane, Slot state)
    {
        var strengths = (lane[state + Upper], -lane[state + Lower]);
        (lane[state + Upper], lane[state + Lower]) = (Unreachable / 2, -Unreachable / 2);
        return strengths;
    }

    /// <summary>Takes all but a volt of strength from a gap in some lanes, unless it is shut there.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Trip<TLanes>(Slots<TLanes> slots, Slot state, TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(state);
        mask &= TLanes.Above((float)(0.9 * Unreachable), own[Upper]);
        if (TLanes.Any(mask))
            (own[Upper], own[Lower]) = (TLanes.Select(mask, 1f, own[Upper]), TLanes.Select(mask, -1f, own[Lower]));
    }

    public void Load(Lane lane)
    {
        for (int k = 0; k < contacts.Length; k++)
        {
            var (upper, lower) = contacts[k].Strength is { } place
                ? (lane.Draws[place], lane.Draws[place + 1])
                : (lane.Value(contacts[k].LastOpenStep!), Unreachable);
            (lane[Own(k) + Upper], lane[Own(k) + Lower]) = (Math.Clamp(upper, 0, Unreachable / 2), -lower);
        }
    }

    /// <summary>Does the whole step if no port draws a current and no gap has passed its strength, as is usual.</summary>
    [MethodImpl(Compile.Inline)]
    public bool StaysOpen<TLanes>(Slots<TLanes> slots)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (drawsWhileOpen || hasSwitches || *(ulong*)slots.From(AnyShut) != 0)
            return false;
        TLanes excess = 0f;
        for (TLanes* drive = slots.From(Drive(varying)), end = slots.From(Drive(linear)), own = slots.From(Own(0)); drive < end; drive++)
        {
            var watched = own[Watched] = *drive;
            excess = TLanes.Max(excess, TLanes.Max(watched - own[Upper], own[Lower] - watched));
            own += ContactSize;
        }

        return !TLanes.Any(TLanes.Above(excess, 0f));
    }

    [MethodImpl(Compile.Hot)]
    public void Run<TLanes>(Slots<TLanes> slots, int step, Workspace workspace)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ulong* shut = (ulong*)slots.From(AnyShut);
        Solve(slots, *shut, TLanes.All);
        var passed = Watch(slots, *shut, step);
        if (!TLanes.Any(passed))
            return;

        for (; TLanes.Any(passed); passed = Watch(slots, *shut, step))
        {
            for (int lane = 0; lane < TLanes.Count; lane++)
            {
                if (((int*)&passed)[lane] != 0)
                    *shut |= Shut(workspace.Lane(lane));
            }

            Solve(slots, *shut, passed);
        }

        for (int k = 0; k < contacts.Length; k++)
            slots[Own(k) + Held] = 0f;
    }

    private Slot Own(int contact) => AnyShut + (1 + (contact * ContactSize));

    /// <summary>An open contact has weights of zero, so leaving it out changes no bit of any lane.</summary>
    [MethodImpl(Compile.Inline)]
    private bool Draws(int port, ulong shut) => port < varying || port >= linear || (shut >> (port - varying) & 1) != 0;

    [MethodImpl(Compile.Inline)]
    private void Solve<TLanes>(Slots<TLanes> slots, ulong shut, in TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (shut != 0 || drawsWhileOpen)
            FindCurrents(slots, shut, mask);
    }

    [MethodImpl(Compile.Hot)]
    [SkipLocalsInit]
    private void FindCurrents<TLanes>(Slots<TLanes> slots, ulong shut, in TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes* drives = slots.From(first), currents = slots.From(Current(0)), causes = slots.From(Causes), matrix = slots.From(weights);
        int* drawing = stackalloc int[linear];
        int drawn = 0, all = count;
        for (int k = 0; k < linear; k++)
        {
            causes[k] = k < varying ? drives[k] : drives[k] - slots[Own(k - varying) + Held];
            if (Draws(k, shut))
                drawing[drawn++] = k;
        }

        if (nonlinear.Length > 0)
        {
            var open = slots.From(coupling.Open(0));
            for (int port = linear; port < all; port++)
            {
                var drive = drives[port];
                for (int i = 0; i < drawn; i++)
                    drive = TLanes.MultiplyAdd(matrix[(drawing[i] * all) + port], causes[drawing[i]], drive);
                *open++ = drive;
            }

            coupling.Solve(slots, mask);
            for (int port = linear; port < all; port++)
                currents[port] = slots[nonlinear[port - linear]];
        }

        for (int row = 0; row < drawn; row++)
        {
            var own = matrix + (drawing[row] * all);
            TLanes current = 0f;
            for (int i = 0; i < drawn; i++)
                current = TLanes.MultiplyAdd(own[drawing[i]], causes[drawing[i]], current);
            for (int port = linear; port < all; port++)
                current = TLanes.MultiplyAdd(own[port], currents[port], current);
            currents[drawing[row]] = current;
        }
    }

    /// <returns>The mask of the lanes in which a contact has passed a limit.</returns>
    [MethodImpl(Compile.Inline)]
    private TLanes Watch<TLanes>(Slots<TLanes> slots, ulong shut, int step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes* currents = slots.From(Current(0)), own = slots.From(Own(0));
        TLanes excess = 0f;
        bool drawing = shut != 0 || drawsWhileOpen;
        for (int k = 0; k < timed.Length; k++, own += ContactSize)
        {
            var watched = timed[k] ? (float)step : slots[Drive(varying + k)];
            for (int port = 0; drawing && !timed[k] && port < count; port++)
            {
                if (Draws(port, shut))
                    watched = TLanes.MultiplyAdd(drops[((varying + k) * count) + port], currents[port], watched);
            }

            own[Watched] = watched;
            excess = TLanes.Max(excess, TLanes.Max(watched - own[Upper], own[Lower] - watched));
        }

        return TLanes.Above(excess, 0f);
    }

    /// <summary>Shuts a switch that is due, or else the gap that is furthest over its strength, which may relieve the others.</summary>
    /// <returns>A bit for each contact that is now shut in the lane.</returns>
    private ulong Shut(Lane lane)
    {
        (int Contact, double Ratio, double Limit) worst = default;
        ulong shut = 0;
        for (int k = 0; k < contacts.Length; k++)
        {
            double watched = lane[Own(k) + Watched], limit = lane[Own(k) + (watched > 0 ? Upper : Lower)];
            double ratio = timed[k] ? (watched > limit ? double.MaxValue : 0) : watched / limit;
            worst = ratio > worst.Ratio ? (k, ratio, limit) : worst;
            shut |= IsShut(lane, State(k)) ? 1UL << k : 0;
        }

        var own = Own(worst.Contact);
        (lane[own + Upper], lane[own + Lower]) = (Unreachable, -Unreachable);
        lane[own + Held] = timed[worst.Contact] ? 0 : Margin * worst.Limit;
        shut |= 1UL << worst.Contact;
        setup.Tune(lane, shut);
        return shut;
    }
}
