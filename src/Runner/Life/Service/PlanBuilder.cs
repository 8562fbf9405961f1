using CoordSim.Engine.Estimation;
using CoordSim.Engine.LifeData.Service;
using CoordSim.Models.Ageing;
using CoordSim.Runner.Results;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Service;

/// <summary>What 'life plan' is asked, in SI units.</summary>
/// <param name="Rates">Empty for the one that fails after 15 s.</param>
internal sealed record PlanRequest(
    Duty Service, Duty? Test, double? ServiceTime, double? TestTime, double[] Rates, double Skip, double? Step);

/// <summary>Works out a plan, and brings it to the model's units.</summary>
internal sealed class PlanBuilder(LifeModel model, PlanRequest request)
{
    private const int LinePoints = 40;

    private readonly TestPlan plan = new(model, request.Service, request.Test ?? request.Service);
    private readonly double perSecond = 1 / model.TimeUnit!.Factor, perStress = 1 / (model.StressUnit?.Factor ?? 1);
    private readonly List<string> warnings = [];

    /// <summary>Complete after <see cref="Summary"/>.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public PlanSummary Summary()
    {
        WarnOf("in service", request.Service);
        var thermal = model.Law.UsesTemperature;
        return new(
            ModelSummary.Of(model, plan.Draws.Count),
            model.TimeUnit!.Symbol,
            model.Law.UsesStress ? model.StressUnit!.Symbol : null,
            Of(request.Service),
            request.ServiceTime * perSecond,
            request.Test is { } test ? Constant(test) : null,
            model.Law.UsesStress ? Ramps() : null,
            thermal ? Index() : null,
            thermal ? Endurance() : []);
    }

    /// <summary>Life against each of the law's stresses, with the other as in service, over all that the plan names.</summary>
    public async Task WriteLinesAsync(string folder, PlanSummary summary, Provenance provenance)
    {
        var (service, test) = (request.Service, request.Test ?? request.Service);
        if (model.Law.UsesStress)
        {
            double[] named = [service.Stress, test.Stress, .. Ends(model.TestedStress), .. Ends(summary.Ramps)];
            double least = named.Where(stress => stress > 0).DefaultIfEmpty(1).Min() / 1.2, most = Math.Max(named.Max(), least) * 1.2;
            await WriteAsync(
                PlanSummary.StressTable,
                new Columns<Duty>().Number($"stress_{model.StressUnit!.Suffix}", duty => duty.Stress * perStress),
                share => service with { Stress = least * Math.Pow(most / least, share) });
        }

        if (model.Law.UsesTemperature)
        {
            var endurance = summary.Endurance.Select(duty => duty.TemperatureDegc!.Value + LifeLaw.IcePoint);
            double[] named = [service.Kelvin, test.Kelvin, .. Ends(model.TestedKelvin), .. endurance];
            double least = Math.Max(1, named.Min() - 10), most = named.Max() + 10;
            await WriteAsync(
                PlanSummary.TemperatureTable,
                new Columns<Duty>().Number("temperature_degc", duty => Extrapolation.Celsius(duty.Kelvin)),
                share => service with { Kelvin = least + (share * (most - least)) });
        }

        Task WriteAsync(string name, Columns<Duty> columns, Func<double, Duty> at) => columns
            .Estimate($"life_{model.TimeUnit!.Suffix}", duty => plan.Life(duty).Times(perSecond))
            .WriteAsync(
                Path.Combine(folder, name),
                [.. Enumerable.Range(0, LinePoints + 1).Select(point => at((double)point / LinePoints))],
                provenance);
    }

    private static double[] Ends(TestedRange? range) => range is var (low, high) ? [low, high] : [];

    private double[] Ends(PlannedRamps? ramps) => [.. (ramps?.Rates ?? []).Select(ramp => ramp.Breakdown.Value / perStress)];

    private double? Celsius(Duty duty) => model.Law.UsesTemperature ? Extrapolation.Celsius(duty.Kelvin) : null;

    private PlannedDuty Of(Duty duty) =>
        new(model.Law.UsesStress ? duty.Stress * perStress : null, Celsius(duty), plan.Life(duty).Times(perSecond));

