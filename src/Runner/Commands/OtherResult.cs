using System.Text.Json;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Commands;

/// <summary>A result replaces the one in its folder, and a command that takes a second must not replace one that took hours.</summary>
internal static class OtherResult
{
    /// <exception cref="InputException">The folder holds another command's result.</exception>
    public static void Keep(string folder, string command)
    {
        if (!File.Exists(Path.Combine(folder, ResultFiles.Summary)))
            return;
        if (CommandOf(folder) is { } other && other != command)
        {
            throw new Fault(new(folder), $"this holds the results of {Wording.Quote(other)}, which would be replaced; "
                + $"choose another folder, as with --out {Path.Combine(folder, command)}").ToException();
        }
    }

    private static string? CommandOf(string folder)
    {
        try
        {
            return new StoredFolder(folder).Header.Command;
        }
        catch (JsonException)
        {
            // The result folder refuses to overwrite a file that was changed, and says so.
            return null;
        }
    }
}
