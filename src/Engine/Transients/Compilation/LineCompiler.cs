using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>Carries the waves along the lines whose waves share one speed.</summary>
internal sealed class LineCompiler(Schedule schedule)
{
    private readonly Dictionary<Line, VaryingTravel> varying = new(ReferenceEqualityComparer.Instance);

    /// <summary>The first slot in which each sender's waves arrive.</summary>
    private readonly Dictionary<LineEnd, Slot> delivered = [];

    /// <summary>
    /// Whether an island only sends a fixed share of one wire's wave back, as the tip of a rod or a constant footing does.
    /// Unless it is probed it need not be stepped, since one delay can take the wave there and back.
    /// </summary>
    public bool IsDeadEnd(Island island) =>
        island is { Starts: false, Wake: not Island.Never, Ends: [{ Line: Line line, Nodes.Length: 1, Basis.IsFull: true }] }
        && island.Links.All(link => link.IsFixedConductance) && WaveReach.FixedTravel(line, schedule) is not null;

    /// <summary>Adds a delay for each pattern that an end can send, and gives the ends their slots.</summary>
    public void Connect(IEnumerable<Island> stepped, IEnumerable<Island> deadEnds)
    {
        LineEnd[] ends = [.. stepped.SelectMany(island => island.Ends).Where(end => end.Modal is null)];
        var turning = deadEnds.Select(island => island.Ends[0]).ToDictionary(end => end.Sender);
        foreach (var end in ends.Where(end => end.Sends))
        {
            end.Departing = schedule.Reserve(end.Basis.Patterns.Count);
            if (turning.TryGetValue(end, out var dead))
                Echo(end, dead);
            else
                Carry(end, (Line)end.Line);
        }

        foreach (var end in ends)
            end.Arriving = delivered[end.Sender];
    }

    private void Echo(LineEnd end, LineEnd dead)
    {
        double reflection = Island.Across(dead.Island.Matrix.Solve(dead.Injection([1])), dead.Nodes[0]) - 1;
        var travel = WaveReach.FixedTravel((Line)end.Line, schedule)!.Value;
        schedule.Delays.Add(end.Island.Wake, new(end.Departing, delivered[dead] = schedule.Reserve(), travel, (float)reflection));
    }

    private void Carry(LineEnd end, Line line)
    {
        var travel = WaveReach.FixedTravel(line, schedule);
        if (travel is null && !varying.ContainsKey(line))
            schedule.Setups.Add(varying[line] = new(line, schedule.Reserve(VaryingTravel.Size), schedule.Step, schedule.Steps));

        // A line is awake while either end is, since it must deliver what it holds after its sender has gone to sleep.
        int patterns = end.Basis.Patterns.Count, wake = Math.Min(end.Island.Wake, end.Far.Island.Wake);
        var arriving = delivered[end] = schedule.Reserve(patterns);
        for (int k = 0; k < patterns && end.Island.Wake != Island.Never; k++)
        {
            if (travel is { } time)
                schedule.Delays.Add(wake, new(end.Departing + k, arriving + k, time));
            else
                schedule.VaryingDelays.Add(wake, new(end.Departing + k, arriving + k, schedule.Reserve(), varying[line]));
        }
    }
}
