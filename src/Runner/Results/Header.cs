namespace CoordSim.Runner.Results;

/// <summary>The fields that every command's summary.json has. The command's own stand before the warnings.</summary>
/// <param name="Command">The command that wrote the folder, and so the kind of result that it holds.</param>
/// <param name="Seed">Null where nothing is random.</param>
/// <param name="Warnings">Those of the input, then those of the computation.</param>
internal sealed record Header(
    int Format,
    string Command,
    string ProgramVersion,
    string Name,
    string ScenarioHash,
    long? Seed,
    bool Finished,
    IReadOnlyList<string> Warnings);
