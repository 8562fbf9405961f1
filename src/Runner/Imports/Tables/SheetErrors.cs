using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace CoordSim.Runner.Imports.Tables;

/// <summary>
/// A sheet's errors, and its formulas without a saved value. The library gives both as blank, which in a route would mean a default.
/// </summary>
internal sealed class SheetErrors : IDisposable
{
    private readonly ZipArchive zip;
    private readonly XmlReader xml;
    private readonly Dictionary<int, string> errors = [];
    private long line;

    public SheetErrors(Stream file, string sheet)
    {
        zip = new(file, ZipArchiveMode.Read, leaveOpen: true);
        string id = Element("xl/workbook.xml", "sheet", "name", sheet).Attributes().First(each => each.Name.LocalName == "id").Value;
        string target = Element("xl/_rels/workbook.xml.rels", "Relationship", "Id", id).Attribute("Target")!.Value;
        xml = Part(target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }

    /// <summary>What a cell shows; null unless it is one of these. Rows are asked for in order.</summary>
    public string? At(long row, int index)
    {
        while (line < row && xml.Read())
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" })
                continue;
            line = long.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out long stated) ? stated : line + 1;
            if (line >= row)
                ReadRow();
        }

        return line == row ? errors.GetValueOrDefault(index) : null;
    }

    public void Dispose()
    {
        xml.Dispose();
        zip.Dispose();
    }

    private void ReadRow()
    {
        errors.Clear();
        using var part = xml.ReadSubtree();
        int index = -1;
        foreach (var cell in XElement.Load(part).Elements())
        {
            var letters = cell.Attribute("r")?.Value.TakeWhile(char.IsAsciiLetterUpper);
            index = letters is null ? index + 1 : letters.Aggregate(0, (sum, letter) => (sum * 26) + letter - '@') - 1;
            string? type = cell.Attribute("t")?.Value, value = cell.Element(cell.Name.Namespace + "v")?.Value;
            if (type == "e")
                errors[index] = value ?? "#N/A";
            else if (type != "str" && string.IsNullOrEmpty(value) && cell.Element(cell.Name.Namespace + "f") is not null)
                errors[index] = "(a formula that was never calculated)";
        }
    }

    private XmlReader Part(string name) => XmlReader.Create(
        zip.Entries.First(part => part.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase)).Open(),
        new() { CloseInput = true });

    private XElement Element(string name, string kind, string attribute, string value)
    {
        using var part = Part(name);
        return XElement.Load(part).Descendants().First(each => each.Name.LocalName == kind && each.Attribute(attribute)?.Value == value);
    }
}
