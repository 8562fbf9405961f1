using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The 'model' of a line or a station.</summary>
internal static class LightningModelKeys
{
    public static Key<LightningModel> AddModel(KeySet keys, bool ofStation) => keys.DefaultingTo(
        "model", Map<LightningModel>(inner => DescribeModel(inner, ofStation)), "{}", "How strokes are counted and solved.");

    private static Func<Fields, LightningModel> DescribeModel(KeySet keys, bool ofStation)
    {
        var usual = new LightningModel();
        Key<T> Method<T>(string name, T value, string description)
            where T : struct, Enum => keys.Defaulting(name, Words.Choice<T>(), value, description);

        var attraction = Method("attraction", usual.Attraction, "With six-heights, the line collects the flashes of a strip 6h + b wide.");
        var striking = Method("striking_distance", usual.StrikingDistance, "With ieee-1985, 8 I^0.65 to wires and ground alike.");
        var induced = Method("induced", usual.Induced, "The voltage from strokes to the ground nearby; simple is 30 I h/s.");
        keys.Defaulting("flashover", Words.Only("peak"), "peak", "With peak, insulation is judged by its highest voltage.");
        var spanStroke = Method("span_stroke", usual.SpanStroke, "Whether a stroke to a span hits one shield wire, or all bonded there.");
        var towers = keys.Defaulting(
            "towers_each_side",
            Numbers.Whole(0, LineCheck.MostTowersEachSide),
            usual.TowersEachSide,
            "Towers that are modelled beyond the struck tower or span.");
        var step = keys.Defaulting("step", Numbers.Positive(Dimension.Time), usual.Step, "The time step.");
        var duration = keys.Defaulting(
            "duration", Numbers.Positive(Dimension.Time), usual.Duration, "The time that a stroke is solved for.");
        var duty = keys.Optional("duty_duration", Numbers.Positive(Dimension.Time), "A longer run, for arresters' charge and energy.");
        var soilAndAir = AddSoilAndAir(keys, ofStation);
        return map => soilAndAir(map, new(
            map.Get(attraction),
            map.Get(striking),
            map.Get(induced),
            map.Get(spanStroke),
            (int)map.Get(towers),
            map.Get(step),
            map.Get(duration),
            map.OrNull(duty)));
    }

    /// <summary>A station's feeders have the corona and ionisation of their lines.</summary>
    private static Func<Fields, LightningModel, LightningModel> AddSoilAndAir(KeySet keys, bool ofStation)
    {
        var ionisation = keys.Defaulting("ionisation", Words.Flag, false, "Whether the soil at footings ionises; needs its resistivity.");
        if (ofStation)
            return (map, model) => model with { Ionisation = map.Get(ionisation) };
        var corona = keys.Defaulting("corona", Words.Flag, false, "Whether corona enlarges struck shield wires, and so their coupling.");
        var voltage = keys.Optional(
            "corona_voltage", Numbers.Positive(Dimension.Voltage), "Gives the corona's size; by default 8 times the highest voltage.");
        return (map, model) =>
            model with { Ionisation = map.Get(ionisation), Corona = map.Get(corona), CoronaVoltage = map.OrNull(voltage) };
    }
}
