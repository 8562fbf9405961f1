using CoordSim.Engine.Estimation;
using CoordSim.Engine.Outcomes;

namespace CoordSim.Runner.Results;

/// <summary>The figures of a service life as people read them.</summary>
internal static class ServiceWords
{
    private const int MostDecimals = 6;

    /// <summary>As in "damage of 'west/t1'".</summary>
    public static string Failure(Count count, string? objectName) => count.Word()[..^1] + (objectName is null ? "" : $" of '{objectName}'");

    /// <summary>In per cent, with enough decimals to show the chance of failure. Bounds are rounded outwards.</summary>
    /// <param name="gap">What stands between the value and its interval.</param>
    public static string Survival(Estimate chance, string gap = " ")
    {
        double nearest = Math.Min(chance.Value, 1 - chance.Value);
        int decimals = (int)Math.Clamp(-Math.Floor(Math.Log10(nearest)), 1, MostDecimals);
        string low = Percent(chance.Low, MidpointRounding.ToZero), high = Percent(chance.High, MidpointRounding.ToPositiveInfinity);
        return chance.Low == chance.High && nearest == 0 ? $"{100 * chance.Value:0} %"
            : nearest >= 1e-8 ? $"{Percent(chance.Value, MidpointRounding.AwayFromZero)} %{gap}({low} to {high})"
            : chance.Value > 0.5 ? $"> {low} %"
            : $"< {high} %";

        string Percent(double share, MidpointRounding rounding) =>
            Math.Round(100 * share, decimals, rounding).ToString($"F{decimals}", null);
    }

    /// <summary>The year in which a criterion is lost, with the range that the intervals allow.</summary>
    public static string Lost(Estimate year) => year switch
    {
        { Low: double.PositiveInfinity } => "kept",
        { Value: double.PositiveInfinity } => $"perhaps from {year.Low:0}",
        { High: double.PositiveInfinity } => $"{year.Value:0} ({year.Low:0} or later)",
        _ => year.Low == year.High ? $"{year.Value:0}" : $"{year.Value:0} ({year.Low:0} to {year.High:0})",
    };

    /// <summary>The chance of surviving, and what becomes of the criteria.</summary>
    public static IEnumerable<string> Sentences(ServiceLifeSummary life)
    {
        var (name, count, _) = life.Headline();
        string chance = Survival(life.Course(name).Survival[count]);
        yield return $"Chance of no {Failure(count, name)} in {Figures.Count(life.Years, "year")}: {chance}.";
        if (life.LostInYear is not { } lost)
            yield break;
        bool one = life.Criteria.Count == 1;
        yield return lost switch
        {
            { Low: double.PositiveInfinity } => $"{(one ? "The criterion is" : "The criteria are")} kept in every year.",
            { Value: double.PositiveInfinity } => $"{(one ? "The" : "A")} criterion may be lost from year {lost.Low:0} on.",
            _ => $"{(one ? "The" : "The first")} criterion is lost in year {Lost(lost)}.",
        };
    }

    /// <summary>What a life model leaves in doubt, with the size of that doubt where it is greatest.</summary>
    public static IEnumerable<string> Caveat(IEnumerable<ServiceLifeSummary> lives)
    {
        var shares = lives.SelectMany(life => life.Strengths.Values).Where(one => one.Modelled).Select(one => one.FinalShare).ToArray();
        if (shares.Length > 0)
            yield return "The intervals leave out the life model's uncertainty and the scatter of lives.";
        foreach (var (value, low, high) in shares.Where(one => one.High > one.Low).OrderBy(one => one.Low - one.High).Take(1))
            yield return $"The model itself leaves {100 * value:0.#} % ({100 * low:0.#} to {100 * high:0.#}) of U50 at the end.";
    }

    /// <summary>Says which year the usual figures are of.</summary>
    public static string LastYear(int years) => $"Yearly figures and verdicts are those of year {years}, the last and weakest.";
}
