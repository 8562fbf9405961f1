using System.Text.Json.Nodes;
using CoordSim.Models.Scenarios;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios;

/// <summary>A scenario without faults. Its text and hash are worked out only when asked for.</summary>
internal sealed class LoadedScenario(Scenario scenario, Node resolved, IReadOnlyList<string> warnings)
{
    public Scenario Scenario => scenario;

    /// <summary>The scenario at each of its levels, highest first.</summary>
    public IReadOnlyList<InsulationLevel> Levels { get; init; } = [];

    /// <summary>Each with its place.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>
    /// The scenario with its overrides and every default. It names data files by full paths, and so loads from any folder.
    /// </summary>
    public string ResolvedYaml => field ??= NodeWriter.ToYaml(resolved);

    /// <summary>SHA-256, in hexadecimal, of the resolved scenario and the content of its data files, wherever they lie.</summary>
    public string Hash => field ??= Fingerprint.OfText(NodeWriter.ToYaml(resolved, true));

    public JsonNode ResolvedJson() => NodeWriter.ToJson(resolved)!;
}
