using System.IO.Compression;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Tables;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;
using ParquetSharp;

namespace CoordSim.Tests.Runner.Imports.Tables;

/// <summary>Workbooks and Parquet, and the keys that take a table.</summary>
public sealed class TableFileTests : IDisposable
{
    private const string Curve = "{ u50: 1122 kV, sigma: 8 % }";

    private static readonly object?[][] Chances =
        [["Tests"], [], [null, "Voltage", "Chance"], [null, "kV"], [null, 1000, 0m], [null, 1100.125, 0.57m], [null, 1200, 1m]];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("c.xlsx")]
    [InlineData("{ file: two.xlsx, sheet: wet }")]
    [InlineData("{ file: c.txt, decimal: comma }")]
    public void A_measured_curve_is_the_same_from_a_file(string file)
    {
        Workbook.Write(folder.PathOf("c.xlsx"), ("Notes", [["See the next sheet"]]), ("Wet", Chances));
        Workbook.Write(folder.PathOf("two.xlsx"), ("Dry", [["x"], [1], [2]]), ("Wet", Chances));
        folder.Write("c.txt", "voltage (kV)  chance [%]\n1.000  0\n1.100,125  57\n1.200  100\n");
        var written = Examples.Load(Examples.Gap.With(Curve, "{ table: [[1000 kV, 0 %], [1100.125 kV, 57 %], [1200 kV, 100 %]] }"));
        var read = ScenarioFile.Load(folder.Write("s.yaml", Examples.Gap.With(Curve, $"{{ table: {file} }}")), []);
        Assert.Equal(written.Scenario, read.Scenario);
        Assert.Equal(read.Hash, Examples.Load(read.ResolvedYaml).Hash);
    }

    [Theory]
    [InlineData("table", "voltage [kV],chance\n1000,0\n900,1\n", "c.csv:3", "must rise")]
    [InlineData("table", "voltage [kV],chance\n1000,0\n1100,\n", "c.csv:3", "there is no 'chance'")]
    [InlineData("by_steepness", "steepness [kV/us],U50 [kV]\n500,1200\n200,1300\n", "c.csv:3", "must rise")]
    public void A_fault_of_a_curve_names_its_row(string key, string text, string place, string words)
    {
        folder.Write("c.csv", text);
        Examples.Faults(folder, folder.Write("s.yaml", Examples.Gap.With(Curve, $"{{ {key}: c.csv }}"))).IsOnly(place, words);
    }

    [Fact]
    public void Sweep_cases_take_options_and_a_title()
    {
        folder.Write("c.csv", "Cases, as agreed\nname;insulation.towers.count\nmany;1.000\n");
        string path = folder.Write("s.yaml", $"{Examples.Gap}\nsweep: {{ cases: {{ file: c.csv, decimal: comma }} }}");
        var expected = Examples.Load(Examples.Gap, "insulation.towers.count=1000").Scenario;
        Assert.Equal(expected, new ScenarioFile(path).Sweep([]).At(0).Scenario);
    }

    [Fact]
    public void An_error_or_an_uncalculated_formula_is_not_a_blank()
    {
        string path = Workbook.Write(folder.PathOf("t.xlsx"), ("A", [["n", "R"], [1, 1.125], [2], [], [3, "#REF!"], [4, "=1+1"]]));
        var cells = new CellTable(path, new(), 10);
        Assert.Equal([2, 3, 5, 6], cells.Lines);
        Assert.Equal(["1.125", "", "#REF!", "(a formula that was never calculated)"], cells.Quantities(cells.Columns[1]).Cells);
    }

    [Fact]
    public void Two_sheets_of_numbers_need_a_choice()
    {
        string path = Workbook.Write(folder.PathOf("t.xlsx"), ("Dry", Chances), ("Wet", Chances));
        Assert.Contains("'sheet: Dry'", Assert.Throws<InputException>(() => new TableRecording(path, new())).Message);
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        string path = Workbook.Write(folder.PathOf("t.xlsx"), ("A", Chances));
        using (var zip = ZipFile.Open(path, ZipArchiveMode.Update))
        using (var part = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
            part.SetLength(101_000_000);
        Assert.Contains("unpacks to more", Assert.Throws<InputException>(() => new TableRecording(path, new())).Message);
    }

    [Fact]
    public void Parquet_from_another_writer_gives_text_numbers_and_gaps()
    {
        var cells = new CellTable(WriteParquet(), new(), 10);
        Assert.Equal(["a", "", "a", ""], cells.Text(cells.Table.Column("unit")));
        Assert.Equal([741.3, double.NaN, 741.3, double.NaN], cells.Numbers(cells.Table.Column("peak_kv")).Values);
        var channels = new TableRecording(cells.Path, new()).Channels;
        Assert.Equal([("event", ""), ("peak_kv", "kV")], channels.Select(one => (one.Name, one.Unit)));
    }

    [Fact]
    public void A_damaged_workbook_or_Parquet_file_is_read_or_refused()
    {
        foreach (string path in new[] { WriteParquet(), Workbook.Write(folder.PathOf("t.xlsx"), ("A", Chances)) })
            Fuzz.Survives(path, () => Fuzz.ReadAll(new TableRecording(path, new())));
    }

    private string WriteParquet()
    {
        Column[] columns = [new Column<long>("event"), new Column<string>("unit"), new Column<float?>("peak_kv")];
        using var file = new ParquetFileWriter(folder.PathOf("t.parquet"), columns);
        for (int group = 0; group < 2; group++)
        {
            using var rows = file.AppendRowGroup();
            Write<long>(rows, [1, 2]);
            Write<string?>(rows, ["a", null]);
            Write<float?>(rows, [741.3f, null]);
        }

        file.Close();
        return folder.PathOf("t.parquet");

        static void Write<T>(RowGroupWriter rows, T[] values)
        {
            using var column = rows.NextColumn().LogicalWriter<T>();
            column.WriteBatch(values);
        }
    }
}
