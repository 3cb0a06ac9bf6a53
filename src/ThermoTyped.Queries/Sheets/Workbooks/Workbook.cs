using System.IO.Compression;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>One of a workbook's sheets of cells, and the path of its part in the archive.</summary>
internal sealed record Worksheet(string Name, string Path, bool IsVisible);

/// <summary>
/// An .xlsx file: its list of sheets, and what their cells share. It is read here, and not by a library, because those
/// that stream hide superscripts, and formulas that have no value.
/// </summary>
internal sealed class Workbook
{
    private const int Megabyte = 1 << 20;
    private const int MostPipedBytes = 100 * Megabyte;
    private const long MostBytesInPart = 2000L * Megabyte;
    private const int MostSharedText = 100_000_000;
    private const int MostListed = 100_000;

    // What a text costs in memory beyond its characters, in characters.
    private const int OverheadOfText = 16;

    private readonly ZipArchive _archive;

    public Workbook(Stream stream, string name)
    {
        Name = name;
        _archive = Guarded(() => new ZipArchive(stream.CanSeek ? stream : InMemory(stream), ZipArchiveMode.Read));
        if (_archive.GetEntry("content.xml") is not null)
        {
            throw new InputException($"{name} is an OpenDocument file (.ods). Save it as .xlsx or as CSV.");
        }

        var main = Relations("").Find(relation => relation.Kind == "officeDocument").Path;
        if (main is null || !main.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{name} is an archive, but no .xlsx workbook. Save it as .xlsx or as CSV.");
        }

        var relations = Relations(main);
        Sheets = Guarded(() => ReadContents(main, relations));
        Texts = Guarded(() => ReadTexts(relations.Find(relation => relation.Kind == "sharedStrings").Path));
        var styles = relations.Find(relation => relation.Kind == "styles").Path;
        Formats = styles is null ? [] : Guarded(() => CellFormat.OfStyles(Elements(styles)));
    }

    public string Name { get; }

    /// <summary>The sheets, without those that are only a chart.</summary>
    public List<Worksheet> Sheets { get; }

    /// <summary>The texts that cells refer to by number.</summary>
    public List<string> Texts { get; }

    /// <summary>The number format of each style, which cells refer to by number.</summary>
    public List<CellFormat> Formats { get; }

    /// <summary>How many sheets it has, of whatever kind.</summary>
    public int TabCount { get; private set; }

    /// <summary>Every part of the archive.</summary>
    public IReadOnlyCollection<ZipArchiveEntry> Parts => _archive.Entries;

    public bool CountsDaysFrom1904 { get; private set; }

    /// <summary>
    /// Whether the workbook asks to be calculated, as programs do that write formulas and cannot calculate them. Some
    /// of those store 0 as the value.
    /// </summary>
    public bool AwaitsCalculation { get; private set; }

    /// <summary>Streams a part's elements. Whatever is read from one before the next may take at most 4 MB.</summary>
    public IEnumerable<XmlReader> Elements(string path) =>
        Nodes(path).Where(xml => xml.NodeType == XmlNodeType.Element);

    /// <summary>A part's elements, with their text and their ends.</summary>
    public IEnumerable<XmlReader> Nodes(string path)
    {
        const int MostBytesInElement = 4 * Megabyte;
        const int Deepest = 100;
        var entry = Entry(path) ?? throw Broken();
        CheckUnpackedSize(entry.Length);

        var bytes = 0;
        using var unpacked = entry.Open();
        using var counted = new RewoundStream([], unpacked);
        counted.OnRead = count =>
        {
            bytes += count;
            if (bytes > MostBytesInElement)
            {
                throw new InputException($"{Name} has a row or a text that is over the limit of 4 MB.");
            }
        };
        using var xml = XmlReader.Create(counted, new() { CheckCharacters = false, IgnoreComments = true });
        while (xml.Read())
        {
            bytes = xml.NodeType == XmlNodeType.Element ? 0 : bytes;
            yield return xml.Depth < Deepest ? xml : throw Broken();
        }
    }

