using CoordSim.Engine.LifeData.Rising;

namespace CoordSim.Runner.Life.Rising;

/// <summary>The rows of a ramp or step test, each with its programme, in one unit of time and one of stress.</summary>
/// <param name="Stress">Each row's last stress.</param>
/// <param name="Rows">As read, but with the times since the start of the test.</param>
internal sealed record RisingTest(Specimens Rows, NumberColumn Stress, Specimen[] Specimens)
{
    public bool IsRamp => Specimens[0].Programme is Ramp;

    public static RisingTest Of(Specimens read, Specimen[] specimens, string timeUnit, string stressName, string stressUnit) => new(
        read with
        {
            Time = new("time", timeUnit, [.. specimens.Select(one => one.End)]),
            Observations = [.. specimens.Select(one => one.Time)],
        },
        new(stressName, stressUnit, [.. specimens.Select(one => one.LastStress)]),
        specimens);
}
