using YamlDotNet.Core;

namespace CoordSim.Runner.Scenarios.Documents;

/// <summary>Puts the YAML parser's complaints into words that name a cure.</summary>
internal static class SyntaxFault
{
    /// <summary>On some malformed text the parser throws more than its own kind.</summary>
    public static bool IsParsers(Exception error) => error is YamlException or InvalidOperationException or ArgumentException;

    /// <param name="reached">The start of the last value that was read, for errors that carry no place.</param>
    public static (Mark Mark, string Message) Explain(Exception error, string text, Mark reached)
    {
        var (start, end) = error is YamlException known ? (known.Start, known.End) : (reached, reached);

        // The parser may place a tab at the start of the map that holds it.
        int last = Mentions("tab") ? int.MaxValue : (int)end.Line + 1;
        foreach (var (index, line) in text.Split('\n').Index().Take(last).Skip((int)start.Line - 1))
        {
            int tab = line.IndexOf('\t');
            if (tab >= 0 && line.AsSpan(0, tab).IsWhiteSpace() && !string.IsNullOrWhiteSpace(line))
                return (new(0, index + 1, tab + 1), "YAML does not allow a tab in the indentation; use spaces");
        }

        if (error is YamlException && !Mentions("quoted") && Indentation.Suspects(text, start.Line, end.Line) is [var first, .. var others])
        {
            string suspects = string.Concat(others.Select(other => $" or line {other.Line}"));
            return (first, $"malformed YAML: this line{suspects} is wrongly indented; line it up with the keys that it belongs among");
        }

        string cure =
            error is not YamlException || Mentions("flow") ? "close every '{' and '[' here or just above, and part their items with commas"
            : Mentions("quoted") ? "close the quotation marks; between double ones, write a backslash twice"
            : "check the indentation, put a space after each key's colon, and put text that holds ': ' in quotation marks";
        return (start, error is YamlException ? $"malformed YAML ({error.Message.TrimEnd('.')}); {cure}" : $"malformed YAML; {cure}");

        bool Mentions(string words) => error.Message.Contains(words, StringComparison.OrdinalIgnoreCase);
    }
}
