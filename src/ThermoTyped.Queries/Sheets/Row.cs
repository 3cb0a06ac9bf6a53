namespace ThermoTyped.Queries;

/// <summary>A row's cells, and the line on which it starts.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    public bool IsEmpty => Cells.All(string.IsNullOrWhiteSpace);

    /// <summary>A cell's trimmed text. It is empty if the row is too short, or the sheet has no such column.</summary>
    public string this[int? column] => column is { } index && index < Cells.Length ? Cells[index].Trim() : "";
}
