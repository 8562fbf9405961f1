using CoordSim.Runner.Imports;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Imports;

public sealed class AtpPlotTests : IDisposable
{
    private static readonly byte[] Sound = AtpFiles.Plot(
        [(4, "BUSA", ""), (8, "BUSA", "BUSB"), (8, "MOV", ""), (9, "BUSA", "BUSB"), (7, "MOV", ""), (2, "TACS", "X")],
        1e-6, 20, (row, channel) => 100 * row - channel);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Channels_are_named_and_given_units_by_their_type()
    {
        var played = Played.From(Save(Sound), 3, 0);
        Assert.Equal(["BUSA [V]", "BUSA-BUSB [V]", "MOV-TERRA []", "BUSA-BUSB [A]", "MOV-TERRA [J]", "TACS-X []"], played.Labels);
        Assert.Equal(Enumerable.Range(0, 20).Select(row => new[] { 100.0 * row - 3, 100 * row }), played.Rows);
        Assert.Empty(played.Warnings);
    }

    [Fact]
    public void Late_steps_are_as_even_as_early_ones()
    {
        var played = Played.From(Save(AtpFiles.Plot([(4, "A", "")], 1e-6, 100_000, (row, _) => row)));
        Assert.Equal(Enumerable.Range(0, 100_000).Select(row => (double)row), played.Rows.Select(row => row[0]));
        Close.To(1e-6, played.Times[^1] - played.Times[^2], 1e-9);
    }

    [Theory]
    [InlineData(30, "within its header")]
    [InlineData(120, "within its header")]
    [InlineData(208 + 5 * 28, "after 5 of its 20 rows")]
    [InlineData(208 + 5 * 28 + 3, "after 5 of its 20 rows")]
    public void A_cut_file_is_named(int length, string where) =>
        Assert.Contains($"cut short {where}", Played.Refusal(Save(Sound[..length])));

    [Fact]
    public void What_an_earlier_run_left_behind_is_not_read()
    {
        var played = Played.From(Save([.. Sound, .. Sound[^56..]]));
        Assert.Equal(20, played.Rows.Count);
        Assert.Contains("56 bytes follow", Assert.Single(played.Warnings));
    }

    [Fact]
    public void Other_forms_are_refused_by_name()
    {
        Assert.Contains("a text form", Played.Refusal(folder.Write("a.pl4", "01-Jan-26 12.00.00   4   2\n" + new string('1', 200))));
        Assert.Contains("Fortran's unformatted", Played.Refusal(Save([60, 0, 0, 0, .. new byte[200]])));
        Assert.Contains("C-like", Played.Refusal(Save([.. "01-Jan-26 12.00.00 "u8, .. new byte[200]])));
    }

    [Fact]
    public void A_value_that_is_no_number_is_missing_and_warned_of()
    {
        var played = Played.From(Save(AtpFiles.Plot([(4, "A", "")], 1e-6, 3, (row, _) => 1.0 / (row - 1))));
        Assert.Equal([-1, double.NaN, 1], played.Rows.Select(row => row[0]));
        Assert.Contains("'A' is no number in row 2", Assert.Single(played.Warnings));
    }

    [Fact]
    public void Damage_never_crashes_the_reader()
    {
        string path = Save(Sound);
        Fuzz.Survives(path, () => Fuzz.ReadAll(DataFile.Open(path, new())));
    }

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(folder.PathOf("case.PL4"), bytes);
        return folder.PathOf("case.PL4");
    }
}
