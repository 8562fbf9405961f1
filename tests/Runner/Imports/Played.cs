using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Tests.Runner.Imports;

/// <summary>All that a data file gives.</summary>
internal sealed record Played(Recording Recording, List<double> Times, List<double[]> Rows, List<string> Warnings)
{
    public IEnumerable<string> Labels => Recording.Channels.Select(channel => $"{channel.Name} [{channel.Unit}]");

    /// <param name="channels">All, if none is given.</param>
    public static Played From(string path, params int[] channels)
    {
        var played = new Played(DataFile.Open(path, new()), [], [], []);
        played.Recording.Read(
            channels.Length > 0 ? channels : [.. Enumerable.Range(0, played.Recording.Channels.Count)],
            (time, values) =>
            {
                played.Times.Add(time);
                played.Rows.Add(values.ToArray());
            },
            fault => played.Warnings.Add(fault.ToString()),
            CancellationToken.None);
        return played;
    }

    public static string Refusal(string path, params int[] channels) => Assert.Throws<InputException>(() => From(path, channels)).Message;
}
