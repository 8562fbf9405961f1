using System.Numerics;
using System.Runtime.CompilerServices;
using CoordSim.Engine.Stresses;
using CoordSim.Engine.Transients.Lanes;
using CoordSim.Models.Distributions;
using CoordSim.Models.Insulation;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>
/// Keeps a probe's wave, and after the run finds the standard impulse that is as severe, in all lanes at once. The wave lies in blocks,
/// each with its extremes and its sum, so that a search passes over those that are too low and takes a level one in one stride.
/// </summary>
internal readonly unsafe struct SeverityDetector : IOperation, ILaneSetup
{
    private const int Standing = 0, Age = 1, Positive = 2, Negative = 3, Blocks = 4;
    private const int Highest = 0, Lowest = 1, Sum = 2, BlockSize = 3;

    /// <summary>Seconds. Short beside the microseconds in which a leader gathers speed.</summary>
    private const double LongestBlock = 161e-9;

    /// <summary>A block is level if it spans less than this share of the peak. Its mean then errs in the second order only.</summary>
    private const float Level = 0.04f;

    /// <summary>A block that spans more than this share of the peak is taken step by step, and any other in a few parts.</summary>
    private const float Rough = 0.3f;

    private const int Parts = 4;

    /// <summary>The search halves this ratio so often, which leaves 0.17 % either way.</summary>
    private const int Bracket = 32, Halvings = 10;

    /// <summary>A block is searched for the touch of a volt-time curve only if it may raise the result by this factor.</summary>
    private const float Gain = 1.001f;

    private readonly LaneLaw positive, negative;
    private readonly EventValue standing;
    private readonly Slot reading, first, samples;
    private readonly int steps, shift;

    public SeverityDetector(FlashoverCriterion criterion, EventValue standing, Slot reading, Schedule schedule)
    {
        (positive, negative) = (new(criterion.Positive, schedule.Step), new(criterion.Negative, schedule.Step));
        (this.standing, this.reading, steps) = (standing, reading, schedule.Steps);
        shift = BitOperations.Log2((uint)Math.Clamp(LongestBlock / schedule.Step, 1, 32));
        first = schedule.Reserve(Blocks + (BlockSize * ((steps >> shift) + 1)));
        samples = schedule.Reserve(steps + 1);
    }

    public double Cost => positive.IsCurve ? 5 : 20;

    /// <summary>The slot that tells <see cref="Read"/> the result.</summary>
    public Slot Result => first;

    public static StandardEquivalent Read(Lane lane, Slot result) => new((float)lane[result + Positive], (float)lane[result + Negative]);

    public void Load(Lane lane) => lane[first + Standing] = lane.Value(standing);

    [MethodImpl(Compile.Inline)]
    public void Run<TLanes>(Slots<TLanes> slots, int step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes* own = slots.From(first), block = own + Blocks + (BlockSize * (step >> shift));
        var surge = slots.From(samples)[step] = slots[reading];
        bool opens = (step & ((1 << shift) - 1)) == 0;
        block[Highest] = opens ? surge : TLanes.Max(block[Highest], surge);
        block[Lowest] = opens ? surge : TLanes.Min(block[Lowest], surge);
        block[Sum] += surge;
        own[Age] = LaneLaw.Aged(own[Age], surge);
    }

    /// <summary>Call it after the last step.</summary>
    public void Finish<TLanes>(Slots<TLanes> slots)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        slots[first + Positive] = Equivalent(slots, positive, 1);
        slots[first + Negative] = Equivalent(slots, negative, -1);
    }

    [MethodImpl(Compile.Hot)]
    private TLanes Equivalent<TLanes>(Slots<TLanes> slots, in LaneLaw law, float sign)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var own = slots.From(first);
        var side = new Side<TLanes>(own + Blocks, slots.From(samples), sign, own[Standing] * sign);
        TLanes peak = 0f;
        for (int block = 0; block <= steps >> shift; block++)
            peak = TLanes.Max(peak, side.Top(block));

        TLanes surging = TLanes.Above(peak, side.Floor), least = TLanes.Min(peak, side.Floor);
        if (!TLanes.Any(surging))
            return least;
        if (law.IsCurve)
            return Touch(side, law, (float)steps - own[Age], least);

        var high = TLanes.Max(peak, 1f) / law.Onset;
        var low = TLanes.Max(least, high / (float)Bracket);
        for (int i = 0; i < Halvings; i++)
        {
            var middle = TLanes.Sqrt(low * high);
            var flashes = Flashes(side, law, surging & (1f / middle), peak);
            (low, high) = (TLanes.Select(flashes, middle, low), TLanes.Select(flashes, high, middle));
        }

        return TLanes.Select(surging, TLanes.Sqrt(low * high), least);
    }

    /// <summary>The U50 whose volt-time curve the wave just touches. The curve falls, so its ends bound each block.</summary>
    /// <param name="arrival">The last step before the surge.</param>
    [MethodImpl(Compile.Hot)]
    private TLanes Touch<TLanes>(in Side<TLanes> side, in LaneLaw law, TLanes arrival, TLanes best)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int block = 0; block <= steps >> shift; block++)
            best = TLanes.Max(best, side.Surging(side.Top(block)) / law.Curve((float)(block << shift) - arrival));

        for (int block = 0; block <= steps >> shift; block++)
        {
            int last = Last(block);
            var promising = TLanes.Above(side.Surging(side.Top(block)), best * Gain * law.Curve((float)last - arrival));
            if (!TLanes.Any(promising))
                continue;
            for (int step = block << shift; step <= last; step++)
                best = TLanes.Max(best, promising & (side.At(step) / law.Curve((float)step - arrival)));
        }

        return best;
    }

    /// <param name="perUnit">One over the U50 that is tried; zero in lanes that need no answer.</param>
    /// <returns>The mask of the lanes that flash.</returns>
    [MethodImpl(Compile.Hot)]
    private TLanes Flashes<TLanes>(in Side<TLanes> side, in LaneLaw law, TLanes perUnit, TLanes peak)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes progress = 0f, threshold = law.Threshold(progress);
        for (int block = 0; block <= steps >> shift; block++)
        {
            var top = side.Top(block);
            var growing = TLanes.Above(side.Surging(top) * perUnit, threshold);
            if (!TLanes.Any(growing))
                continue;

            int start = block << shift, count = Last(block) - start + 1;
            var span = top - side.Bottom(block);
            TLanes even = growing & TLanes.Above(peak * Level, span), rough = growing & TLanes.Above(span, peak * Rough);
            var rippled = growing ^ even ^ rough;
            if (TLanes.Any(even))
                progress = law.Advance(progress, even & (side.Surging(side.Mean(block, count)) * perUnit), count);
            if (TLanes.Any(rippled))
                progress = Walk(side, law, progress, rippled & perUnit, block, Math.Max(1, (1 << shift) / Parts));
            if (TLanes.Any(rough))
                progress = Walk(side, law, progress, rough & perUnit, block, 1);

            perUnit = TLanes.Select(TLanes.Above(progress, 1f), 0f, perUnit);
            if (!TLanes.Any(perUnit))
                break;
            threshold = law.Threshold(progress);
        }

        return TLanes.Above(progress, 1f);
    }

    /// <summary>The progress after a block, taken by the means of so many steps.</summary>
    [MethodImpl(Compile.Hot)]
    private TLanes Walk<TLanes>(in Side<TLanes> side, in LaneLaw law, TLanes progress, TLanes perUnit, int block, int stride)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int step = block << shift, end = Last(block) + 1; step < end; step += stride)
        {
            int count = Math.Min(stride, end - step);
            progress = law.Advance(progress, side.Over(step, count) * perUnit, count);
        }

        return progress;
    }

    private int Last(int block) => Math.Min(steps, ((block + 1) << shift) - 1);

    /// <summary>The whole voltage, turned so that one polarity is upward.</summary>
    private readonly struct Side<TLanes>(TLanes* blocks, TLanes* samples, float sign, TLanes standing)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        private readonly TLanes standing = standing;

        /// <summary>What a voltage must pass to be a surge.</summary>
        public TLanes Floor { get; } = TLanes.Max(standing + (float)SampledWave.Quiet, 0f);

        [MethodImpl(Compile.Inline)]
        public TLanes Top(int block) => Whole(blocks[(BlockSize * block) + (sign > 0 ? Highest : Lowest)]);

        [MethodImpl(Compile.Inline)]
        public TLanes Bottom(int block) => Whole(blocks[(BlockSize * block) + (sign > 0 ? Lowest : Highest)]);

        [MethodImpl(Compile.Inline)]
        public TLanes Mean(int block, int count) => Whole(blocks[(BlockSize * block) + Sum] * (1f / count));

        [MethodImpl(Compile.Inline)]
        public TLanes At(int step) => Surging(Whole(samples[step]));

        [MethodImpl(Compile.Inline)]
        public TLanes Over(int step, int count)
        {
            var sum = samples[step];
            for (int i = 1; i < count; i++)
                sum += samples[step + i];
            return Surging(Whole(sum * (1f / count)));
        }

        /// <summary>The voltage where it is a surge, and zero elsewhere.</summary>
        [MethodImpl(Compile.Inline)]
        public TLanes Surging(TLanes voltage) => TLanes.Above(voltage, Floor) & voltage;

        [MethodImpl(Compile.Inline)]
        private TLanes Whole(TLanes surge) => TLanes.MultiplyAdd(surge, sign, standing);
    }
}
