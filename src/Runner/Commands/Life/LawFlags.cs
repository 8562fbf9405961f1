using System.CommandLine;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Life;
using CoordSim.Runner.Life.Laws;
using CoordSim.Runner.Life.Rising;

namespace CoordSim.Runner.Commands.Life;

/// <summary>The flags of 'life fit' that tie life to one or two stresses.</summary>
internal sealed class LawFlags
{
    public LawFlags(Command command)
    {
        Law.HelpName = "LAW";
        foreach (var option in All)
            command.Options.Add(option);
    }

    public Option<string[]> Stress { get; } = new("--stress")
    {
        HelpName = "COLUMN",
        Description = "The voltage, field or temperature at which each specimen aged; twice for two stresses",
    };

    public Option<string?> StressUnit { get; } =
        new("--stress-unit") { HelpName = "UNIT", Description = "The unit of the stress, if the header has none, such as kV or kV/mm" };

    public Option<string?> Temperature { get; } =
        LifeOptions.Column("--temperature", "The temperature, in °C unless the header says; for crine it may be one value");

    public Option<string?> Law { get; } =
        LifeOptions.Word("--law", LawForms.Names, $"{string.Join(", ", LawForms.Names)} [default: power, arrhenius or both]");

    public Option<string[]> At { get; } =
        new("--at") { HelpName = "VALUE", Description = "The service stress at which to give lives; twice for two stresses" };

    public Option<string[]> Reference { get; } = new("--reference")
    {
        HelpName = "VALUE",
        Description = "Where the law's constants hold, as for --at [default: the lowest tested; for montanari the highest]",
    };

    private Option[] All => [Stress, StressUnit, Temperature, Law, At, Reference];

    public bool Given(ParseResult parsed) => All.Any(option => parsed.GetResult(option) is { Implicit: false });

    /// <exception cref="Faults.InputException">The flags do not suit the law, or the sample cannot give it.</exception>
    public Regression Read(ParseResult parsed, Specimens specimens, SampleModel model)
    {
        var columns = StressColumns.Read(
            specimens.Table, parsed.GetValue(Law), parsed.GetValue(Stress) ?? [], parsed.GetValue(Temperature),
            parsed.GetValue(StressUnit));
        if (columns is { Stress.Values: var stresses, Second: null } && RisingRegression.IsOneRamp(stresses, specimens.Time.Values))
        {
            throw specimens.Table.Refusal($"the stresses are in proportion to the times, as in a ramp, and {RampTable.OneRate}. "
                + "Test at two rates or more, and name their column with --rate");
        }

        return Regression.Of(
            specimens, columns, model.Name, model.Family, model.GivenScale, Point(parsed, At, columns), Point(parsed, Reference, columns));
    }

    /// <summary>Of ramps or steps.</summary>
    /// <inheritdoc cref="Read(ParseResult, Specimens, SampleModel)"/>
    public Regression Read(ParseResult parsed, LifeTable table, RisingFlags rising, SpecimenFlags specimens, SampleModel model)
    {
        string[] stresses = parsed.GetValue(Stress) ?? [];
        if (stresses.Length > 1 || parsed.GetValue(Temperature) is not null)
            throw RisingColumns.Refusal(Stress.Name, "ramps and steps take one stress; choose one temperature with --where");
        var test = rising.Read(parsed, table, specimens, stresses.FirstOrDefault(), parsed.GetValue(StressUnit));
        var columns = new StressColumns(parsed.GetValue(Law) ?? "power", test.Stress, null, true, false);
        return RisingRegression.Of(test, columns, model, Point(parsed, At, columns), Point(parsed, Reference, columns));
    }

    private static Exposure? Point(ParseResult parsed, Option<string[]> option, StressColumns columns) =>
        parsed.GetValue(option) is [_, ..] given ? columns.Point(option.Name, given) : null;
}
