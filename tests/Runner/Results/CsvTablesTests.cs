using System.Globalization;
using System.Text;
using CoordSim.Runner.Results;
using CoordSim.Tests.Support;
using Parquet;

namespace CoordSim.Tests.Runner.Results;

public sealed class CsvTablesTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+x", "'+x")]
    [InlineData("-5 kV", "'-5 kV")]
    [InlineData("@SUM(A1,B1)", "\"'@SUM(A1,B1)\"")]
    [InlineData("\tx", "\"'\tx\"")]
    [InlineData("\rx", "\"'\rx\"")]
    [InlineData(" =x", "' =x")]
    [InlineData("a \"b\"\nc", "\"a \"\"b\"\"\nc\"")]
    [InlineData("A-B", "A-B")]
    public void Text_stays_text(string text, string cell) => Assert.Equal(cell, CsvTables.Cell(text));

    [Fact]
    public async Task Every_row_group_is_copied_with_every_digit()
    {
        var columns = new Columns<int>()
            .Text("=name", row => row == 1 ? "Plzeň, 母线" : null)
            .Whole("count", row => -row)
            .Number("risk", row => row == 1 ? -(0.1 + 0.2) : row == 2 ? 1e-300 : null)
            .Flag("trusted", row => row == 1);

        Assert.Empty(await CopyAsync(columns, [1, 2], [3]));
        Assert.Equal(
            "\uFEFF'=name,count,risk,trusted\r\n\"Plzeň, 母线\",-1,-0.30000000000000004,true\r\n,-2,1E-300,false\r\n,-3,,false\r\n",
            Encoding.UTF8.GetString(File.ReadAllBytes(scratch.PathOf("t.csv"))));
    }

    [Fact]
    public async Task A_table_too_long_for_Excel_is_whole_and_warned_of()
    {
        var warnings = await CopyAsync(new Columns<int>().Whole("n", row => row), new int[1_048_575], [1]);
        Assert.Contains("Excel", Assert.Single(warnings));
        Assert.Equal(1_048_577, File.ReadLines(scratch.PathOf("t.csv")).Count());
    }

    [Fact]
    public async Task The_copies_come_and_go_with_their_result_and_the_users_stay()
    {
        string folder = scratch.PathOf("out"), risk = scratch.PathOf("out", "risk.csv"), units = scratch.PathOf("out", "units.csv");
        string[] run = ["run", Repository.PathOf("scenarios", "closing-surges.yaml"), "--set", "run.events=256", "--out", folder];
        Assert.Equal(0, (await InProcess.RunAsync([.. run, "--csv", "--events"])).Status);
        Assert.Equal(Names("*.parquet"), Names("*.csv"));
        await using (var table = await StoredTable.OpenAsync(scratch.PathOf("out", "risk.parquet")))
        {
            var copied = File.ReadLines(risk).Skip(1).Select(line => double.Parse(line.Split(',')[4], CultureInfo.InvariantCulture));
            Assert.Equal(await table.NumberAsync("risk"), copied);
        }

        File.WriteAllText(risk, "mine");
        var refused = await InProcess.RunAsync([.. run, "--csv"]);
        Assert.Equal(2, refused.Status);
        Assert.Contains("risk.csv: this was changed", refused.Error);
        Assert.Equal(0, (await InProcess.RunAsync("report", folder)).Status);

        Assert.Contains("risk.csv is yours", (await InProcess.RunAsync(run)).Error);
        Assert.Equal(["risk"], Names("*.csv"));
        Assert.Equal(2, (await InProcess.RunAsync("report", folder, "--csv")).Status);
        Assert.Equal(("mine", false), (File.ReadAllText(risk), File.Exists(units)));

        File.Delete(risk);
        scratch.Write("out/mine.parquet", "not of the result");
        Assert.Equal(0, (await InProcess.RunAsync("report", folder, "--csv")).Status);
        Assert.Equal(Names("*.parquet").Except(["mine"]), Names("*.csv"));

        string[] Names(string pattern) =>
            [.. Directory.GetFiles(folder, pattern).Select(file => Path.GetFileNameWithoutExtension(file)).Order(StringComparer.Ordinal)];
    }

    private async Task<List<string>> CopyAsync(Columns<int> columns, params int[][] groups)
    {
        await using (var file = File.Create(scratch.PathOf("t.parquet")))
        await using (var writer = await ParquetWriter.CreateAsync(columns.Schema(), file))
        {
            foreach (int[] rows in groups)
                await columns.WriteAsync(writer, rows);
        }

        return await CsvTables.WriteAsync(["t.parquet"], scratch.Root, scratch.Root);
    }
}
