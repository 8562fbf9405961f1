using CoordSim.Engine.Studies;
using CoordSim.Engine.Sweeps;
using CoordSim.Models.Events;
using CoordSim.Models.Insulation;
using CoordSim.Models.Scenarios;
using CoordSim.Tests.Engine.Studies;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Engine.Sweeps;

public sealed class CheckpointTests
{
    private static readonly Account OnLine = new("line", new(0.9, 0.1));

    [Theory]
    [InlineData("drawn", 10)]
    [InlineData("resting", 6)]
    [InlineData("recorded", 6)]
    [InlineData("reclosures", 6)]
    [InlineData("circuit", 3)]
    [InlineData("line", 2)]
    public void A_piece_stopped_at_any_blocks_ends_with_the_same_bits(string kind, int cases)
    {
        var swept = new Swept(3, point => Of(kind, point));
        var (whole, offered) = Run(swept, 2, null);
        Assert.All(whole!, result => Assert.Null(result.Failure));
        Gen.Select(Gen.Int[1, offered.Count], Gen.Int[1, offered.Count], Gen.Int[1, 3], Gen.Int[1, 3]).Holds(
            (killed, stopped, threads, laterThreads) =>
            {
                // A kill leaves the state that was last due, and a stop leaves its own.
                var (ended, states) = Run(swept, threads, offered[killed - 1], stopAfter: stopped / 2);
                Assert.Equal(whole, ended ?? Run(swept, laterThreads, states[^1]).Results);
            },
            cases);
    }

    [Fact]
    public void Finished_blocks_are_not_run_again()
    {
        var swept = new Swept(3, point => Of("drawn", point));
        var offered = Run(swept, 1, null).States;

        // The one simulation's pilot is passed, and then come the last two blocks.
        Assert.Equal(offered[^3..], Run(swept, 1, offered[^3]).States);
    }

    [Fact]
    public void A_damaged_or_foreign_state_starts_the_piece_afresh()
    {
        var swept = new Swept(3, point => Of("recorded", point));
        var (whole, offered) = Run(swept, 1, null);
        byte[] state = offered[offered.Count / 2];
        Gen.Select(Gen.Int[0, state.Length - 1], Gen.Bool).Holds(
            (place, cut) => Afresh(cut ? state[..place] : [.. state[..place], (byte)~state[place], .. state[(place + 1)..]]), count: 20);
        Afresh(Run(new(2, point => Of("recorded", point)), 1, null).States[^1]);

        void Afresh(byte[] unfit)
        {
            var (results, states) = Run(swept, 1, unfit);
            Assert.Equal(whole, results);
            Assert.Equal(offered.Count, states.Count);
        }
    }

    /// <returns>No results if it was stopped, and every state that it offered.</returns>
    private static (IReadOnlyList<PointResult>? Results, List<byte[]> States) Run(
        Swept swept, int threads, byte[]? resume, int stopAfter = int.MaxValue)
    {
        using var stop = new CancellationTokenSource();
        List<byte[]> states = [];
        try
        {
            var run = swept.RunAsync(Assert.Single(swept.Plan.Pieces), threads, new(resume, () => true, Keep), stop.Token);
            return (run.GetAwaiter().GetResult(), states);
        }
        catch (OperationCanceledException)
        {
            return (null, states);
        }

        Task Keep(byte[] state)
        {
            states.Add(state);
            return states.Count > stopAfter ? stop.CancelAsync() : Task.CompletedTask;
        }
    }

    private static Study Of(string kind, int point) => kind switch
    {
        "drawn" => Swept.AtIndex(3 + point, new(Precision: 0.015)),
        "resting" => Swept.AtIndex(1 + (point * point), new(MaxEvents: 100_000, Sampling: SamplingMethod.Plain)),
        "recorded" => Made.Study(new(), Made.Group("records", 0, Made.Strength(90 + point, 3), 0) with
        {
            Source = new RecordedStress([[.. Enumerable.Range(0, 3001).Select(row => row * 37 % 101.0)]]),
        }),
        "reclosures" => Reclosed(2 - (0.2 * point)) with { Existing = Reclosed(2.5) },
        "circuit" => CutShort(Line(point, new(Events: 600))),
        _ => Line(point, new(Precision: 0.2, MaxEvents: 2500)),
    };

    /// <summary>One circuit, whose run ends while peaks still rise, so that there are warnings to keep.</summary>
    private static Study CutShort(Study line)
    {
        var source = (CircuitStress)line.Groups[0].Source;
        var brief = new CircuitStress(source.Space, source.Variants[0] with { Duration = 0.5e-6 });
        return line with { Groups = [line.Groups[0] with { Source = brief }] };
    }

    private static Study Line(int point, RunSettings run) => Planner.Plan(new("line")
    {
        Lightning = Lines.Climate,
        Lines = [Lines.Fir with { Insulators = Lines.Strength(500e3 + (50e3 * point)), Model = new(TowersEachSide: 0, Duration: 3e-6) }],
        Run = run,
    });

    private static Study Reclosed(double index) => Made.Study(
        new(Precision: 0.02),
        OfLine("closing", OperationKind.Closing, index),
        OfLine("reclosure", OperationKind.ThreePoleReclosure, index - 1));

    private static EventGroup OfLine(string name, OperationKind kind, double index) =>
        Made.Group(name, 1, Made.AtIndex(index, 0.3), Made.Stress(0)) with
        {
            Operation = new(kind, "line"),
            Units = [Made.Unit("string", Made.AtIndex(index, 0.3), Phases.A, account: OnLine)],
        };
}
