using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Gives each row its time, from the rates or from the stamps.</summary>
internal sealed class Clock(Configuration configuration, string path)
{
    private const string StateRate = "state the sampling rate in the configuration";

    /// <summary>Where counters of so many bits or digits start again.</summary>
    private static readonly double[] Periods = [65_536, 1e6, 1e7, 16_777_216, 1e8, 1e9, 2_147_483_648, 4_294_967_296, 1e10];

    private readonly Stretch[] stretches = [.. configuration.Stretches];
    private bool stamped = configuration.Stamped;
    private int stretch;
    private long originRow = 1, stampRow, empty;
    private double origin, time, firstTime, firstStamp = double.NaN, lastStamp, step, wrapped;
    private bool fell;

    public long Rows { get; private set; }

    /// <param name="stamp">NaN if it is empty.</param>
    public double Next(double stamp)
    {
        Rows++;
        if (Rows == 1 && double.IsNaN(stamp) && stretches.Length > 0 && stretches.All(one => one.Rate > 0))
            stamped = false;
        if (!double.IsNaN(stamp))
            Follow(stamp);
        time = stamped ? ByStamps() : ByRates();
        if (Rows == 1)
            firstTime = time;
        return time;
    }

    /// <summary>Tells what was odd, once all rows are read.</summary>
    public void Finish(Action<string> warn)
    {
        if (stamped && Rows > 1 && time == firstTime)
            throw Refusal($"the record has no sampling rate, and its time stamps stand still; {StateRate}");
        if (stamped && empty > 0)
            warn($"the time stamp is empty in {empty} of the rows, which continue at the step before");
        if (stamped && wrapped > 0)
            warn("the time stamps overflow and start again; time is counted on");

        double span = (lastStamp + wrapped - firstStamp) * configuration.Tick;
        double slack = (0.02 * time) + (2 * time / Rows) + configuration.Tick;
        if (!stamped && !fell && stampRow == Rows && span > 0 && Math.Abs(span - time) > slack)
            warn($"the time stamps span {span:G4} s but the sampling rates give {time:G4} s; times follow the rates");
    }

    private void Follow(double stamp)
    {
        double rise = stamp - lastStamp;
        if (stampRow == 0)
        {
            firstStamp = stamp;
        }
        else if (rise >= 0)
        {
            step = rise / (Rows - stampRow);
        }
        else if (Period(rise) is { } period)
        {
            wrapped += period;
        }
        else
        {
            fell = true;
            if (stamped)
                throw Refusal($"the time stamp falls from {lastStamp} to {stamp} in row {Rows}; mend it, or {StateRate}");
        }

        (lastStamp, stampRow) = (stamp, Rows);
    }

    /// <summary>The period that turns a fall into about a usual step.</summary>
    private double? Period(double rise)
    {
        foreach (double period in Periods)
        {
            double most = step > 0 ? Math.Min(period / 2, 4 * (step + 1) * (Rows - stampRow)) : period / 100;
            if (rise + period > 0 && rise + period <= most && lastStamp < period)
                return period;
        }

        return null;
    }

    private double ByStamps()
    {
        if (stampRow < Rows && (stampRow == 0 || step == 0))
            throw Refusal($"the record has no sampling rate, and row {Rows} has no time stamp; {StateRate}");
        if (stampRow < Rows)
            empty++;
        double next = (lastStamp + wrapped + (step * (Rows - stampRow))) * configuration.Tick;

        // A row without a stamp may have been put after the one that follows it.
        return Rows == 1 ? next : Math.Max(time, next);
    }

    /// <summary>A row follows the one before by the period of its own rate. Rows beyond those declared keep the last.</summary>
    private double ByRates()
    {
        while (Rows > stretches[stretch].Last && stretch < stretches.Length - 1)
            (stretch, origin, originRow) = (stretch + 1, time, Math.Max(1, Rows - 1));
        return origin + ((Rows - originRow) / stretches[stretch].Rate);
    }

    private InputException Refusal(string message) => new Fault(new(path), message).ToException();
}
