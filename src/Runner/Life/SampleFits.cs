using CoordSim.Engine.LifeData.Samples;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Life;

/// <summary>Fits a table's specimens as one sample, or names the cause why that cannot be done.</summary>
internal static class SampleFits
{
    /// <exception cref="InputException">The sample does not allow this fit.</exception>
    public static SampleFit Of(LifeTable table, SortedSample sample, SampleModel model, FitMethod method)
    {
        const string Shape = "give --shape from earlier tests of the material, or test until more specimens have failed";
        if (sample.Failures == 0)
            throw table.Refusal($"too few failures: none of the {sample.Units} specimens failed; check --failed, or test for longer");
        if (!SampleFit.Suits(method, sample))
        {
            string cause = sample.Exact < sample.Failures ? "needs the time of each failure, and some were only found by inspection"
                : sample.Exact > SampleFit.MostRanked ? $"takes at most {SampleFit.MostRanked} failures"
                : "cannot allow for survivors";
            throw table.Refusal($"this --method {cause}; use --method likelihood");
        }

        var rows = sample.Observations;
        bool isLast = sample.Exact == sample.Failures && rows.First(one => one.Low == one.High).Low == rows[^1].Low;
        if (model.GivenScale is null && isLast)
        {
            string cause = sample.Failures == 1 ? "too few failures, and no finite maximum of the likelihood: the only failure is"
                : "the likelihood has no finite maximum: all failures are at one time, which is";
            throw table.Refusal($"{cause} the longest time, so the scatter shrinks to nothing; {Shape}");
        }

        if (sample.Failures < model.Parameters)
            throw table.Refusal($"too few failures: there is 1, and two parameters need at least 2; {Shape}");
        return SampleFit.Of(model, method, sample) ?? throw table.Refusal(method == FitMethod.Likelihood
            ? "the likelihood has no finite maximum: one time could be that of every failure, or the share that has failed does not rise "
                + $"with time; inspect at more times{(model.GivenScale is null ? ", or give --shape" : "")}"
            : "all failures are at one time, so they show no scatter; use --method likelihood, or give --shape");
    }
}
