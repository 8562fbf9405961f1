using CoordSim.Engine.Scoring;
using CoordSim.Models.Insulation;
using CoordSim.Models.Lightning;
using CoordSim.Models.Stations;

namespace CoordSim.Runner.Results;

/// <summary>Says in words which insulation is judged by the course of its voltage, and how.</summary>
internal static class FlashoverMethods
{
    public static IEnumerable<string> Of(OverheadLine line) => Of(
        new[] { line.Insulators, line.SpanGap }.OfType<Strength>(),
        line.Model.Induced == InducedVoltage.None ? "" : " The peak from a nearby stroke counts as that of a standard impulse.");

    public static IEnumerable<string> Of(Station station) => Of(
        StationUnit.Of(station).Select(each => each.Unit.Strength)
            .Concat(station.Feeders.OfType<LineFeeder>().Select(feeder => feeder.Line.Insulators)),
        " Strings flash in the circuit by the same law.");

    private static IEnumerable<string> Of(IEnumerable<Strength> strengths, string note) =>
        from strength in strengths.Distinct()
        where strength.Lightning?.Criterion is not null
        group $"'{strength.Name}'" by strength.Lightning!.Criterion! into alike
        select $"Flashover of {string.Join(", ", alike)} goes by {CriterionName.Of(alike.Key)}: each wave is scored as the standard "
            + $"1.2/50 µs impulse that is just as severe.{note}";
}
