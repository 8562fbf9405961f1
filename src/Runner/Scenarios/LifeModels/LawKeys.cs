using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Shapes;
using static CoordSim.Runner.Scenarios.LifeModels.ModelValues;

namespace CoordSim.Runner.Scenarios.LifeModels;

/// <summary>The keys of a life law, and which law takes which.</summary>
internal sealed class LawKeys
{
    private static readonly (string Name, string[] Needs)[] Laws =
    [
        ("power", ["life", "stress", "exponent"]),
        ("exponential", ["life", "stress", "coefficient"]),
        ("oding", ["life", "stress", "coefficient"]),
        ("arrhenius", ["life", "temperature", "activation_energy"]),
        ("montsinger", ["life", "temperature", "halving_interval"]),
        ("simoni", ["life", "stress", "temperature", "exponent", "activation_energy", "interaction"]),
        ("ramu", ["life", "stress", "temperature", "exponent", "activation_energy", "interaction"]),
        ("fallou", ["life", "stress", "temperature", "coefficient", "activation_energy", "interaction"]),
        ("montanari", ["life", "stress", "exponent", "threshold", "bend"]),
        ("crine", ["activation_energy", "coefficient"]),
    ];

    private readonly Key<string> law;
    private readonly List<Key<Written>> constants = [];

    public LawKeys(KeySet keys)
    {
        law = keys.Required("law", Words.Choice([.. Laws.Select(one => (one.Name, one.Name))]), "The life law, such as power.");
        Add("life", "The life at the model's 'stress' and 'temperature': the scale of a Weibull distribution, or else the median.");
        Add("stress", "The voltage, field or mechanical stress at which 'life' holds.");
        Add("temperature", "The temperature at which 'life' holds, in °C or K.");
        Add("exponent", "The exponent n of the stress.");
        Add("coefficient", "The fall of ln(life) with stress, as in 2.1 /kV; for Crine's law e·λ, as in 0.01 eV/kV.");
        Add("activation_energy", "The activation energy, in eV or kJ/mol.");
        Add("halving_interval", "The rise of temperature that halves life, as in 8 K.");
        Add("interaction", "The fall of the exponent (in K) or of the coefficient (in K/kV) with 1/T0 − 1/T.");
        Add("threshold", "The stress under which nothing ages.");
        Add("bend", "Montanari's v, which bends the life line towards the threshold.");
        Add("distance", "Crine's λ, in place of 'coefficient' where the stress is a field.");

        void Add(string name, string description) => constants.Add(keys.Optional(name, ModelValues.Shape, description));
    }

    /// <summary>Reads a value that is in the unit of one of a law's parameters, other than its life.</summary>
    public static double InUnitOf(string parameter, string law, Written given, ModelValues values) => parameter switch
    {
        "coefficient" => values.PerStress(given, law == "crine" ? "eV" : ""),
        "activation_energy" => Energy(given),
        "halving_interval" => Interval(given),
        "interaction" => law == "fallou" ? values.PerStress(given, "K") : Interval(given),
        "threshold" => values.Stress(given),
        _ => Plain(given),
    };

    public LifeLaw Read(Fields map, ModelValues values)
    {
        string name = map.Get(law);
        string[] needs = Needs(map, name);
        Dictionary<string, double> read = [];
        foreach (var key in constants)
        {
            if (needs.Contains(key.Name) && !map.Has(key))
                map.Site.Fault($"the {name} law needs the key '{key.Name}': {key.Clause}");
            else if (!needs.Contains(key.Name) && map.Has(key))
                map.At(key).Fault($"the {name} law has no use for '{key.Name}' here; it takes {Wording.List(needs, "and")}");
            else if (map.Has(key) && Value(map, key, name, needs, values) is { } value)
                read[key.Name] = value;
        }

        if (read.Count < needs.Length)
            throw new AbandonedException();
        if (name == "montanari" && !(read["threshold"] >= 0 && read["threshold"] < read["stress"]))
            throw map.Site.Follow("threshold").Refuse("'threshold' must be from zero to under 'stress', the short-time strength");
        return Build(name, read);
    }

    private static double? Value(Fields map, Key<Written> key, string law, string[] needs, ModelValues values)
    {
        try
        {
            var given = map.Get(key);
            double Own() => InUnitOf(key.Name, law, given, values);
            return key.Name switch
            {
                "life" => Math.Log(values.Time(given)),
                "stress" => needs.Contains("exponent") ? Positive(values.Stress(given), given) : values.Stress(given),
                "temperature" => Kelvin(given),
                "distance" => Positive(values.Distance(given), given),
                "interaction" or "threshold" => Own(),
                "bend" => Own() is var bend and >= 0 ? bend : throw given.Site.Refuse("'bend' must be zero or more"),
                _ => Positive(Own(), given),
            };
        }
        catch (AbandonedException)
        {
            return null;
        }
    }

    private static LifeLaw Build(string name, Dictionary<string, double> read)
    {
        double life = read.GetValueOrDefault("life"), stress = read.GetValueOrDefault("stress");
        double kelvin = read.GetValueOrDefault("temperature");
        ThermalLaw Thermal(double logLife) => read.TryGetValue("halving_interval", out double interval)
            ? new MontsingerLaw(logLife, kelvin, interval)
            : new ArrheniusLaw(logLife, kelvin, read["activation_energy"]);

        LifeLaw built = name switch
        {
            "power" => new PowerLaw(life, stress, read["exponent"]),
            "exponential" or "oding" => new ExponentialLaw(life, stress, read["coefficient"]),
            "montanari" => new MontanariLaw(life, stress, read["exponent"], read["threshold"], read["bend"]),
            "simoni" or "ramu" => new SimoniLaw(life, stress, kelvin, read["exponent"], read["activation_energy"], read["interaction"]),
            "fallou" => new FallouLaw(life, stress, kelvin, read["coefficient"], read["activation_energy"], read["interaction"]),
            "crine" => new CrineLaw(read["activation_energy"], read.TryGetValue("distance", out double far) ? far : read["coefficient"]),
            _ => Thermal(life),
        };
        return !built.UsesTemperature && kelvin > 0 ? new ProductLaw(built, Thermal(0)) : built;
    }

    /// <summary>A law of stress alone may take a thermal term.</summary>
    private string[] Needs(Fields map, string name)
    {
        bool Has(string key) => map.Has(constants.First(one => one.Name == key));
        string[] needs = Laws.First(one => one.Name == name).Needs;
        if (name == "crine")
            return Has("distance") ? ["activation_energy", "distance"] : needs;
        if (needs.Contains("temperature") || !(Has("temperature") || Has("activation_energy") || Has("halving_interval")))
            return needs;
        return [.. needs, "temperature", Has("halving_interval") ? "halving_interval" : "activation_energy"];
    }
}
