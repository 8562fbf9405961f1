using CoordSim.Runner.Faults;
using CoordSim.Runner.Samples;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Sections;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios;

/// <summary>A parsed scenario, which may be bound any number of times with other overrides. It reads each data file once.</summary>
internal sealed class ScenarioFile
{
    public const int LimitInMegabytes = 16;

    private readonly SampleStore samples = new();
    private readonly Extension read = new();
    private readonly string path;
    private readonly Node root;

    /// <exception cref="InputException">The file cannot be read, or is not YAML.</exception>
    public ScenarioFile(string path)
    {
        this.path = path;
        root = read.Read(path);
    }

    /// <param name="sets">Overrides, each as path=value.</param>
    /// <exception cref="InputException">With every fault that was found.</exception>
    public static LoadedScenario Load(string path, IReadOnlyList<string> sets) => new ScenarioFile(path).Bind(sets);

    /// <inheritdoc cref="Load"/>
    public LoadedScenario Bind(IReadOnlyList<string> sets)
    {
        var (document, _, binding) = Change(sets);
        var bound = BoundDocument.Of(document, binding);
        if (bound.Design is not null)
        {
            var place = bound.Root.Fields!.At(SweepSection.Sweep).Place;
            const string Note = "this command takes the scenario's own values, and not the sweep's; 'coordsim sweep' runs its points";
            binding.Warnings.Add(new(place, Note));
            if (bound.Faults.Count > 0)
                throw new InputException($"{binding.Faults.Report()}\n{new Fault(place, $"note: {Note}")}");
        }

        return bound.Loaded();
    }

    /// <summary>Whether the scenario has a sweep, sound or not.</summary>
    public bool HasSweep(IReadOnlyList<string> sets) => Change(sets).Document.At([SweepSection.Sweep.Name]) is not null;

    /// <summary>Checks every point of the scenario's sweep.</summary>
    /// <exception cref="InputException">There is no sweep, or with each distinct fault of any point.</exception>
    public SweepPoints Sweep(IReadOnlyList<string> sets)
    {
        var (document, overrides, ofInput) = Change(sets);
        var written = BoundDocument.Of(document, ofInput.Afresh());
        if (written.Design is { } design)
        {
            var points = new SweepBinding(written, design).Points(overrides, ofInput);
            return points.Base.Scenario.HasEvents ? points : throw new Fault(
                new(path), "the scenario has only a worksheet, and a sweep counts flashovers; add 'events', 'lines' or 'stations'")
                .ToException();
        }

        foreach (var fault in written.Faults)
            ofInput.Faults.Add(fault);
        ofInput.Faults.ThrowIfAny();
        throw new Fault(new(path), "the scenario has no 'sweep'; add one, such as sweep: { run.seed: [1, 2] }, or use 'coordsim run'")
            .ToException();
    }

    private (Node Document, Override[] Overrides, Binding Binding) Change(IReadOnlyList<string> sets)
    {
        var binding = new Binding(path, new(), samples) { Files = read.Files };
        foreach (var fault in read.Faults.All)
            binding.Faults.Add(fault);
        binding.Warnings.AddRange(read.Warnings);

        var document = root;
        List<Override> overrides = [];
        foreach (var change in sets.Select(set => Override.Parse(set, binding.Faults)).OfType<Override>())
        {
            document = change.ApplyTo(document, binding.Faults);
            overrides.Add(change);
        }

        return (document, [.. overrides], binding);
    }
}
