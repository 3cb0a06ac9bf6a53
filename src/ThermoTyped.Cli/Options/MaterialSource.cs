namespace ThermoTyped.Cli;

/// <summary>The compounds of a command that takes them on the command line or from a file.</summary>
internal sealed class MaterialSource
{
    private static readonly string[] SheetExtensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"];

    private readonly string _commandName;
    private readonly CompoundOptions _compounds;
    private readonly Option<string> _file;
    private readonly ReadingOptions _reading;

    public MaterialSource(Command command)
    {
        var columns = string.Join(", ", MaterialRows.Fields.Select(field => field.Column));
        _commandName = command.Name;
        _compounds = new(command);
        _reading = new(command);
        _file = command.AddOption<string>(
            "--file",
            $"A CSV or .xlsx of compounds, with any of the columns species, {columns}",
            "file"
        );
    }

    /// <summary>
    /// The argument that names a file, if the only one does. No formula ends like a file's name, so the two cannot be
    /// confused.
    /// </summary>
    public string[] FileAmongArguments(ParseResult parsed) =>
        _compounds.Arguments(parsed) is [var argument] && LooksLikeFile(argument) ? [argument] : [];

    /// <summary>The arguments as reactions, if they are equations. Otherwise it is empty.</summary>
    public List<Reaction> ReadReactions(ParseResult parsed) =>
        parsed.GetValue(_file) is null && FileAmongArguments(parsed) is [] ? _compounds.ReadReactions(parsed) : [];

    /// <summary>Either a file or some compounds.</summary>
    public (string? File, List<Substance> Compounds) Read(ParseResult parsed)
    {
        if (FileAmongArguments(parsed) is [var argument])
        {
            return (argument, []);
        }

        var file = parsed.GetValue(_file);
        var compounds = _compounds.Read(parsed);
        var hasFile = file is not null;
        var hasCompounds = compounds.Count > 0;
        if (hasFile == hasCompounds)
        {
            throw new UsageException(
                $"Give either compounds or a --file of them. See thermotyped {_commandName} --help."
            );
        }

        return (file, compounds);
    }

    public Sheet? Open(string? file, ParseResult parsed, Terminal terminal) =>
        file is null
            ? null
            : terminal.OpenSheet(
                file,
                _reading.Read(parsed, _compounds.ReadBasis(parsed), _compounds.ReadIons(parsed))
            );

    private static bool LooksLikeFile(string argument) =>
        argument == "-" || SheetExtensions.Contains(Path.GetExtension(argument).ToLowerInvariant());
}
