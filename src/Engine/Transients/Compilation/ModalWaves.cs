using CoordSim.Engine.Transients.Lanes;
using CoordSim.Engine.Transients.Operations;
using CoordSim.Models.Conductors;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Transients.Compilation;

/// <summary>
/// Carries the waves between the two ends of a line of several modes. Each mode is a row of lossless cells, with its losses lumped in
/// series at the ends and between the cells. To its island an end is then like any other: an admittance behind twice a wave.
/// </summary>
internal sealed class ModalWaves
{
    private readonly Modes modes;
    private readonly Row[] rows;

    public ModalWaves(ModalLine line, Modes modes, double step)
    {
        this.modes = modes;
        rows = [.. modes.Each.Select(mode => new Row(mode, new(mode, step), mode.Cells(line.Length, step)))];
    }

    /// <summary>The whole steps in which the fastest mode crosses.</summary>
    public int LeastSteps => rows.Min(row => row.LeastSteps);

    /// <param name="side">Zero for the near end, and one for the far end.</param>
    public double[,] Admittance(int side) => modes.Admittance(rows.Select(row => row.EndImpedance(side))).ToArray();

    /// <summary>Adds the cells, and the waves that arrive. It goes before the islands, which use those.</summary>
    public void Arrive(LineEnd near, Schedule schedule)
    {
        foreach (var row in rows)
            row.Lay(schedule, Math.Min(near.Island.Wake, near.Far.Island.Wake));
        foreach (var (side, end) in new[] { near, near.Far }.Index())
        {
            (end.Departing, end.Arriving) = (schedule.Reserve(rows.Length), schedule.Reserve(rows.Length));
            for (int phase = 0; phase < rows.Length; phase++)
                Mix(modes.Voltages.Row(phase), k => rows[k].Arriving(side)).Emit(schedule.Drives, end.Island.Wake, end.Arriving + phase);
        }
    }

    /// <summary>Takes up the waves that depart. It goes after the islands, which give those.</summary>
    public void Depart(LineEnd near, Schedule schedule)
    {
        foreach (var (side, end) in new[] { near, near.Far }.Index())
        {
            foreach (var (k, row) in rows.Index())
                row.Enter(side, Mix(modes.Currents.Column(k), phase => Form.Of(end.Departing + phase)), schedule, end.Island.Wake);
        }
    }

    private static Form Mix(IEnumerable<double> weights, Func<int, Form> part) =>
        weights.Index().Aggregate(Form.Zero, (sum, at) => sum.Plus(at.Item, part(at.Index)));

    /// <summary>One way into and out of a cell.</summary>
    private readonly record struct Mouth(Slot Entering, Slot Leaving);

    private sealed class Row(Mode mode, LossFilter filter, (double[] Steps, double[] Lumps) cells)
    {
        /// <summary>Those of each cell's near and far side, in turn.</summary>
        private readonly List<Mouth> mouths = [];

        private readonly (Slot Current, Form History)[] ends = new (Slot, Form)[2];

        public int LeastSteps => (int)cells.Steps.Sum();

        public double EndImpedance(int side) => mode.SurgeImpedance + (filter.Resistance * EndLump(side));

        public Form Arriving(int side) => Form.Of(EndMouth(side).Leaving).Plus(0.5, ends[side].History);

        public void Lay(Schedule schedule, int wake)
        {
            foreach (double steps in cells.Steps)
            {
                var travel = Travel.Of(steps, schedule.Steps);
                Mouth near = new(schedule.Reserve(), schedule.Reserve()), far = new(schedule.Reserve(), schedule.Reserve());
                schedule.Delays.Add(wake, new(near.Entering, far.Leaving, travel));
                schedule.Delays.Add(wake, new(far.Entering, near.Leaving, travel));
                mouths.AddRange(near, far);
            }

            for (int k = 1; k < cells.Steps.Length; k++)
                Join(mouths[(2 * k) - 1], mouths[2 * k], cells.Lumps[k], schedule, wake);
            for (int side = 0; side < 2; side++)
                ends[side] = Lump(EndLump(side), schedule, wake);
        }

        /// <param name="departing">The mode's voltage at the end, less the wave that arrives there.</param>
        public void Enter(int side, Form departing, Schedule schedule, int wake)
        {
            var mouth = EndMouth(side);
            if (!mode.IsLossless)
            {
                var current = (1 / EndImpedance(side) * (departing - Arriving(side))).Emit(schedule.Responses, wake, ends[side].Current);
                departing = Form.Of(mouth.Leaving).Plus(mode.SurgeImpedance, current);
            }

            departing.Emit(schedule.Responses, wake, mouth.Entering);
        }

        private double EndLump(int side) => cells.Lumps[side == 0 ? 0 : ^1];

        private Mouth EndMouth(int side) => mouths[side == 0 ? 0 : ^1];

        /// <summary>Twice the difference of the two waves drives a current through both surge impedances and the losses.</summary>
        private void Join(Mouth before, Mouth after, double metres, Schedule schedule, int wake)
        {
            var (slot, history) = Lump(metres, schedule, wake);
            Form forward = Form.Of(before.Leaving), backward = Form.Of(after.Leaving);
            double loop = (2 * mode.SurgeImpedance) + (filter.Resistance * metres);
            var current = (1 / loop * ((2 * (forward - backward)) - history)).Emit(schedule.Drives, wake, slot);
            forward.Plus(-mode.SurgeImpedance, current).Emit(schedule.Drives, wake, before.Entering);
            backward.Plus(mode.SurgeImpedance, current).Emit(schedule.Drives, wake, after.Entering);
        }

        private (Slot Current, Form History) Lump(double metres, Schedule schedule, int wake)
        {
            var current = schedule.Reserve();
            if (filter.Terms.Length == 0)
                return (current, Form.Zero);
            var loss = new SeriesLoss(filter, metres, current, schedule.Reserve(SeriesLoss.Size(filter)));
            schedule.Losses.Add(wake, loss);
            return (current, Form.Of(loss.History));
        }
    }
}
