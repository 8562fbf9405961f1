using System.CommandLine;

namespace CoordSim.Runner.Commands.Life;

internal static class LifeCommand
{
    public static Command Create() => new("life", "Fit life data, and work out ageing and remaining life")
    {
        new FitCommand(),
        new DamageCommand(),
        new PlanCommand(),
        new RemainingCommand(),
        new CurveCommand(),
        new DiagnoseCommand(),
    };
}
