using System.Globalization;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Imports.Tables;
using CoordSim.Tests.Support;
using CsCheck;

namespace CoordSim.Tests.Runner.Imports.Tables;

/// <summary>The forms of a table in text.</summary>
public sealed class TableFormTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("shot,Ua [kV]\n1,-741.5\n2,1050\n")]
    [InlineData("shot;Ua (kV)\r\n1;-741,5\r\n;\r\n2;1.050,0\r\n\u001A")]
    [InlineData("shot,Ua\n,kV\n1,-741.5\n2,\"1,050.00\"\n")]
    [InlineData("shot\tUa\nNo.\t[kV]\n1\t-741,5\n2\t1\u00A0050\n")]
    [InlineData("shot|Ua [kV]\n1|-741.5\n2|1'050\n")]
    [InlineData("Closing, 400 kV\nRuns,2\n\nshot,Ua [kV],note\n1,-741.5,5\" gap\n2,1050,6\" gap\n")]
    [InlineData("Runs,Step\n2,1e-6\n\nshot,Ua [kV]\n1,-741.5\n2,1050\n")]
    [InlineData("Peaks of phase a\n  shot   Ua [kV]\n  ----   -------\n     1  -.7415D3\n     2  .105E+04\n")]
    [InlineData("# shot Ua(kV)\n1 -741.5\n2 1050\n")]
    [InlineData("Shot number   Ua\n-   kV\n1 -741,5\n2 1050\n")]
    [InlineData("shot,\"Ua\n[kV]\",note\n1,-741.5,\"two\nlines\"\n2,1050,\n")]
    [InlineData(",,\n,shot,Ua,\n,1,-741.5 kV,\n,2,1050 kV,\n")]
    [InlineData("Ua [kV]\n-741.5 kV\n1 050 kV\n")]
    [InlineData("shot,Ua [kV]\n-,-\n1,-741.5\n2,1050\n")]
    [InlineData("Title\nUa [kV]\n-741,5\n1 050\n")]
    public void Each_form_gives_the_clean_table(string text)
    {
        var (values, unit, faults) = Read(text, new(), "ua");
        Assert.Empty(faults);
        Assert.Equal([-741.5, 1050], values);
        Assert.Equal("kV", unit);
    }

    [Theory]
    [InlineData("1,-741.5\n2,1050\n", "2")]
    [InlineData("Peaks at the end\n 1  -741.5\n 2   1050\n", "2")]
    [InlineData("a;-741,5\nb;1050\n", "2")]
    [InlineData("-741,5\n1050\n", "1")]
    [InlineData("0,1\n7,-741.5\n8,1050\n", "1")]
    [InlineData("Tests, March\nA,C\n-741.5,1\n1050,1\n", "A")]
    [InlineData("U (A),U (B)\n-741.5,1\n1050,1\n", "U (A)")]
    public void Numbers_and_phases_name_columns_without_a_unit(string text, string name)
    {
        var (values, unit, _) = Read(text, new(), name);
        Assert.Equal([-741.5, 1050], values);
        Assert.Equal("", unit);
    }

    [Theory]
    [InlineData("n\tU\n1\t1,234\n2\t980\n", 1234, 1.234)]
    [InlineData("n;U\n1;1.234\n2;980\n", 1.234, 1234)]
    [InlineData("U\n1,234\n", 1234, 1.234)]
    public void A_doubtful_mark_names_the_option_that_settles_it(string text, double withPoint, double withComma)
    {
        Assert.Contains("--decimal comma", Assert.Single(Read(text, new() { AreFlags = true }, "U").Faults).Message);
        Assert.Equal(withPoint, Read(text, new() { DecimalMark = DecimalMark.Point }, "U").Values[0]);
        Assert.Equal(withComma, Read(text, new() { DecimalMark = DecimalMark.Comma }, "U").Values[0]);
    }

    [Theory]
    [InlineData("1,5\n2,7\n", "'separator: comma'")]
    [InlineData("U,x\n1,\"open\n2,b\n", "quotation mark")]
    [InlineData("U,x\n1,\"open\n2,b\"\n3,c\n", "quotation mark")]
    [InlineData("U,x\n1,\nU,x\n2,3\n3,4\n", "'U' is not a number")]
    [InlineData("U\n1.5\n12.5-13\n3\n", "not a number")]
    [InlineData("U [kV]\n1 kV\n2 MV\n", "one unit")]
    public void What_is_not_certain_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Fuzz.ReadAll(Open(text, new()))).Message);

    [Fact]
    public void A_mark_far_down_the_file_still_counts()
    {
        string rows = string.Concat(Enumerable.Repeat("1;1,050\n", 5000));
        Assert.Empty(Read($"n;U\n{rows}", new(), "U").Faults);
        Assert.Contains("thousands mark", Assert.Throws<InputException>(() => Fuzz.ReadAll(Open($"n;U\n{rows}1;980", new()))).Message);
    }

    [Theory]
    [InlineData("utf-16", "Napětí", false)]
    [InlineData("utf-16BE", "Napětí", false)]
    [InlineData("1252", "Spannung für µ", false)]
    [InlineData("1251", "Напряжение", false)]
    [InlineData("gbk", "母线电压", false)]
    [InlineData("cp1250", "Napětí", true)]
    public void Names_survive_their_encoding(string encoding, string name, bool isStated)
    {
        File.WriteAllBytes(folder.PathOf("t.csv"), Encodings.Named(encoding)!.GetBytes($"n;{name}\r\n1;2\r\n"));
        Assert.Equal(name, new TableRecording(folder.PathOf("t.csv"), new() { Encoding = isStated ? encoding : null }).Channels[1].Name);
    }

    [Theory]
    [InlineData("time [us],U", 300, null, true, 0)]
    [InlineData("time_us,U", 30, null, true, 1)]
    [InlineData("t [ms],U", 10, null, false, 1)]
    [InlineData("time,U", 300, null, false, 1)]
    [InlineData("time [h],U", 300, null, false, 0)]
    [InlineData("t [ms],peak", 300, null, false, 0)]
    [InlineData("time [us],U", 300, "none", false, 0)]
    [InlineData("x [us],U", 3, "X", true, 0)]
    public void Only_a_stated_or_plain_time_makes_a_waveform(string header, int rows, string? time, bool isWave, int warnings)
    {
        var recording = Open($"{header}\n{string.Concat(Enumerable.Range(0, rows).Select(n => $"{n},5\n"))}", new() { Time = time });
        (double last, int warned) = (0, 0);
        recording.Read([0], (now, _) => last = now, _ => warned++, CancellationToken.None);
        Assert.Equal((isWave ? RowKind.Sample : RowKind.Event, warnings), (recording.Rows, warned));
        Assert.Equal(isWave ? (rows - 1) * 1e-6 : rows, last, 1e-12);
    }

    [Theory]
    [InlineData("-.150782E7", -1507820.0)]
    [InlineData("-2.9-241", -2.9e-241)]
    [InlineData("1.5D3", 1500.0)]
    [InlineData("12.5-13", null)]
    [InlineData("1e", null)]
    [InlineData("1e999", null)]
    public void Fortran_numbers_are_read_and_ranges_are_not(string text, double? expected) =>
        Assert.Equal(expected, PlainNumber.TryParse(text, out double value) ? value : null);

    [Fact]
    public void A_number_is_rounded_as_the_framework_rounds_it() => Gen.Select(Gen.Double[-1e9, 1e9], Gen.Int[1, 20]).Holds(
        (number, digits) =>
        {
            string text = number.ToString($"G{digits}", CultureInfo.InvariantCulture);
            Assert.True(PlainNumber.TryParse(text, out double value));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
        },
        2000);

    [Theory]
    [InlineData("Title\n\nshot;Ua;note\n;kV;\n1;-741,5;\"a;b\"\n2;1.050,0;x\n3;800;\n")]
    [InlineData("  t [us]   Ua [kV]\n  0  -.7415D3\n  1  .105E+04\n  2  -2.9-241\n")]
    public void A_damaged_text_is_read_or_refused(string text)
    {
        string path = folder.Write("t.csv", text);
        Fuzz.Survives(path, () =>
        {
            var cells = new CellTable(path, new(), 1000, name => name == "shot");
            Assert.All(cells.Columns, column => Assert.Equal(cells.Lines.Count, cells.Quantities(column).Cells.Length));
            Fuzz.ReadAll(new TableRecording(path, new() { Time = text[0] == ' ' ? "t" : null }));
        });
    }

    private TableRecording Open(string text, ReadOptions options) => new(folder.Write("t.csv", text), options);

    private (double[] Values, string Unit, Fault[] Faults) Read(string text, ReadOptions options, string name)
    {
        var cells = new CellTable(folder.Write("t.csv", text), options, 10_000);
        Assert.Empty(cells.Faults);
        return cells.Numbers(cells.Table.Column(name));
    }
}
