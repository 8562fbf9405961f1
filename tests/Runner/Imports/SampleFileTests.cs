using CoordSim.Models.Events;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Imports;

public sealed class SampleFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string scenario;

    public SampleFileTests() => scenario = folder.Write("s.yaml", Examples.Gap
        .With("{ normal: { mean: 780 kV, sigma: 70 kV } }", "{ column: Ua, unit: kV }")
        .With("    stress:", "    samples: peaks.csv\n    stress:"));

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("shot,Ua\n1,-741.5\n2,1050\n")]
    [InlineData("\uFEFFshot;Ua\r\n1;-741,5\r\n\r\n;\r\n2;1050")]
    [InlineData("shot\tUa\r1\t-741.5\r2\t1.05E+03\r")]
    [InlineData("\"note, long\",\"Ua\"\n\"a, \"\"b\"\"\",\"-741,5\"\n,\"1050\"\n")]
    [InlineData("Closing tests, March\n\nshot , Ua ,\n1 , \u2212741.5 ,\n2 , +1050 ,\n")]
    [InlineData("sep=;\nUa;x\n-741.5;\n1050;")]
    [InlineData("SHOT,UA\n1,-741.5\n2,1050\n")]
    [InlineData("UA,Ua\n1,-741.5\n2,1050\n")]
    [InlineData("Ua\n-741,5\n1050\n")]
    [InlineData("# Ua,x\n-741.500,0\n1050,0\n")]
    [InlineData("Ua,note\n-741.5,5\" gap\n1050,6\" gap\n")]
    [InlineData("Ua,note\n-741.5,5\" gap\n1050,x\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text)
    {
        folder.Write("peaks.csv", text);
        var source = (RecordedStress)ScenarioFile.Load(scenario, []).Scenario.Groups[0].Source;
        Assert.Equal([-741.5e3, 1050e3], source.Columns.Single().ToArray());
    }

    [Theory]
    [InlineData("shot,Ua\n1,700\n\n2,n/a\n", "peaks.csv:4:2", "row 4, column 'Ua': 'n/a' is not a number")]
    [InlineData("shot,Ua\n1,\n2,700\n", "peaks.csv:2:2", "the cell is empty")]
    [InlineData("shot,Ua\n1,NaN\n", "peaks.csv:2:2", "not a number")]
    [InlineData("shot,Ua\n1,1e999\n", "peaks.csv:2:2", "not a number")]
    [InlineData("shot,Ua\n1,741,5\n", "peaks.csv:2", "has 3 cells, and the header 2")]
    [InlineData("Ua,Ub\n700,1\n70", "peaks.csv:3", "has 1 cells")]
    [InlineData("shot,Ua\n1,980\n2,\"1,050\"\n", "peaks.csv:3:2", "thousands mark")]
    [InlineData("shot;Ua\n1;980\n2;1.050\n", "peaks.csv:3:2", "thousands mark")]
    [InlineData("shot;Ua\n1;980,5\n2;1.050\n", "peaks.csv:3:2", "another decimal mark")]
    [InlineData("shot,Ua\n1,700\nTotal,700\n", "peaks.csv:3", "is a summary")]
    [InlineData("shot,Ua\n", "peaks.csv:1", "no rows")]
    [InlineData("Ua,Ua\n1,2\n", "s.yaml:13:25", "2 columns named 'Ua'; write '#1' or '#2'")]
    [InlineData("shot,Ub\n1,700\n", "s.yaml:13:25", "no column 'Ua'; expected 'shot' or 'Ub'")]
    [InlineData("", "s.yaml:11:14", "is empty")]
    [InlineData("PK\u0003\u0004", "s.yaml:11:14", "not a text file")]
    public void What_cannot_be_read_is_named_and_never_skipped(string text, string place, string words)
    {
        folder.Write("peaks.csv", text);
        Examples.Faults(folder, scenario).IsOnly(place, words);
    }

    [Fact]
    public void A_missing_file_is_a_fault_of_the_key_that_names_it() =>
        Examples.Faults(folder, scenario).IsOnly("s.yaml:11:14", "peaks.csv: no such file");

    [Fact]
    public void The_hash_follows_the_data_and_not_the_folder()
    {
        folder.Write("peaks.csv", "Ua\n700\n");
        var first = ScenarioFile.Load(scenario, []);
        Assert.Equal((first.Scenario, first.Hash), (Examples.Load(first.ResolvedYaml).Scenario, Examples.Load(first.ResolvedYaml).Hash));

        using var other = new ScratchFolder();
        string copy = other.Write("s.yaml", File.ReadAllText(scenario));
        other.Write("peaks.csv", "Ua\n700\n");
        Assert.Equal(first.Hash, ScenarioFile.Load(copy, []).Hash);
        other.Write("peaks.csv", "Ua\n701\n");
        Assert.NotEqual(first.Hash, ScenarioFile.Load(copy, []).Hash);
    }
}
