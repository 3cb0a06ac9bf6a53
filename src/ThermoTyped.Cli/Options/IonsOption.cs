namespace ThermoTyped.Cli;

/// <summary>Ions of the user's own, for reading formulas.</summary>
internal sealed class IonsOption(Command command)
{
    private readonly Option<string[]> _tables = command.AddOption<string[]>(
        "--ions",
        "A table of ions that the catalogue lacks, with a column ion",
        "file"
    );

    /// <summary>With the names in the command's tables. It is null for the built-in ions alone.</summary>
    public Catalogue? Read(ParseResult parsed)
    {
        var catalogues = parsed
            .All(_tables)
            .Select(path => OwnIons.Read(Path.GetFileName(path), TableFiles.Read(path)));
        return catalogues
            .Concat(MethodOptions.NamesIn(parsed))
            .Aggregate((Catalogue?)null, (all, next) => all?.With(next) ?? next);
    }
}
