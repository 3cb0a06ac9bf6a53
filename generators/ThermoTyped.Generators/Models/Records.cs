namespace ThermoTyped.Generators;

/// <summary>A small built-in table. A value is a string in a column of text, and a double in any other.</summary>
internal sealed record Records(List<(string Name, bool IsText)> Columns, List<object[]> Rows);
