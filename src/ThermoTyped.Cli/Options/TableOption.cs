namespace ThermoTyped.Cli;

/// <summary>The user's own tables. Both the methods and the reading of names need them, and each is loaded once.</summary>
internal sealed class TableOption : Option<string[]>
{
    private List<Method>? _tables;

    public TableOption(Command command)
        : base("--table")
    {
        Description = "A table of your own: coefficients as fit writes them, or a reference table as import does";
        HelpName = "file";
        command.Add(this);
    }

    public List<Method> Read(ParseResult parsed) =>
        _tables ??= [
            .. parsed.All(this).Select(path => Method.FromTable(Path.GetFileName(path), TableFiles.Read(path))),
        ];
}