    private void WarnOf(string where, Duty duty)
    {
        string? ofStress = Extrapolation.OfStress(model, duty.Stress, duty.Kelvin);
        warnings.AddRange(
            new[] { ofStress, Extrapolation.OfTemperature(model, duty.Kelvin) }.OfType<string>().Select(text => $"{where}, {text}"));
    }

    private PlannedTest Constant(Duty test)
    {
        WarnOf("in the test", test);
        var found = plan.Constant(request.ServiceTime, request.TestTime);
        return new(
            Of(test),
            found.Acceleration,
            found.TimeForService?.Times(perSecond),
            request.TestTime * perSecond,
            found.Damage,
            found.ServiceTime?.Times(perSecond),
            request.ServiceTime is { } service ? found.ServiceTime?.Times(1 / service) : null);
    }

    private PlannedRamps? Ramps()
    {
        double[] rates = request.Rates is [] ? [plan.UsualRate] : request.Rates;
        var (slowest, fastest) = (plan.RateFor(RampTest.Longest), plan.RateFor(RampTest.Shortest));
        RampPlan[] ramps = double.IsNaN(slowest.Value + fastest.Value)
            ? []
            : [.. rates.Select(rate => plan.Ramp(rate, rates[0], request.Skip))];
        if (ramps is [] || ramps.Any(ramp => double.IsNaN(ramp.Breakdown.Value + ramp.EqualStress.Value + ramp.Start.Value)))
        {
            warnings.Add("no ramps are planned, since under this model no stress fails in their time; check the model and the rates");
            return null;
        }

        var test = request.Test ?? request.Service;
        if (Extrapolation.OfStress(model, ramps.Max(ramp => ramp.Breakdown.Value), test.Kelvin) is { } outside)
            warnings.Add($"at the end of a ramp, {outside}");
        if (model.TestedStress is null)
            warnings.Add("ramps and steps carry the law down to lives of seconds; confirm their breakdown stress on a few specimens");
        var steps = plan.Steps(request.Step);
        if (double.IsNaN(steps.Time.Value))
            warnings.Add("no step test is planned, since it would take over a thousand steps; give a larger --rise");
        return new(
            Celsius(test),
            slowest.Times(perStress),
            fastest.Times(perStress),
            request.Skip,
            [.. ramps.Select(Of)],
            double.IsNaN(steps.Time.Value)
                ? null
                : new(steps.Start * perStress, steps.Step * perStress, RampTest.StepHold, steps.Time, steps.Breakdown.Times(perStress)));
    }

    private PlannedRamp Of(RampPlan ramp) => new(
        ramp.Rate * perStress,
        ramp.Breakdown.Times(perStress),
        ramp.Breakdown.Times(1 / ramp.Rate),
        ramp.OverFirst,
        ramp.OverService,
        ramp.EqualHold,
        ramp.EqualStress.Times(perStress),
        ramp.Start.Times(perStress));

    private PlannedIndex? Index()
    {
        var kelvin = plan.KelvinFor(ThermalEndurance.IndexLife);
        var interval = plan.Draws.Of(one => Math.Max(0, ThermalEndurance.HalvingInterval(one.Law, request.Service.Stress)));
        if (double.IsNaN(interval.Value))
        {
            warnings.Add("there is no temperature index, since no temperature gives a life of 20 000 h");
            return null;
        }

        var index = new Estimate(kelvin.Value - LifeLaw.IcePoint, kelvin.Low - LifeLaw.IcePoint, kelvin.High - LifeLaw.IcePoint);
        return new(index, interval, ThermalClass.Of(index.Value)?.Celsius);
    }

    private PlannedDuty[] Endurance()
    {
        var duties = plan.Endurance(request.ServiceTime ?? request.Service.Life(model));
        if (duties is [var coolest, ..] && coolest.Kelvin <= request.Service.Kelvin)
            warnings.Add("the endurance test starts no hotter than service, since the life in service is about 5 % of --service or less");
        return [.. duties.Select(Of)];
    }
}
