using System.Globalization;
using System.Text.RegularExpressions;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>Reads a .cfg. Lists grow by the lines that are there, never by the counts that they declare.</summary>
internal sealed partial class ConfigurationReader
{
    private const string CheckCounts = "Check that the counts of channels and of rates match their lines";

    private readonly string path;
    private readonly Queue<ConfigurationLine> lines;
    private readonly List<Fault> warnings = [];
    private readonly List<(string Name, string Value)> facts = [];

    private ConfigurationReader(string path, string text)
    {
        this.path = path;
        lines = new(
            from line in text.Split('\n').Index()
            let content = line.Item.Trim('\0', '\u001A', '\uFEFF')
            where !string.IsNullOrWhiteSpace(content)
            select new ConfigurationLine(new(path, line.Index + 1), content));
    }

    public static Configuration Read(string path, string text) => new ConfigurationReader(path, text).Read();

    public static bool IsCounts(string line) => Counts().IsMatch(line);

    private static DataType? TypeOf(ConfigurationLine line) => line[0].Replace(" ", "").ToUpperInvariant() switch
    {
        "ASCII" => DataType.Ascii,
        "BINARY" or "BINARY16" => DataType.Binary,
        "BINARY32" => DataType.Binary32,
        "FLOAT32" => DataType.Float32,
        _ => null,
    };

    [GeneratedRegex(@"\A\s*[0-9]+\s*,\s*([0-9]{1,9})\s*A\s*,\s*([0-9]{1,9})\s*D[\s,]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Counts();

    [GeneratedRegex(@":[0-9]+\.[0-9]{9}")]
    private static partial Regex Nanoseconds();

    private Configuration Read()
    {
        int year = lines.TryPeek(out var first) && IsCounts(first.Text) ? 1991 : ReadTitle();
        var (analogues, statuses) = ReadChannels(year);
        var (stretches, stamped) = ReadRates();

        // Dates are shown as they stand: writers disagree on the order of day and month, and no figure depends on them.
        List<ConfigurationLine> dates = [];
        var line = Next("the dates");
        for (; TypeOf(line) is null && dates.Count < 2; line = Next("the type of the data"))
            dates.Add(line);
        var type = TypeOf(line) ?? throw line.Refusal("the type ASCII, BINARY, BINARY32 or FLOAT32", CheckCounts);
        foreach (var (name, date) in Enumerable.Zip(["First sample", "Trigger"], dates))
            Note(name, $"{date[0]} {date[1]}".Trim());

        double tick = (dates.Any(date => Nanoseconds().IsMatch(date.Text)) ? 1e-9 : 1e-6) * ReadMultiplier(stamped);
        string[] rates = [.. stretches.Select(one => one.Rate).Order().Select(rate => $"{rate:G7} Hz").Distinct()];
        Note("Times", stamped ? $"from stamps, in units of {tick:G6} s"
            : rates is [var only] ? $"from the rate, {only}"
            : $"from {stretches.Count} rates, {rates[0]} to {rates[^1]}");
        return new()
        {
            Year = year,
            Analogues = analogues,
            Statuses = statuses,
            Stretches = stretches,
            Stamped = stamped,
            Tick = tick,
            Type = type,
            Facts = facts,
            Warnings = warnings,
        };
    }

    private int ReadTitle()
    {
        var line = Next("the station's name");
        Note("Station", line[0]);
        Note("Device", line[1]);
        if (line.Count < 3)
            return 1991;
        if (line.Whole(line.Count - 1) is >= 1900 and < 2200 and var year)
            return (int)year;
        warnings.Add(new(line.Place, $"{Wording.Quote(line[line.Count - 1])} is no year of the standard; the record is read as of 1999"));
        return 1999;
    }

    private (List<Analogue> Analogues, int Statuses) ReadChannels(int year)
    {
        var line = Next("the counts of channels");
        if (Counts().Match(line.Text) is not { Success: true } counts)
            throw line.Refusal("COMTRADE's counts of channels, as in '12,8A,4D'", "Check that this is the record's configuration");
        int wanted = int.Parse(counts.Groups[1].Value, CultureInfo.InvariantCulture);
        int statuses = int.Parse(counts.Groups[2].Value, CultureInfo.InvariantCulture);
        if (line.Whole(0) != wanted + statuses)
            warnings.Add(new(line.Place, $"the total is not that of {wanted} analogue and {statuses} status channels, which are read"));
        if (wanted == 0)
            warnings.Add(new(line.Place, "this record has no analogue channel, so it holds no waveform"));

        List<Analogue> analogues = [];
        for (int number = 1; number <= wanted; number++)
            analogues.Add(Next($"analogue channel {number} of {wanted}").AsAnalogue(number, year, warnings.Add));
        for (int number = 1; number <= statuses; number++)
        {
            var status = Next($"status channel {number} of {statuses}");
            if (status.Count >= 10 || !status.Text.Contains(','))
                throw status.Refusal($"status channel {number} of {statuses}", CheckCounts);
        }

        Note("Status channels", $"{statuses}");
        return (analogues, statuses);
    }

    private (List<Stretch> Stretches, bool Stamped) ReadRates()
    {
        // The frequency may be empty, and so may have gone with the blank lines.
        var line = Next("the line frequency");
        if (lines.TryPeek(out var next) && next.Count == 1 && next.Whole(0) is not null)
        {
            if (line.Count > 2)
                throw line.Refusal("the line frequency", CheckCounts);
            Note("Line frequency", line.Number(0) is { } frequency ? $"{frequency} Hz" : line[0]);
            line = Next("the number of rates");
        }

        if (line.Count != 1 || line.Whole(0) is not { } count)
            throw line.Refusal("the line frequency and then the number of rates", CheckCounts);
        List<Stretch> stretches = [];
        while (stretches.Count < count || (stretches.Count == 0 && lines.TryPeek(out next) && next.Number(0) is not null))
            stretches.Add(Next($"rate {stretches.Count + 1} of {count}").AsStretch());

        if (stretches.Zip(stretches.Skip(1)).Any(pair => pair.Second.Last < pair.First.Last))
        {
            warnings.Add(new(line.Place, "the rates' last samples do not rise, so they are taken as the number of samples at each rate"));
            for (int index = 1; index < stretches.Count; index++)
                stretches[index] = stretches[index] with { Last = stretches[index - 1].Last + stretches[index].Last };
        }

        return (stretches, count == 0 || stretches.Any(one => one.Rate == 0));
    }

    private double ReadMultiplier(bool needed)
    {
        if (!lines.TryDequeue(out var line) || line.Count == 0)
            return 1;
        if (line.Count == 1 && line.Number(0) is >= 1e-12 and <= 1e12 and var multiplier)
            return multiplier;
        if (needed && (line.Count > 1 || line.Number(0) != 0))
            throw line.Refusal("the time multiplier, a positive number with a decimal point", "It is 1 for stamps in microseconds");
        if (needed)
            warnings.Add(new(line.Place, "the time multiplier is 0, and is taken as 1"));
        return 1;
    }

    private ConfigurationLine Next(string expected) => lines.TryDequeue(out var line)
        ? line
        : throw new Fault(new(path), $"the COMTRADE configuration ends before {expected}, so it is cut short; copy or export it again")
            .ToException();

    private void Note(string name, string value)
    {
        if (value.Length > 0)
            facts.Add((name, value));
    }
}
