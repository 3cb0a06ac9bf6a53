namespace ThermoTyped.Queries;

/// <summary>A user's file as a method, whether it is one of our tables already or must be imported first.</summary>
/// <param name="Name">That of the file.</param>
/// <param name="Method">What answers from it.</param>
/// <param name="Import">Null if the file was a table already.</param>
internal sealed record OwnTable(string Name, Method Method, ImportReport? Import)
{
    /// <param name="name">That of the file.</param>
    /// <param name="content">Its bytes.</param>
    /// <param name="compound">What a sheet of Cp is of, if the user has said.</param>
    /// <param name="phrasing">How to word what is lacking.</param>
    /// <exception cref="InputException">It cannot be read as any of these.</exception>
    public static OwnTable Read(string name, byte[] content, Substance? compound, Phrasing phrasing)
    {
        var text = RowSource.IsWorkbook(content) ? "" : Decoding.Decode(content);
        if (Method.TryFromTable(name, text, out var table, out var notTable))
        {
            return new(name, table, Import: null);
        }

        var import =
            ImportQuery.HasRecords(text) || compound is null
                ? ImportQuery.OfRecords(
                    name,
                    text,
                    $"For a sheet of Cp, ask about its compound first. As a table of ours it has a fault: {phrasing.Say(notTable)}"
                )
                : OfSheet(name, content, compound, phrasing);
        return new(name, Method.FromTable(name, import.Table), import);
    }

    private static ImportReport OfSheet(string name, byte[] content, Substance compound, Phrasing phrasing)
    {
        using var sheet = new Sheet(
            name,
            new MemoryStream(content),
            new() { ListsCompounds = false, Phrasing = phrasing }
        );
        return ImportQuery.OfSheet(sheet, compound, measuredColumn: null, meltingPoint: null);
    }
}
