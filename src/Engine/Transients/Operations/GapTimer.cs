using System.Runtime.CompilerServices;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Follows a gap that has a criterion. It takes the drawn strengths over from the gap's contact as its U50, which scales the gap's
/// length, and has the contact shut in the step after the flashover is complete.
/// </summary>
/// <param name="contact">The slot of the contact's state. The contact must be loaded first.</param>
internal readonly unsafe struct GapTimer(FlashoverCriterion criterion, double interval, EventValue standing, Slot contact, Slot first)
    : IOperation, ILaneSetup
{
    public const int Size = Negative + SideSize;

    private const int Standing = 0, Age = 1, Positive = 2, Negative = Positive + SideSize;
    private const int PerUnit = 0, Floor = 1, Progress = 2, SideSize = 3;

    private readonly LaneLaw positive = new(criterion.Positive, interval), negative = new(criterion.Negative, interval);

    public double Cost => 4;

    public void Load(Lane lane)
    {
        double atStart = lane[first + Standing] = lane.Value(standing);
        var (upper, lower) = Contacts.Disarm(lane, contact);
        Load(lane, first + Positive, upper, atStart);
        Load(lane, first + Negative, lower, -atStart);
    }

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(first);
        var voltage = slots[Contacts.VoltageOf(contact)];
        var age = own[Age] = LaneLaw.Aged(own[Age], voltage - own[Standing]);
        var progress = TLanes.Max(Follow(positive, own + Positive, voltage, age), Follow(negative, own + Negative, 0f - voltage, age));
        Contacts.Trip(slots, contact, TLanes.Above(progress, 1f));
    }

    private static void Load(Lane lane, Slot side, double u50, double standing) =>
        (lane[side + PerUnit], lane[side + Floor], lane[side + Progress]) =
        (1 / u50, Math.Max(0, standing + SampledWave.Quiet), standing >= u50 ? 2 : 0);

    [MethodImpl(Compile.Inline)]
    private static TLanes Follow<TLanes>(in LaneLaw law, TLanes* side, TLanes voltage, TLanes age)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes stress = TLanes.Above(voltage, side[Floor]) & (voltage * side[PerUnit]), progress = side[Progress];
        var growing = TLanes.Above(stress, law.Threshold(progress));
        return TLanes.Any(growing) ? side[Progress] = TLanes.Select(growing, Grown(law, progress, stress, age), progress) : progress;
    }

    /// <summary>Apart, since the compiler stops inlining the lanes' arithmetic in a method that grows too long.</summary>
    [MethodImpl(Compile.Hot)]
    private static TLanes Grown<TLanes>(in LaneLaw law, TLanes progress, TLanes stress, TLanes age)
        where TLanes : unmanaged, ILanes<TLanes> =>
        law.IsCurve ? TLanes.Max(progress, stress / law.Curve(age)) : law.Advance(progress, stress, 1);
}
