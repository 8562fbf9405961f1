using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CoordSim.Engine.Estimation;

namespace CoordSim.Runner.Results;

/// <summary>How results are written as JSON. The code is generated at build time, since reflection would slow every start.</summary>
[JsonSerializable(typeof(Header))]
[JsonSerializable(typeof(ReplaySummary))]
[JsonSerializable(typeof(WorksheetSummary))]
[JsonSerializable(typeof(InspectSummary))]
[JsonSerializable(typeof(Summary))]
[JsonSerializable(typeof(StoredStations))]
[JsonSerializable(typeof(StoredTowers))]
[JsonSerializable(typeof(LevelsSummary))]
[JsonSerializable(typeof(LevelsKind))]
[JsonSerializable(typeof(LowestLevelsSummary))]
[JsonSerializable(typeof(SizeSummary))]
[JsonSerializable(typeof(BudgetSummary))]
[JsonSerializable(typeof(CriticalSummary))]
[JsonSerializable(typeof(SweepSummary))]
internal sealed partial class ResultJson : JsonSerializerContext
{
    public static ResultJson Published { get; } = new(NewOptions());

    /// <summary>Options belong to one list of types, so each list takes its own.</summary>
    public static JsonSerializerOptions NewOptions() => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",

        // Escapes control characters but not those of HTML, which a page must escape itself.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new EstimateConverter(), new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false) },
    };

    /// <summary>The header's fields with the command's own before the warnings. A field that both have is the header's.</summary>
    /// <param name="types">The list that holds the summary's type, if this one does not.</param>
    public static void Write(Stream file, Header header, object summary, JsonSerializerContext? types = null)
    {
        var options = Published.Options;
        var common = Fields(header, options).ToList();
        var own = Fields(summary, types?.Options ?? options).ExceptBy(common.Select(field => field.Name), field => field.Name);
        using (var writer = new Utf8JsonWriter(file, new() { Indented = true, NewLine = options.NewLine, Encoder = options.Encoder }))
        {
            writer.WriteStartObject();
            foreach (var (name, value, type) in common.SkipLast(1).Concat(own).Append(common[^1]))
            {
                writer.WritePropertyName(name);
                WriteValue(writer, value, type);
            }

            writer.WriteEndObject();
        }

        file.Write("\n"u8);
    }

    public static string Text(StoredStations stations) => JsonSerializer.Serialize(stations, Published.StoredStations) + "\n";

    public static string Text(StoredTowers towers) => JsonSerializer.Serialize(towers, Published.StoredTowers) + "\n";

    /// <summary>A document that is printed but never stored.</summary>
    public static string Text(JsonObject fields) => fields.ToJsonString(Published.Options) + "\n";

    public static T Parse<T>(ReadOnlySpan<byte> json) => Parse(json, (JsonTypeInfo<T>)Published.Options.GetTypeInfo(typeof(T)));

    public static T Parse<T>(ReadOnlySpan<byte> json, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(json, type) ?? throw new JsonException("The summary is null.");

    /// <summary>A file's JSON, without the byte-order mark that an editor may have added.</summary>
    public static ReadOnlyMemory<byte> Read(string path) =>
        File.ReadAllBytes(path) is var bytes && bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes.AsMemory(3) : bytes;

    private static IEnumerable<(string Name, object? Value, JsonTypeInfo Type)> Fields(object record, JsonSerializerOptions options) =>
        from property in options.GetTypeInfo(record.GetType()).Properties
        let value = property.Get!(record)
        where property.ShouldSerialize?.Invoke(record, value) != false
        select (property.Name, value, options.GetTypeInfo(property.PropertyType));

    /// <summary>A list goes out item by item, so that a sweep's thousands of points are never in a buffer together.</summary>
    private static void WriteValue(Utf8JsonWriter writer, object? value, JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Enumerable || value is not IEnumerable items)
        {
            JsonSerializer.Serialize(writer, value, type);
            return;
        }

        writer.WriteStartArray();
        foreach (object? item in items)
            JsonSerializer.Serialize(writer, item, type.Options.GetTypeInfo(type.ElementType!));
        writer.WriteEndArray();
    }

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
                if (double.IsInfinity(number))
                    writer.WriteNull(name);
                else
                    writer.WriteNumber(name, number);
            }
        }
    }
}
