using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Sweeps;

/// <summary>How a sweep was started.</summary>
/// <param name="Scenario">The full path of its file.</param>
/// <param name="Shards">Null if it was not split.</param>
internal sealed record Launch(DateTimeOffset Time, string Scenario, IReadOnlyList<string> Sets, int? Shards)
{
    /// <summary>The command that runs a shard, or without one the whole sweep.</summary>
    public string Command(string folder, Shard? shard) => string.Join(' ', (IEnumerable<string>)
    [
        "coordsim sweep",
        Shell.Word(Scenario),
        .. Sets.Select(set => $"--set {Shell.Word(set)}"),
        .. shard is null ? [] : new[] { $"--shard {shard}" },
        $"--out {Shell.Word(Path.GetFullPath(folder))}",
    ]);
}
