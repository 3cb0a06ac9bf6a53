namespace ThermoTyped.Cli;

/// <summary>How to read a command's file, where the file does not show that itself.</summary>
internal sealed class ReadingOptions(Command command)
{
    private readonly Option<string> _sheet = command.AddOption<string>(
        "--sheet",
        "The workbook's sheet, by name or number [default: the first visible one with compounds]",
        "name"
    );
    private readonly Option<string[]> _columns = command.AddOption<string[]>(
        "--column",
        "Which column holds a field, as in \"formula=Salt\". With nothing after the =, no column does",
        "field=header"
    );
    private readonly Option<string> _encoding = command.AddOption<string>(
        "--encoding",
        "That of a CSV file, such as windows-1251 or gbk [default: detected]",
        "name"
    );

    public SheetSettings Read(ParseResult parsed, MixtureBasis? basis, Catalogue? ions) =>
        new()
        {
            SheetName = parsed.GetValue(_sheet),
            Columns = parsed.ReadAll(_columns, ColumnChoice.Read),
            Encoding = parsed.GetValue(_encoding) is { } name ? _encoding.Read(name, Decoding.Named) : null,
            Basis = basis,
            Catalogue = ions,
        };
}
