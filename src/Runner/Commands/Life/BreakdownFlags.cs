using System.CommandLine;
using CoordSim.Runner.Life;
using CoordSim.Runner.Life.Rising;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Commands.Life;

/// <summary>The flags of 'life fit' that give the life exponent as a ratio of Weibull shapes.</summary>
internal sealed class BreakdownFlags
{
    private readonly Option<string?> column = LifeOptions.Column(
        "--breakdown", "Breakdown stresses at one duration; with times at one stress, their Weibull shapes give the exponent");

    private readonly Option<string?> file =
        new("--breakdown-file") { HelpName = "FILE", Description = "The table that has them [default: that of the times]" };

    public BreakdownFlags(Command command)
    {
        command.Options.Add(column);
        command.Options.Add(file);
    }

    /// <param name="plain">Whether one sample is fitted as a Weibull distribution of two free parameters, by likelihood.</param>
    public void Check(ParseResult parsed, bool plain)
    {
        if (parsed.GetValue(column) is null && parsed.GetValue(file) is not null)
            throw RisingColumns.Refusal(file.Name, "name its column of breakdown stresses with --breakdown");
        if (parsed.GetValue(column) is not null && !plain)
        {
            throw RisingColumns.Refusal(column.Name, "it goes with a plain Weibull fit of times at one constant stress; leave out "
                + "--distribution, --method, --shape and the flags of laws. A ramp's breakdown stresses are named with --stress");
        }
    }

    public ShapeRatio? Read(ParseResult parsed, Specimens times) => parsed.GetValue(column) is { } name
        ? RisingRegression.ByShapes(times, parsed.GetValue(file) is { } path ? times.Table.Beside(path) : times.Table, name)
        : null;
}
