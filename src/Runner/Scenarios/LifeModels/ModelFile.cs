using CoordSim.Models.Ageing;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Imports.Files;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.LifeModels;

/// <summary>A life model in a file of its own. Users keep these files, so what a version of the format means never changes.</summary>
/// <param name="Model">It may lack units: see <see cref="LifeModel.HasUnits"/> and <see cref="LifeModel.Stating"/>.</param>
/// <param name="Hash">SHA-256 of the text, in hexadecimal.</param>
internal sealed record ModelFile(LifeModel Model, string Hash)
{
    public const string Name = "model.yaml", VersionKey = "life_model";
    public const int Version = 1;

    private static readonly Shape<LifeModel> Keys = Containers.Map(keys =>
    {
        keys.Required(VersionKey, Numbers.Whole(Version, Version), $"The format of the file; write '{VersionKey}: {Version}'.");
        return ModelKeys.Describe(keys);
    });

    /// <exception cref="InputException">With every fault that was found.</exception>
    public static ModelFile Read(string path) => Parse(TextFile.Read(path, 1).Text, path);

    /// <inheritdoc cref="Read"/>
    public static ModelFile Parse(string text, string path)
    {
        var faults = new FaultList();
        var root = YamlReader.ReadFile(text, path, faults);
        if (root is not Mapping map || map.Find("coordsim") is not null)
        {
            throw new Fault(new(path), $"this is not a life model, which opens with '{VersionKey}: {Version}'; "
                + $"'coordsim life fit --law' writes one as {Name}").ToException();
        }

        // The other keys of another version may mean something else.
        var site = new Site(map, new(path, faults, new()) { Label = "the model" });
        if (map.Find(VersionKey)?.Value is Scalar { IsNull: false, Text: var version } && version != $"{Version}")
        {
            throw new Fault(site.Follow(VersionKey).Place, $"this program reads life models of format {Version}, not "
                + $"{Wording.Quote(version)}; use the release of CoordSim that wrote the file").ToException();
        }

        Keys.TryRead(site, out var model);
        if (faults.All.Count > 0)
            throw new InputException(faults.Report()) { Faults = faults.All };
        return new(model!, Fingerprint.OfText(text));
    }

    /// <summary>The text of a model's file. Null if no file may hold it, as when life rises with stress or is not finite.</summary>
    /// <param name="comment">Stands at the top, and may have several lines.</param>
    public static string? TextOf(LifeModel model, string comment = "")
    {
        string text = string.Concat(comment.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => $"# {Wording.Printable(line)}").Concat(new ModelWriter(model).Lines()).Select(line => $"{line}\n"));
        try
        {
            Parse(text, Name);
            return text;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
