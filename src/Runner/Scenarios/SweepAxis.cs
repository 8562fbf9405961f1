using System.Globalization;
using CoordSim.Models.Collections;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;

namespace CoordSim.Runner.Scenarios;

internal enum AxisKind
{
    Number,
    Integer,
    Boolean,
    Text,
}

/// <param name="Text">As --set takes it; "null" where the key is absent.</param>
/// <param name="Number">In the axis's unit, or 1 and 0 for true and false. Null on an axis of text, and where the key is absent.</param>
internal sealed record SweepValue(string Text, double? Number);

/// <summary>A swept path, as a column of the results.</summary>
/// <param name="Unit">That of the first value, as it is written; null if it has none.</param>
/// <param name="Values">The distinct ones, in the order in which the points first take them.</param>
internal sealed record SweepAxis(string Path, AxisKind Kind, string? Unit, ValueList<SweepValue> Values)
{
    /// <param name="taken">For each point, the value as it is written and as it was understood.</param>
    /// <returns>With each point's position among the values.</returns>
    public static (SweepAxis Axis, int[] Positions) Of(string path, IReadOnlyList<TakenValue> taken)
    {
        var distinct = taken.DistinctBy(each => each.Written).ToArray();
        var present = Array.FindAll(distinct, each => each.Written is not Scalar { IsNull: true });
        var first = present is [{ Written: Scalar scalar }, ..] ? WrittenQuantity.Parse(scalar.Text) : null;
        var kind = present.Length == 0 || present.Any(each => each.Understood is Scalar { IsText: true }) ? AxisKind.Text
            : present.All(each => each.Understood is Scalar { Text: "true" or "false" }) ? AxisKind.Boolean
            : first is null || present.Any(each => Measure(each.Written, first) is null) ? AxisKind.Text
            : present.All(each => each.Understood is Scalar { IsWhole: true }) ? AxisKind.Integer
            : AxisKind.Number;

        List<SweepValue> values = [];
        Dictionary<object, int> known = [];
        var positions = distinct.ToDictionary(each => each.Written, each =>
        {
            var value = ValueOf(each, kind, first);
            object key = kind is AxisKind.Number or AxisKind.Boolean && value.Number is { } number ? number : value.Text;
            if (known.TryAdd(key, values.Count))
                values.Add(value);
            return known[key];
        });
        string? unit = kind == AxisKind.Number && first!.Symbol.Length > 0 ? first.Symbol : null;
        return (new(path, kind, unit, [.. values]), [.. taken.Select(each => positions[each.Written])]);
    }

    private static SweepValue ValueOf(TakenValue taken, AxisKind kind, WrittenQuantity? first) => (taken, kind) switch
    {
        ({ Written: Scalar { IsNull: true } }, _) => new("null", null),
        ({ Understood: Scalar { Text: var word } }, AxisKind.Boolean) => new(word, word == "true" ? 1 : 0),
        ({ Understood: Scalar { Text: var digits } }, AxisKind.Integer) => new(digits, double.Parse(digits, CultureInfo.InvariantCulture)),
        _ => new(NodeWriter.ToLine(taken.Written), kind == AxisKind.Number ? Measure(taken.Written, first!) : null),
    };

    private static double? Measure(Node node, WrittenQuantity like) =>
        node is Scalar scalar ? WrittenQuantity.Parse(scalar.Text)?.InUnitOf(like) : null;
}

/// <summary>What stands at a swept path at one point.</summary>
/// <param name="Written">The sweep's value, or the scenario's where a case gives none.</param>
/// <param name="Understood">As the resolved scenario has it.</param>
internal readonly record struct TakenValue(Node Written, Node? Understood);