    public void CheckUnpackedSize(double bytes)
    {
        if (bytes > MostBytesInPart)
        {
            throw new InputException($"{Name} unpacks to more than the limit of 2,000 MB.");
        }
    }

    /// <summary>Puts the faults of a damaged file into words for its user.</summary>
    public T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault)
            when (fault
                    is XmlException
                        or InvalidDataException
                        or FormatException
                        or OverflowException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw Broken();
        }
    }

    public InputException Broken() => new($"{Name} is not a workbook that can be read: it is damaged or cut short.");

    /// <summary>The part at a path. Its name may have another case, and either may write a space as %20.</summary>
    public ZipArchiveEntry? Entry(string path) =>
        _archive.GetEntry(path)
        ?? _archive.Entries.FirstOrDefault(entry =>
            Resolve("", entry.FullName).Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The path in the archive of a name that is absolute, or relative to a folder.</summary>
    private static string Resolve(string folder, string name)
    {
        var plain = Uri.UnescapeDataString(name).Replace('\\', '/');
        var steps = new List<string>();
        foreach (var step in (plain.StartsWith('/') ? plain : folder + plain).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    // An archive is read from its end.
    private MemoryStream InMemory(Stream pipe)
    {
        var copy = new MemoryStream();
        var buffer = new byte[RowSource.Lookahead];
        for (var count = pipe.Read(buffer); count > 0; count = pipe.Read(buffer))
        {
            copy.Write(buffer, 0, count);
            if (copy.Length > MostPipedBytes)
            {
                throw new InputException(
                    $"{Name} is over the limit of 100 MB for a workbook from a pipe. Give it as a file."
                );
            }
        }

        return copy;
    }

    /// <summary>The parts that a part refers to. Those of the archive itself have the empty path.</summary>
    private List<(string? Id, string Kind, string? Path)> Relations(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var path = $"{folder}_rels/{part[folder.Length..]}.rels";
        return Guarded(() =>
            (Entry(path) is null ? [] : Elements(path))
                .Where(xml => xml.LocalName == "Relationship")
                .Take(MostListed)
                .Select(xml => (xml["Id"], (xml["Type"] ?? "").Split('/')[^1], PathOf(xml["Target"])))
                .ToList()
        );

        string? PathOf(string? target) => target is null ? null : Resolve(folder, target);
    }

    private List<Worksheet> ReadContents(string main, List<(string? Id, string Kind, string? Path)> relations)
    {
        var sheets = new List<Worksheet>();
        foreach (var xml in Elements(main).Take(MostListed))
        {
            CountsDaysFrom1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            AwaitsCalculation |= xml.LocalName == "calcPr" && xml["fullCalcOnLoad"] is "1" or "true";
            if (xml.LocalName != "sheet")
            {
                continue;
            }

            TabCount++;
            var name = EscapedText.Read(xml["name"] ?? "");
            var isVisible = xml["state"] is null or "visible";
            var id = RelationOf(xml);
            if (relations.Find(relation => relation.Id == id) is { Kind: "worksheet", Path: { } path })
            {
                sheets.Add(new(name, path, isVisible));
            }
        }

        return sheets.Count > 0 ? sheets : throw new InputException($"{Name} has no sheet of cells.");
    }

    // The id of an element's relation. Its namespace differs between the two kinds of .xlsx.
    private static string? RelationOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }

    private List<string> ReadTexts(string? path)
    {
        var texts = new List<string>();
        var size = 0;
        foreach (var xml in (path is null ? [] : Elements(path)).Where(xml => xml.LocalName == "si"))
        {
            texts.Add(RichText.Read(xml));
            size += texts[^1].Length + OverheadOfText;
            if (size > MostSharedText)
            {
                throw new InputException($"{Name} has more text than the limit of 200 MB. Save it as CSV.");
            }
        }

        return texts;
    }
}
