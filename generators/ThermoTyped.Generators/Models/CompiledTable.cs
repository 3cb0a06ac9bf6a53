namespace ThermoTyped.Generators;

/// <summary>A compiled table, with what later steps need to know of it.</summary>
internal sealed record CompiledTable(Output Output)
{
    /// <summary>The ions that it defines.</summary>
    public EquatableArray<OwnIon> Ions { get; init; }

    /// <summary>
    /// The rows whose ions the built-in catalogue lacks. Each has the warning that is due if the project's own ions
    /// lack it too.
    /// </summary>
    public EquatableArray<(ulong Key, Finding IfUnknown)> ForeignRows { get; init; }
}
