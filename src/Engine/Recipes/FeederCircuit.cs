using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Stations;

namespace CoordSim.Engine.Recipes;

/// <summary>The first towers of a line struck near its station, numbered from one. Span 0 runs from the gantry to tower 1.</summary>
internal sealed class FeederCircuit
{
    private readonly LineFeeder feeder;
    private readonly TowerRow row;
    private readonly Line firstSpan;
    private readonly ValueList<Element> strings;

    /// <param name="model">The station's.</param>
    public FeederCircuit(LineFeeder feeder, LightningModel model, ParameterSpaceBuilder draws, Weather weather)
    {
        this.feeder = feeder;
        var line = feeder.Line;
        row = new(line.SolvedBy(model), draws, 1, feeder.Towers + model.TowersEachSide, $"{feeder.Name}/", origin: 1);
        firstSpan = row.Wires($"{feeder.Name}/span0", Entry(feeder), row[1].Wires, feeder.FirstSpan);
        strings = [.. row.Strings.Select(each =>
            Gap.Draw(draws, each.Name, each.Live, each.Earthed, line.Insulators, StressClass.Lightning, weather))];
    }

    public IEnumerable<Clearance> Strings => row.Strings;

    public IEnumerable<Element> Elements => [firstSpan, .. row.Elements, row.Beyond, .. strings];

    /// <summary>A line that is not struck, as its wires going on for ever from the gantry.</summary>
    public static Element Matched(LineFeeder feeder) =>
        new MatchedLine(feeder.Name, Entry(feeder), Coupling.Impedance([.. feeder.Line.Wires]));

    public string Top(int tower) => row[tower].Top;

    /// <summary>The same as <see cref="Elements"/>, with the chosen wires of one span passing through a node.</summary>
    /// <param name="distance">From the span's end that is nearer to the station.</param>
    /// <param name="chosen">Given a wire's index among all the line's.</param>
    public IEnumerable<Element> Through(string node, int span, double distance, Func<int, bool> chosen)
    {
        ValueList<string> nodes = [.. feeder.Line.Wires.Select((_, wire) => chosen(wire) ? node : $"{feeder.Name}/span/wire{wire + 1}")];
        IEnumerable<Element> wires = span > 0
            ? [firstSpan, .. row.ElementsParted(span, distance, nodes)]
            : [.. TowerRow.Parted(firstSpan, feeder.FirstSpan, distance, nodes), .. row.Elements];
        return [.. wires, row.Beyond, .. strings];
    }

    private static ValueList<string> Entry(LineFeeder feeder) =>
    [
        .. feeder.Line.ShieldWires.Select(_ => StationSteel.Top(feeder.Gantry.Name)),
        .. feeder.Line.Phases.Select(phase => StationNetwork.On(feeder.At, phase.Phase)),
    ];
}
