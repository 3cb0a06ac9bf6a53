namespace ThermoTyped.Cli;

/// <summary>A file of compounds, and the one property that it is read for.</summary>
internal sealed class SheetOptions
{
    private readonly Argument<string> _file;
    private readonly Option<bool> _unbalanced;
    private readonly BasisOption _basis;
    private readonly IonsOption _ions;
    private readonly Option<string> _property;

    public SheetOptions(Command command)
    {
        _file = command.AddArgument<string>(
            "file",
            "A CSV or .xlsx file with a column formula, smiles or groups; - is stdin",
            ArgumentArity.ExactlyOne
        );
        _unbalanced = command.AddUnbalanced();
        _basis = new(command);
        _ions = new(command);
        _property = command.AddOption<string>("--property", string.Join(", ", Property.All), "name");
        _property.Required = true;
    }

    public Property ReadProperty(ParseResult parsed) =>
        _property.Choose(parsed.GetRequiredValue(_property), Property.All);

    public Sheet Open(ParseResult parsed, Terminal terminal) =>
        terminal.OpenSheet(
            parsed.GetRequiredValue(_file),
            _basis.Read(parsed),
            _ions.Read(parsed),
            parsed.GetValue(_unbalanced)
        );
}
