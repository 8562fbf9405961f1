using System.CommandLine;

namespace CoordSim.Runner.Commands.Life;

internal static class SizeFlag
{
    public static Option<double?> Create() => LifeOptions.Number(
        "--size", 0.05, 1e9, "The number of like elements in a unit, or its ratio of volumes and times to a specimen's [default: 1]");
}
