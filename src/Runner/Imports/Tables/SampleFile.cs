using System.Collections.Concurrent;
using CoordSim.Models.Collections;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>A CSV file of recorded peaks. It is read once, however many variants of a scenario use it.</summary>
internal sealed class SampleFile
{
    public const int LimitInMegabytes = 50;

    /// <summary>A title and notes may stand above the header.</summary>
    public const int HeaderWithinLines = 50;

    private readonly string text;
    private readonly TableHeader[] candidates;
    private readonly ConcurrentDictionary<TableHeader, NumberTable> tables = [];
    private readonly ConcurrentDictionary<(string Name, double Factor), SampleColumn> columns = [];

    /// <exception cref="InputException">The file cannot be read.</exception>
    public SampleFile(string path)
    {
        Path = path;
        (text, Hash, _) = TextFile.Read(path, LimitInMegabytes);
        candidates = [.. text.Split('\n', HeaderWithinLines + 1).Take(HeaderWithinLines).SelectMany(TableHeader.Readings)];
        if (candidates.Length == 0)
            throw new Fault(new(path), $"no header names the columns in the first {HeaderWithinLines} lines").ToException();
        if (Widest.Names.Length > NumberTable.ColumnLimit)
            throw new Fault(new(path, Widest.Line), $"there are more than the limit of {NumberTable.ColumnLimit} columns").ToException();
    }

    public string Path { get; }

    public string Hash { get; }

    /// <summary>The names in the line that looks most like the header.</summary>
    public IReadOnlyCollection<string> Names => Widest.Names;

    private TableHeader Widest => candidates.MaxBy(header => header.Names.Count(name => name.Any(char.IsLetter)))!;

    /// <summary>A column's numbers times a factor; null if no header names it. Case counts only where it tells two names apart.</summary>
    public SampleColumn? Column(string name, double factor)
    {
        if (Names.Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)).ToArray() is [var only])
            name = only;
        var header = candidates.Where(header => header.Names.Contains(name)).MinBy(header => (header.Line, -header.Names.Length));
        return header is null ? null : columns.GetOrAdd((name, factor), _ => Read(header, name, factor));
    }

    private SampleColumn Read(TableHeader header, string name, double factor)
    {
        if (header.Names.Count(other => other == name) > 1)
            return new(header.Line, [], [new(new(Path, header.Line), $"two columns are named {Wording.Quote(name)}; rename one")]);
        var (values, faults) = tables.GetOrAdd(header, _ => new(Path, text, header)).Column(name);
        return new(header.Line, [.. values.Select(value => value * factor)], faults);
    }
}

/// <param name="HeaderLine">Columns under one header have their rows in common.</param>
internal sealed record SampleColumn(int HeaderLine, ValueList<double> Values, IReadOnlyList<Fault> Faults);
