namespace ThermoTyped.Chemistry;

/// <summary>A cell's trimmed text, and the zero-based place of its raw text in the file.</summary>
internal readonly record struct Cell(string Text, int Line, int Column, int Length)
{
    public bool IsEmpty => Text.Length == 0;
}

internal enum TableFault
{
    MissingColumn,
    Duplicate,
    BadSymbol,
    NotANumber,
    BadCell,

    /// <summary>The table can be used, but a number or a column is probably not what was meant.</summary>
    Slip,
}

internal readonly record struct TableProblem(TableFault Fault, string Message, Cell Cell);
