using System.CommandLine;
using CoordSim.Engine.LifeData.Laws;
using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Life;
using CoordSim.Runner.Life.Laws;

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
            specimens.Table, parsed.GetValue(Law), parsed.GetValue(Stress) ?? [], parsed.GetValue(Temperature), parsed.GetValue(StressUnit));
        return Regression.Of(specimens, columns, model.Name, model.Family, model.GivenScale, Point(At), Point(Reference));

        Exposure? Point(Option<string[]> option) => parsed.GetValue(option) is [_, ..] given ? columns.Point(option.Name, given) : null;
    }
}
