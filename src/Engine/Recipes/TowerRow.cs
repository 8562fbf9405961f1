using System.Globalization;
using CoordSim.Models.Collections;
using CoordSim.Models.Distributions;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using static System.FormattableString;

namespace CoordSim.Engine.Recipes;

/// <summary>Towers of a line with consecutive numbers, and the wires that hang on them. A span has the number of its first tower.</summary>
internal sealed class TowerRow
{
    private readonly OverheadLine line;
    private readonly string prefix;
    private readonly int first, origin;
    private readonly SurgeImpedance impedance;
    private readonly ValueList<TowerCircuit> towers;
    private readonly ValueList<Line> spans;

    /// <param name="prefix">Opens the name of every node and element, so that several rows can stand in one circuit.</param>
    /// <param name="origin">The number in this row of the line's tower 0.</param>
    public TowerRow(OverheadLine line, ParameterSpaceBuilder draws, int first, int last, string prefix = "", int origin = 0)
    {
        (this.line, this.prefix, this.first, this.origin) = (line, prefix, first, origin);
        impedance = Coupling.Impedance([.. Corona.Wires(line)]);
        var numbers = Enumerable.Range(first, last - first + 1);
        var footings = new Dictionary<Distribution, EventValue>
        {
            [line.Tower.Footing] = draws.Draw("footing", line.Tower.Footing, Dimension.Resistance),
        };
        foreach (int k in numbers.Where(k => !footings.ContainsKey(Site(k).Footing)))
            footings[Site(k).Footing] = draws.Draw(Invariant($"tower{k}.footing"), Site(k).Footing, Dimension.Resistance);
        towers = [.. numbers.Select(k => new TowerCircuit(Invariant($"{prefix}tower{k}"), line, Site(k), footings[Site(k).Footing]))];
        spans = [.. numbers.SkipLast(1).Select(k => Wires(SpanName(k), this[k].Wires, this[k + 1].Wires, Site(k).Span))];
    }

    public IEnumerable<Clearance> Strings => towers.SelectMany(tower => tower.Strings);

    /// <summary>The wires beyond the first and the last tower, going on for ever.</summary>
    public IEnumerable<Element> MatchedEnds => [new MatchedLine($"{prefix}behind", towers[0].Wires, impedance), Beyond];

    public Element Beyond => new MatchedLine($"{prefix}beyond", towers[^1].Wires, impedance);

    /// <summary>The towers and the spans between them.</summary>
    public IEnumerable<Element> Elements => towers.SelectMany(tower => tower.Elements).Concat(spans);

    public TowerCircuit this[int number] => towers[number - first];

    /// <summary>A stretch of all the line's wires.</summary>
    public Line Wires(string name, ValueList<string> from, ValueList<string> to, double length) =>
        new(name, from, to, impedance, length, Physics.SpeedOfLight);

    /// <summary>The same as <see cref="Elements"/>, with one span parted so that its wires pass through the given nodes.</summary>
    /// <param name="distance">From the span's first tower.</param>
    public IEnumerable<Element> ElementsParted(int span, double distance, ValueList<string> nodes) =>
    [
        .. Elements.Where(element => !ReferenceEquals(element, spans[span - first])),
        .. Parted(spans[span - first], Site(span).Span, distance, nodes),
    ];

    /// <summary>The number of the tower that a unit or element is named after, in a row without a prefix; null if none.</summary>
    public static int? NumberIn(string name) =>
        name.StartsWith("tower", StringComparison.Ordinal)
        && int.TryParse(name.Split('/')[0]["tower".Length..], CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>A span in two, whose wires pass through the given nodes at a distance from its first end.</summary>
    public static IEnumerable<Element> Parted(Line span, double length, double distance, ValueList<string> nodes) =>
    [
        span with { Name = $"{span.Name}/before", To = nodes, Length = distance },
        span with { Name = $"{span.Name}/after", From = nodes, Length = length - distance },
    ];

    private TowerSite Site(int number) => line.Site(number - origin);

    private string SpanName(int span) => Invariant($"{prefix}span{span}");
}
