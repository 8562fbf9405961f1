using CoordSim.Engine.Outcomes;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Results;

/// <summary>sweep.parquet: a row for each point. The objects' counts have a table of their own, so that no sum counts twice.</summary>
internal static class SweepTable
{
    public const string Name = "sweep.parquet", ObjectTable = "sweep_objects.parquet";

    public static async Task WriteAsync(string folder, SweepSummary summary, Provenance provenance)
    {
        await Counts(Swept(summary))
            .Text("verdict", row => row.Point.Verdict?.Word())
            .Text("status", row => row.Point.Status.Word())
            .Text("failure", row => row.Point.Failure)
            .Flag("converged", row => row.Point.Converged)
            .Whole("events", row => row.Point.Events)
            .WriteAsync(Path.Combine(folder, Name), [.. summary.Points.Select(point => new Row(point, null))], provenance);

        Row[] objects = [.. summary.Points.SelectMany(point => point.Objects.Keys, (point, name) => new Row(point, name))];
        if (objects.Length == 0)
            return;
        await Counts(Swept(summary).Text("object", row => row.Object).Number("length_km", row => row.Point.Objects[row.Object!].LengthKm))
            .Text("verdict", row => row.Point.Criteria.Where(each => each.Object == row.Object).MaxBy(each => each.Verdict)?.Verdict.Word())
            .WriteAsync(Path.Combine(folder, ObjectTable), objects, provenance);
    }

    /// <summary>Names that need no quotes in SQL and differ in any case. Their first word keeps them from the other columns.</summary>
    public static IEnumerable<string> ColumnsOf(IEnumerable<SweepAxis> axes)
    {
        HashSet<string> taken = [];
        foreach (var axis in axes)
        {
            string end = axis.Unit is null ? "" : $"_{Plain(Spelt(axis.Unit))}", name = $"set_{Plain(axis.Path)}{end}";
            for (int copy = 2; !taken.Add(name); copy++)
                name = $"set_{Plain(axis.Path)}_{copy}{end}";
            yield return name;
        }

        static string Plain(string text) => string.Join('_', string
            .Concat(text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_'))
            .Split('_', StringSplitOptions.RemoveEmptyEntries));

        static string Spelt(string unit) => string.Concat(unit.Select(letter => letter switch
        {
            '/' => " per ",
            '%' => "percent",
            '°' => "deg ",
            '²' => "2",
            '\u00b5' or '\u03bc' => "u",
            '\u03a9' or '\u2126' => "ohm",
            _ => letter.ToString(),
        }));
    }

    private static Columns<Row> Swept(SweepSummary summary)
    {
        var columns = new Columns<Row>().Whole("point", row => row.Point.Point);
        if (!summary.Grid)
            columns.Text("name", row => row.Point.Name);
        foreach (var axis in summary.Axes)
        {
            var numbers = axis.Values.ToDictionary(value => value.Text, value => value.Number);
            _ = axis.Kind switch
            {
                AxisKind.Number => columns.Number(axis.Column, Number),
                AxisKind.Integer => columns.Optional(axis.Column, row => (long?)Number(row)),
                AxisKind.Boolean => columns.Optional(axis.Column, row => Number(row) is { } flag ? flag != 0 : (bool?)null),
                _ => columns.Text(axis.Column, row => row.Point.Set[axis.Path] is not "null" and var text ? text : null),
            };

            double? Number(Row row) => numbers[row.Point.Set[axis.Path]];
        }

        return columns;
    }

    private static Columns<Row> Counts(Columns<Row> columns) => Enum.GetValues<Count>().Aggregate(
        columns, (table, count) => table.Estimate($"{count.Word()}_per_year", row => row.Point.YearlyOf(row.Object)?[count]));

    private sealed record Row(PointSummary Point, string? Object);
}
