using System.Buffers;
using System.Globalization;
using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace CoordSim.Runner.Scenarios.Documents;

internal static class NodeWriter
{
    /// <summary>A map or a list stands on one line if that takes no more characters than this.</summary>
    private const int LineWidth = 90;

    private static readonly SearchValues<char> Indicators = SearchValues.Create(",:#[]{}'\"&*!|>@`");

    /// <param name="filesByContent">Writes the hash of each data file in place of its path.</param>
    public static string ToYaml(Node root, bool filesByContent = false)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var emitter = new Emitter(text, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(root);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();

        void Emit(Node node)
        {
            switch (node)
            {
                case Scalar { ContentHash: { } hash } when filesByContent:
                    Emit(new Scalar(hash));
                    break;
                case Scalar scalar:
                    bool misleads = scalar.IsText && (new Scalar(scalar.Text).IsNull || Literal(scalar.Text) is not null);
                    var style = misleads ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
                    emitter.Emit(new ScalarEvent(default, default, scalar.Text, style, true, true));
                    break;
                case Sequence list:
                    bool flat = Width(list) <= LineWidth || list.Items.All(item => item is Scalar);
                    emitter.Emit(new SequenceStart(default, default, true, flat ? SequenceStyle.Flow : SequenceStyle.Block));
                    foreach (var item in list.Items)
                        Emit(item);
                    emitter.Emit(new SequenceEnd());
                    break;
                case Mapping map:
                    bool brief = Width(map) <= LineWidth;
                    emitter.Emit(new MappingStart(default, default, true, brief ? MappingStyle.Flow : MappingStyle.Block));
                    foreach (var (key, value, _) in map.Entries)
                    {
                        Emit(new Scalar(key, IsText: true));
                        Emit(value);
                    }

                    emitter.Emit(new MappingEnd());
                    break;
            }
        }
    }

    /// <summary>A value on one line, as --set takes it.</summary>
    public static string ToLine(Node node) => node is Scalar { Text: var text } ? text.Trim() : Flow(node, Quoted);

    /// <summary>A text that is quick to write and differs whenever the nodes do. Data files stand in it by their content.</summary>
    public static string ToCanonical(Node node) => Flow(node, scalar => scalar.ContentHash ?? $"{scalar.Text.Length}:{scalar.Text}");

    public static JsonNode? ToJson(Node node) => node switch
    {
        Mapping map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
        Sequence list => new JsonArray([.. list.Items.Select(ToJson)]),
        Scalar { IsNull: false } scalar => (scalar.IsText ? null : Literal(scalar.Text)) ?? JsonValue.Create(scalar.Text),
        _ => null,
    };

    private static string Flow(Node node, Func<Scalar, string> write) => node switch
    {
        Mapping { Entries: [] } => "{}",
        Mapping map => $"{{ {string.Join(", ", map.Entries.Select(entry => $"{write(new(entry.Key))}: {Flow(entry.Value, write)}"))} }}",
        Sequence list => $"[{string.Join(", ", list.Items.Select(item => Flow(item, write)))}]",
        _ => write((Scalar)node),
    };

    private static string Quoted(Scalar scalar) =>
        scalar.Text.AsSpan().ContainsAny(Indicators) ? $"'{scalar.Text.Replace("'", "''")}'" : scalar.Text;

    private static JsonValue? Literal(string text) =>
        text is "true" or "false" ? JsonValue.Create(text == "true")
        : long.TryParse(text, CultureInfo.InvariantCulture, out long whole) ? JsonValue.Create(whole)
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? JsonValue.Create(number)
            : null;

    // A file's path never shares a line, so that the layout does not depend on where the file lies.
    private static int Width(Node node) => node switch
    {
        Mapping map => map.Entries.Sum(entry => entry.Key.Length + 4 + Width(entry.Value)),
        Sequence list => list.Items.Sum(item => 2 + Width(item)),
        Scalar { ContentHash: null } scalar => scalar.Text.Length,
        _ => LineWidth,
    };
}
