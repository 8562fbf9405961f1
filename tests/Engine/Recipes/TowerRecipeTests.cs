using CoordSim.Engine.Recipes;
using CoordSim.Models.Distributions;
using CoordSim.Models.Events;
using CoordSim.Models.Lightning;
using CoordSim.Models.Networks;
using CoordSim.Tests.Engine.Transients;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Engine.Recipes;

public sealed class TowerRecipeTests
{
    private static readonly LineArresters OnAll = new(new("", "", "", LineArresters.MetalOxide(300e3)), ["A", "B", "C"]);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Each_leg_ionises_by_its_own_current(int legs)
    {
        double ionising = 400e3 * 500 / (Math.Tau * 40 * 40), each = 80e3 / legs;
        double peak = Ramp([Earthing.Concentrated("footing", "foot", 40, 500, legs)], 80e3, 2e-6);
        Close.To(each * 40 / Math.Sqrt(1 + (each / ionising)), peak, 1e-3);
    }

    [Fact]
    public void A_counterpoise_answers_as_a_leaky_line_and_settles_at_its_resistance()
    {
        // Under a ramp a·t, a line of inductance L and leakage G in all shows 2a·√(L·t/(π·G)) until its end is felt,
        // and a·(t/G + L/3) long after.
        var wires = new Counterpoise(1, 80, 0.005, 0.6);
        Element[] ladder = [.. Earthing.Extended("footing", "foot", 8, wires)];
        Close.To(2 * 1e10 * Math.Sqrt(wires.Inductance * 1e-6 * 8 / Math.PI), Ramp(ladder, 10e3, 1e-6), 0.02);
        Close.To((10e3 * 8) + (2e8 * wires.Inductance / 3), Ramp(ladder, 10e3, 50e-6), 2e-3);
    }

    [Fact]
    public void Neighbours_have_their_own_footings_heights_spans_and_arresters()
    {
        var line = Lines.Fir with
        {
            Arresters = OnAll with { Wires = ["B"], Every = 3 },
            Around = new([new(new Certain(50), 35, 180, true)], [new(new Certain(70), 20, 310, false)], HasArresters: false),
        };
        var elements = Assert.Single(Source(line, "tower").Variants).Elements;
        double[] footings = [.. elements.OfType<Resistor>().Where(each => each.Name.EndsWith("/footing", StringComparison.Ordinal))
            .Select(each => each.Value.At([]))];
        Assert.Equal([50, 50, 10, 70, 70], footings);
        Assert.Equal([180, 180, 230, 310], Lengths("span"));
        Assert.Equal([4.5, 3.5, 3.5, 23.5], Lengths("tower-1/"));
        Assert.Equal(["tower-2/B/arrester", "tower-1/B/arrester"], elements.OfType<Arrester>().Select(each => each.Name));

        double[] Lengths(string start) =>
            [.. elements.OfType<Line>().Where(each => each.Name.StartsWith(start, StringComparison.Ordinal)).Select(e => e.Length.At([]))];
    }

    [Fact]
    public void With_arresters_on_every_third_tower_a_third_of_the_strokes_meet_each_kind()
    {
        var line = Lines.Fir with { Arresters = OnAll with { Wires = ["C"], Every = 3, Rating = new("", new(null, new()), 1e5) } };
        var source = Source(line, "tower");
        double[] shares = [0.33, 0.34, 0.67];
        Assert.Equal(
            ["tower0/top", "tower1/top", "tower2/top"],
            shares.Select(share => Chosen(source, Event(source, ("tower", share))).Elements.OfType<CurrentSource>().Single().Into));
        foreach (var group in LineRecipe.Groups(line, Lines.Climate).Where(group => group.Source is CircuitStress))
        {
            Assert.Equal(["tower0/C/arrester", "tower3/C/arrester"], group.Arresters);
            Assert.Equal(group.Arresters, group.Ratings.Select(rating => rating.Arrester));
            Assert.All(group.Ratings, rating => Assert.Equal("fir", rating.Account.Object));
        }
    }

