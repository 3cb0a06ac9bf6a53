namespace ThermoTyped.Queries;

/// <summary>The column that a user names for a field.</summary>
/// <param name="Field">The field's usual column, such as temperature_K or formula.</param>
/// <param name="Header">The user's column, or nothing to say that the sheet has none for this field.</param>
internal sealed record ColumnChoice(string Field, string Header)
{
    private static readonly string[] OtherFields =
    [
        "formula",
        "smiles",
        "groups",
        "basis",
        "species",
        "class",
        "measured",
    ];

    /// <summary>Reads FIELD=HEADER.</summary>
    public static ColumnChoice Read(string text)
    {
        var equals = text.IndexOf('=');
        if (equals < 0)
        {
            throw new InputException($"'{text}' is not FIELD=HEADER, as in \"temperature=T (°C)\".");
        }

        var letters = Queries.Names.Letters(text[..equals]);
        var field = Array.Find(OtherFields, other => other == letters)
            ?? Queries
                .Field.All.FirstOrDefault(known => known.UnitIn(text[..equals].Trim(), withSynonyms: true) is not null)
                ?.Column
            ?? throw new InputException(
                $"There is no field {text[..equals].Quoted()}. Use {OtherFields.Concat(Queries.Field.All.Select(known => known.Column)).Listed("or")}."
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
