namespace ThermoTyped.Generators;

/// <summary>The type around a [Formula], [Smiles] or [Reaction] property.</summary>
/// <param name="Namespace">It may be empty.</param>
/// <param name="Name">Of the innermost type.</param>
/// <param name="Declarations">The lines that reopen the type and those around it, outermost first.</param>
internal sealed record Host(string Namespace, string Name, EquatableArray<string> Declarations);

/// <summary>Such a property's implementation.</summary>
/// <param name="Host">Null if the property is declared wrongly, and so cannot be implemented.</param>
/// <param name="Modifiers">As declared.</param>
/// <param name="Name">As declared.</param>
/// <param name="Expression">The value.</param>
internal sealed record CompiledProperty(Host? Host, string Modifiers, string Name, string Expression)
{
    /// <summary>Whether the text was refused, so that the expression only throws.</summary>
    public bool IsRefused { get; init; }

    /// <summary>What the analyzers read of a compound.</summary>
    public string? SplitAttribute { get; init; }
}
