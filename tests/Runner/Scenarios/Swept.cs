using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Runner.Scenarios;

/// <summary>A scenario with a sweep, in a folder of its own. After <see cref="Examples.Gap"/>, its entries start on line 14.</summary>
internal sealed class Swept : IDisposable
{
    public const string U50 = "strengths.string.switching.u50", Count = "insulation.towers.count", PerYear = "events.closing.per_year";

    public ScratchFolder Folder { get; } = new();

    public string Scenario { get; set; } = Examples.Gap;

    public string Write(string sweep) => Folder.Write("s.yaml", $"{Scenario}\nsweep:\n  {sweep.Replace("\n", "\n  ")}\n");

    public SweepPoints Points(string sweep, params string[] sets) => new ScenarioFile(Write(sweep)).Sweep(sets);

    public string[] Rows(string sweep, params string[] sets) => Rows(Points(sweep, sets));

    public static string[] Rows(SweepPoints points) =>
        [.. Enumerable.Range(0, points.Count).Select(point => string.Join('|', points.ValuesAt(point).Select(value => value.Text)))];

    public string[] Faults(string sweep, params string[] sets) =>
        Assert.Throws<InputException>(() => Points(sweep, sets)).Message.Replace(Folder.Root + Path.DirectorySeparatorChar, "").Split('\n');

    public void Dispose() => Folder.Dispose();
}
