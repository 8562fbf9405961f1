using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The keys of a circuit's sources.</summary>
internal static class SourceKeys
{
    public const string Forms = "A triangle rises straight at its steepness and a ramp in its front time; both fall straight. "
        + "A heidler wave is smooth, and a cigre wave has a concave front of both a time and a greatest steepness.";

    public static Func<Fields, Element> DescribeCurrent(KeySet keys)
    {
        var into = keys.Required("into", Words.Name, "The node that the current enters.");
        var forms = Words.Choice<WaveForm?>(
            ("triangle", WaveForm.Triangle), ("ramp", WaveForm.Ramp), ("heidler", WaveForm.Heidler), ("cigre", WaveForm.Cigre),
            ("table", null));
        var wave = keys.Defaulting("wave", forms, WaveForm.Triangle, $"{Forms} A table follows its points.");
        Key<EventValue> Impulse(string name, Dimension dimension, Bounds bounds, string description) =>
            keys.Optional(name, RandomSection.OfElement(dimension, bounds), description);

        var peak = Impulse("peak", Dimension.Current, Bounds.Any, "The crest, with its sign.");
        var front = Impulse("front", Dimension.Time, Bounds.Positive, "The time from 30 to 90 % of the peak, over 0.6.");
        var steepness = Impulse("steepness", Dimension.CurrentRate, Bounds.Positive, "The greatest rate at which the front rises.");
        var tail = Impulse("tail", Dimension.Time, Bounds.Positive, "The time at which the current has fallen to half its peak.");
        var point = Pair(
            Numbers.Quantity(Dimension.Time, Bounds.NotNegative), Numbers.Quantity(Dimension.Current, Bounds.Any), "[8 us, 10 kA]");
        var points = keys.Optional(
            "points",
            ListOf(point, least: 2).Then((all, _) => new Polyline([.. all.Select(p => p.First)], [.. all.Select(p => p.Second)])),
            "A table's pairs of time and current: straight between them, zero before the first and level after the last.");
        return map =>
        {
            var form = map.Get(wave);
            Key[] others = [.. new Key[] { peak, front, steepness, tail, points }.Except(Needed(form)).Where(map.Has)];
            foreach (var key in others)
            {
                var owner = Enum.GetValues<WaveForm>().Cast<WaveForm?>().FirstOrDefault(each => Needed(each).Contains(key));
                map.At(key).Fault($"'{key.Name}' belongs to 'wave: {forms.Write(owner)}'; remove it, or change the wave");
            }

            foreach (var key in Needed(form).Where(key => !map.Has(key) && others.Length == 0))
                map.Site.Fault($"{map.Site.Label} lacks the key '{key.Name}': {key.Clause}");

            EventValue Value(Key<EventValue> key) => map.Has(key) ? map.OrStandIn(key, 1) : 1;
            CurrentWave current = form is null && map.Has(points)
                ? new TableWave(map.Get(points))
                : ImpulseWave.Of(form ?? WaveForm.Triangle, Value(peak), () => Value(front), () => Value(steepness), () => Value(tail));
            return new CurrentSource(map.Site.Name, map.Get(into), current);
        };

        Key[] Needed(WaveForm? form) => form switch
        {
            null => [points],
            WaveForm.Triangle => [peak, steepness, tail],
            WaveForm.Cigre => [peak, front, steepness, tail],
            _ => [peak, front, tail],
        };
    }

    public static Func<Fields, Element> DescribeSine(KeySet keys)
    {
        var at = keys.Required("at", Words.Name, "The node whose voltage to ground it holds.");
        var peak = keys.Required("peak", RandomSection.OfElement(Dimension.Voltage, Bounds.Any), "The crest, with its sign.");
        var frequency = keys.Required("frequency", Numbers.Quantity(Dimension.Frequency, Bounds.NotNegative), "0 Hz gives a constant.");
        var angle = keys.DefaultingTo(
            "angle", RandomSection.OfElement(Dimension.Angle, Bounds.Any), "0 deg", "The angle of the cosine at time zero.");
        return map => new SineSource(
            map.Site.Name, map.Get(at), map.OrStandIn(peak, 0), map.OrStandIn(frequency, 0), map.OrStandIn(angle, 0));
    }
}
