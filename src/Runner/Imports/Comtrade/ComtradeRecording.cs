using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;

namespace CoordSim.Runner.Imports.Comtrade;

/// <summary>A record in COMTRADE (IEEE C37.111) of 1991, 1999 or 2013.</summary>
internal sealed class ComtradeRecording : Recording
{
    private readonly Configuration configuration;
    private readonly DataPart data;

    private ComtradeRecording(string path, RecordParts parts, ReadOptions options)
    {
        var (text, encoding) = Encodings.Decode(parts.Configuration, parts.IsUnicode ? new() : options, parts.Path);
        (configuration, data) = (ConfigurationReader.Read(parts.Path, TextFile.PlainSpaces(text)), parts.Data);
        Files = [.. new[] { path, parts.Path, data.Path }.Distinct()];
        Channels = [.. configuration.Analogues.Select(analogue => analogue.Channel)];
        Facts = parts.IsUnicode ? configuration.Facts : [.. configuration.Facts, encoding.Fact(options)];
    }

    public override string Format => $"COMTRADE {configuration.Year}, {configuration.Type.ToString().ToUpperInvariant()}";

    public override IReadOnlyList<string> Files { get; }

    public override RowKind Rows => RowKind.Sample;

    public override IReadOnlyList<Channel> Channels { get; }

    public override IReadOnlyList<(string Name, string Value)> Facts { get; }

    /// <summary>Null if the .cfg or .dat is no part of a record.</summary>
    public static Recording? OpenPair(string path, ReadOptions options) => RecordFiles.IsRecord(path, options) ? Open(path, options) : null;

    /// <param name="path">A .cfg, a .dat or a .cff.</param>
    public static Recording Open(string path, ReadOptions options)
    {
        try
        {
            return new ComtradeRecording(path, RecordParts.Of(path), options);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw RecordFiles.Unreadable(path, fault);
        }
    }

    public override void Read(IReadOnlyList<int> channels, RowSink take, Action<Fault> warn, CancellationToken cancel)
    {
        foreach (var warning in configuration.Warnings)
            warn(warning);
        var scaler = new RowScaler(configuration, data.Path, channels, take, warn);
        if (configuration.Type == DataType.Ascii)
            TextRows.Read(configuration, data, scaler, cancel);
        else
            new BinaryRows(configuration, data, scaler).Read(cancel);
        scaler.Finish();
    }
}
