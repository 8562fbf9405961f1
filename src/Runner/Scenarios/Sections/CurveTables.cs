using CoordSim.Models.Collections;
using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <param name="Sigma">Null if it is that of the whole curve.</param>
internal sealed record Front(double Steepness, double U50, Scatter? Sigma, Site Site);

/// <summary>Effect curves that are written as tables: of measured chances, or of U50 over the steepness.</summary>
internal static class CurveTables
{
    private const int MostPoints = 1000;

    public static Shape<EffectCurve> Measured { get; } = Either(
        site => site.Node is Sequence,
        ListOf(Pair(Numbers.Positive(Dimension.Voltage), Numbers.Share(), "[1100 kV, 50 %]").Then(Placed), 2, MostPoints),
        TableKeys.Rows(Map(DescribePoint), ["voltage", "chance"], 2, MostPoints)).Then(Through);

    public static Shape<ValueList<Front>> Fronts { get; } = Either(
        site => site.Node is Sequence,
        ListOf(Map(DescribeFront), 2, MostPoints),
        TableKeys.Rows(Map(DescribeFront), ["steepness", "u50", "sigma"], 2, MostPoints)).DefinedAs("Fronts");

    public static EffectCurve BySteepness(ValueList<Front> fronts, Scatter usual, Site site)
    {
        if (fronts.Zip(fronts.Skip(1)).FirstOrDefault(pair => pair.Second.Steepness <= pair.First.Steepness).Second is { } misplaced)
            throw misplaced.Site.Refuse("the steepnesses must rise from point to point; put the flattest front first");
        var curves = fronts.Select(front => (front.Sigma ?? usual).Around(front.U50, front.Site)).ToArray();
        var flattest = curves[0];
        if (curves.Any(curve => curve.SigmaFollowsU50 != flattest.SigmaFollowsU50 || (curve.Sigma > 0) != (flattest.Sigma > 0)))
            throw site.Refuse("the sigmas are of different kinds; give all in per cent or all as voltages, and all or none as zero");

        ValueList<double> steepnesses = [.. fronts.Select(front => front.Steepness)];
        return flattest with
        {
            BySteepness = new(
                new(steepnesses, [.. curves.Select(curve => curve.U50 / flattest.U50)]),
                new(steepnesses, [.. curves.Select(curve => flattest.Sigma > 0 ? curve.Sigma / flattest.Sigma : 1)])),
        };
    }

    private static Func<Fields, Front> DescribeFront(KeySet keys)
    {
        var steepness = keys.Required(
            "steepness", Numbers.Quantity(Dimension.VoltageRate, Bounds.NotNegative), "The front's rise from 30 % to 90 %, over its time.");
        var u50 = keys.Required("u50", Numbers.Positive(Dimension.Voltage), "The crest that flashes half the time with such a front.");
        var sigma = keys.Optional(
            "sigma", Scatter.Shape.Then(Scatter? (scatter, _) => scatter), "The standard deviation there, by default that of the curve.");
        return map => new(map.Get(steepness), map.Get(u50), map.Get(sigma, null), map.Site);
    }

    private static Func<Fields, Point> DescribePoint(KeySet keys)
    {
        var voltage = keys.Required("voltage", Numbers.Positive(Dimension.Voltage), "The crest of the impulses.");
        var chance = keys.Required("chance", Numbers.Share(), "The share of them that flash.");
        return map => Placed((map.Get(voltage), map.Get(chance)), map.Site);
    }

    private static Point Placed((double Voltage, double Chance) pair, Site site) => new(pair.Voltage, pair.Chance, site);

    private static EffectCurve Through(ValueList<Point> points, Site site)
    {
        for (int i = 1; i < points.Count; i++)
        {
            if (points[i].Voltage <= points[i - 1].Voltage || points[i].Chance < points[i - 1].Chance)
                throw points[i].Site.Refuse("the voltages must rise and the chances never fall; sort or smooth the points");
        }

        var (first, last) = (points[0], points[^1]);
        if (first.Chance > 0.5 || last.Chance < 0.5 || first.Chance == last.Chance)
            throw site.Refuse("the chances of the 'table' must pass through 50 %; add a point, or give 'u50' and 'sigma' instead");
        if (first.Chance > 0)
            site.Warn($"the 'table' starts at {Text(first)}, so lower stresses never flash and risks may be low; add a point at 0 %");
        if (last.Chance < 1)
            site.Warn($"the 'table' ends at {Text(last)}, so higher stresses always flash; add a point at 100 %");
        return EffectCurve.Through(new([.. points.Select(point => point.Voltage)], [.. points.Select(point => point.Chance)]));

        static string Text(Point point) =>
            $"{WrittenQuantity.FormatShare(point.Chance)} at {WrittenQuantity.Format(point.Voltage, Dimension.Voltage)}";
    }

    private sealed record Point(double Voltage, double Chance, Site Site);
}
