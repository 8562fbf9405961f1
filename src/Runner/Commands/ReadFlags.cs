using System.CommandLine;
using System.Globalization;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Commands;

/// <summary>The flags that say how to read a data file whose form is in doubt.</summary>
internal sealed class ReadFlags
{
    private readonly Option<string?> encoding = Flag(
        "--encoding", "NAME", "The encoding of the file's text", Encodings.Examples, name => Encodings.Named(name) is null ? null : name);

    private readonly Option<DecimalMark?> mark = Choice<DecimalMark>("--decimal", "The decimal mark; the other may then part thousands");
    private readonly Option<Separator?> separator = Choice<Separator>("--separator", "What stands between the cells of a row");
    private readonly Option<string?> sheet = new("--sheet") { HelpName = "NAME", Description = "The sheet of a workbook" };

    private readonly Option<int?> header = Flag<int?>(
        "--header-row",
        "N",
        "The row that names the columns; 0 if none does",
        $"a whole number from 0 to {ReadOptions.LastHeaderRow}",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int row) && row is >= 0 and <= ReadOptions.LastHeaderRow ? row : null);

    private readonly Option<string?>? time;
    private readonly Option<double?>? timeUnit;

    /// <summary>Adds the flags to a command.</summary>
    /// <param name="withTime">Whether the file may be a table of waveforms.</param>
    public ReadFlags(Command command, bool withTime = false)
    {
        if (withTime)
        {
            time = new("--time") { HelpName = "COLUMN", Description = "The column of times, which makes a table a waveform" };
            timeUnit = Flag(
                "--time-unit",
                "UNIT",
                "The unit of the column of times",
                UnitSymbols.Examples(Dimension.Time),
                symbol => new WrittenQuantity("1", 0, symbol).In(Dimension.Time));
        }

        foreach (var option in new Option?[] { encoding, mark, separator, sheet, header, time, timeUnit }.OfType<Option>())
            command.Options.Add(option);
    }

    public ReadOptions Options(ParseResult given) => new()
    {
        Encoding = given.GetValue(encoding),
        DecimalMark = given.GetValue(mark),
        Separator = given.GetValue(separator),
        Sheet = given.GetValue(sheet),
        HeaderRow = given.GetValue(header),
        Time = time is null ? null : given.GetValue(time),
        TimeUnit = timeUnit is null ? null : given.GetValue(timeUnit),
        AreFlags = true,
    };

    private static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var values = Enum.GetValues<T>().ToDictionary(value => value.ToString().ToLowerInvariant());
        return Flag<T?>(
            name,
            string.Join('|', values.Keys),
            description,
            Wording.List(values.Keys),
            word => values.TryGetValue(word, out var value) ? value : null);
    }

    /// <param name="parse">Gives null for what the flag does not take.</param>
    private static Option<T> Flag<T>(string name, string help, string description, string takes, Func<string, T> parse) => new(name)
    {
        HelpName = help,
        Description = description,
        CustomParser = given =>
        {
            var value = parse(given.Tokens[^1].Value);
            if (value is null)
                given.AddError($"{name} takes {takes}, not {Wording.Printable(Wording.Quote(given.Tokens[^1].Value))}.");
            return value;
        },
    };
}
