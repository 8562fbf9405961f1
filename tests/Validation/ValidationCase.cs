using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CoordSim.Tests.Support;

namespace CoordSim.Tests.Validation;

/// <summary>One entry of a case folder's expected.json.</summary>
/// <param name="Source">Where the answers come from. It is never this program.</param>
/// <param name="Command">The arguments, with paths relative to the folder. The driver adds --json, --out and --threads.</param>
/// <param name="Expect">By the dotted path of a value in the JSON that the command prints; # is a list's length.</param>
/// <param name="Writes">Files of the result folder, with wildcards.</param>
/// <param name="Refused">Words of the message, if the command must refuse its input.</param>
/// <param name="Slow">Spares the case its second run, which shows that the threads change nothing.</param>
internal sealed record ValidationCase(
    string Name,
    string Source,
    string[] Command,
    Dictionary<string, Answer>? Expect = null,
    string[]? Writes = null,
    string[]? Refused = null,
    bool Slow = false)
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectRequiredConstructorParameters = true,
    };

    public static string Root => Repository.PathOf("tests", "Validation", "Cases");

    public static ValidationCase[] In(string folder) =>
        JsonSerializer.Deserialize<ValidationCase[]>(File.ReadAllText(Path.Combine(Root, folder, "expected.json")), Strict)!;
}

/// <summary>Either an exact value, or a number and the share of it by which the result may differ.</summary>
internal sealed record Answer(JsonNode? Is = null, double? Near = null, double? Within = null)
{
    public void Check(JsonNode result, string path)
    {
        var found = path.Split('.').Aggregate<string, JsonNode?>(
            result,
            (node, key) => node is not JsonArray list ? node?[key]
                : key == "#" ? list.Count
                : list[int.Parse(key, CultureInfo.InvariantCulture)]);
        Assert.True(found is not null, $"{path} is missing.");
        if (Is is null)
            Close.To(Near!.Value, found.GetValue<double>(), Within!.Value, path);
        else
            Assert.True(JsonNode.DeepEquals(Is, found), $"{path} is {found}, not {Is}.");
    }
}
