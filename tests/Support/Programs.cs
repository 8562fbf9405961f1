using System.Diagnostics;

namespace CoordSim.Tests.Support;

/// <summary>Starts the system's programs, and stand-ins for them.</summary>
internal static class Programs
{
    public static ProcessStartInfo StartInfo(string folder, string program, params string[] arguments) =>
        new(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

    /// <summary>Puts a folder first on the PATH, and drops whatever could lead Slurm's commands to the machine's own cluster.</summary>
    public static ProcessStartInfo WithSlurmFrom(this ProcessStartInfo start, string commands, string configuration)
    {
        string[] prefixes = ["SLURM_", "SBATCH_", "SCANCEL_", "SCONTROL_", "SQUEUE_"];
        foreach (string name in start.Environment.Keys.Where(name => prefixes.Any(name.StartsWith)).ToArray())
            start.Environment.Remove(name);
        start.Environment["PATH"] = $"{commands}:{start.Environment["PATH"]}";
        start.Environment["SLURM_CONF"] = configuration;
        return start;
    }

    /// <summary>Writes a bash script that can be run, and returns its path.</summary>
    public static string WriteScript(this ScratchFolder scratch, string name, string body)
    {
        // Another test's child may inherit a file that this process has open for writing, and then it cannot be run. A copy can.
        string text = scratch.Write($"{name}.txt", $"#!/usr/bin/env bash\n{body}\n");
        Assert.Equal(0, Coordsim.Run(StartInfo(scratch.Root, "install", text, scratch.PathOf(name))).Status);
        return scratch.PathOf(name);
    }
}
