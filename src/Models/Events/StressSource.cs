using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Models.Events;

/// <summary>
/// Turns an event into signed peak voltages, one for each stressed unit of its group.
/// Equal sources give equal stresses, whatever the strengths that are scored against them.
/// </summary>
internal abstract record StressSource(ParameterSpace Space);

/// <summary>What is stated of a unit's waves beside their peaks.</summary>
/// <param name="Steepness">Of the front; null if it is not stated.</param>
/// <param name="Crests">The number of equal crests in a wave.</param>
internal sealed record StatedWave<T>(T? Steepness, int Crests)
    where T : class;

/// <summary>Peaks that are drawn directly, or follow from the draws by a formula.</summary>
internal sealed record DistributedStress(ParameterSpace Space, ValueList<EventValue> Peaks) : StressSource(Space)
{
    /// <summary>One for each peak, or none at all.</summary>
    public ValueList<StatedWave<EventValue>> Waves { get; init; } = [];
}

/// <summary>Peaks that were measured or computed elsewhere: a column for each unit, a row for each event.</summary>
internal sealed record RecordedStress(ValueList<ValueList<double>> Columns) : StressSource(ParameterSpace.Empty)
{
    /// <summary>One for each column, or none at all.</summary>
    public ValueList<StatedWave<ValueList<double>>> Waves { get; init; } = [];

    /// <summary>For each column, the waveforms whose signed peaks it holds. Empty where only peaks were recorded.</summary>
    public ValueList<ValueList<RecordedWave>> Waveforms { get; init; } = [];

    /// <summary>The files that the rows came from, in order, each with its number of rows. May be empty.</summary>
    public ValueList<(string File, int Rows)> Origins { get; init; } = [];

    public int Rows => Columns[0].Count;

    /// <summary>In words, where a row came from; null if that is not known.</summary>
    /// <param name="row">From zero.</param>
    public string? Origin(int row)
    {
        if (Waveforms.Count > 0 && Origins.Count > 0)
            return Origins[row].File;
        foreach (var (file, rows) in Origins.Span)
        {
            if (row < rows)
                return $"{file}, data row {row + 1}";
            row -= rows;
        }

        return null;
    }
}

/// <summary>What scoring needs of a recorded waveform, in volts. Its extremes are zero in a polarity that it never has.</summary>
internal sealed record RecordedWave(double Highest, double Lowest)
{
    /// <summary>Null unless a strength asks for them.</summary>
    public ValueList<(double Voltage, double Steepness)>? Crests { get; init; }

    /// <summary>The magnitudes of the standard impulses that are as severe; null unless a strength has a criterion.</summary>
    public (double Positive, double Negative)? Equivalent { get; init; }

    public double SignedPeak => Highest >= -Lowest ? Highest : Lowest;
}

/// <summary>Peaks of the probes of a circuit.</summary>
/// <param name="Variants">Circuits with the same probes and arresters in the same order, one for each place of strike.</param>
/// <param name="Variant">The index of an event's circuit.</param>
internal sealed record CircuitStress(ParameterSpace Space, ValueList<Circuit> Variants, EventValue Variant) : StressSource(Space)
{
    public CircuitStress(ParameterSpace space, Circuit circuit)
        : this(space, [circuit], 0)
    {
    }

    /// <summary>Where each variant is struck, in words; empty where the struck nodes' names say it.</summary>
    public ValueList<string> Points { get; init; } = [];
}
