using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>Gathers the numbers of one column of a table, and what its cells tell of the decimal mark.</summary>
internal sealed partial class NumberColumn(string path, string name, int position)
{
    private const int FaultsShown = 5;

    private readonly List<double> values = [];
    private readonly List<Fault> faults = [];
    private readonly Dictionary<char, (int Row, string Text)> firstWithMark = [];
    private int badCells;
    private bool markIsDecimal;
    private bool hasWholeNumbers;

    public string Name => name;

    public IReadOnlyList<double> Values => values;

    public void Add(ReadOnlySpan<char> cell, int row)
    {
        if (Parse(cell) is not { } value)
        {
            if (++badCells <= FaultsShown)
            {
                faults.Add(At(row, cell.IsEmpty
                    ? "the cell is empty; fill it in or delete the row"
                    : $"{Wording.Quote(cell.ToString())} is not a number; write it without a unit or thousands marks, or delete the row"));
            }

            return;
        }

        values.Add(value);
        int mark = cell.IndexOfAny('.', ',');
        hasWholeNumbers |= mark < 0;
        if (mark < 0)
            return;
        markIsDecimal = markIsDecimal || !Thousands().IsMatch(cell);
        if (!firstWithMark.ContainsKey(cell[mark]))
            firstWithMark[cell[mark]] = (row, cell.ToString());
    }

    /// <summary>Why the numbers cannot be used; empty if they can.</summary>
    public IEnumerable<Fault> Faults(char separator)
    {
        foreach (var fault in faults)
            yield return fault;
        if (badCells > FaultsShown)
            yield return new(new(path), $"column {Wording.Quote(name)} has {badCells} bad cells; the first {FaultsShown} are shown");

        var marks = firstWithMark.OrderBy(mark => mark.Value.Row).ToArray();
        if (marks is [var first, { Value: var (row, text) }])
        {
            yield return At(row, $"{Wording.Quote(text)} has another decimal mark than row {first.Value.Row}; use one mark throughout");
        }
        else if (marks is [var only] && IsInDoubt(only.Key, separator))
        {
            yield return At(only.Value.Row, $"{Wording.Quote(only.Value.Text)} may hold a decimal mark or a thousands mark; "
                + "save the file without thousands marks, with decimal points and with commas between the cells");
        }
    }

    /// <summary>1,050 is a thousand in one country and one in another. The separator tells which, unless 980 stands beside it.</summary>
    private bool IsInDoubt(char mark, char separator) => !markIsDecimal && (mark, separator) switch
    {
        ('.', ',') => false,
        ('.', '\t') or (',', ';') => hasWholeNumbers,
        _ => true,
    };

    private static double? Parse(ReadOnlySpan<char> cell)
    {
        if (cell.ContainsAny(',', '−'))
            cell = cell.ToString().Replace(',', '.').Replace('−', '-');
        return double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && Math.Abs(value) < 1e18
            ? value
            : null;
    }

    private Fault At(int row, string message) => new(new(path, row, position), $"row {row}, column {Wording.Quote(name)}: {message}");

    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();
}
