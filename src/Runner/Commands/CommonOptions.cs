using System.CommandLine;
using System.Globalization;

namespace CoordSim.Runner.Commands;

/// <summary>Options that mean the same in every command that takes them.</summary>
internal static class CommonOptions
{
    private const int MostThreads = 1024;

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON document and nothing else" };

    public static Option<bool> Csv() => new("--csv") { Description = "Also write each table as CSV, for a spreadsheet" };

    public static Option<string?> Out(string suffix) => new("--out")
    {
        HelpName = "DIR",
        Description = $"The result folder [default: results/<the scenario's file name>{suffix}]",
    };

    public static string DefaultOut(string scenarioPath)
    {
        // Without its extension, a name such as "...yaml" would lead out of results/.
        string name = Path.GetFileNameWithoutExtension(scenarioPath);
        return Path.Combine("results", name.Trim('.').Length > 0 ? name : "scenario");
    }

    public static Option<int> Threads()
    {
        var threads = Count("--threads", MostThreads, "Threads to compute on; the figures do not depend on it");
        threads.DefaultValueFactory = _ => AllowedThreads(Environment.ProcessorCount, Environment.GetEnvironmentVariable);
        return threads;
    }

    /// <summary>A Slurm that does not confine its jobs leaves the whole node in sight, and says only in variables what is theirs.</summary>
    /// <param name="processors">The runtime's count, which heeds the affinity and a container's quota.</param>
    public static int AllowedThreads(int processors, Func<string, string?> variable)
    {
        return Math.Min(Math.Min(processors, MostThreads), Stated("SLURM_CPUS_PER_TASK") ?? Stated("SLURM_CPUS_ON_NODE") ?? processors);

        int? Stated(string name) => int.TryParse(variable(name), CultureInfo.InvariantCulture, out int count) && count > 0 ? count : null;
    }

    /// <summary>An option that takes a whole number from one up.</summary>
    public static Option<int> Count(string name, int most, string description) => new(name)
    {
        HelpName = "N",
        Description = description,
        CustomParser = given =>
        {
            string text = given.Tokens[^1].Value;
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out int count) || count < 1 || count > most)
                given.AddError($"{name} takes a whole number from 1 to {most}, not '{text}'.");
            return count;
        },
    };
}
