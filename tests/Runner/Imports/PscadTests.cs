using CoordSim.Runner.Imports;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Imports;

public sealed class PscadTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string inf, second;

    public PscadTests() => (inf, second) = (Write("case"), folder.PathOf("case_02.out"));

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("case.inf")]
    [InlineData("case_02.out")]
    public void A_run_opens_by_any_of_its_files(string name)
    {
        var played = Played.From(folder.PathOf(name), 20, 9, 10);
        Assert.Equal(Enumerable.Range(0, 600).Select(row => new[] { row - 2000.0, row - 900, row - 1000 }), played.Rows);
        Assert.Equal(0.5, played.Times[2]);
        Assert.Equal(("V1", "bus 3", "kV"), played.Recording.Channels.Select(one => (one.Name, one.Group, one.Unit)).ElementAt(10));
        Assert.Equal((folder.PathOf(name), 4), (played.Recording.Files[0], played.Recording.Files.Count));
        Assert.Empty(played.Warnings);
    }

    [Fact]
    public void A_missing_file_is_named_where_it_is_needed()
    {
        File.Delete(second);
        Assert.Contains("case_02.out: no such file; it holds channels 11 to 20", Played.Refusal(inf));
        Assert.Equal(600, Played.From(inf, 0).Rows.Count);
        File.Delete(inf);
        Assert.Contains("'case.inf', which is missing", Played.Refusal(folder.PathOf("case_01.out")));
    }

    [Fact]
    public void A_shorter_file_is_named_even_if_it_alone_is_read()
    {
        File.WriteAllLines(second, File.ReadAllLines(second)[..100]);
        Assert.Contains("case_02.out:100: the file is cut short", Played.Refusal(inf));
        Assert.Contains("case_02.out:100: the file is cut short", Played.Refusal(inf, 12));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(50)]
    public void A_cut_number_is_not_read(int lost)
    {
        File.WriteAllText(second, File.ReadAllText(second).TrimEnd()[..^lost]);
        Assert.Contains("case_02.out:601: the file is cut short within this row", Played.Refusal(inf, 19));
    }

    [Fact]
    public void Files_of_different_runs_are_not_joined()
    {
        Write("other", step: 0.5);
        File.Copy(folder.PathOf("other_02.out"), second, overwrite: true);
        Assert.Contains("are the files of one run?", Played.Refusal(inf));
    }

    [Fact]
    public void Numbers_are_Fortrans_and_the_heading_may_be_gone()
    {
        folder.Write("f.inf", "PGB(1) Output Desc=\"V\"\r\n");
        folder.Write("f_01.OUT", " 0.0 -0.29-241\r\n 0.1 NaN\r\n 0.2 .15D3");
        var played = Played.From(folder.PathOf("f.inf"));
        Assert.Equal([-0.29e-241, double.NaN, 150], played.Rows.Select(row => row[0]));
        Assert.Contains("f_01.OUT:2: 'V' is no number", Assert.Single(played.Warnings));
    }

    [Fact]
    public void One_of_many_runs_tells_the_pattern_of_all()
    {
        Write("case_r00001", rows: 2);
        Write("longer_case_r00001", rows: 2);
        string told = Assert.Single(DataFile.Open(Write("case_r00002", rows: 2), new()).Facts).Value;
        Assert.Contains($"one of 2 in its folder; 'samples: {folder.PathOf("case_r*.inf")}'", told);
        Assert.Empty(DataFile.Open(inf, new()).Facts);
    }

    [Fact]
    public void What_is_no_waveform_is_named()
    {
        Assert.Contains("legacy .out form", Played.Refusal(folder.Write("case.psout", "")));
        Assert.Contains("harmonic scan", Played.Refusal(folder.Write("scan.out", "  F(Hz)  |Z0|(ohms)\n 50.0  1.5\n")));
    }

    [Theory]
    [InlineData("small.inf")]
    [InlineData("small_01.out")]
    [InlineData("small_03.out")]
    public void Damage_never_crashes_the_reader(string name)
    {
        string path = Write("small", rows: 4);
        Fuzz.Survives(folder.PathOf(name), () => Fuzz.ReadAll(DataFile.Open(path, new())), count: 150);
    }

    private string Write(string stem, double step = 0.25, int rows = 600) => PscadRun.Write(
        folder.PathOf(stem),
        [.. Enumerable.Range(0, 21).Select(index => ($"V{index % 3}", $"bus {index / 3}", "kV"))],
        step, rows, (row, channel) => row - 100 * channel);
}
