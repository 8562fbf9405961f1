using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results;

/// <summary>How results are written as JSON. The code is generated at build time, since reflection would slow every start.</summary>
[JsonSerializable(typeof(Header))]
[JsonSerializable(typeof(ReplaySummary))]
[JsonSerializable(typeof(WorksheetSummary))]
[JsonSerializable(typeof(Summary))]
[JsonSerializable(typeof(StoredStations))]
[JsonSerializable(typeof(LevelsSummary))]
[JsonSerializable(typeof(SizeSummary))]
[JsonSerializable(typeof(BudgetSummary))]
[JsonSerializable(typeof(SweepSummary))]
internal sealed partial class ResultJson : JsonSerializerContext
{
    private static readonly ResultJson Published = new(new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",

        // Escapes control characters but not those of HTML, which a page must escape itself.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new EstimateConverter(), new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false) },
    });

    /// <summary>The header's fields with the command's own before the warnings. A field that both have is the header's.</summary>
    public static string Text(Header header, object summary)
    {
        var fields = Fields(header);
        foreach (var (name, value) in Fields(summary).Where(field => !fields.ContainsKey(field.Key)))
            fields.Insert(fields.Count - 1, name, value?.DeepClone());
        return fields.ToJsonString(Published.Options) + "\n";
    }

    public static string Text(StoredStations stations) => JsonSerializer.Serialize(stations, Published.StoredStations) + "\n";

    /// <summary>A document that is printed but never stored.</summary>
    public static string Text(JsonObject fields) => fields.ToJsonString(Published.Options) + "\n";

    public static T Parse<T>(string text) =>
        (T?)JsonSerializer.Deserialize(text, typeof(T), Published) ?? throw new JsonException("The summary is null.");

    private static JsonObject Fields(object record) => JsonSerializer.SerializeToNode(record, record.GetType(), Published)!.AsObject();

    /// <summary>JSON has no infinity, so a figure without limit is null.</summary>
    private sealed class EstimateConverter : JsonConverter<Estimate>
    {
        public override Estimate Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var estimate = JsonElement.ParseValue(ref reader);
            return new(Part("value"), Part("low"), Part("high"));

            double Part(string name) => estimate.GetProperty(name) is { ValueKind: not JsonValueKind.Null } number
                ? number.GetDouble()
                : double.PositiveInfinity;
        }

        public override void Write(Utf8JsonWriter writer, Estimate estimate, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            Part("value", estimate.Value);
            Part("low", estimate.Low);
            Part("high", estimate.High);
            writer.WriteEndObject();

            void Part(string name, double number)
            {
                if (double.IsPositiveInfinity(number))
                    writer.WriteNull(name);
                else
                    writer.WriteNumber(name, number);
            }
        }
    }
}
