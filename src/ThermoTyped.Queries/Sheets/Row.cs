namespace ThermoTyped.Queries;

/// <summary>What a workbook says of a cell beyond its text. Every cell of a CSV file is text.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>It is stored as a number, so its point is decimal whatever the sheet's text suggests.</summary>
    Number,

    /// <summary>A formula whose value was never stored. Its text is the formula.</summary>
    Uncalculated,
}

/// <summary>A row's cells, and the line on which it starts.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>Empty if all are text.</summary>
    public CellKind[] Kinds { get; init; } = [];

    /// <summary>The unit that each cell's number format shows, if any. Empty if none has one.</summary>
    public string?[] Units { get; init; } = [];

    /// <summary>The row as its CSV file has it, if the file is to be copied.</summary>
    public SavedLines? Saved { get; init; }

    public bool IsEmpty => Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);

    /// <summary>A cell's trimmed text. It is empty if the row is too short, or the sheet has no such column.</summary>
    public string this[int? column] => column is { } index && index < Cells.Length ? Cells[index].Trim() : "";

    public string? UnitOf(int column) => column < Units.Length ? Units[column] : null;

    public CellKind KindOf(int? column) => column is { } index && index < Kinds.Length ? Kinds[index] : CellKind.Text;
}
