using System.Globalization;

namespace CoordSim.Tests.Support;

internal static class PscadRun
{
    /// <summary>Writes an .inf file and its .out files, and returns the path of the former.</summary>
    /// <param name="stem">The path without an extension.</param>
    /// <param name="value">Of a row and a channel.</param>
    public static string Write(
        string stem, (string Name, string Group, string Unit)[] channels, double step, int rows, Func<int, int, double> value)
    {
        File.WriteAllLines($"{stem}.inf", channels.Select((channel, index) =>
            $"PGB({index + 1})  Output  Desc=\"{channel.Name}\"  Group=\"{channel.Group}\"  Max=1  Min=-1  Units=\"{channel.Unit}\""));
        foreach (var (part, indices) in Enumerable.Range(0, channels.Length).Chunk(10).Index())
        {
            var lines = Enumerable.Range(0, rows).Select(row => string.Concat(indices
                .Select(channel => value(row, channel))
                .Prepend(row * step)
                .Select(number => number.ToString("0.0000000000E+00", CultureInfo.InvariantCulture).PadLeft(20))));
            File.WriteAllLines($"{stem}_{part + 1:D2}.out", lines.Prepend(" "));
        }

        return $"{stem}.inf";
    }
}
