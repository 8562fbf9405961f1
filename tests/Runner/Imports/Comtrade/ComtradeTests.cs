using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports;
using CoordSim.Runner.Imports.Comtrade;
using CoordSim.Runner.Imports.Files;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Imports.Comtrade;

public sealed class ComtradeTests : IDisposable
{
    private static readonly ComtradeWriter Sample = new(
        new("Ia", "A", 5, 6, 7, 8),
        new("Ua", "kV", 10, -20, 300, 4) { A = 0.5, B = 1, Phase = "A", Circuit = "Bus", Skew = 25, Ratio = "400000,100,s" });

    private static readonly double[] Values = [6, -9, 151, 3];

    private readonly ScratchFolder scratch = new();

    public static MatrixTheoryData<string, string> Forms => new(["ASCII", "BINARY", "BINARY32", "FLOAT32"], ["r.cfg", "r.cff"]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_same_values(string type, string name)
    {
        foreach (var (year, statuses) in new[] { (1991, 0), (1997, 16), (1999, 17), (2001, 1), (2013, 33) })
        {
            var read = Read(Write(Sample with { Year = year, Type = type, Statuses = statuses }, name));

            Assert.Equal(Values, read.Values);
            Assert.Equal([0, 0.001, 0.002, 0.003], read.Times);
            Assert.Equal(("", $"COMTRADE {year}, {type}"), (read.Warnings, read.Recording.Format));
            var expected = new Channel("Ua", "kV") { Phase = "A", Group = "Bus", Skew = 25e-6, ToPrimary = year == 1991 ? null : 4000 };
            Assert.Equal(expected, read.Recording.Channels[1]);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Missing_values_are_no_numbers(string type, string name)
    {
        foreach (int year in (int[])[1991, 1999])
        {
            var read = Read(Write(new(new ComtradeTrace("U", "V", 1, double.NaN, 3)) { Type = type, Year = year }, name));
            Assert.Equal([1, double.NaN, 3], read.Values);
            Assert.Contains("'U' are missing", read.Warnings);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void The_rows_that_are_there_are_read(string type, string name)
    {
        foreach (var (declared, warning) in new[] { (3L, "more than the 3"), (9_000_000_000, "fewer than the 9000000000") })
        {
            var read = Read(Write(Sample with { Type = type, Rates = $"1\n1000,{declared}" }, name));
            Assert.Equal(Values, read.Values);
            Assert.Contains(warning, read.Warnings);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Filling_at_the_end_is_no_sample(string type, string name)
    {
        foreach (byte filler in (byte[])[0, 0x1A])
        {
            string path = Write(Sample with { Type = type, Rates = "1\n1000,6" }, name);
            File.AppendAllBytes(path.Replace(".cfg", ".dat"), [.. Enumerable.Repeat(filler, 101)]);
            Assert.Equal(Values, Read(path).Values);
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Damage_brings_no_crash(string type, string name)
    {
        string path = Write(Sample with { Type = type, Year = 2013, Rate = type == "BINARY32" ? 0 : 1000, Stamps = [0, 9, 18, 27] }, name);
        foreach (string file in DataFile.Open(path, new()).Files)
            Fuzz.Survives(file, () => Fuzz.ReadAll(DataFile.Open(path, new())), count: 200, seed: type.Length);
    }

    [Fact]
    public void Each_rate_sets_the_step_to_its_own_rows() =>
        Assert.Equal([0, 0.25, 0.75, 1.25], Read(Write(Sample with { Rates = "2\n4,2\n2,4" })).Times);

    [Theory]
    [InlineData("ASCII", "1/2/21,10:20:30.000000", 2.5e-6, 0, 10, 20, 40)]
    [InlineData("ASCII", "00/00/0000,10:20:30.123456789", 2.5e-9, -10, 0, 10, 30)]
    [InlineData("ASCII", ",", 2.5e-6, 999_985, 999_995, 5, 25)]
    [InlineData("BINARY", "", 2.5e-6, 4_294_967_280, 4_294_967_290, 4, 24)]
    [InlineData("BINARY", "2021-02-03,1:2", 2.5e-6, 0, 10, -1, 40)]
    public void Without_rates_time_comes_from_the_stamps(string type, string date, double tick, long a, long b, long c, long d)
    {
        var read = Read(Write(Sample with { Type = type, Rate = 0, Multiplier = 2.5, Date = date, Stamps = [a, b, c, d] }));
        Assert.Equal([a, a + 10, a + 20, a + 40], read.Times.Select(time => Math.Round(time / tick, 3)));
    }

    [Theory]
    [InlineData(0L, 500L, 100L, "falls from 500 to 100 in row 3")]
    [InlineData(0L, 0L, 0L, "stand still")]
    [InlineData(null, null, null, "no time stamp")]
    public void Useless_stamps_matter_only_without_a_rate(long? a, long? b, long? c, string message)
    {
        Assert.Contains(message, Refusal(Write(Sample with { Rate = 0, Stamps = [a, b, c] })));
        Assert.Equal([0, 0.001, 0.002], Read(Write(Sample with { Stamps = [a, b, c] })).Times);
    }

    [Theory]
    [InlineData("gbk", "220kV母线电压", false)]
    [InlineData("windows-1251", "Напряжение фазы А", false)]
    [InlineData("latin1", "Tensão de medição", false)]
    [InlineData("utf-8", "母线 Ω", false)]
    [InlineData("utf-16", "Napětí", false)]
    [InlineData("windows-1250", "Napětí", true)]
    public void Names_come_in_any_encoding(string encoding, string name, bool stated)
    {
        var writer = new ComtradeWriter(new ComtradeTrace(name, "V", 1, 2)) { Encoding = Encodings.Named(encoding)! };
        Assert.Equal(name, DataFile.Open(Write(writer), new() { Encoding = stated ? encoding : null }).Channels[0].Name);
    }

    [Theory]
    [InlineData("--- file type: ", "-- File Type  ")]
    [InlineData("--- file type: CFG ---\r\n", "")]
    [InlineData("DAT ASCII", "dat")]
    [InlineData("\r\n", "\r")]
    [InlineData("\r\n", "\r\r\n")]
    [InlineData("\r\n", "\n\n")]
    [InlineData("\r\n", ",,\r\n")]
    [InlineData(",", " , ")]
    [InlineData("\n50\r", "\n\r")]
    [InlineData(",Ua,", ",Ua, bus 1,")]
    [InlineData(",300,", ",3.0E+2,")]
    [InlineData("4,3000,8,4,1,1\r\n", "4,3000,8,4,1,1\r\n5,4000,9,77")]
    [InlineData("4,3000,8,4,1,1\r\n", "4,3000,8,4,1,1\r\n--- file type: HDR ---\r\nA\r\nB")]
    public void Slips_of_form_change_no_value(string sound, string odd) => Assert.Equal(Values, Read(Edited(sound, odd)).Values);

    [Theory]
    [InlineData(",0.5,", ",0,5,", "r.cff:5: expected analogue channel 2")]
    [InlineData("4,2A,2D", "4,1A,3D", "expected status channel 1 of 3")]
    [InlineData("4,2A,2D", "4,999999999A,2D", "expected analogue channel 3")]
    [InlineData("\nASCII", "\nBINARY64", "expected the type")]
    [InlineData(",300,", ",300,5,", "r.cff:21: expected 6 fields")]
    [InlineData(",300,", ",", "r.cff:21: expected 6 fields")]
    [InlineData(",300,", ",3o0,", "field 4 is '3o0'")]
    [InlineData("--- file type: DAT ASCII ---", "", "cut short")]
    public void What_cannot_be_read_for_certain_is_refused(string sound, string odd, string message) =>
        Assert.Contains(message, Refusal(Edited(sound, odd)));

    [Fact]
    public void Text_has_its_own_mark_of_a_missing_value() => Assert.Equal(double.NaN, Read(Edited(",300,", ",99999,")).Values[2]);

    [Fact]
    public void A_joined_file_may_be_saved_as_UTF_16()
    {
        string path = Write(Sample, "r.cff");
        File.WriteAllText(path, File.ReadAllText(path), Encoding.Unicode);
        Assert.Equal(Values, Read(path).Values);
    }

    [Fact]
    public void Binary_rows_of_another_size_are_refused()
    {
        var writer = new ComtradeWriter(new ComtradeTrace("U", "V", [.. Enumerable.Range(100, 200).Select(raw => (double)raw)]));
        string path = Write(writer with { Type = "BINARY32" });
        File.WriteAllText(path, (writer with { Type = "BINARY" }).Configuration());
        Assert.Contains("not the rows of 12 bytes", Refusal(path));
    }

    [Theory]
    [InlineData("ASCII")]
    [InlineData("BINARY")]
    public void Either_file_opens_the_record_and_a_lone_one_is_named(string type)
    {
        File.Move(Write(Sample with { Type = type }), scratch.PathOf("R.Cfg"));
        Assert.Equal(Values, Read(scratch.PathOf("R.Cfg")).Values);
        Assert.Equal(Values, Read(scratch.PathOf("r.dat")).Values);

        File.Move(scratch.PathOf("R.Cfg"), scratch.PathOf("other.cfg"));
        Assert.Contains("without its .cfg", Refusal(scratch.PathOf("r.dat")));
        Assert.Contains("without its .dat", Refusal(scratch.PathOf("other.cfg")));
    }

    [Theory]
    [InlineData("shot,a,b\n1,700,710\n2,720,690\n")]
    [InlineData("1,700,710\n2,720,690\n3,650,705\n")]
    [InlineData("0.0 1.5\n0.1 2.5\n")]
    public void A_table_is_no_record(string text) => Assert.False(RecordFiles.IsRecord(scratch.Write("peaks.dat", text), new()));

    [Fact]
    public void Doubts_are_told()
    {
        Assert.Contains("no analogue channel", Read(Write(new() { Stamps = [0, 1000] })).Warnings);
        Assert.Contains("clipped", Read(Write(new(new ComtradeTrace("U", "V", 1, 32767, 32767, 32767)))).Warnings);
        Assert.Contains("stamps span 3 s", Read(Write(Sample with { Stamps = [0, 1000, 2000, 3_000_000] })).Warnings);
        Assert.Null(Read(Edited("400000,100", "400000,0")).Recording.Channels[1].ToPrimary);
    }

    [Theory]
    [InlineData("ASCII")]
    [InlineData("FLOAT32")]
    public void Rows_are_whole_across_blocks(string type)
    {
        double[] raw = [.. Enumerable.Range(0, 12_000).Select(row => (row * 7919 % 4001) - 2000.25)];
        Assert.Equal(raw, Read(Write(new(new ComtradeTrace("U", "V", raw)) { Type = type, Statuses = 0 }, "r.cff")).Values);
    }

    /// <summary>Reads the last channel.</summary>
    private static (Recording Recording, List<double> Times, List<double> Values, string Warnings) Read(string path)
    {
        var recording = DataFile.Open(path, new());
        List<double> times = [], values = [];
        List<Fault> warnings = [];
        recording.Read([.. Enumerable.Range(0, recording.Channels.Count).TakeLast(1)], Take, warnings.Add, CancellationToken.None);
        return (recording, times, values, string.Join('\n', warnings));

        void Take(double time, ReadOnlySpan<double> row)
        {
            times.Add(time);
            values.AddRange(row);
        }
    }

    private static string Refusal(string path) => Assert.Throws<InputException>(() => Read(path)).Message;

    private string Write(ComtradeWriter writer, string name = "r.cfg") => writer.Write(scratch.PathOf(name));

    private string Edited(string sound, string odd)
    {
        string text = File.ReadAllText(Write(Sample, "r.cff"));
        Assert.Contains(sound, text);
        return scratch.Write("r.cff", text.Replace(sound, odd));
    }
}
