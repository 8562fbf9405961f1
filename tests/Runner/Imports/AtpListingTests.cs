using System.Text;
using CoordSim.Runner.Imports;
using CoordSim.Runner.Imports.Files;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Imports;

public sealed class AtpListingTests : IDisposable
{
    private static readonly double[][] Peaks = [[510e3, -620e3, -1130e3, 2400], [-530e3, 640e3, 1170e3, -2500], [550e3, 660e3, 1e5, 2600]];
    private static readonly string Sound = AtpFiles.Listing(["A", "B", "A-B", "A-B"], Peaks, currents: 1);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Shots_are_events_and_a_current_is_no_voltage()
    {
        var played = Play(Sound);
        Assert.Equal(RowKind.Event, played.Recording.Rows);
        Assert.Equal(["A [V]", "B [V]", "A-B [V]", "A-B [A]"], played.Labels);
        Assert.Equal(Peaks, played.Rows);
        Assert.Equal([1, 2, 3], played.Times);
        Assert.Empty(played.Warnings);
    }

    [Fact]
    public void A_branch_in_doubt_has_no_unit()
    {
        string[] doubtful = ["A [V]", "B [V]", "A-B []", "A-B []"];
        Assert.Equal(doubtful, Play(Sound[Sound.IndexOf("NENERG", StringComparison.Ordinal)..]).Labels);
        Assert.Equal(doubtful, Play(Sound.Replace("NENERG", "Branch power (1  variables)\nNENERG")).Labels);
    }

    [Theory]
    [InlineData(1, 11)]
    [InlineData(10, 11)]
    [InlineData(11, 11)]
    [InlineData(20, 11)]
    [InlineData(27, 11)]
    [InlineData(2, 12)]
    [InlineData(27, 14)]
    public void Rows_of_any_width_wrap_after_ten_channels(int count, int width)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(index => index < 22 ? $"N{index}" : $"N{index}-M{index}")];
        double[][] peaks = [.. Enumerable.Range(1, 3).Select(shot => names.Select((_, index) => -1000.0 * shot - index).ToArray())];
        var played = Play(AtpFiles.Listing(names, peaks, width: width));
        Assert.Equal(names.Select(name => $"{name} [V]"), played.Labels);
        Assert.Equal(peaks, played.Rows);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\n\f")]
    [InlineData("\n", "\n\fPage 7 of the case\n")]
    [InlineData("simulation", "energization")]
    [InlineData("-1.1300E+06", "    -.113E7")]
    [InlineData("                   5.1000E+05", "   193.165         5.1000E+05")]
    [InlineData("E-02\n", "E-02\nVariable maxima :         9.0\nTimes of maxima :         .01\nVariable minima :        -9.0\n")]
    public void Layout_changes_no_peak(string old, string other)
    {
        string text = Sound.Replace(old, other);
        Assert.NotEqual(Sound, text);
        Assert.Equal(Peaks, Play(text).Rows);
    }

    [Fact]
    public void A_listing_saved_in_UTF16_reads_the_same()
    {
        File.WriteAllText(folder.PathOf("wide.LIS"), Sound, Encoding.Unicode);
        Assert.Equal(Peaks, Played.From(folder.PathOf("wide.LIS")).Rows);
    }

    [Fact]
    public void A_cut_anywhere_gives_whole_shots_and_a_warning()
    {
        int first = Sound.IndexOf(".015\n", StringComparison.Ordinal), last = Sound.LastIndexOf("maxima", StringComparison.Ordinal);
        for (int length = first; length < last; length += 3)
        {
            var played = Play(Sound[..length]);
            Assert.Equal(Peaks[..played.Rows.Count], played.Rows);
            Assert.Matches($"cut short.* {played.Rows.Count} whole shots are read, of 3", Assert.Single(played.Warnings));
        }
    }

    [Theory]
    [InlineData("-6.2000E+05", "***********", ":12:30: the peak '***********' is no number")]
    [InlineData(" 5.1000E+05", "5.1000E+05", ":12: expected 4 peaks")]
    [InlineData("number 3", "number 1", "several cases")]
    [InlineData("for the 4", "for the 5", "4 output variables are named above this shot, but 5")]
    [InlineData("Times of", "Tims of", ":9: this shot has no peaks")]
    public void What_cannot_be_read_for_certain_is_refused(string old, string other, string message) =>
        Assert.Contains(message, Played.Refusal(folder.Write("case.lis", Sound.Replace(old, other))));

    [Fact]
    public void A_listing_without_shots_is_named()
    {
        Assert.Contains("no statistical shots", Played.Refusal(folder.Write("case.lis", "BEGIN NEW DATA CASE\nTimes of maxima :  .01\n")));
        Assert.Contains("cut short before its first", Played.Refusal(folder.Write("case.lis", Sound[..220])));
    }

    [Fact]
    public void Damage_never_crashes_the_reader()
    {
        string[] names = [.. Enumerable.Range(0, 12).Select(index => index < 9 ? $"N{index}" : $"N{index}-M")];
        string path = folder.Write("case.lis", AtpFiles.Listing(names, [.. Peaks.Select(row => (double[])[.. row, .. row, .. row])], 2));
        Fuzz.Survives(path, () => Fuzz.ReadAll(DataFile.Open(path, new())));
    }

    private Played Play(string text) => Played.From(folder.Write("case.lis", text));
}
