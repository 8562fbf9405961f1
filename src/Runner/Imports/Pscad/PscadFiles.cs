using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Pscad;

/// <summary>How the files of a PSCAD run are named, and which of them are waveforms.</summary>
internal static partial class PscadFiles
{
    /// <summary>Opens a run by one of its .out files.</summary>
    /// <returns>Null if PSCAD did not write the file.</returns>
    /// <exception cref="InputException">It is a harmonic scan, or its .inf is missing.</exception>
    public static Recording? OpenOut(string path, ReadOptions options)
    {
        var part = Part().Match(path);
        string inf = Existing(part.Groups[1].Value, ".inf");
        if (part.Success && File.Exists(path) && File.Exists(inf))
            return new PscadRecording(inf, options, path);

        using var lines = new LineReader(path, options);
        if (!lines.Next(out var first))
            return null;
        if (first.TrimStart().StartsWith("F(Hz)", StringComparison.OrdinalIgnoreCase))
            throw Refusal(path, "this is a harmonic scan over frequency, not a waveform; name the .inf file of a run in time");
        return part.Success && first.IsWhiteSpace() && options.HeaderRow is null
            ? throw Refusal(path, $"the channels of a PSCAD run are named in {Wording.Quote(Path.GetFileName(inf))}, which is missing; "
                + $"put it beside this file, or read plain columns with {options.Spelling("header_row", "0")}")
            : null;
    }

    public static InputException Psout(string path) => Refusal(path, "PSCAD's binary .psout form is not read; "
        + "have the project save its channels to disk in the legacy .out form, run it again, and name the .inf file");

    /// <param name="number">From one.</param>
    public static string Out(string inf, int number) =>
        Existing(string.Create(CultureInfo.InvariantCulture, $"{Path.ChangeExtension(inf, null)}_{number:D2}"), ".out");

    /// <summary>The multiple run that a file is part of, in words; null if it is none.</summary>
    public static string? Siblings(string inf)
    {
        if (Run().Match(Path.GetFileName(inf)) is not { Success: true } run)
            return null;
        string stem = run.Groups[1].Value;
        int count = Directory.EnumerateFiles(Path.GetDirectoryName(Path.GetFullPath(inf))!, "*", new EnumerationOptions())
            .Count(file => Run().Match(Path.GetFileName(file)) is { Success: true } other && other.Groups[1].Value == stem);
        string pattern = Path.Combine(Path.GetDirectoryName(inf) ?? "", $"{stem}*{Path.GetExtension(inf)}");
        return $"one of {count} in its folder; 'samples: {pattern}' takes them all, one event each";
    }

    private static string Existing(string stem, string extension) =>
        !File.Exists(stem + extension) && File.Exists(stem + extension.ToUpperInvariant()) ? stem + extension.ToUpperInvariant()
        : stem + extension;

    private static InputException Refusal(string path, string message) => new Fault(new(path), message).ToException();

    [GeneratedRegex(@"^(.*)_[0-9]{2,4}\.out$", RegexOptions.IgnoreCase)]
    private static partial Regex Part();

    [GeneratedRegex(@"^(.*_r)[0-9]+\.inf$", RegexOptions.IgnoreCase)]
    private static partial Regex Run();
}
