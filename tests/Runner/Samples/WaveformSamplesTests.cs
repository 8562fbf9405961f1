using System.Text.Json.Nodes;
using CoordSim.Models.Events;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Runner.Results;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Samples;

public sealed class WaveformSamplesTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_replayed_wave_that_is_read_back_scores_as_it_did_in_the_circuit()
    {
        string[] curves =
        [
            "u50: 1500 kV",
            "u50: 1500 kV, crests: each",
            "by_steepness: [{ steepness: 100 kV/us, u50: 1300 kV }, { steepness: 5000 kV/us, u50: 2200 kV }]",
            "u50: 1200 kV, criterion: volt-time",
            "u50: 1200 kV, criterion: disruptive-effect",
            "u50: 1200 kV, criterion: { leader: air-gap }",
        ];
        string Each(Func<int, string> value) => string.Join(", ", curves.Select((_, index) => $"u{index}: {{ {value(index)} }}"));
        string Scenario(string name, string source, string stress) => folder.Write(name, $$"""
            coordsim: 1
            strengths: { {{Each(index => $"lightning: {{ {curves[index]}, sigma: 15 % }}")}} }
            insulation: { {{Each(index => $"strength: u{index}")}} }
            events:
              stroke: { class: lightning, per_year: 1, {{source}}, stress: { {{Each(_ => stress)}} } }
            """);
        async Task<JsonNode> ReplayAsync(string path) =>
            (await InProcess.RunAsync("replay", path, "--group", "stroke", "--event", "1", "--json", "--out", $"{path}.out")).Json();

        var simulated = await ReplayAsync(Scenario(
            "circuit.yaml",
            """
            circuit: { step: 10 ns, duration: 20 us, elements: {
                stroke: { type: current, into: a, wave: triangle, peak: -15 kA, steepness: 30 kA/us, tail: 8 us },
                foot: { type: resistor, from: a, to: ground, value: 60 ohm },
                span: { type: line, from: a, to: b, impedance: 400 ohm, length: 300 m },
                end: { type: capacitor, from: b, to: ground, value: 300 pF } } }
            """,
            "across: [b, ground]"));
        using (var table = new SecondReader(folder.PathOf("circuit.yaml.out", "waveforms.parquet")))
        {
            var rows = table.Read<string>("name").Zip(table.Numbers("time_us"), table.Numbers("voltage_kv"));
            folder.Write("wave.csv", "t [us],U [kV]\n" + string.Concat(rows.Where(row => row.First == "u0")
                .Select(row => FormattableString.Invariant($"{row.Second + 250:F3},{row.Third:F6}\n"))));
        }

        var recorded = await ReplayAsync(Scenario("record.yaml", "samples: { file: wave.csv, time: t }", "column: U"));
        Assert.Equal("wave.csv", (string?)recorded["record"]);
        double[] chances = [.. simulated["units"]!.AsObject().Select(unit => (double)unit.Value!["chance"]!)];
        Assert.Equal(curves.Length, chances.Where(chance => chance is > 0.01 and < 0.99).Distinct().Count());
        foreach (var (name, unit) in simulated["units"]!.AsObject())
        {
            // The kernel's search leaves 0.17 % of an equivalent open, and it takes a wave in blocks.
            string field = unit!["equivalent_kv"] is null ? "chance" : "equivalent_kv";
            Close.To((double)unit[field]!, (double)recorded["units"]![name]![field]!, field == "chance" ? 1e-4 : 5e-3, name);
        }
    }

    [Theory]
    [InlineData("r*")]
    [InlineData("R*.CFG")]
    [InlineData("[r2.cfg, r2.dat, 'r??.dat']")]
    public void Each_recording_is_one_event_in_natural_order(string samples)
    {
        Record("r10", new("Ua", "V", 0, 300, -900, 0) { A = 1000 });
        Record("r2", new("Ua", "KV", 0, 700, -100, 0));
        var source = Source(samples, "column: ua");
        Assert.Equal([700e3, -900e3], source.Columns[0].ToArray());
        Assert.Equal(new(300e3, -900e3), source.Waveforms[0][1]);
        Assert.StartsWith("r10.", source.Origin(1));
    }

    [Theory]
    [InlineData("column: Ua, minus: Ub", 900e3)]
    [InlineData("column: Ub, minus: Ua", -900e3)]
    [InlineData("column: Us", 400e3)]
    [InlineData("column: Up, base: 343 kV", 686e3)]
    [InlineData("column: Un, unit: pu, base: 343 kV", 1029e3)]
    [InlineData("column: Un, unit: V, ratio: 4000", 12e3)]
    [InlineData("column: west/U", 6e3)]
    [InlineData("column: '#7'", 5e3)]
    public void Values_are_primary_volts(string stress, double peak)
    {
        Bay();
        Assert.Equal(peak, Source("bay.cfg", stress).Columns[0].Single(), 1e-6);
    }

    [Theory]
    [InlineData("bay.cfg", "column: Ia", "does not measure a voltage")]
    [InlineData("bay.cfg", "column: Ua, unit: V", "not the 'unit' stated")]
    [InlineData("bay.cfg", "column: Ua, base: 343 kV", "remove 'base'")]
    [InlineData("bay.cfg", "column: Up", "base: 343 kV")]
    [InlineData("bay.cfg", "column: Un", "add 'unit: kV'")]
    [InlineData("bay.cfg", "column: Us, ratio: 100", "the ratio 4000")]
    [InlineData("bay.cfg", "column: U", "'east/U' or 'west/U'")]
    [InlineData("bay.cfg", "column: Ua, crests: 3", "its own crests")]
    [InlineData("'*.cfg'", "column: Ub", "other.cfg has no column 'Ub'")]
    [InlineData("none*.cfg", "column: Ua", "no file matches")]
    [InlineData("[bay.cfg, peaks.csv]", "column: Ua", "of one kind")]
    [InlineData("peaks.csv", "column: Ua, unit: kV, minus: Ub", "same instant")]
    public void A_doubtful_scale_or_choice_is_refused(string samples, string stress, string words)
    {
        Bay();
        Record("other", new("Ua", "kV", 0, 1, 2, 0));
        folder.Write("peaks.csv", "Ua,Ub\n1,2\n");
        Examples.Faults(folder, Scenario(samples, stress)).IsOnly("s.yaml", words);
    }

    [Fact]
    public void A_doubt_of_many_files_is_told_once()
    {
        for (int i = 1; i <= 5; i++)
            Record($"r{i}", new("Ua", "kV", 0, double.NaN, 99, 100, 99));
        var warnings = ScenarioFile.Load(Scenario("r*.cfg", "column: Ua"), []).Warnings.Select(each => each.ToString());
        string warning = Assert.Single(warnings, each => each.Contains("bridged", StringComparison.Ordinal));
        Assert.Matches("r1.cfg.*lacks samples.*in 4 more files", warning);
    }

    [Fact]
    public void Files_of_peaks_add_their_rows()
    {
        folder.Write("a.csv", "Ua [kV]\n700\n-800\n");
        folder.Write("b.csv", "shot,Ua [MV]\n1,0.5\n");
        var source = Source("'?.csv'", "column: Ua");
        Assert.Equal([700e3, -800e3, 500e3], source.Columns[0].ToArray());
        Assert.Equal("b.csv, data row 1", source.Origin(2));
    }

    [Fact]
    public void The_hash_covers_every_companion_and_variants_share_one_reading()
    {
        Record("r1", new("Ua", "kV", 0, 1, 0));
        Record("r2", new("Ua", "kV", 0, 2, 0));
        string path = Scenario("r*.cfg", "column: Ua");
        var file = new ScenarioFile(path);
        var first = file.Bind([]);
        Assert.Equal(first.Hash, Examples.Load(first.ResolvedYaml).Hash);

        Record("r2", new("Ua", "kV", 0, 3, 0));
        Assert.NotEqual(first.Hash, ScenarioFile.Load(path, []).Hash);
        Assert.Equal(first.Scenario.Groups[0].Source, file.Bind(["strengths.string.switching.u50=900 kV"]).Scenario.Groups[0].Source);
    }

    [Fact]
    public void The_samples_of_a_level_are_hashed_and_found_from_any_folder()
    {
        Record("r1", new("Ua", "kV", 0, 1, 0));
        Record("r2", new("Ua", "kV", 0, 2, 0));
        string path = Scenario("r1.cfg", "column: Ua");
        File.AppendAllText(path, "\nlevels: { damped: { events.closing.samples: r2.* } }");
        var first = ScenarioFile.Load(path, []);
        Assert.Equal(first.Hash, Examples.Load(first.ResolvedYaml).Hash);
        Record("r2", new("Ua", "kV", 0, 3, 0));
        Assert.NotEqual(first.Hash, ScenarioFile.Load(path, []).Hash);
    }

    [Fact]
    public void The_parts_of_a_pscad_run_are_one_event()
    {
        folder.Write("run.inf", string.Concat(Enumerable.Range(1, 11)
            .Select(k => $"PGB({k}) Output Desc=\"V{k}\" Group=\"Main\" Max=2.0 Min=-2.0 Units=\"kV\"\n")));
        folder.Write("run_01.out", "\n0 0 0 0 0 0 0 0 0 0 0\n0.001 5 0 0 0 0 0 0 0 0 0\n");
        folder.Write("run_02.out", "\n0 0\n0.001 -7\n");
        Assert.Equal(12e3, Source("run*", "column: V1, minus: V11").Columns[0].Single());
    }

    private void Bay() => new ComtradeWriter(
        new("Ua", "kV", 0, 600, 500, 0),
        new("Ub", "kV", 0, -100, -400, -500),
        new("Us", "V", 0, 100, 0, 0) { Ratio = "400000,100,S" },
        new("Up", "p.u.", 0, 2, 0, 0),
        new("Un", "", 0, 3, 0, 0),
        new("Ia", "A", 0, 4, 0, 0),
        new("U", "kV", 0, 5, 0, 0) { Circuit = "east" },
        new("U", "kV", 0, 6, 0, 0) { Circuit = "west" }).Write(folder.PathOf("bay.cfg"));

    private void Record(string name, ComtradeTrace trace) => new ComtradeWriter(trace).Write(folder.PathOf($"{name}.cfg"));

    private string Scenario(string samples, string stress) => folder.Write("s.yaml", Examples.Gap
        .With("{ normal: { mean: 780 kV, sigma: 70 kV } }", $"{{ {stress} }}").With("    stress:", $"    samples: {samples}\n    stress:"));

    private RecordedStress Source(string samples, string stress) =>
        (RecordedStress)ScenarioFile.Load(Scenario(samples, stress), []).Scenario.Groups[0].Source;
}
