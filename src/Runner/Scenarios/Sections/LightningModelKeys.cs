using CoordSim.Models.Lightning;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Documents;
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
        keys.FollowPractice(ofStation ? PracticePart.StationModel : PracticePart.LineModel);
        Key<T> Method<T>(string name, T value, string description)
            where T : struct, Enum => keys.Defaulting(name, Words.Choice<T>(), value, description);

        var attraction = Method("attraction", usual.Attraction, "The strip of a line's flashes: 6h + b, 28 H^0.6 + b, or by current.");
        var striking = Method("striking_distance", usual.StrikingDistance, "The law of the striking distances to wires and to the ground.");
        var induced = Method("induced", usual.Induced, "The voltage from strokes to the ground nearby; simple is 30 I h/s.");
        var returnStroke = keys.Defaulting(
            "return_stroke_velocity",
            Numbers.Quantity(Dimension.Velocity, Bounds.Positive with { Max = Physics.SpeedOfLight }),
            usual.ReturnStrokeVelocity,
            "The velocity of the return stroke in Rusck's formula.");
        var towerShare = keys.DefaultingTo(
            "tower_share",
            Either(
                site => site.Node is Scalar { Text: var text } && WrittenQuantity.Parse(text) is null,
                Words.Only("by-height").Then(double? (_, _) => null),
                Numbers.Share().Then(double? (share, _) => share)),
            "by-height",
            "The share of a shielded line's flashes that count as strokes to towers, the rest being left out. With by-height, "
            + "towers take 2H/span and spans the rest.");
        var flashover = keys.DefaultingTo(
            "flashover", CriterionShapes.Criterion, "peak", "How external insulation is judged, unless its strength has a 'criterion'.");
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
        return map => Checked(map.At(step), soilAndAir(map, new(
            map.Get(attraction),
            map.Get(striking),
            map.Get(induced),
            map.Get(spanStroke),
            (int)map.Get(towers),
            map.Get(step),
            map.Get(duration),
            map.OrNull(duty))
        {
            TowerShare = map.Get(towerShare),
            ReturnStrokeVelocity = map.Get(returnStroke),
            Flashover = map.Get(flashover).Within(map.Get(duration), map.At(flashover)),
        }));
    }

    /// <summary>Gaps make the solver damp the parts of a tower that are shorter than a step, which rounds the crests.</summary>
    private static LightningModel Checked(Site step, LightningModel model)
    {
        if (model.Strings == LineStrings.Gaps && model.Step > 1.001 * new LightningModel().Step)
            step.Warn("with 'strings: gaps', a step over 10 ns rounds the crests and counts too few flashovers; give a 'step' of 10 ns");
        return model;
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
        var strings = keys.Defaulting(
            "strings", Words.Choice<LineStrings>(), LineStrings.Scored, "With gaps they flash in the circuit, and relieve one another.");
        return (map, model) => model with
        {
            Ionisation = map.Get(ionisation),
            Corona = map.Get(corona),
            CoronaVoltage = map.OrNull(voltage),
            Strings = map.Get(strings),
        };
    }
}
