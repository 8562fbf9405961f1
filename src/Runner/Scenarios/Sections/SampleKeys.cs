using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Quantities;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Samples;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>Recorded stresses: the files that hold them, and which column or channel stresses a unit.</summary>
internal static class SampleKeys
{
    private const string PerUnit = "pu";

    private static readonly Shape<NamedFile> Entry = Either(
        site => site.Node is Mapping,
        Map<NamedFile>(keys =>
        {
            var file = keys.Required(FileKeys.File, Words.Text, "The path of a file, or a pattern with * and ?.");
            var options = FileKeys.Options(keys, withTime: true);
            return map => new(map.Site.Binding.Locate(map.At(file).Node, map.Get(file)), options(map));
        }),
        Words.Text.Then((path, site) => new NamedFile(site.Binding.Locate(site.Node, path), SampleStore.Usual)))
        .Then((named, site) =>
        {
            FileKeys.Resolve(site, Scalar.OfFile(named.Path, Open([named], site).Hash));
            return named;
        })
        .DefinedAs("Samples");

    public static Key<SampleSet> Samples { get; } = Key.Optional(
        "samples",
        Either(site => site.Node is Sequence, ListOf(Entry), Entry.Then(ValueList<NamedFile> (named, _) => [named])).Then((named, site) =>
        {
            var set = Open(named, site);
            site.Binding.SampleHashes.Add(set.Hash);
            return set;
        }),
        "Recorded peaks, a row for each event, or waveforms, a file for each: a path from the scenario's folder, a pattern, or a list.");

    /// <param name="crests">The key for the number of equal crests.</param>
    public static Func<Fields, UnitStress> DescribeStress(KeySet keys, Key<long> crests)
    {
        var name = Name(keys);
        var unit = keys.Optional(
            "unit",
            Either(
                site => site.Node is Scalar { Text: PerUnit },
                Words.Only(PerUnit).Then(double? (_, _) => null),
                Numbers.Unit(Dimension.Voltage).Then(double? (size, _) => size)),
            "The unit of the column's numbers, such as kV, where the file gives none.");
        var minus = keys.Optional("minus", Words.Text, "A channel to take from it sample by sample, for the voltage between phases.");
        var voltage = keys.Optional("base", Numbers.Positive(Dimension.Voltage), "The crest voltage of 1 pu, for values per unit.");
        var ratio = keys.Optional("ratio", Numbers.Plain(Bounds.Positive), "Primary over secondary, where the file does not say.");
        var steepness = keys.Optional(
            "steepness", Map(DescribeSteepness), "The column with the steepness of each front, for a curve with 'by_steepness'.");
        keys.Add(crests);
        return map =>
        {
            var choice = new ColumnChoice(map.Get(name), Dimension.Voltage, map.Get(unit, null))
            {
                Base = map.OrNull(voltage),
                Ratio = map.OrNull(ratio),
            };
            if (choice.Base is not null && (choice.Unit ?? choice.Ratio) is not null)
                throw map.At(voltage).Refuse($"'base' is the primary voltage of 1 pu; remove '{(choice.Unit is null ? "ratio" : "unit")}'");
            if (choice is { Base: null, Unit: null } && map.Has(unit))
                throw map.At(unit).Refuse("values per unit need the crest voltage of 1 pu; add it, as in 'base: 343 kV'");

            bool waveforms = map.Site.Find(Samples).HasWaveforms;
            if (!waveforms && map.Has(minus))
            {
                throw map.At(minus).Refuse("'minus' needs waveforms, since the peaks of two columns do not come at the same instant; "
                    + "name a column with the peaks between the phases");
            }

            if (waveforms && new Key[] { steepness, crests }.FirstOrDefault(map.Has) is { } stated)
                throw map.At(stated).Refuse($"a waveform shows its own crests and their steepness; remove '{stated.Name}'");
            if (map.Has(minus) && map.Get(minus) == choice.Name)
                throw map.At(minus).Refuse("'column' and 'minus' need two different channels");

            var other = map.Has(minus) ? Checked(choice with { Name = map.Get(minus) }, map.At(minus)) : null;
            return new(Column: new(Checked(choice, map.At(name)), other))
            {
                IsWaveform = waveforms,
                SteepnessColumn = map.Get(steepness, null),
                Crests = (int)map.Get(crests, 1),
            };
        };
    }

    /// <summary>Reads the samples of a group for all its stresses at once.</summary>
    public static RecordedStress Source(Fields group, ValueList<UnitStress> stresses)
    {
        Measure[] measures =
            [.. stresses.Select(stress => stress.Column!), .. stresses.Select(each => each.SteepnessColumn).OfType<Measure>()];
        var read = Read(group.At(Samples), measures);
        var set = group.Get(Samples);
        return new([.. read.Take(stresses.Count).Select(column => column.Values)])
        {
            Waves = [.. stresses.Select(stress => new StatedWave<ValueList<double>>(
                stress.SteepnessColumn is { } steepness ? read[Array.IndexOf(measures, steepness)].Values : null, stress.Crests))],
            Waveforms = set.HasWaveforms ? [.. read.Select(column => column.Waves)] : [],
            Origins = set.Origins,
        };
    }

    /// <summary>A column that every one of the samples around a site has, with a scale that is certain.</summary>
    public static ColumnChoice Checked(ColumnChoice choice, Site site)
    {
        try
        {
            site.Find(Samples).Check(choice);
            return choice;
        }
        catch (InputException error)
        {
            throw site.Refuse(error.Message);
        }
    }

    /// <summary>Takes measures of the samples around a site. Faults and warnings name the data file.</summary>
    public static SampleColumn[] Read(Site site, IReadOnlyList<Measure> measures)
    {
        try
        {
            var columns = site.Find(Samples).Read(measures);
            site.Binding.Warnings.AddRange([.. columns.SelectMany(column => column.Doubts).Except(site.Binding.Warnings)]);
            return columns;
        }
        catch (InputException error)
        {
            foreach (var fault in error.Faults.DefaultIfEmpty(new(site.Place, error.Message)))
                site.Binding.Faults.Add(fault);
            throw new AbandonedException();
        }
    }

    private static Key<string> Name(KeySet keys) =>
        keys.Required("column", Words.Text, "The name of a column or channel of the group's samples; GROUP/NAME or '#12' if it repeats.");

    private static Func<Fields, Measure?> DescribeSteepness(KeySet keys)
    {
        var name = Name(keys);
        var unit = keys.Optional("unit", Numbers.Unit(Dimension.VoltageRate), "Its unit, such as kV/us, where the file gives none.");
        return map => map.Site.Find(Samples).HasWaveforms
            ? null
            : new(Checked(new(map.Get(name), Dimension.VoltageRate, map.OrNull(unit)), map.At(name)));
    }

    private static SampleSet Open(ValueList<NamedFile> named, Site site) =>
        FileKeys.Read(site, () => site.Binding.Samples.Open([.. named.Select(file => (file.Path, file.Options))]));
}
