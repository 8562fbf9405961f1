using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// All that is done in a time step, stage by stage. Each stage spans all islands, so that the processor always has
/// independent work at hand. Sealing plans the sums, delays and peaks into two routines; nothing changes after that.
/// </summary>
internal sealed class Schedule(double step, int steps)
{
    private Routine before = new(), after = new();
    private Tape tape;

    /// <summary>Seconds.</summary>
    public double Step => step;

    public int Steps => steps;

    public int SlotCount { get; private set; } = 1;

    public List<ILaneSetup> Setups { get; } = [];

    public Horizon Horizon { get; } = new();

    public Stage<Delay> Delays { get; } = new();

    public Stage<VaryingDelay> VaryingDelays { get; } = new();

    public Stage<TriangleSource> Sources { get; } = new();

    public Stage<HeidlerSource> HeidlerSources { get; } = new();

    public Stage<ConcaveSource> ConcaveSources { get; } = new();

    public Stage<TableSource> Tables { get; } = new();

    public Stage<Oscillator> Oscillators { get; } = new();

    /// <summary>What the standing voltages have changed by since time zero.</summary>
    public Stage<LaneProduct> Swings { get; } = new();

    /// <summary>The voltages that the ports would have if they drew no current.</summary>
    public Stage<WeightedSum> Drives { get; } = new();

    /// <summary>What the varying conductances add to the drives of the nonlinear ports.</summary>
    public Stage<LaneProduct> DriveCorrections { get; } = new();

    public Stage<FootingPort> Footings { get; } = new();

    public Stage<ArresterPort> Arresters { get; } = new();

    public Stage<CoupledPorts> Couplings { get; } = new();

    public Stage<LaneProduct> VaryingCurrents { get; } = new();

    /// <summary>All the ports of the islands that have gaps or switches.</summary>
    public Stage<Contacts> Contacts { get; } = new();

    public Stage<GapTimer> GapTimers { get; } = new();

    public Stage<ArresterMemory> ArresterMemories { get; } = new();

    /// <summary>The departing waves, and the changes in inductors and capacitors.</summary>
    public Stage<WeightedSum> Responses { get; } = new();

    public Stage<Storage> Storages { get; } = new();

    public Stage<DampedStorage> DampedStorages { get; } = new();

    public Stage<SeriesLoss> Losses { get; } = new();

    /// <summary>The voltages that detectors watch.</summary>
    public Stage<WeightedSum> Readings { get; } = new();

    public Stage<PeakDetector> Peaks { get; } = new();

    public Stage<CrestDetector> Crests { get; } = new();

    public Stage<SeverityDetector> Severities { get; } = new();

    public Stage<DutyDetector> Duties { get; } = new();

    /// <summary>Sets aside a run of slots, and gives the first.</summary>
    public Slot Reserve(int count = 1)
    {
        SlotCount += count;
        return Slot.Zero + (SlotCount - count);
    }

    /// <returns>A rough time for the run of one vector, in nanoseconds.</returns>
    public double Seal()
    {
        double cost = SealStages();
        var planner = new RoutinePlanner(this);
        (tape, before, after) = (planner.Tape, planner.Before, planner.After);
        return cost;
    }

