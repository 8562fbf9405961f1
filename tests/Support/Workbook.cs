using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace CoordSim.Tests.Support;

/// <summary>Writes an xlsx file from the standard's parts, without the library that reads it.</summary>
internal static class Workbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A cell is null, a number, a text, an error (#REF!), a formula (=1+1), or a decimal, shown in per cent.</summary>
    public static string Write(string path, params (string Name, object?[][] Rows)[] sheets)
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        string names = Each(sheets, (sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n}' r:id='r{n}'/>");
        string links = Each(sheets, (_, n) => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>");
        Part("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{names}</sheets></workbook>");
        Part(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>");
        const string Formats = "<xf numFmtId='0'/><xf numFmtId='9' applyNumberFormat='1'/>";
        Part("xl/styles.xml", $"<styleSheet {Main}><cellXfs>{Formats}</cellXfs></styleSheet>");
        foreach (var (index, sheet) in sheets.Index())
        {
            string rows = Each(
                sheet.Rows, (row, n) => $"<row r='{n}'>{Each(row, (cell, at) => Cell(cell, $"{(char)('@' + at)}{n}"))}</row>");
            Part($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
        }

        return path;

        void Part(string name, string text)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(text);
        }
    }

    private static string Each<T>(T[] items, Func<T, int, string> write) => string.Concat(items.Select((item, at) => write(item, at + 1)));

    private static string Cell(object? cell, string at) => cell switch
    {
        null => "",
        string error when error.StartsWith('#') => $"<c r='{at}' t='e'><v>{error}</v></c>",
        string text when text.StartsWith('=') => $"<c r='{at}'><f>{text[1..]}</f></c>",
        string text => $"<c r='{at}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => string.Create(CultureInfo.InvariantCulture, $"<c r='{at}' s='{(cell is decimal ? 1 : 0)}'><v>{cell}</v></c>"),
    };
}
