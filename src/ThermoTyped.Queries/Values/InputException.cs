namespace ThermoTyped.Queries;

/// <summary>A value or a file cannot be read.</summary>
internal class InputException(string message) : Exception(message);
