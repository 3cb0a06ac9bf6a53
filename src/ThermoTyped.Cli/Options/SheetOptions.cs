namespace ThermoTyped.Cli;

/// <summary>A file of compounds, and the properties that it is read for.</summary>
internal sealed class SheetOptions
{
    private readonly Argument<string> _file;
    private readonly Option<bool> _unbalanced;
    private readonly BasisOption _basis;
    private readonly IonsOption _ions;
    private readonly ReadingOptions _reading;
    private readonly Option<string[]> _properties;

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
        _reading = new(command);
        _properties = command.AddOption<string[]>("--property", string.Join(", ", Property.All), "name");
        _properties.Required = true;
    }

    public string Path(ParseResult parsed) => parsed.GetRequiredValue(_file);

    /// <summary>The option may be repeated, or have commas between its names.</summary>
    public List<Property> ReadProperties(ParseResult parsed) =>
        [
            .. parsed
                .All(_properties)
                .SelectMany(list => list.Split(','))
                .Select(name => _properties.Choose(name, Property.All))
                .Distinct(),
        ];

    public Property ReadProperty(ParseResult parsed) =>
        ReadProperties(parsed) is [var only] ? only : throw new UsageException("Give one --property.");

    public Sheet Open(ParseResult parsed, Terminal terminal, Func<SheetSettings, SheetSettings>? adjust = null)
    {
        var read = _reading.Read(parsed, _basis.Read(parsed), _ions.Read(parsed));
        var settings = read with { AllowsUnbalanced = parsed.GetValue(_unbalanced) };
        return terminal.OpenSheet(Path(parsed), adjust?.Invoke(settings) ?? settings);
    }
}
