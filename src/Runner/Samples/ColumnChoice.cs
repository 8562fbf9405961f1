using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Samples;

/// <summary>What is wanted of each file for one stress.</summary>
/// <param name="Crests">Whether every crest of a waveform and its steepness are wanted, beside the extremes.</param>
internal sealed record Measure(ColumnChoice Column, ColumnChoice? Minus = null, bool Crests = false, FlashoverCriterion? Criterion = null)
{
    public string Label => Wording.Quote(Column.Name) + (Minus is null ? "" : $" minus {Wording.Quote(Minus.Name)}");
}

/// <summary>A column or channel as a scenario names it, with what it states of its scale.</summary>
/// <param name="Unit">In SI units.</param>
internal sealed record ColumnChoice(string Name, Dimension Dimension, double? Unit = null)
{
    private const double Rounding = 1e-4;

    /// <summary>The volts of one per unit.</summary>
    public double? Base { get; init; }

    /// <summary>Primary over secondary.</summary>
    public double? Ratio { get; init; }

    /// <summary>Its place in a recording, and the factor from its numbers to primary values in SI units.</summary>
    /// <exception cref="InputException">It is not there, or its scale is in doubt.</exception>
    public (int Index, double Factor) In(Recording recording)
    {
        int index = Find(recording);
        var channel = recording.Channels[index];
        if (Ratio is { } ratio && channel.ToPrimary is { } own and not 1 && Math.Abs((ratio / own) - 1) > Rounding)
            throw Refusal(recording, $"gives {Wording.Quote(Name)} the ratio {own:G6}, and 'ratio' is {ratio:G6}; remove 'ratio'");
        return (index, Size(recording, channel) * (Base is null ? Ratio ?? channel.ToPrimary ?? 1 : 1));
    }

    private static bool IsPerUnit(string unit) => Letters(unit) is "PU" or "PERUNIT";

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static InputException Refusal(Recording recording, string rest) => new(Wording.Printable($"{recording.Files[0]} {rest}"));

    /// <summary>Recorders write KV and kv as well. A prefix that case alone tells apart, as in mV, stays as it is.</summary>
    private static string Spelt(string unit) => unit.Trim().ToUpperInvariant() switch
    {
        "KV" or "KVOLT" or "KVOLTS" or "KILOVOLT" or "KILOVOLTS" or "\u041A\u0412" => "kV",
        "V" or "VOLT" or "VOLTS" or "\u0412" => "V",
        "KA" or "A" or "AMP" or "AMPS" or "AMPERE" or "AMPERES" => "A",
        _ => unit.Trim(),
    };

    private int Find(Recording recording)
    {
        var channels = recording.Channels;
        int[] found = ChannelNames.Find(channels, Name);
        if (found.Length == 0)
            throw Refusal(recording, $"has no column {Wording.Quote(Name)}; {ChannelNames.Cure(channels, Name)}");

        bool grouped = found.Select(index => channels[index].Group).Where(group => group.Length > 0).Distinct().Count() == found.Length;
        var names = found.Select(index => grouped ? $"{channels[index].Group}/{channels[index].Name}" : $"#{index + 1}");
        return found is [var only]
            ? only
            : throw Refusal(recording, $"has {found.Length} columns named {Wording.Quote(Name)}; write {Wording.List(names)}, in quotes");
    }

    private double Size(Recording recording, Channel channel)
    {
        string symbol = Spelt(channel.Unit), says = $"gives {Wording.Quote(Name)} in {Wording.Quote(channel.Unit)}";
        if (symbol.Length > 0 && new WrittenQuantity("1", 0, symbol).In(Dimension) is { } size)
        {
            return Base is not null ? throw Refusal(recording, $"{says}, and not per unit; remove 'base'")
                : Unit is { } stated && Math.Abs((stated / size) - 1) > Rounding
                    ? throw Refusal(recording, $"{says}, which is not the 'unit' stated; remove 'unit'")
                : size;
        }

        if (IsPerUnit(symbol))
            return Base ?? throw Refusal(recording, $"{says}; state the crest voltage of 1 pu, as in 'base: 343 kV', and no 'unit'");

        // The brackets of a header such as "U (A)" may hold a phase, which its whole name and a unit then settle.
        bool settled = Unit is not null && ChannelNames.IsWholeHeader(channel, Name);
        if (symbol.Length > 0 && UnitSymbols.DimensionOf(symbol) is not null && !settled)
            throw Refusal(recording, $"{says}, which does not measure {UnitSymbols.Noun(Dimension)}; choose another column");
        return Base ?? Unit ?? throw Refusal(
            recording,
            (symbol.Length == 0 ? $"gives no unit for {Wording.Quote(Name)}" : $"{says}, which is no known unit")
                + $"; add 'unit: {Units.Customary(Dimension).Symbol}' or the like"
                + (Dimension == Dimension.Voltage ? ", or 'base' for values per unit" : ""));
    }
}
