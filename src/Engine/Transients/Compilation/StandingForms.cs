using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Distributions;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>The standing voltages as forms: each is its value at time zero, and a swing if it alternates.</summary>
internal sealed class StandingForms(StandingVoltages voltages, Schedule schedule)
{
    private readonly Dictionary<double, Slot> oscillators = [];
    private readonly Dictionary<EventValue, Slot> loaded = [];
    private readonly Dictionary<(string, string), Form> swings = [];

    public EventValue AtStart(string from, string to) => voltages.AtStart(from, to);

    public Form Whole(string from, string to) =>
        AtStart(from, to) is var start && start is Constant { Value: 0 } ? Form.Zero : Swing(from, to).Plus(1, Form.Of(Load(start)));

    /// <summary>The change since time zero.</summary>
    public Form Swing(string from, string to) =>
        swings.TryGetValue((from, to), out var known) ? known : swings[(from, to)] = Swing(voltages.Alternating(from, to));

    /// <summary>The whole flux linkage that a core would have if no event came.</summary>
    public Form Flux(SaturatingInductor core)
    {
        var (start, alternating) = voltages.Flux(core);
        return Swing(alternating).Plus(1, Form.Of(Load(start)));
    }

    private Form Swing(IEnumerable<Phasor> phasors)
    {
        var sum = Slot.Zero;
        foreach (var (frequency, real, imaginary) in phasors)
        {
            Slot target = schedule.Reserve(), oscillator = OscillatorAt(frequency);
            schedule.Swings.Add(1, new(target, Load(real), oscillator, sum));
            schedule.Swings.Add(1, new(target, Load(imaginary), oscillator + 1, target));
            sum = target;
        }

        return sum == Slot.Zero ? Form.Zero : Form.Of(sum);
    }

    private Slot Load(EventValue value)
    {
        if (!loaded.TryGetValue(value, out var slot))
            schedule.Setups.Add(new ValueSetup(slot = loaded[value] = schedule.Reserve(), value));
        return slot;
    }

    private Slot OscillatorAt(double frequency)
    {
        if (!oscillators.TryGetValue(frequency, out var first))
        {
            oscillators[frequency] = first = schedule.Reserve(Oscillator.Size);
            schedule.Oscillators.Add(1, new(first, Math.Tau * frequency * schedule.Step));
        }

        return first;
    }
}
