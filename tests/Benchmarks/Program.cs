using BenchmarkDotNet.Running;
using CoordSim.Benchmarks;
using CoordSim.Benchmarks.Commands;

if (args is not [("ngspice" or "scaling") and var mode, ..])
{
    BenchmarkSwitcher.FromAssembly(typeof(StationBenchmarks).Assembly).Run(args);
    return 0;
}

if (args is not ([_] or [_, "--quick"]))
{
    Console.Error.WriteLine($"Usage: {mode} [--quick]");
    return 2;
}

using var bench = new Bench(quick: args.Length > 1);
try
{
    Console.WriteLine($"{Bench.Machine}\n");
    if (mode == "ngspice")
        new SpiceComparison(bench).Print();
    else
        new Scaling(bench).Print();
    return 0;
}
catch (BenchException fault)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return 1;
}
