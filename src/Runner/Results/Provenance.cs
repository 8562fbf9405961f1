using System.Globalization;
using System.Reflection;

namespace CoordSim.Runner.Results;

/// <summary>Where a table came from, so that it can be traced after it has left its folder.</summary>
internal sealed record Provenance(long? Seed, string ScenarioHash, bool Finished)
{
    /// <summary>The version of the files' layout. It rises only when a field or column changes its meaning or goes.</summary>
    public const int Format = 1;

    public static string ProgramVersion { get; } =
        typeof(Provenance).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public Dictionary<string, string> Metadata() => new()
    {
        ["coordsim.format"] = Format.ToString(CultureInfo.InvariantCulture),
        ["coordsim.program_version"] = ProgramVersion,
        ["coordsim.seed"] = Seed?.ToString(CultureInfo.InvariantCulture) ?? "",
        ["coordsim.scenario_hash"] = ScenarioHash,
        ["coordsim.finished"] = Finished ? "true" : "false",
    };
}
