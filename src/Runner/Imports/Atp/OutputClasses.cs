using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Atp;

/// <summary>
/// Which of a listing's channels are voltages. The names do not tell, since a branch's voltage and current are named alike;
/// only the counts above the base case's printout do.
/// </summary>
internal sealed partial class OutputClasses
{
    private int? total;
    private long voltages, currents;
    private bool hasPower;

    public void Note(ReadOnlySpan<char> line)
    {
        if (Total().IsMatch(line))
            (total, voltages, currents, hasPower) = (Count(Total().Match(line.ToString())), 0, 0, false);
        else if (line.TrimStart().StartsWith("Branch power", StringComparison.Ordinal))
            hasPower = !NoVariables().IsMatch(line);
        else if (Class().IsMatch(line) && line.Contains("voltage", StringComparison.Ordinal))
            voltages += Count(Class().Match(line.ToString()));
        else if (Class().IsMatch(line) && line.Contains("currents", StringComparison.Ordinal))
            currents += Count(Class().Match(line.ToString()));
    }

    public Channel[] Channels(IReadOnlyList<(string Upper, string Lower)> names, Place place)
    {
        if ((total ?? names.Count) != names.Count || voltages + currents > names.Count)
        {
            string message = $"{names.Count} output variables are named above this shot, but {total ?? voltages + currents} are declared";
            throw new Fault(place, $"{message}; give the listing as ATP wrote it").ToException();
        }

        // A branch's power is counted among the voltages and its energy among the currents, so such a branch stands in both classes.
        var twice = names.Take((int)voltages).Intersect(names.Skip((int)voltages).Take((int)currents)).ToHashSet();
        return [.. names.Select((pair, index) => (pair.Lower == "" ? pair.Upper : Outputs.Branch(pair.Upper, pair.Lower)) switch
        {
            var name when hasPower && pair.Lower != "" && (twice.Contains(pair) || twice.Count == 0) => Outputs.Other(name),
            var name when index < voltages || (voltages + currents == 0 && pair.Lower == "") => Outputs.Voltage(name),
            var name when index < voltages + currents => Outputs.Current(name),
            var name => Outputs.Other(name),
        })];
    }

    private static int Count(Match match) => int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"Column headings for the *([0-9]{1,9})\b")]
    private static partial Regex Total();

    [GeneratedRegex(@"^\s*(?:First|Next) *([0-9]{1,9}) +output variables are")]
    private static partial Regex Class();

    [GeneratedRegex(@"\( *0 +variables")]
    private static partial Regex NoVariables();
}
