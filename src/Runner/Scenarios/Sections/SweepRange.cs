using System.Globalization;
using System.Text.Json.Nodes;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>Values from one end to the other, in the unit of the first. They are worked out in decimals, so three tenths are 0.3.</summary>
internal sealed class SweepRange(Site site, string unit, decimal from, decimal to)
{
    private const int LinearDigits = 12, LogarithmicDigits = 6;

    /// <summary>The part of a step by which a range may miss its end and still include it, as after a change of unit.</summary>
    private const double Slack = 1e-7;

    private static readonly Shape<WrittenQuantity> Quantity = new(
        site => WrittenQuantity.Parse(site.AsText("a number")) is { } written && written.InUnitOf(written) is not null
            ? written
            : throw site.Refuse($"{site.Label} needs one number, with a decimal point and a known unit if any, not {site.Describe()}"),
        _ => new() { ["type"] = new JsonArray("number", "string") });

    private enum Spacing
    {
        Linear,
        Log,
    }

    public static Shape<Counted<IReadOnlyList<Node>>> Shape { get; } = Containers.Map(Describe);

    private static Func<Fields, Counted<IReadOnlyList<Node>>> Describe(KeySet keys)
    {
        var from = keys.Required("from", Quantity, "The first value of a range; other values go in a list, as in [a, b].");
        var to = keys.Required("to", Quantity, "The last value of a range.");
        var step = keys.Optional("step", Quantity, "The difference between neighbouring values.");
        var count = keys.Optional("count", Numbers.Whole(2, SweepDesign.PointLimit), "The number of values, with both ends.");
        keys.ExactlyOne(step, count);
        var spacing = keys.Defaulting("spacing", Words.Choice<Spacing>(), Spacing.Linear, "With log, neighbours have equal ratios.");
        return map =>
        {
            var range = new SweepRange(map.Site, map.Get(from).Symbol, Measure(from), Measure(to));
            bool isLog = map.Get(spacing) == Spacing.Log;
            if (!map.Has(step))
                return range.ByCount((int)map.Get(count), isLog);
            return isLog
                ? throw map.At(step).Refuse("a logarithmic range has no fixed step; give 'count' instead")
                : range.ByStep(Measure(step), map.At(step));

            decimal Measure(Key<WrittenQuantity> key)
            {
                var (given, first, at) = (map.Get(key), map.Get(from), map.At(key));
                double value = given.InUnitOf(first)
                    ?? throw at.Refuse($"{at.Describe()} does not measure the same as {map.At(from).Describe()}; give each its unit");
                if (value != 0 && Math.Abs(value) is not (>= 1 / Numbers.Largest and <= Numbers.Largest))
                    throw at.Refuse($"{at.Label} is too large or too small; check the exponent of {at.Describe()}");
                return given.Symbol == first.Symbol && given.Exponent == 0
                    ? decimal.Parse(given.Digits, CultureInfo.InvariantCulture)
                    : (decimal)value;
            }
        };
    }

    private static decimal Rounded(decimal value, int digits) => value == 0 ? 0
        : decimal.Round(value, Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10((double)Math.Abs(value))), 0, 28));

    private Counted<IReadOnlyList<Node>> ByStep(decimal step, Site at)
    {
        if (step == 0 || (step < 0 && to > from))
            throw at.Refuse($"a step of {at.Describe()} never leads from {Text(from)} to {Text(to)}; give one above zero");
        double steps = (double)Math.Abs(to - from) / (double)Math.Abs(step), whole = Math.Floor(steps + Slack);
        decimal signed = to < from ? -Math.Abs(step) : step;
        return new(whole + 1, () =>
        {
            decimal[] values = [from, .. Enumerable.Range(1, (int)whole).Select(index => Rounded(from + (index * signed), LinearDigits))];
            if (steps - whole < Slack && (whole > 0 || from == to))
                values[^1] = to;
            else
                at.Warn($"the steps miss {Text(to)}, so the range ends at {Text(values[^1])}; 'count' includes both ends");
            return Nodes(values);
        });
    }

    private Counted<IReadOnlyList<Node>> ByCount(int count, bool isLog)
    {
        if (from == to)
            throw site.Refuse($"the range of {site.Label} starts where it ends; for one value, write [{Text(from)}]");
        if (isLog && Math.Sign(from) != Math.Sign(to))
            throw site.Refuse($"the logarithmic range of {site.Label} touches zero; give two ends of one sign");
        return new(count, () =>
        {
            var inner = Enumerable.Range(1, count - 2).Select(index => isLog
                ? (decimal)((double)from * Math.Pow((double)to / (double)from, index / (count - 1.0)))
                : from + ((to - from) * index / (count - 1)));
            bool isWhole = unit.Length == 0 && TakesWholeNumbers();
            int digits = isLog ? LogarithmicDigits : LinearDigits;
            inner = inner.Select(value => isWhole ? decimal.Round(value, MidpointRounding.AwayFromZero) : Rounded(value, digits));
            decimal[] values = [.. inner.Prepend(from).Append(to).Distinct()];
            if (values.Length < count)
                site.Warn($"once rounded, the range of {site.Label} has only {values.Length} distinct values, and each is run once");
            return Nodes(values);
        });
    }

    /// <summary>Asks the key itself, by reading the scenario with the range's first value.</summary>
    private bool TakesWholeNumbers()
    {
        var (path, binding) = (SweptValues.PathOf(site), site.Binding.Afresh());
        var root = ((Mapping)site.Around(SweepSection.Sweep).Site.Node).Without(SweepSection.Sweep.Name);
        var trial = new Site(new Override(path.Steps, new Scalar(Text(from)), path.Place).ApplyTo(root, binding.Faults), binding);
        ScenarioShape.Root.TryRead(trial, out _);
        return trial.Resolved.At(path.Steps) is Scalar { IsWhole: true };
    }

    private Node[] Nodes(decimal[] values) => [.. values.Select(value => new Scalar(Text(value), site.Node.Place))];

    private string Text(decimal value) =>
        string.Create(CultureInfo.InvariantCulture, $"{value:0.############################} {unit}").TrimEnd();
}
