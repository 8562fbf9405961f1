using System.CommandLine;
using System.Globalization;
using CoordSim.Engine.Replays;
using CoordSim.Engine.Studies;
using CoordSim.Models.Events;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Netlists;
using CoordSim.Runner.Plots;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

internal sealed class ReplayCommand : ResultCommand
{
    private readonly ScenarioOptions scenario;

    private readonly Option<string> group = new("--group") { HelpName = "G", Required = true, Description = "The event's group" };

    private readonly Option<string> number = new("--event") { HelpName = "N", Required = true, Description = "Its number, from 1" };

    private readonly Option<string?> level = new("--level")
    {
        HelpName = "NAME",
        Description = "Replay an event of 'coordsim levels', scored at this level",
    };

    private readonly Option<bool> spice = new("--spice")
    {
        Description = $"Also write {ReplaySummary.NetlistFile}, the event's netlist for ngspice",
    };

    public ReplayCommand()
        : base("replay", "Solve one event of a run again, and show its waveforms")
    {
        scenario = new(this);
        Add(group);
        Add(number);
        Add(level);
        Add(spice);
    }

    protected override Job Plan(ParseResult parsed)
    {
        var loaded = scenario.LoadStudy(parsed);
        string? levelName = parsed.GetValue(level);
        int place = levelName is null ? 0 : IndexOf("--level", levelName, [.. loaded.Levels.Select(each => each.Name)]);
        Study[] studies =
            levelName is null ? [Planner.Plan(loaded.Scenario)] : [.. loaded.Levels.Select(each => Planner.Plan(each.Scenario))];
        var study = studies[place];
        int index = IndexOf("--group", parsed.GetRequiredValue(group), [.. study.Groups.Select(each => each.Name)]);
        var replay = new Replay(studies, place, index);
        long chosen = EventNumber(parsed.GetRequiredValue(number), study.Groups[index], replay.LastEvent);
        RefuseLongRecording(study.Groups[index]);

        // Half an event is worth nothing, so it is solved while Ctrl-C still quits at once.
        var replayed = replay.Run(chosen);
        var summary = ReplaySummary.Of(replayed, levelName, parsed.GetValue(spice));
        string[] plots = [WaveformPlots.Voltages, WaveformPlots.Front, WaveformPlots.Currents];
        string[] files = summary.Waveforms ? [WaveformTable.Name, .. plots.Select(PlotFolder.FileOf)] : [];
        return new(
            scenario.Path(parsed),
            Subject.Of(loaded).InLastYear(loaded.Scenario),
            summary.Netlist ? [.. files, ReplaySummary.NetlistFile] : files,
            bench => WriteAsync(replayed, summary, [.. Warnings(replayed, parsed.GetValue(spice))], bench));
    }

    private static int IndexOf(string option, string name, string[] known) => Array.IndexOf(known, name) is >= 0 and var index
        ? index
        : throw Refusal(option, $"unknown {option[2..]} {Wording.Quote(name)}; {Wording.Suggest(name, known)}");

    private static long EventNumber(string text, EventGroup group, long last)
    {
        if (long.TryParse(text, CultureInfo.InvariantCulture, out long value) && value >= 1 && value <= last)
            return value;
        string name = Wording.Quote(group.Name);
        throw Refusal("--event", last == 0
            ? $"{name} never happens, so it has no events; choose another group"
            : $"{name} has no event {Wording.Quote(text)}; give a whole number from 1 to {last}");
    }

    private static void RefuseLongRecording(EventGroup group)
    {
        if (group.Source is CircuitStress source && source.Variants.Max(Recorder.Samples) is > WaveformTable.MostRows and var samples)
        {
            throw Refusal("--group", $"the waveforms of {Wording.Quote(group.Name)} have {samples:0} values, and a replay stores at most "
                + $"{WaveformTable.MostRows}; give its circuit a longer step or a shorter duration");
        }
    }

    private static InputException Refusal(string option, string message) => new Fault(new(option), message).ToException();

    private static IEnumerable<string> Warnings(ReplayedEvent replayed, bool spice)
    {
        var one = replayed.Event;
        if (spice && replayed.Circuit is null)
            yield return $"{one.Group.Name}: no netlist was written, since the group has no circuit.";
        var worst = one.Stresses.Stresses(0).ToArray().Zip(replayed.U50).MaxBy(unit => unit.First.Peak / unit.Second).First;
        if (worst.StillRising)
            yield return $"{one.Group.Name}: the most stressed unit's peak was still rising at the end. Lengthen the duration.";
        if (one.Stresses.Duties(0).ToArray().Any(duty => duty.StillConducting))
            yield return $"{one.Group.Name}: an arrester still conducts at the end, so its energy and charge are too low.";
    }

    private static async Task<Outcome> WriteAsync(ReplayedEvent replayed, ReplaySummary summary, string[] warnings, Workbench bench)
    {
        if (replayed.Circuit is { } circuit)
        {
            await WaveformTable.WriteAsync(bench.PathOf(WaveformTable.Name), replayed.Waveforms, circuit.Step, bench.Provenance(true));
            if (summary.Netlist)
                await File.WriteAllTextAsync(bench.PathOf(ReplaySummary.NetlistFile), Netlist.Of(bench.Subject.Name, replayed));
        }

        return new(summary, true, warnings);
    }
}
