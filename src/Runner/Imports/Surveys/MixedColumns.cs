using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Surveys;

/// <summary>
/// A table's columns in which text, such as "&lt;0.001", stands among the numbers. A scenario that does not name them can use the
/// table, so they must not keep it from being shown.
/// </summary>
internal static class MixedColumns
{
    /// <summary>Fewer cells without a number are slips to be mended.</summary>
    private const int FewestCells = 3;

    /// <summary>By index, each with a warning that it is left out.</summary>
    public static Dictionary<int, string> Of(Recording recording)
    {
        int[] columns = [.. recording.Channels.Index().Where(each => each.Item.Title.Length > 0).Select(each => each.Index)];
        long[] lacking = new long[columns.Length];
        if (columns.Length > 0)
            FirstFault(recording, columns, Count);
        return (from column in columns.Where((_, place) => lacking[place] >= FewestCells)
                let fault = FirstFault(recording, [column], (_, _) => { })
                where fault is not null
                let name = Wording.Quote(recording.Channels[column].Name)
                select (column, $"column {name} is left out, since text stands among its numbers: {fault}")).ToDictionary();

        void Count(double time, ReadOnlySpan<double> values)
        {
            for (int place = 0; place < values.Length; place++)
                lacking[place] += double.IsNaN(values[place]) ? 1 : 0;
        }
    }

    private static string? FirstFault(Recording recording, int[] columns, RowSink take)
    {
        try
        {
            recording.Read(columns, take, _ => { }, CancellationToken.None);
            return null;
        }
        catch (InputException refusal)
        {
            return refusal.Message.Split('\n')[0];
        }
    }
}
