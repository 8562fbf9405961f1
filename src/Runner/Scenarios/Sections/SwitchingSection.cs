using CoordSim.Models.Insulation;
using CoordSim.Models.Quantities;
using CoordSim.Models.Switching;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys under a line's 'switching'.</summary>
internal static class SwitchingSection
{
    private const int MostInChain = 5;

    /// <summary>The line, as yet without its consequences.</summary>
    public static Key<SwitchedLine> Switching { get; } =
        Key.Optional("switching", Map(Describe), "The surges of closing and reclosing the line, and what lowers them.");

    private static Func<Fields, SwitchedLine> Describe(KeySet keys)
    {
        var grid = keys.Optional(
            "grid", BreakerKeys.Grid(LinesSection.SwitchedVoltage).Then(Grid? (fed, _) => fed), "What feeds the line's sending end.");
        var breaker = keys.DefaultingTo("breaker", BreakerKeys.Breaker, "{}", "The breaker at the sending end.");
        var conductors = keys.Optional(
            "conductors", LineModelKeys.Conductors, "The conductors at the wires' places, for constants that depend on the frequency.");
        var sequence = keys.Optional("sequence", LineModelKeys.Sequence, "Values that hold at all frequencies, in place of 'conductors'.");
        var sections = keys.Optional(
            "sections", Numbers.Whole(1, SwitchedLine.MostSections), "The equal parts of the line; each sees the voltage at its end.");
        var between = keys.Optional(
            "between_phases",
            StrengthsSection.Reference.Then(Strength? (named, site) => StrengthsSection.RequireCurve(named, StressClass.Switching, site)),
            "The name of the strength of the air between two phases in a span; unscored without it.");
        var operations = LineOperationKeys.Add(keys);
        var arresters = keys.Optional("arresters", Map(DescribeArresters), "An arrester from each phase to earth.");
        var reactors = keys.Optional("reactors", Map(DescribeReactors), "A shunt reactor from each phase to earth.");
        var drained = keys.Defaulting(
            "voltage_transformers",
            Words.Choice(("capacitive", false), ("inductive", true)),
            false,
            "Inductive ones drain the open line, so that a reclosure meets no charge.");
        var names = ListOf(Words.Name, 1, MostInChain);
        var feeding = keys.Optional("fed_through", names, "The live lines from the grid to this line's breaker, in that order.");
        var chain = keys.Optional("chain", names, "The lines beyond the receiving end that are switched with this one, in order.");
        var model = BreakerKeys.AddModel(keys);
        keys.Preset(map => [new(sections.Name, new Scalar($"{SwitchedLine.UsualSections(Length(map), Span(map))}"))]);
        return map =>
        {
            if (map.Has(conductors) && map.Has(sequence))
                throw map.Site.Refuse("'switching' has 'conductors' and 'sequence'; keep only one (with --set, null removes a key)");
            var stated = operations.Where(key => map.Get(key) is not null).ToList();
            bool operates = map.Has(grid) || stated.Exists(key => map.Get(key)!.Peaks is not null);
            var lacking = stated.FindAll(key => operates && !map.Has(grid) && map.Get(key)!.Peaks is null);
            foreach (var key in lacking)
                map.At(key).Fault($"nothing gives the surges of '{key.Name}'; add a 'grid', give it 'peaks', or write '{key.Name}: none'");
            if (lacking.Count > 0)
                throw new AbandonedException();

            var around = map.Site.Around(LinesSection.Insulators);
            var strings = StrengthsSection.RequireCurve(
                around.Get(LinesSection.Insulators), StressClass.Switching, around.At(LinesSection.Insulators));
            return new(around.Site.Name, LinesSection.SwitchedVoltage(map.Site), Length(map), Span(map), strings, new())
            {
                BetweenPhases = map.Get(between, null),
                Constants = map.Get(conductors, null) ?? map.Get(sequence, null),
                Sections = (int)map.Get(sections),
                Grid = map.Get(grid, null),
                Breaker = map.Get(breaker),
                Operations = operates ? [.. stated.Select(key => map.Get(key)!)] : [],
                Arresters = map.Get(arresters, null),
                Reactors = map.Get(reactors, null),
                IsDrained = map.Get(drained),
                FedThrough = map.Get(feeding, []),
                Chain = map.Get(chain, []),
                Model = model(map),
            };
        };

        static double Length(Fields map) =>
            LinesSection.LengthOf(map.Site.Around(LinesSection.Length)) is > 0 and var length ? length : throw new AbandonedException();

        static double Span(Fields map) => map.Site.Find(LinesSection.Span);
    }

    private static Key<LineEnds> At(KeySet keys, LineEnds usual) =>
        keys.Defaulting("at", Words.Choice<LineEnds>(), usual, "The ends of the line that have them; the breaker is at the sending end.");

    private static Func<Fields, EndArresters?> DescribeArresters(KeySet keys)
    {
        var at = At(keys, LineEnds.Both);
        var curve = keys.Required(
            "curve",
            ArresterKeys.Curve,
            $"{ArresterKeys.CurveDescription} Lines of 123, 245 and 420 kV have a metal-oxide one by default.");
        var sparkover = keys.Optional(
            "sparkover", Numbers.Positive(Dimension.Voltage), "With a series gap: the voltage at which it sparks.");
        var rating = keys.Add(ArresterKeys.Rating);
        keys.Preset(
            map => EndArresters.UsualCurve(LinesSection.SwitchedVoltage(map.Site)) is { } usual && !map.Has(sparkover)
                ? [new(curve.Name, new Sequence([.. usual.X.Zip(usual.Y, Point)]))]
                : [],
            curve.Name);
        return map => new(map.Get(at), map.Get(curve), map.OrNull(sparkover), map.Has(rating) ? map.Get(rating) : null);

        static Node Point(double current, double voltage) => new Sequence(
        [
            new Scalar(WrittenQuantity.Format(current, Dimension.Current)),
            new Scalar(WrittenQuantity.Format(voltage, Dimension.Voltage)),
        ]);
    }

    private static Func<Fields, ShuntReactors?> DescribeReactors(KeySet keys)
    {
        var usual = new ShuntReactors(LineEnds.Receiving, 0);
        var at = At(keys, usual.At);
        var power = keys.Required(
            "power", Numbers.Quantity(Dimension.Power, new(1e6, 2e9)), "Of the three phases at one end, at the line's highest voltage.");
        var quality = keys.Defaulting("x_over_r", Numbers.Plain(new(1, 10_000)), usual.XOverR, "Its quality factor.");
        return map => new(map.Get(at), map.Get(power), map.Get(quality));
    }
}
