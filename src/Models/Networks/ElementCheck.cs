using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using MathNet.Numerics.LinearAlgebra;
using static System.FormattableString;

namespace CoordSim.Models.Networks;

/// <summary>Checks the values of a circuit's elements, the random ones over their range.</summary>
internal sealed class ElementCheck(Circuit circuit, ParameterSpace space)
{
    /// <summary>The range of a distribution without bounds is taken to end at this score, which one draw in a million passes.</summary>
    private const double FarScore = 4.75;

    private readonly double[] medians = space.Medians();
    private readonly double[] lows = [.. space.Parameters.Select(parameter => parameter.Distribution.FromNormal(-FarScore))];
    private readonly double[] highs = [.. space.Parameters.Select(parameter => parameter.Distribution.FromNormal(FarScore))];
    private readonly Dictionary<SurgeImpedance, string?> matrices = [];
    private readonly ModalLineCheck modal = new(circuit.Step);

    public LineModes Fits => modal.Fits;

    public IEnumerable<CircuitFault> Faults()
    {
        foreach (var element in circuit.Elements)
        {
            foreach (var (key, message) in Faults(element))
                yield return new(element.Name, key, message);
        }

        double samples = modal.Samples + circuit.Elements.OfType<Line>().Sum(line =>
            2 * line.From.Count * Math.Min(Range(line.Length).High / Range(line.Velocity).Low, circuit.Duration) / circuit.Step);
        if (circuit.Step > 0 && samples > CircuitLimits.DelaySamples)
        {
            string count = Invariant($"the lines hold {samples:G3} samples of their waves, and the limit is {CircuitLimits.DelaySamples}");
            yield return new(null, "step", $"{count}; lengthen the step, or replace the longest lines by matched ends");
        }
        else if (modal.Cells > CircuitLimits.Cells)
        {
            string count = Invariant($"the lines' losses need {modal.Cells} cells, and the limit is {CircuitLimits.Cells}");
            yield return new(null, "step", $"{count}; lengthen the step, or shorten the lines");
        }
    }

    private IEnumerable<(string Key, string Message)> Faults(Element element) => element switch
    {
        Branch branch when branch.From == branch.To =>
            [(branch is Footing or SineSource ? "at" : "to",
                $"both ends are on the node '{branch.From}'; connect it between two different nodes")],
        Resistor resistor => Positive(("value", resistor.Value)),
        Inductor inductor => Positive(("value", inductor.Value)),
        Capacitor capacitor => Positive(("value", capacitor.Value)),
        Footing footing =>
            Positive(("resistance", footing.Resistance), ("resistivity", footing.Resistivity), ("gradient", footing.Gradient)),
        SaturatingInductor core => Saturation(core),
        CoupledCoils coupling when coupling.Coils.Any(coil => coil.From == coil.To && coil.From != Circuit.Ground) =>
            [("to", "both ends of a winding are on one node; connect it between two different nodes")],
        Arrester arrester => Curve(arrester).Concat(SeriesGap(arrester)),
        SineSource source when !(source.Frequency >= 0 && source.Frequency * circuit.Step <= 0.05) =>
            [("frequency", "the frequency must be zero or more, and its period at least 20 steps; lower it, or shorten the step")],
        Line line => Wires(line.From, line.Impedance).Concat(Ends(line)).Concat(Travel(line)),
        ModalLine line => modal.Faults(line),
        MatchedLine matched => Wires(matched.At, matched.Impedance),
        CurrentSource { Into: Circuit.Ground } => [("into", "a current into ground does nothing; name the node that it strikes")],
        CurrentSource { Wave: ImpulseWave wave } => Positive(wave.Magnitudes()),
        CurrentSource { Wave: TableWave wave } => Table(wave),
        _ => [],
    };

    private IEnumerable<(string, string)> Positive(params (string Key, EventValue Value)[] values) =>
        values.Where(value => !(Range(value.Value).Low > 0)).Select(value => (value.Key, value.Value is Constant
            ? $"the {value.Key} must be above zero"
            : $"the {value.Key} must be above zero, but its distribution reaches lower; give the distribution a min above zero"));

    private static IEnumerable<(string, string)> Curve(Arrester arrester)
    {
        var (currents, voltages) = arrester.Curve;
        if (currents.Count < 2 || currents[0] != 0 || !(voltages[0] >= 0))
            yield return ("curve", "the curve needs at least two points, and the first must be at 0 A, such as [0 A, 0 kV]");
        int fall = Enumerable.Range(0, currents.Count).Skip(1)
            .FirstOrDefault(i => !(currents[i] > currents[i - 1] && voltages[i] > voltages[i - 1]));
        if (fall > 0)
            yield return ("curve", $"the curve does not rise at point {fall + 1}; give each point more current and voltage than the last");
    }

