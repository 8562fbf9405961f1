using System.CommandLine;
using CoordSim.Models.Ageing;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Life;
using CoordSim.Runner.Scenarios.LifeModels;

namespace CoordSim.Runner.Commands.Life;

/// <summary>Opens a life model, with the flags that state the units which it or a table lacks.</summary>
internal sealed class ModelFlags
{
    private readonly Option<string?> time = Value("--time-unit", "UNIT", $"The unit of times that have none: {LifeUnits.TimeExamples}");

    private readonly Option<string?> stress =
        Value("--stress-unit", "UNIT", $"The unit of stresses that have none, such as {LifeUnits.StressExamples}");

    public ModelFlags(Command command)
    {
        command.Options.Add(time);
        command.Options.Add(stress);
    }

    public static Option<string?> Value(string name, string help, string description) =>
        new(name) { HelpName = help, Description = description };

    /// <summary>A flag's value in SI units, which must be above zero; null if the flag is not given.</summary>
    /// <param name="unit">That of a bare number.</param>
    public static double? Positive(ParseResult parsed, Option<string?> flag, Unit unit) =>
        parsed.GetValue(flag) is { } text ? Positive(flag.Name, text, unit) : null;

    public static double Positive(string flag, string text, Unit unit) =>
        ColumnUnits.Read(flag, text, unit.Symbol) * unit.Factor is var value and > 1e-18 and < 1e18
            ? value
            : throw new Fault(new(flag), $"{Wording.Quote(text)} must be above zero, and from 1e-18 to 1e18 in SI units").ToException();

    public Unit? TimeUnit(ParseResult parsed) => UnitOf(parsed, time, LifeUnits.Time, LifeUnits.TimeExamples);

    public Unit? StressUnit(ParseResult parsed) => UnitOf(parsed, stress, LifeUnits.Stress, LifeUnits.StressExamples);

    /// <summary>The file with its model in SI units.</summary>
    /// <exception cref="InputException">The file is at fault, or a unit is stated nowhere.</exception>
    public ModelFile Open(ParseResult parsed, string path)
    {
        var file = ModelFile.Read(path);
        var model = file.Model.Stating(TimeUnit(parsed), StressUnit(parsed));
        Fault Lacks(string noun, string example) =>
            new(new(path), $"the model's unit of {noun} is not stated; give --{noun}-unit, or add a line such as '{noun}_unit: {example}'");
        Fault?[] faults =
        [
            model.TimeUnit is null ? Lacks("time", "h") : null,
            model is { StressUnit: null, Law.UsesStress: true } ? Lacks("stress", "kV") : null,
        ];
        return model.HasUnits ? file with { Model = model } : throw InputException.Of([.. faults.OfType<Fault>()]);
    }

    /// <summary>Refuses a flag that states a unit which nothing has, since whoever gave it believes something false.</summary>
    public void RequireUse(ParseResult parsed, Unit?[] times, Unit?[] stresses)
    {
        foreach (var (flag, stated, inUse) in new[] { (time, TimeUnit(parsed), times), (stress, StressUnit(parsed), stresses) })
        {
            if (stated is not null && !inUse.Any(unit => unit?.Symbol == stated.Symbol))
                throw new Fault(new(flag.Name), "no value lacks a unit, and this flag converts none; leave it out").ToException();
        }
    }

    private static Unit? UnitOf(ParseResult parsed, Option<string?> flag, Func<string, Unit?> find, string examples) =>
        parsed.GetValue(flag) is { } symbol
            ? find(symbol) ?? throw new Fault(new(flag.Name), $"it takes {examples}, not {Wording.Quote(symbol)}").ToException()
            : null;
}
