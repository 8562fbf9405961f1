using System.Text;

namespace CoordSim.Tests.Support;

/// <summary>An analogue channel to write. A reader should find A·raw + B.</summary>
/// <param name="Raw">NaN for a missing value. Whole numbers, unless the type is ASCII or FLOAT32.</param>
internal sealed record ComtradeTrace(string Name, string Unit, params double[] Raw)
{
    public double A { get; init; } = 1;

    public double B { get; init; }

    public string Phase { get; init; } = "";

    public string Circuit { get; init; } = "";

    /// <summary>Microseconds.</summary>
    public double Skew { get; init; }

    /// <summary>The last three fields of the channel's line, from 1999 on.</summary>
    public string Ratio { get; init; } = "1,1,P";
}

/// <summary>Writes small COMTRADE records. Every status channel is 1 throughout.</summary>
internal sealed record ComtradeWriter(params ComtradeTrace[] Traces)
{
    public int Year { get; init; } = 1999;

    /// <summary>ASCII, BINARY, BINARY32 or FLOAT32.</summary>
    public string Type { get; init; } = "ASCII";

    public string Station { get; init; } = "North";

    public int Statuses { get; init; } = 2;

    /// <summary>Samples a second; zero leaves time to the stamps.</summary>
    public double Rate { get; init; } = 1000;

    /// <summary>In place of the one rate: the lines from the number of rates on.</summary>
    public string? Rates { get; init; }

    /// <summary>A null is an empty stamp. By default they follow the rate, in microseconds.</summary>
    public long?[]? Stamps { get; init; }

    public double Multiplier { get; init; } = 1;

    public string Date { get; init; } = "03/02/2021,10:20:30.000000";

    public Encoding Encoding { get; init; } = new UTF8Encoding(false);

    private int Rows => Stamps?.Length ?? Traces[0].Raw.Length;

    public string Configuration()
    {
        bool old = Year == 1991;
        string[] lines =
        [
            old ? $"{Station},Recorder" : $"{Station},Recorder,{Year}",
            $"{Traces.Length + Statuses},{Traces.Length}A,{Statuses}D",
            .. Traces.Select((one, index) => FormattableString.Invariant(
                $"{index + 1},{one.Name},{one.Phase},{one.Circuit},{one.Unit},{one.A},{one.B},{one.Skew},-32767,32767")
                + (old ? "" : $",{one.Ratio}")),
            .. Enumerable.Range(1, Statuses).Select(number => old ? $"{number},Trip{number},0" : $"{number},Trip{number},,,0"),
            "50",
            Rates ?? FormattableString.Invariant($"{(Rate > 0 ? 1 : 0)}\r\n{Rate},{Rows}"),
            Date,
            Date,
            Type,
            old ? "" : FormattableString.Invariant($"{Multiplier}"),
            Year == 2013 ? "0,0\r\n0,0" : "",
        ];
        return string.Join("\r\n", lines).TrimEnd() + "\r\n";
    }

    public byte[] Data() => [.. Enumerable.Range(0, Rows).SelectMany(row => Type == "ASCII" ? TextRow(row) : BinaryRow(row))];

    /// <summary>Writes a .cff, or a .cfg with its .dat, and returns the path.</summary>
    public string Write(string path)
    {
        byte[] data = Data();
        if (path.EndsWith(".cff", StringComparison.OrdinalIgnoreCase))
        {
            string head = $"--- file type: CFG ---\r\n{Configuration()}--- file type: INF ---\r\n--- file type: HDR ---\r\nA note\r\n"
                + $"--- file type: DAT {(Type == "ASCII" ? Type : $"{Type}: {data.Length}")} ---\r\n";
            File.WriteAllBytes(path, [.. Encoding.GetPreamble(), .. Encoding.GetBytes(head), .. data]);
            return path;
        }

        File.WriteAllText(path, Configuration(), Encoding);
        File.WriteAllBytes(Path.ChangeExtension(path, ".dat"), data);
        return path;
    }

    private long? Stamp(int row) => Stamps is null ? (long)Math.Round(row * 1e6 / Rate / Multiplier) : Stamps[row];

    private byte[] TextRow(int row)
    {
        var values = Traces.Select(one => double.IsNaN(one.Raw[row]) ? "" : FormattableString.Invariant($"{one.Raw[row]}"));
        string[] fields = [$"{row + 1}", $"{Stamp(row)}", .. values, .. Enumerable.Repeat("1", Statuses)];
        return Encoding.ASCII.GetBytes(string.Join(',', fields) + "\r\n");
    }

    private byte[] BinaryRow(int row) =>
    [
        .. BitConverter.GetBytes(row + 1),
        .. BitConverter.GetBytes(unchecked((uint)(Stamp(row) ?? uint.MaxValue))),
        .. Traces.Select(one => one.Raw[row]).SelectMany(raw => Type switch
        {
            "BINARY" => BitConverter.GetBytes(!double.IsNaN(raw) ? (short)raw : Year == 1991 ? (short)-1 : short.MinValue),
            "BINARY32" => BitConverter.GetBytes(double.IsNaN(raw) ? int.MinValue : (int)raw),
            _ => BitConverter.GetBytes((float)raw),
        }),
        .. Enumerable.Repeat((byte)0xFF, (Statuses + 15) / 16 * 2),
    ];
}
