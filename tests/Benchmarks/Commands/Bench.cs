using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using CoordSim.Tests.Support;

namespace CoordSim.Benchmarks.Commands;

/// <summary>Starts the coordsim that was built with the benchmarks, in a folder that is removed afterwards.</summary>
/// <param name="quick">Whether to take a twentieth of the events, to try the benchmark itself.</param>
internal sealed class Bench(bool quick) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("coordsim-");
    private int runs;

    /// <summary>Eight wires on eleven towers with ionising footings.</summary>
    public static string Line345 { get; } = Repository.PathOf("tests", "Validation", "Cases", "double-circuit-risk", "scenario.yaml");

    public static string Machine =>
        $"{Environment.ProcessorCount} cores, {RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}";

    /// <summary>The program's own build, since the copy beside the benchmarks lacks the precompiled libraries.</summary>
    private static string Program =>
        Repository.PathOf("artifacts", "bin", "CoordSim.Runner", new DirectoryInfo(AppContext.BaseDirectory).Name, "coordsim");

    /// <summary>How many events a run says that it simulated.</summary>
    public static long EventsOf(Cost run) => JsonNode.Parse(run.Output)!["groups"]!.AsObject().Sum(group => (long)group.Value!["events"]!);

    public static ProcessStartInfo Coordsim(string[] arguments) => new(Program, [.. arguments, "--json"]);

    public static void Heading(params string[] columns)
    {
        Row(columns);
        Console.WriteLine($"|{string.Concat(columns.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Count(double number) => number.ToString(number < 1e4 ? "0" : "#,0", null).Replace(',', ' ');

    public long Share(long events) => quick ? events / 20 : events;

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>A run of so many plain events in each group.</summary>
    public ProcessStartInfo Run(string scenario, long events, int threads, params string[] settings) => Coordsim(
    [
        "run", scenario, "--threads", $"{threads}", "--out", PathOf($"run{++runs}"),
        .. settings.Concat([$"run.events={events}", "run.sampling=plain"]).SelectMany(setting => new[] { "--set", setting }),
    ]);

    public void Dispose() => folder.Delete(recursive: true);
}