    /// <summary>Takes the steps from first to last, leaving out the islands that no wave can have reached by then.</summary>
    [MethodImpl(Compile.Hot)]
    public void Advance<TLanes>(Workspace workspace, int first, int last)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var slots = workspace.View<TLanes>();
        int reach = Horizon.Within(first, last);
        var tables = Tables.Awake(reach);
        var oscillators = Oscillators.Awake(reach);
        var swings = Swings.Awake(reach);
        var contacts = Contacts.Awake(reach);
        var memories = ArresterMemories.Awake(reach);
        var dampedStorages = DampedStorages.Awake(reach);
        var losses = Losses.Awake(reach);
        var varyingDelays = VaryingDelays.Awake(reach);
        var sources = Sources.Awake(reach);
        var heidlerSources = HeidlerSources.Awake(reach);
        var concaveSources = ConcaveSources.Awake(reach);
        var corrections = DriveCorrections.Awake(reach);
        var footings = Footings.Awake(reach);
        var arresters = Arresters.Awake(reach);
        var couplings = Couplings.Awake(reach);
        var currents = VaryingCurrents.Awake(reach);
        var storages = Storages.Awake(reach);
        var crests = Crests.Awake(reach);
        var timers = GapTimers.Awake(reach);
        var severities = Severities.Awake(reach);
        var duties = Duties.Awake(reach);
        for (int now = first, moved = (first - 1) % tape.Slack; now <= last; now++)
        {
            if (++moved == tape.Slack)
            {
                tape.Rewind(workspace);
                moved = 0;
            }

            Run(sources, slots, now);
            Run(heidlerSources, slots, now);
            Run(concaveSources, slots, now);
            Run(tables, slots, now);
            Run(oscillators, slots, now);
            Run(swings, slots, now);
            Run(varyingDelays, slots, now);
            before.Run(slots, Slot.Zero + moved, reach);
            Run(corrections, slots, now);
            Run(footings, slots, now);
            Run(arresters, slots, now);
            Run(couplings, slots, now);
            Run(currents, slots, now);
            if (!contacts.IsEmpty)
                RunEach(contacts, slots, now, workspace);
            Run(timers, slots, now);
            Run(memories, slots, now);

            // The readings depend on the histories that this step began with, so the storages move on after them.
            after.Run(slots, Slot.Zero + moved, reach);
            Run(storages, slots, now);
            Run(dampedStorages, slots, now);
            Run(losses, slots, now);
            Run(crests, slots, now);
            Run(severities, slots, now);
            Run(duties, slots, now);
        }
    }

    /// <summary>Does what needs the whole run.</summary>
    public void Finish<TLanes>(Workspace workspace)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        foreach (ref readonly var detector in Severities.All)
            detector.Finish(workspace.View<TLanes>());
    }

    private double SealStages() =>
        Delays.Seal(steps) + VaryingDelays.Seal(steps) + Sources.Seal(steps) + Drives.Seal(steps) + DriveCorrections.Seal(steps)
        + Footings.Seal(steps) + Arresters.Seal(steps) + Couplings.Seal(steps) + VaryingCurrents.Seal(steps) + Responses.Seal(steps)
        + Storages.Seal(steps) + Readings.Seal(steps) + Peaks.Seal(steps) + Crests.Seal(steps) + Duties.Seal(steps)
        + HeidlerSources.Seal(steps) + ConcaveSources.Seal(steps)
        + Tables.Seal(steps) + Oscillators.Seal(steps) + Swings.Seal(steps) + Contacts.Seal(steps) + ArresterMemories.Seal(steps)
        + DampedStorages.Seal(steps) + Losses.Seal(steps) + GapTimers.Seal(steps) + Severities.Seal(steps);

    [MethodImpl(Compile.Inline)]
    private static void Run<TOperation, TLanes>(ReadOnlySpan<TOperation> operations, Slots<TLanes> slots, int now)
        where TOperation : struct, IOperation
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (!operations.IsEmpty)
            RunEach(operations, slots, now);
    }

    [MethodImpl(Compile.Hot)]
    private static void RunEach<TLanes>(ReadOnlySpan<Contacts> islands, Slots<TLanes> slots, int now, Workspace workspace)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        foreach (ref readonly var island in islands)
        {
            if (!island.StaysOpen(slots))
                island.Run(slots, now, workspace);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void RunEach<TOperation, TLanes>(ReadOnlySpan<TOperation> operations, Slots<TLanes> slots, int now)
        where TOperation : struct, IOperation
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Operations are read-only structs, but a call through a read-only reference to a type parameter would copy each one.
        foreach (ref readonly var operation in operations)
            Unsafe.AsRef(in operation).Run(slots, now);
    }
}
