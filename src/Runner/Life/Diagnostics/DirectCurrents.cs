using CoordSim.Models.Diagnostics;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results.Life;

namespace CoordSim.Runner.Life.Diagnostics;

/// <summary>Measurements under a direct voltage, as currents or as insulation resistances.</summary>
internal static class DirectCurrents
{
    public static PolarisedSpecimen[] Indices(Readings readings)
    {
        var time = readings.Read("--time", Dimension.Time);
        readings.Require("--time", time, row => time.Values[row] >= 0, "the time is negative; count it from when the voltage is applied");

        // An index is a ratio, so the unit does not matter.
        string flag = IsResistance(readings) ? "--resistance" : "--current";
        var written = readings.Read(flag);
        if (written.Name == "")
            throw new Fault(new(flag), "an index needs readings over time; name their column").ToException();
        double[] values = written.Values;
        if (flag == "--current" && values.All(value => value <= 0))
            readings.Table.Warn("the currents are negative; the grades hold for charging at either polarity, but not for discharging");

        PolarisedSpecimen[] specimens = [.. readings.BySpecimen().Select(Specimen)];
        if (specimens.All(each => each is { OneMinute: null, TenMinute: null }))
            throw readings.Table.Refusal("no specimen's readings span 15 to 60 s or 60 to 600 s; check the unit of time, and --specimen");
        Warn(each => each.OneMinute is null, "the readings do not span 15 to 60 s, so there is no one-minute index");
        Warn(each => each.TenMinute is null, "the readings do not span 60 to 600 s, so there is no ten-minute index");
        Warn(
            each => each.OneMinute?.Interpolated == true || each.TenMinute?.Interpolated == true,
            "a reading at 15, 60 or 600 s is lacking, and is interpolated between its neighbours as a power of time");
        return specimens;

        void Warn(Func<PolarisedSpecimen, bool> concerns, string message) =>
            readings.Warn(specimens.Where(concerns).Select(each => each.Specimen), message);

        PolarisedSpecimen Specimen(IGrouping<string, int> specimen)
        {
            // Readings beyond the first at or past 600 s enter no index; late ones often sink into the noise.
            int[] rows = [.. specimen.Where(row => time.Values[row] > 0).OrderBy(row => time.Values[row])];
            foreach (var (before, row) in rows.Zip(rows.Skip(1)).Where(pair => time.Values[pair.First] == time.Values[pair.Second]))
            {
                throw readings.Refusal(row, $"{Wording.Quote(specimen.Key)} has this time in row {readings.Table.Lines[before]} "
                    + "too; give --specimen once for each column that tells specimens apart");
            }

            rows = [.. rows.Take(rows.Count(row => time.Values[row] < 600) + 1)];
            foreach (int row in rows.Where(row => Math.Abs(values[row]) < 1e-30 || values[row] > 0 != values[rows[0]] > 0))
                throw readings.Refusal(row, $"the {flag[2..]} is zero or changes its sign; keep only the readings while charging");
            (double, double)[] course =
                [.. rows.Select(row => (time.Values[row], Math.Abs(flag == "--current" ? values[row] : 1 / values[row])))];
            var tenMinute = Polarisation.TenMinute(course);
            bool? critical = tenMinute is null ? null : tenMinute.Value < Polarisation.Critical;
            return new(specimen.Key, Polarisation.OneMinute(course), tenMinute, critical);
        }
    }

    public static ResistivityReading[] Resistivities(Readings readings)
    {
        double[] ohms = IsResistance(readings)
            ? readings.Positive("--resistance", Dimension.Resistance)
            : [.. Magnitudes("--voltage", Dimension.Voltage).Zip(Magnitudes("--current", Dimension.Current), (u, i) => u / i)];
        double[] electrode = readings.Positive("--electrode", Dimension.Length);
        double[] thickness = readings.Positive("--thickness", Dimension.Length);
        var ring = readings.Read("--ring", Dimension.Length);
        readings.Require("--ring", ring, row => ring.Values[row] > electrode[row], "the ring's inner diameter must exceed the electrode's");
        readings.Positive("--ring", ring);
        return [.. ohms.Select((resistance, row) => new ResistivityReading(
            readings.NameOf(row),
            readings.Table.Lines[row],
            resistance,
            Polarisation.VolumeResistivity(resistance, electrode[row], ring.Values[row], thickness[row])))];

        double[] Magnitudes(string flag, Dimension dimension) => readings.Magnitudes(flag, readings.Read(flag, dimension));
    }

    private static bool IsResistance(Readings readings) => (readings.IsGiven("--current"), readings.IsGiven("--resistance")) switch
    {
        (true, true) => throw new Fault(new("--resistance"), "it stands in for --current; give only one of them").ToException(),
        (false, false) => !readings.Has("--current") && readings.Has("--resistance"),
        var (_, resistance) => resistance,
    };
}
