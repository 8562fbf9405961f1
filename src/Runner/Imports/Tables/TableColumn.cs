using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <param name="Index">Of its cell in a row, from zero.</param>
/// <param name="Title">Its header as written; its number, from one, if it has none.</param>
/// <param name="Name">The title without the unit.</param>
/// <param name="Unit">From the header or the row of units; may be empty.</param>
internal sealed record TableColumn(int Index, string Title, string Name, string Unit)
{
    /// <summary>Whether its first cells are numbers or missing, more often than not.</summary>
    public bool IsNumeric { get; private init; }

    /// <summary>The unit that all of its first numbers carry; may be empty.</summary>
    public string CellUnit { get; private init; } = "";

    /// <summary>The decimal mark, if thousands marks in its first cells prove one.</summary>
    public char? ProvenMark { get; private init; }

    /// <summary>The columns that have a name or a value.</summary>
    public static TableColumn[] Of(TableLayout layout)
    {
        var (header, body) = (layout.Header, layout.Body);
        int width = header?.Cells.Length ?? body[0].Cells.Length;
        var parts = Enumerable.Range(0, width).Select(index => CellText.Parts(header?[index] ?? "")).ToArray();
        return [.. Enumerable.Range(0, width).Where(IsInUse).Select(At)];

        bool IsInUse(int index) => header?[index].Length > 0 || body.Any(row => row[index].Length > 0);

        TableColumn At(int index)
        {
            string title = header?[index] is { Length: > 0 } written ? written : $"{index + 1}";
            var (stem, bracket) = parts[index];
            string unit = CellText.AsUnit(bracket) ?? "";

            // U (A) beside U (B) is a phase, and v(A) a node.
            bool isUnit = bracket.Length > 0 && (CellText.MayBePhase(unit)
                ? parts.Count(other => other.Stem == stem) == 1 && title[stem.Length] != '('
                : bracket[0] == '[' || unit.Length == 0 || CellText.IsUnit(unit));
            var numbers = body.Where(row => row.Kind(index) == CellKind.Number).Select(row => row[index]).ToArray();
            var quantities = numbers
                .Select(cell => PlainNumber.TryParse(cell, out _) ? (Number: cell, Unit: "") : CellText.Quantity(cell)!.Value).ToArray();
            string below = CellText.AsUnit(layout.Units?[index] ?? "") ?? "";
            return new(index, title, isUnit ? stem : title, isUnit && unit.Length > 0 ? unit : below)
            {
                IsNumeric = numbers.Length >= body.Count(row => row.Kind(index) == CellKind.Text),
                CellUnit = quantities.Select(each => each.Unit).Distinct().ToArray() is [var only] ? only : "",
                ProvenMark = quantities.Select(each => CellText.ProvenMark(each.Number)).FirstOrDefault(mark => mark is not null),
            };
        }
    }
}
