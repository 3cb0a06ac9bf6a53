using System.Text;

namespace ThermoTyped.Queries;

/// <summary>What a user may say of a file, beyond what it shows itself.</summary>
internal sealed record SheetSettings
{
    /// <summary>
    /// The name or number of a workbook's sheet. By default it is the first visible one that has compounds.
    /// </summary>
    public string? SheetName { get; init; }

    /// <summary>The encoding of a CSV file. By default it is detected.</summary>
    public Encoding? Encoding { get; init; }

    public IReadOnlyList<ColumnChoice> Columns { get; init; } = [];

    /// <summary>False for a sheet of measurements that need not name their compound.</summary>
    public bool ListsCompounds { get; init; } = true;

    /// <summary>Whether the file will be written again as it is, for which a CSV file's rows bring their bytes.</summary>
    public bool KeepsLayout { get; init; }

    /// <summary>Whether explicit splits may have a net charge.</summary>
    public bool AllowsUnbalanced { get; init; }

    /// <summary>What a mixture's shares measure, where neither its cell nor its row says.</summary>
    public MixtureBasis? Basis { get; init; }

    /// <summary>The ions that its formulas may be split into, if those are more than the built-in ones.</summary>
    public Catalogue? Catalogue { get; init; }

    /// <summary>Receives each note on what is assumed about the sheet as a whole.</summary>
    public Action<string>? OnNote { get; init; }

    /// <summary>Receives each warning that the sheet as a whole may have been misread.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>How those notes are worded.</summary>
    public Phrasing Phrasing { get; init; } = new();

    /// <summary>Receives the number of rows read so far, after each row.</summary>
    public Action<int>? OnRow { get; init; }

    public void Note(Prose note) => OnNote?.Invoke(Phrasing.Say(note));
}