    [Fact]
    public void Arresters_take_a_shielding_failures_current_but_for_what_the_wire_carries_away()
    {
        // Footings of no resistance keep the towers at earth. Long after the front, two arresters and two matched ends share 10 kA.
        var line = Lines.Fir with
        {
            HighestVoltage = 0,
            Tower = new(25, 180, new Certain(0.01)),
            ShieldWires = [],
            Phases = [Lines.Phase("A", 0, 20, 0, 0.02)],
            Arresters = new(new("", "", "", new([0, 1e-3, 10e3], [0, 200e3, 300e3])), ["A"]),
            Model = new(TowersEachSide: 0, Step: 50e-9, DutyDuration: 400e-6),
        };
        var source = Source(line, "shielding");
        var circuit = Chosen(source, Event(source, ("position", 10)));
        Assert.Equal(400e-6, circuit.Duration);
        var slow = new TableWave(new([0, 200e-6, 500e-6], [0, 10e3, 10e3]));
        var strike = circuit.Elements.OfType<CurrentSource>().Single() with { Wave = slow };
        var fed = circuit with { Elements = [strike, .. circuit.Elements.SkipWhile(each => each is CurrentSource or Resistor)] };
        var solved = Solve.Events(fed, source.Space, [Event(source)], new())[0];
        double impedance = 60 * Math.Log(2000), current = (5e3 - (200e3 / impedance)) / (1 + (10 / impedance));
        Close.To(current, solved.Duties[1].Current, 5e-3);
        Assert.True(solved.Duties[0].Charge > solved.Duties[1].Charge, "The nearer arrester passes more.");
    }

    [Fact]
    public void Only_protected_strings_are_spared_a_nearby_stroke()
    {
        var line = Lines.Fir with { Arresters = OnAll with { Wires = ["A"], Every = 2 } };
        double[] Peaks(OverheadLine of, double tower)
        {
            var source = (DistributedStress)LineRecipe.Groups(of, Lines.Climate).Single(group => group.Name == "fir/nearby").Source;
            return [.. source.Peaks.Select(peak => Math.Abs(peak.At(Event(source, ("peak", 200e3), ("distance", 90), ("tower", tower)))))];
        }

        double[] bare = Peaks(Lines.Fir, 0), spared = Peaks(line, 0.49);
        Assert.True(bare[0] > 1e6);
        Assert.InRange(spared[0], 0.881 * 300e3, 0.946 * 300e3);
        Assert.Equal(bare[1..], spared[1..]);
        Assert.Equal(bare, Peaks(line, 0.51));
    }

    [Fact]
    public void No_strength_or_rating_enters_the_circuits()
    {
        var line = Lines.Fir with { Arresters = OnAll, SoilResistivity = 300, Model = new() { Corona = true, Ionisation = true } };
        var other = line with { Insulators = Lines.Strength(2e6), Arresters = OnAll with { Rating = new("", new(null, new()), 1) } };
        Assert.Equal(
            LineRecipe.Groups(line, Lines.Climate).Select(group => group.Source),
            LineRecipe.Groups(other, Lines.Climate).Select(group => group.Source));
    }

    [Fact]
    public void A_sound_line_with_every_model_gives_sound_circuits() => Lines.Sound.Holds(plain =>
    {
        var buried = new Counterpoise(2, 30, 0.005, 1);
        var line = plain with
        {
            Tower = plain.Tower with { Velocity = 255e6, Electrode = plain.Phases.Count % 2 == 0 ? buried : null },
            SoilResistivity = 300,
            Model = plain.Model with { Corona = true, Ionisation = true },
            Arresters = new(new("", "", "", LineArresters.MetalOxide(900e3)), ["w0"], 1 + (plain.ShieldWires.Count % 2)),
        };
        if (LineCheck.Faults(line).Any())
            return;
        foreach (var source in LineRecipe.Groups(line, Lines.Climate).Select(group => group.Source).OfType<CircuitStress>())
            Assert.All([source.Variants[0], source.Variants[^1]], circuit => Assert.Empty(CircuitCheck.Faults(circuit, source.Space)));
    });

    private static double Ramp(Element[] earthing, double current, double time) => Solve.Once(new(
        time / 1000, time, [new CurrentSource("ramp", "foot", new TableWave(new([0, 2 * time], [0, 2 * current]))), .. earthing],
        [new("foot", Circuit.Ground)])).Stresses[0].Peak;

    private static CircuitStress Source(OverheadLine line, string kind) =>
        (CircuitStress)LineRecipe.Groups(line, Lines.Climate).Single(group => group.Name == $"{line.Name}/{kind}").Source;

    private static Circuit Chosen(CircuitStress source, double[] values) => source.Variants[(int)source.Variant.At(values)];

    /// <summary>The median event, but for some parameters.</summary>
    private static double[] Event(StressSource source, params (string Name, double Value)[] given) =>
    [
        .. source.Space.Parameters.Select(parameter =>
            given.Where(each => each.Name == parameter.Name).Select(each => each.Value).FirstOrDefault(parameter.Distribution.Median)),
    ];
}