    private static IEnumerable<(string, string)> Saturation(SaturatingInductor core)
    {
        var (currents, fluxes) = core.Curve;
        double Slope(int end) => end == 0 ? double.PositiveInfinity : (fluxes[end] - fluxes[end - 1]) / (currents[end] - currents[end - 1]);
        int bad = Enumerable.Range(0, currents.Count).Skip(1)
            .FirstOrDefault(i => !(currents[i] > currents[i - 1] && Slope(i) > 0 && Slope(i) < Slope(i - 1)));
        if (currents.Count < 3 || currents[0] != 0 || fluxes[0] != 0)
            yield return ("curve", "the curve needs at least three points, and the first must be [0 A, 0 Wb]");
        else if (bad > 0)
            yield return ("curve", $"the curve does not saturate at point {bad + 1}; make each piece rise, less steeply than the last");
    }

    private IEnumerable<(string, string)> SeriesGap(Arrester arrester) => arrester switch
    {
        { Sparkover: null } => [],
        { TurnOn: TurnOn.None } => Positive(("sparkover", arrester.Sparkover)),
        _ => [("turn_on", "the turn-on is a model of metal oxide without a gap; remove either it or the sparkover")],
    };

    private static IEnumerable<(string, string)> Table(TableWave wave)
    {
        var times = wave.Points.X;
        if (times.Count < 2 || !(times[0] >= 0))
            yield return ("points", "the wave needs at least two points, and none before time zero");
        int back = Enumerable.Range(0, times.Count).Skip(1).FirstOrDefault(i => !(times[i] > times[i - 1]));
        if (back > 0)
            yield return ("points", $"the time does not rise at point {back + 1}; give each point a later time than the last");
    }

    private static IEnumerable<(string, string)> Ends(Line line)
    {
        if (line.From.Count != line.To.Count)
            yield return ("to", $"the line starts at {line.From.Count} nodes and ends at {line.To.Count}; name one for each wire at both");
        else if (line.From.Equals(line.To))
            yield return ("to", "both ends are on the same nodes; connect the line between different nodes");
    }

    private List<(string, string)> Travel(Line line)
    {
        List<(string, string)> faults = [.. Positive(("length", line.Length), ("velocity", line.Velocity))];
        double velocity = Range(line.Velocity).High, time = Range(line.Length).Low / velocity;
        if (faults.Count == 0 && Line.IsShorterThanStep(time / circuit.Step))
        {
            string crossing = line is { Length: Constant, Velocity: Constant } ? "crosses" : "can cross";
            faults.Add(("length", Line.TooShort(crossing, time, velocity, circuit.Step)));
        }

        return faults;
    }

    private IEnumerable<(string, string)> Wires(ValueList<string> nodes, SurgeImpedance impedance)
    {
        int wires = nodes.Count;
        if (wires is 0 or > CircuitLimits.Wires)
            return [("impedance", $"a line has from 1 to {CircuitLimits.Wires} wires, and this has {wires}; change its list of nodes")];
        if (impedance.Wires != wires || impedance.Rows.Any(row => row.Count != wires))
            return [("impedance", $"the impedance must be a {wires} by {wires} matrix; give a row and a column for each wire")];
        if (wires == 1)
            return Positive(("impedance", impedance.Rows[0][0]));
        if (!matrices.TryGetValue(impedance, out string? fault))
            matrices[impedance] = fault = MatrixFault(impedance);
        return fault is null ? [] : [("impedance", fault)];
    }

    private static string? MatrixFault(SurgeImpedance impedance)
    {
        if (impedance.Rows.Any(row => row.Any(entry => entry is not Constant)))
            return "only the impedance of a single wire may be random; give fixed values in a matrix";
        var matrix = impedance.At([]);
        double scale = matrix.InfinityNorm();
        foreach (var (i, j, entry) in matrix.EnumerateIndexed())
        {
            if (!(Math.Abs(entry - matrix[j, i]) <= 1e-9 * scale))
                return $"the impedance matrix is not symmetric; make row {i + 1}, column {j + 1} equal to row {j + 1}, column {i + 1}";
        }

        return matrix.Evd(Symmetricity.Symmetric).EigenValues.All(value => value.Real > 1e-9 * scale)
            ? null
            : "the impedance matrix is not positive definite, so no real line has it; keep mutual impedances well below the wires' own";
    }

    /// <summary>The extremes of a value that rises or falls steadily with each parameter.</summary>
    private (double Low, double High) Range(EventValue value)
    {
        if (value is Constant constant)
            return (constant.Value, constant.Value);
        double[] point = [.. medians], least = [.. lows], most = [.. highs];
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = lows[i];
            double atLow = value.At(point);
            point[i] = highs[i];
            if (value.At(point) < atLow)
                (least[i], most[i]) = (highs[i], lows[i]);
            point[i] = medians[i];
        }

        return (value.At(least), value.At(most));
    }
}
