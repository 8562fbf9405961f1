using CoordSim.Models.Scenarios;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Results;

/// <summary>What a result is a result of: a scenario, or a plain data file.</summary>
/// <param name="Hash">SHA-256, in hexadecimal, of all the input.</param>
/// <param name="Seed">Null where nothing is random.</param>
/// <param name="Warnings">Those of the input.</param>
/// <param name="ResolvedYaml">The text of scenario.yaml; null where there is no scenario.</param>
internal sealed record Subject(string Name, string Hash, long? Seed, IReadOnlyList<string> Warnings, string? ResolvedYaml)
{
    public static Subject Of(LoadedScenario loaded) =>
        new(loaded.Scenario.Name, loaded.Hash, loaded.Scenario.Run.Seed, loaded.Warnings, loaded.ResolvedYaml);

    /// <summary>For a command that does not follow the years of a service life, and must say which one it takes.</summary>
    public Subject InLastYear(Scenario scenario) => scenario.ServiceLife is null ? this : this with
    {
        Warnings = [.. Warnings, "This command takes each strength as 'ageing' leaves it in the last year of the service life."],
    };
}
