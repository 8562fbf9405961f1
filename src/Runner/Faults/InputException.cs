namespace CoordSim.Runner.Faults;

/// <summary>The input is at fault. The message is complete as it stands: one fault a line, each with its place and cure.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>Set if there is one fault, which a caller may list with others.</summary>
    public Fault? Fault { get; init; }

    /// <summary>Each of its faults; empty if it has only its message.</summary>
    public IReadOnlyList<Fault> Faults { get => Fault is null ? field : [Fault]; init; } = [];

    public static InputException Of(IReadOnlyList<Fault> faults) =>
        faults is [var only] ? only.ToException() : new(string.Join('\n', faults)) { Faults = faults };
}
