using System.Diagnostics;
using System.Globalization;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using System.Text.Json.Nodes;

namespace CoordSim.Benchmarks.Commands;

/// <summary>Strokes a second on one core, beside ngspice on the same circuit. Both pay for their start-up.</summary>
internal sealed class SpiceComparison(Bench bench)
{
    private const int Strokes = 200_000, SpiceRuns = 5;

    /// <summary>How far a peak may lie from ngspice's.</summary>
    private const double Tolerance = 0.01;

    public void Print()
    {
        Cost.Of(Replay());
        string netlist = bench.PathOf("timed.cir");
        File.WriteAllLines(netlist, File.ReadLines(bench.PathOf("replay/event.cir")).Select(AtEqualStep));
        var spice = Enumerable.Range(0, SpiceRuns).Select(_ => Cost.Of(new ProcessStartInfo("ngspice", ["-b", netlist])))
            .OrderBy(cost => cost.Processor).ElementAt(SpiceRuns / 2);
        double[] expected =
        [
            .. spice.Output.Split('\n').Where(line => line.StartsWith("peak_", StringComparison.Ordinal))
                .Select(line => double.Parse(line.Split('=')[1], CultureInfo.InvariantCulture)),
        ];
        if (expected.Length == 0)
            throw new BenchException($"ngspice printed no peak:\n{spice.Output}");

        Bench.Heading("Solver", "Highest peak", "Largest difference", "Processor time a stroke", "Times ngspice");
        Bench.Row("ngspice", $"{expected.Max():0.0} kV", "", $"{1e3 * spice.Processor:0} ms", "1");
        foreach (var (bits, switchedOff) in Widths())
        {
            var units = JsonNode.Parse(Narrowed(Replay()).Output)!["units"]!.AsObject();
            double[] peaks = [.. units.Select(unit => (double)unit.Value!["peak_kv"]!)];
            double apart = peaks.Zip(expected, (ours, theirs) => Math.Abs((ours / theirs) - 1)).Max();
            if (peaks.Length != expected.Length || !(apart <= Tolerance))
                throw new BenchException($"At {bits} bits the peaks are {string.Join(' ', peaks)} kV, not {string.Join(' ', expected)}.");

            var run = Narrowed(bench.Run(Bench.Line345, bench.Share(Strokes), threads: 1));
            double each = run.Processor / Bench.EventsOf(run);
            Bench.Row(
                $"CoordSim, {bits}-bit registers",
                $"{peaks.Max():0.0} kV",
                $"{100 * apart:0.00} %",
                $"{1e6 * each:0.0} µs",
                Bench.Count(spice.Processor / each));

            Cost Narrowed(ProcessStartInfo program)
            {
                if (switchedOff is not null)
                    program.Environment[switchedOff] = "0";
                return Cost.Of(program);
            }
        }
    }

    /// <summary>Each width that the processor has, and the variable that keeps the runtime from wider ones.</summary>
    private static IEnumerable<(int Bits, string? SwitchedOff)> Widths()
    {
        if (Vector512.IsHardwareAccelerated)
            yield return (512, null);
        if (Vector256.IsHardwareAccelerated)
            yield return (256, Vector512.IsHardwareAccelerated ? "DOTNET_EnableAVX512" : null);
        yield return (128, Avx2.IsSupported ? "DOTNET_EnableAVX2" : null);
    }

    /// <summary>An exported netlist asks for half the step and a tight tolerance, which would flatter the ratio.</summary>
    private static string AtEqualStep(string card) => card.Split(' ') switch
    {
        [".tran", var step, var duration, ..] => $".tran {step} {duration} 0 {step} uic",
        [".options", ..] => ".options abstol=1e-3 vntol=1e-1",
        _ => card,
    };

    private ProcessStartInfo Replay() => Bench.Coordsim(
    [
        "replay", Bench.Line345, "--set", "run.sampling=plain", "--group", "stroke", "--event", "1", "--spice",
        "--out", bench.PathOf("replay"),
    ]);
}
