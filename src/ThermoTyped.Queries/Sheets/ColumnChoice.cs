namespace ThermoTyped.Queries;

/// <summary>The column that a user names for a field.</summary>
/// <param name="Field">The field's usual column, such as temperature_K or formula, or a component of a mixture.</param>
/// <param name="Header">The user's column, or nothing to say that the sheet has none for this field.</param>
internal sealed record ColumnChoice(string Field, string Header)
{
    /// <summary>In place of a field, it says that the column is not to be read.</summary>
    public const string Unused = "unused";

    private static readonly string[] OtherFields =
    [
        "formula",
        "smiles",
        "groups",
        "shares",
        "basis",
        "species",
        "class",
        "measured",
    ];

    /// <summary>All that a column can be named for, but the components.</summary>
    public static IEnumerable<string> Fields => OtherFields.Concat(Queries.Field.All.Select(known => known.Column));

    /// <summary>Whether the column holds the share of the substance that stands as its field.</summary>
    public bool IsComponent => Field != Unused && !Fields.Contains(Field);

    /// <summary>Reads FIELD=HEADER.</summary>
    public static ColumnChoice Read(string text)
    {
        var equals = text.IndexOf('=');
        if (equals < 0)
        {
            throw new InputException($"'{text}' is not FIELD=HEADER, as in \"temperature=T (°C)\".");
        }

        var name = text[..equals].Trim();
        var field = Array.Find(OtherFields, other => other == Queries.Names.Letters(name))
            ?? Queries.Field.All.FirstOrDefault(known => known.UnitIn(name, withSynonyms: true) is not null)?.Column
            ?? (Composition.TryParse(name, out _, out _) ? name : null)
            ?? throw new InputException(
                $"There is no field {name.Quoted()}. Use {Fields.Append("a component's formula").Listed("or")}."
            );
        return new(field, text[(equals + 1)..].Trim());
    }

    /// <summary>Whether a header is the one named, in any case and spacing.</summary>
    public bool Names(string header) =>
        Header.Length > 0 && Squeezed(header).Equals(Squeezed(Header), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a header has the chosen name, followed by a unit in brackets.</summary>
    public bool NamesBeforeUnit(string header) =>
        header.IndexOfAny(['(', '[']) is > 0 and var unit && Names(header[..unit]);

    private static string Squeezed(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
}
