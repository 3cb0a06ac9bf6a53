namespace ThermoTyped.Cli;

internal sealed class BatchCommand : Verb
{
    private const int RowsPerProgress = 20_000;

    private readonly SheetOptions _sheet;
    private readonly MethodOptions _methods;
    private readonly DefaultConditionOptions _defaults;
    private readonly Option<string> _meltingPoint;
    private readonly Option<string> _output;

    public BatchCommand()
        : base(
            "batch",
            $"Writes each row of a file again with the columns {string.Join(",", BatchReport.Heading)}. "
                + "Values are in SI.",
            "salts.csv --property solid-cp",
            "salts.xlsx --property fusion-enthalpy --method williams --output melting.csv",
            "salts.csv --property solid-cp --table lab-table.csv"
        )
    {
        _sheet = new(this);
        _methods = new(this);
        _defaults = new(this);
        _meltingPoint = this.AddOption<string>(
            Flags.NameOf(Field.MeltingPoint),
            "Use an estimated melting point for the rows that need one and give none",
            Field.EstimateWord
        );
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var property = _sheet.ReadProperty(parsed);
        var method = _methods.Read(parsed) switch
        {
            [] => Method.Recommended,
            [var only] => only,
            _ => throw new UsageException("Give one --method or one --table."),
        };
        MethodOptions.CheckOffers(method, property);
        using var sheet = _sheet.Open(parsed, terminal);

        var report = new BatchQuery(sheet, property, method, ReadDefaults(parsed)).Run();

        var count = (Rows: 0, Refused: 0);
        terminal.Write(parsed.GetValue(_output), writer =>
            count = report.WriteCsv(writer, Flags.Phrasing, rows => ShowProgress(terminal, rows))
        );
        var answered = $"{count.Rows - count.Refused} of {count.Rows} rows answered.";
        if (count.Refused > 0)
        {
            terminal.Error.WriteLine($"{answered} The column error has the reason for each of the rest.");
            return ExitCode.Refused;
        }

        if (terminal.ShowsProgress)
        {
            terminal.Error.WriteLine(answered);
        }

        return ExitCode.Done;
    }

    private Conditions ReadDefaults(ParseResult parsed)
    {
        var word = parsed.GetValue(_meltingPoint);
        if (word is not null && !Field.MeltingPoint.IsAskedToBeEstimated(word))
        {
            throw new UsageException(
                $"Here {_meltingPoint.Name} takes only the word {Field.EstimateWord}. "
                    + $"Put measured ones in the column {Field.MeltingPoint.Column}."
            );
        }

        return _defaults.Read(parsed) with
        {
            EstimateMeltingPoint = word is not null,
        };
    }

    private static void ShowProgress(Terminal terminal, int rows)
    {
        if (terminal.ShowsProgress && rows % RowsPerProgress == 0)
        {
            terminal.Error.Write($"{rows} rows\r");
        }
    }
}
