using System.Globalization;
using CoordSim.Engine.LifeData;
using CoordSim.Models.Diagnostics;
using CoordSim.Tests.Support;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace CoordSim.Tests.Engine.LifeData;

/// <summary>What the manual says of the tables of Jokanović (2023).</summary>
public sealed class StatorTablesTests
{
    private static readonly Dictionary<string, string> LevelOf = new()
    {
        ["temperature"] = "temperature_degC",
        ["vibration"] = "vibration_h",
        ["impulses"] = "impulse_count",
        ["humidity"] = "humidity_pct",
    };

    [Fact]
    public void Stresses_neither_add_nor_multiply_and_the_worst_single_one_is_unsafe()
    {
        Row[] singles = Rows("stator_life_exponent.csv");
        var cases = Rows("stator_combined.csv").Where(row => row["quantity"] == "life_exponent").Select(combined =>
        {
            Row[] alike =
                [.. singles.Where(row => row["zone"] == combined["zone"] && row["service_age_years"] == combined["service_age_years"])];
            double calm = Exponent(alike.Single(row => row["stress"] == "humidity" && row["humidity_pct"] == "20"));
            double[] each = [.. alike.Where(row => row[LevelOf[row["stress"]]] == combined[LevelOf[row["stress"]]]).Select(Exponent)];
            Assert.Equal(4, each.Length);
            double found = Number(combined["value"]);
            return (
                Worst: found - each.Min(),
                Shortfall: 1 - (found / each.Min()),
                Added: found - (calm - each.Sum(one => calm - one)),
                Multiplied: found - each.Aggregate(calm, (product, one) => product * one / calm));
        }).ToArray();
        Assert.Equal((15, 11), (cases.Length, cases.Count(one => one.Shortfall > 0)));
        Assert.Equal(0.34, cases.Max(one => one.Shortfall), 2);
        double worst = cases.Average(one => Math.Abs(one.Worst));
        Assert.True(worst < cases.Average(one => Math.Abs(one.Multiplied)) && worst < cases.Average(one => Math.Abs(one.Added)));

        static double Exponent(Row row) => Number(row["life_exponent_dimless"]);
    }

    [Fact]
    public void The_range_of_breakdown_over_inception_is_that_of_the_table()
    {
        double[] ratios = [.. Rows("stator_diagnostics.csv").Select(row => Number(row["breakdown_to_inception"])).Order()];
        Assert.Equal((180, Inception.LeastRatio, Inception.GreatestRatio), (ratios.Length, ratios[0], ratios[^1]));
        Assert.Equal(Inception.MedianRatio, (ratios[89] + ratios[90]) / 2, 2);
    }

    [Fact]
    public void The_tabulated_loss_factors_fall_as_that_ratio_rises()
    {
        var values = Rows("stator_radiation.csv").ToLookup(row => row["quantity"], row => Number(row["value"]));

        // Python's statistics.correlation gives the same.
        Assert.Equal(-0.6126, Association.Of(values["tan_delta_unscaled"], values["breakdown_to_inception"])!.R.Value, 4);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Row[] Rows(string file)
    {
        string[][] lines = [.. File.ReadLines(Repository.PathOf("scenarios", "life", file)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
