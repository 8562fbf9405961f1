using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.LifeModels;

namespace CoordSim.Tests.Runner.Life;

public sealed class ModelFileTests
{
    private const string Power = "life_model: 1\nlaw: power\nlife: 60 yr\nstress: 6 kV\nexponent: 9\n";

    [Theory]
    [InlineData(null, null)]
    [InlineData("h", "kV")]
    [InlineData("d", "kV/mm")]
    public void Every_law_comes_back_from_its_file(string? time, string? stress)
    {
        LifeLaw[] laws =
        [
            new PowerLaw(3, 5, 9), new ExponentialLaw(3, 5, 2), new MontanariLaw(3, 20, 8, 4, 0.3), new SimoniLaw(3, 5, 293, 9, 1, -2000),
            new FallouLaw(3, 5, 293, 2, 1, 300), new CrineLaw(1.4, 0.01), new ArrheniusLaw(3, 420, 0.9), new MontsingerLaw(3, 420, 8),
            new ProductLaw(new ExponentialLaw(3, 5, 2), new MontsingerLaw(0, 350, 8)),
            new ProductLaw(new PowerLaw(3, 5, 9), new ArrheniusLaw(0, 350, 1)),
        ];
        foreach (var law in laws)
        {
            int size = law.Parameters.Count + 1;
            var model = new LifeModel(law, LifeScatter.LogNormal(0.6))
            {
                TestedStress = new(5, 8),
                Covariance = [.. Enumerable.Range(0, size * size).Select(at => at % (size + 1) == 0 ? 0.04 : 0.01)],
            }.Stating(time is null ? null : LifeUnits.Time(time), stress is null ? null : LifeUnits.Stress(stress));
            var read = ModelFile.Parse(ModelFile.TextOf(model, "From a fit")!, "model.yaml").Model;
            double at = 7 * (model.StressUnit?.Factor ?? 1);
            Assert.Equal(model.Law.LogLife(at, 400), read.Law.LogLife(at, 400), 1e-8);
            Assert.Equal((model.Scatter, model.TestedStress, model.HasUnits), (read.Scatter, read.TestedStress, read.HasUnits));
            Assert.All(model.Covariance!.Zip(read.Covariance!), pair => Assert.Equal(1, pair.Second / pair.First, 1e-9));
        }
    }

    [Fact]
    public void Units_may_be_stated_by_keys_and_a_law_in_which_life_rises_is_not_written()
    {
        const string Bare = "life_model: 1\nlaw: exponential\nlife: 10\nstress: 4\ncoefficient: 2\n";
        Assert.False(ModelFile.Parse(Bare, "m").Model.HasUnits);
        Assert.Equal(600 / Math.E, ModelFile.Parse(Bare + "time_unit: min\nstress_unit: kV\n", "m").Model.Law.Life(4500, 0), 1e-9);
        Assert.Null(ModelFile.TextOf(new(new PowerLaw(0, 1, -2))));
    }

    [Theory]
    [InlineData("life_model: 1", "life_model: 2\nnovel: 3", "m:1:13: this program reads life models of format 1, not '2'")]
    [InlineData("exponent", "exponant", "m:5:1: unknown key 'exponant'; did you mean 'exponent'?")]
    [InlineData("exponent: 9", "", "the power law needs the key 'exponent'")]
    [InlineData("9", "-9", "m:5:11: 'exponent' must be above zero")]
    [InlineData("60 yr", "60 kV", "m:3:7: 'life' needs a time")]
    [InlineData("9", "9\nbend: 1", "m:6:7: the power law has no use for 'bend'")]
    [InlineData("9", "9\ntemperature: 90\nhalving_interval: 8 K", "m:6:14: 'temperature' needs a temperature in °C or K")]
    [InlineData("9", "9\ntested: {stress: [4, 5]}", "'stress' lacks a unit")]
    [InlineData("9", "9\ntested: {stress: [4 kV/mm, 5 kV/mm]}", "the model's stresses are in kV")]
    [InlineData("9", "9\ndistribution: weibull", "needs the key 'shape'")]
    [InlineData("9", "9\nuncertainty: {standard_errors: {life: 1}}", "no parameter 'life'; expected 'ln_life' or 'exponent'")]
    [InlineData("9", "9\nuncertainty: {standard_errors: {ln_life: 1, exponent: 1}, correlations: [[1, 0], [1, 1]]}", "symmetric")]
    public void A_fault_has_its_place_and_cure(string old, string slip, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ModelFile.Parse(Power.Replace(old, slip), "m")).Message);
}
