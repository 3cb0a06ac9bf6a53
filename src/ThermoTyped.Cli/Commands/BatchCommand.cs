namespace ThermoTyped.Cli;

/// <summary>One property for each row of a file, streamed.</summary>
internal sealed class BatchCommand : Verb
{
    private const int RowsPerProgress = 20_000;
    private const string NoTemperature = "The row has no temperature, so this is at 298.15 K.";

    private readonly Func<ParseResult, Terminal, Sheet> _sheet;
    private readonly Func<ParseResult, Property> _property;
    private readonly Func<ParseResult, List<Method>> _methods;
    private readonly Func<ParseResult, Conditions> _defaults;
    private readonly Func<ParseResult, string?> _output;

    public BatchCommand()
        : base(
            "batch",
            $"Writes each row of a file again with the columns {string.Join(",", EstimateReport.Columns)}. Values are in SI.",
            "salts.csv --property solid-cp",
            "salts.xlsx --property fusion-enthalpy --method williams --output melting.csv",
            "salts.csv --property solid-cp --table lab-table.csv"
        ) =>
        (_sheet, _property, _methods, _defaults, _output) = (
            AddSheet(),
            AddProperty(),
            AddMethods(),
            AddDefaults(),
            AddOutput()
        );

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var property = _property(parsed);
        var method = _methods(parsed) switch
        {
            [] => Method.Recommended,
            [var only] => Offering(only, property),
            _ => throw new UsageException("Give one --method or one --table."),
        };
        using var sheet = _sheet(parsed, terminal);
        var questions = new Questions(sheet, property, _defaults(parsed), terminal);
        var (rows, refused) = (0, 0);
        terminal.Write(_output(parsed), writer =>
        {
            // A file that went through batch before keeps its answers under other names.
            writer.WriteCsv([
                .. sheet.Header.Select(name =>
                    EstimateReport.Columns.Contains(name, StringComparer.OrdinalIgnoreCase)
                        ? Renamed(name, sheet.Header)
                        : name
                ),
                .. EstimateReport.Columns,
            ]);
            foreach (var row in sheet.Rows)
            {
                var (substance, conditions, error) = questions.Read(row);
                var answer =
                    error is not null ? EstimateReport.Cells(error)
                    : Estimator.TryEstimate(property, substance, out var estimate, out var refusal, conditions, method)
                        ? EstimateReport.Cells(estimate, questions.LacksTemperature(row) ? [NoTemperature] : [])
                    : EstimateReport.Cells(refusal.Message, Estimator.Split(property, substance, method));
                writer.WriteCsv(sheet.Header.Select((_, i) => i < row.Cells.Length ? row.Cells[i] : "").Concat(answer));
                refused += answer[0].Length == 0 ? 1 : 0;
                if (++rows % RowsPerProgress == 0 && terminal.ShowsProgress)
                {
                    terminal.Error.Write($"{rows} rows\r");
                }
            }
        });
        if (refused > 0 || terminal.ShowsProgress)
        {
            terminal.Error.WriteLine(
                $"{rows - refused} of {rows} rows answered.{(refused > 0 ? " The column error has the reason for each of the rest." : "")}"
            );
        }

        return refused == 0 ? Tool.Done : Tool.Refused;
    }

    private static string Renamed(string name, string[] header) =>
        header.Contains($"input_{name}") ? Renamed($"input_{name}", header) : $"input_{name}";
}
