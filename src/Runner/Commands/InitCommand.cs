using System.CommandLine;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Terminal;

namespace CoordSim.Runner.Commands;

internal static class InitCommand
{
    /// <summary>A template is the embedded files that it names, its scenario first.</summary>
    private static readonly Template[] Templates =
    [
        new("line", "lightning on an overhead line, from its towers and wires", ["line.yaml"]),
        new("station", "lightning on a substation and its transformer, from its diagram and plan", ["station.yaml"]),
        new("circuit", "random strokes into a circuit with an arrester and a transformer", ["circuit.yaml"]),
        new("distribution", "switching surges with a known distribution, wet and dry", ["distribution.yaml"]),
        new("recorded", "peaks that were measured or computed elsewhere, from a CSV file", ["recorded.yaml", "recorded-peaks.csv"]),
    ];

    private static string[] Names => [.. Templates.Select(template => template.Name)];

    public static Command Create()
    {
        var name = new Argument<string?>("TEMPLATE")
        {
            Description = $"{Wording.List(Names)}; without one, they are listed",
            Arity = ArgumentArity.ZeroOrOne,
            HelpName = "TEMPLATE",
        };
        name.CompletionSources.Add(Names);
        var folder = new Option<string>("--out") { HelpName = "DIR", Description = "The folder to write to [default: the current one]" };
        var command = new Command("init", "Write a commented scenario to start from") { name, folder };
        command.SetAction(parsed => Console.Out.WriteLine(PlainText.Lines(
            parsed.GetValue(name) is { } chosen ? Write(Find(chosen), parsed.GetValue(folder) ?? "") : Listing())));
        return command;
    }

    private static string Listing() => string.Join(
        '\n', ["'coordsim init TEMPLATE' writes one of these:", .. Templates.Select(template => $"  {template.Name,-14}{template.Shows}")]);

    private static Template Find(string name) => Array.Find(Templates, template => template.Name == name) ?? throw new InputException(
        $"coordsim init: unknown template {Wording.Quote(name)}; {Wording.Suggest(name, Names)}");

    private static string Write(Template template, string folder)
    {
        string[] paths = [.. template.Files.Select(file => Path.Combine(folder, file))];
        var faults = new FaultList();
        if (File.Exists(folder))
            faults.Add(new(new(folder), "this is a file; give --out a folder"));
        foreach (string path in paths.Where(Path.Exists))
            faults.Add(new(new(path), "this exists already, and nothing was written; move it, or name another folder with --out"));
        faults.ThrowIfAny();

        Directory.CreateDirectory(Path.GetFullPath(Path.Combine(folder, ".")));
        foreach (string path in paths)
        {
            using var source = typeof(InitCommand).Assembly.GetManifestResourceStream(Path.GetFileName(path))!;
            using var target = new FileStream(path, FileMode.CreateNew);
            source.CopyTo(target);
        }

        string argument = paths[0].Contains(' ') ? $"\"{paths[0]}\"" : paths[0];
        return $"Wrote {string.Join(" and ", paths)}. Run it with:\n  coordsim run {argument}";
    }

    private sealed record Template(string Name, string Shows, string[] Files);
}
