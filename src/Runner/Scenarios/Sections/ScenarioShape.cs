using CoordSim.Models.Scenarios;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.Shapes.Containers;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The whole scenario. With the sections that it names, it is the one description of every key.</summary>
internal static class ScenarioShape
{
    private const string VersionKey = "coordsim";
    private const int Version = 1;

    private static readonly Shape<Scenario> Keys = Map(Describe);

    /// <summary>Reads no further than the version if that is not this program's, since the other keys may mean something else.</summary>
    public static Shape<Scenario> Root { get; } = new(
        site => site.Node switch
        {
            not Mapping => throw site.Refuse($"this is not a scenario, which is a map that opens with '{VersionKey}: {Version}'"),
            Mapping map when map.Find(VersionKey)?.Value is Scalar { IsNull: false, Text: var text } && text != $"{Version}" =>
                throw site.Follow(VersionKey).Refuse($"this program reads scenarios of format {Version}, not "
                    + $"{site.Follow(VersionKey).Describe()}; write '{VersionKey}: {Version}', or use the release that the file is for"),
            _ => Keys.Read(site),
        },
        Keys.Schema);

    private static Func<Fields, Scenario> Describe(KeySet keys)
    {
        keys.Required(VersionKey, Numbers.Whole(Version, Version), $"The format of the file; write '{VersionKey}: {Version}'.");
        var name = keys.Add(new Key<string>("name", Words.Text, "The study's title; by default the file's name.")
        {
            DefaultAt = site => Path.GetFileNameWithoutExtension(site.Binding.Path) is [_, ..] stem ? stem : "scenario",
        });
        keys.Add(ExtendsSection.Extends);
        keys.Add(ExtendsSection.Set);
        keys.Add(PracticeSection.Practice);
        var lightning = keys.Add(LightningSection.Lightning);
        var life = keys.Add(AgeingKeys.ServiceLife);
        var strengths = keys.Add(StrengthsSection.Strengths);
        var insulation = keys.Add(InsulationSection.Insulation);
        var events = keys.Add(EventsSection.Events);
        var lines = keys.Add(LinesSection.Lines);
        var stations = keys.Add(StationsSection.Stations);
        var conditions = keys.Add(ConditionsSection.Conditions);
        keys.Add(ConsequencesSection.Consequences);
        keys.Add(LevelsSection.Levels);
        keys.Add(LevelsSection.Standard);
        keys.Add(LevelsSection.Existing);
        var criteria = keys.Add(CriteriaSection.Criteria);
        var budget = keys.Add(BudgetSection.Budget);
        var worksheet = keys.Add(WorksheetSection.Worksheet);
        keys.Add(SweepSection.Sweep);
        var run = keys.Add(RunSection.Run);
        keys.Preset(map => HasBreakers(map) ? [ConditionsSection.WetAndDry] : []);
        return map =>
        {
            if (HasBreakers(map) && !map.OrStandIn(conditions, [new("", 1) { IsWet = true }]).Any(condition => condition.IsWet))
                map.At(conditions).Warn("no condition's 'surface' is wet or polluted, so reclosures meet the charge of a dry line");

            var (groups, ofLines, ofStations) = (map.Get(events, new()), map.Get(lines, new()), map.Get(stations, new()));
            int objects = ofLines.Names.Count + ofStations.Names.Count;
            if (groups.Names.Count + objects == 0 && !map.Has(worksheet))
                throw map.Site.Refuse("the scenario has nothing to study; add 'events', 'lines' or 'stations'");
            static bool Struck(IEnumerable<Site> sites) => sites.Any(site => !site.HasKeyLike(SwitchingSection.Switching.Name));
            var struck = Struck(ofLines.Sites) ? map.At(lines) : Struck(ofStations.Sites) ? map.At(stations) : null;
            if (struck is not null && !map.Has(lightning))
                throw struck.Refuse($"{struck.Name} need the key 'lightning' at the top, with a 'flash_density' or 'thunder_days'");

            if (map.Has(PracticeSection.Practice) && !map.Has(lightning))
                map.At(PracticeSection.Practice).Warn("'practice' chooses models of lightning, and there is no 'lightning'; remove it");
            foreach (var unit in map.Get(insulation, new()).Unused)
                unit.Warn($"nothing stresses the unit {unit.Label}, so it adds no risk; name it under a group's 'stress'");

            // A file may hold spare strengths, but one that --set has brought into being is a slip in the path.
            var all = map.Get(strengths, new());
            foreach (var site in all.Unused.Where(site => site.Node is Mapping { IsImplied: true } && site.Binding.Faults.All.Count == 0))
                site.Fault($"this adds a strength {site.Label} that nothing uses; expected {Wording.List(all.Names.Except([site.Name]))}");

            var scenario = new Scenario(map.Get(name))
            {
                Groups = OperationKeys.Shared(groups.All()),
                Lightning = map.Has(lightning) ? map.Get(lightning) : null,
                Stations = ofStations.All(),
                Conditions = map.Get(conditions),
                Criteria = map.Get(criteria, []),
                ServiceLife = map.Has(life) ? map.Get(life) : null,
                Budget = map.Has(budget) ? map.Get(budget) : null,
                Worksheet = map.Has(worksheet) ? map.Get(worksheet) : null,
                Run = map.Get(run),
                Practice = PracticeSection.Of(map),
            }.With(ofLines.All());
            AgeingKeys.RefuseAgedGaps(map.At(strengths), scenario);
            return scenario;
        };

        bool HasBreakers(Fields map) => new Key[] { lines, stations }.Where(map.Has).Select(key => map.At(key).Node).OfType<Mapping>()
            .SelectMany(objects => objects.Entries).Any(each => (each.Value as Mapping)?.Find(SwitchingSection.Switching.Name) is not null);
    }
}
