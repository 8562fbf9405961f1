using System.Runtime.InteropServices;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A column's cells, with their text in one buffer. A string for each would keep the collector busy in a long table.</summary>
internal sealed class ColumnCells
{
    private readonly List<char> letters = [];
    private readonly List<int> ends = [0];

    /// <summary>It ends at the last cell that the file holds as a number.</summary>
    private readonly List<double?> numbers = [];

    private int Count => ends.Count - 1;

    public void Add(ReadOnlySpan<char> text, double? stored)
    {
        while (stored is not null && numbers.Count <= Count)
            numbers.Add(numbers.Count == Count ? stored : null);
        letters.AddRange(text);
        ends.Add(letters.Count);
    }

    public ReadOnlySpan<char> Text(int row) => CollectionsMarshal.AsSpan(letters)[ends[row]..ends[row + 1]];

    public double? Stored(int row) => row < numbers.Count ? numbers[row] : null;

    public IEnumerable<(string Text, double? Stored)> All() =>
        Enumerable.Range(0, Count).Select(row => (Text(row).ToString(), Stored(row)));
}
