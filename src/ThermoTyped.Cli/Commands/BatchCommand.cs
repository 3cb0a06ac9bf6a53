namespace ThermoTyped.Cli;

internal sealed class BatchCommand : Verb
{
    private readonly SheetOptions _sheet;
    private readonly MethodOptions _methods;
    private readonly DefaultConditionOptions _defaults;
    private readonly Option<string> _meltingPoint;
    private readonly Option<string> _temperature;
    private readonly Option<bool> _perKilogram;
    private readonly Option<bool> _keepLayout;
    private readonly OutputOption _output;

    public BatchCommand()
        : base(
            "batch",
            $"Writes each row of a file again with the columns {string.Join(",", RowPerProperty.Heading)}, "
                + "and the kinds and weights of its warnings. Values are in SI.",
            "salts.csv --property solid-cp",
            "salts.xlsx --property solid-cp,melting-point --keep-layout --output answers.xlsx",
            "salts.xlsx --property fusion-enthalpy --method williams --output melting.csv",
            "salts.csv --property solid-cp,melting-point --temperature 200C --per-kilogram --output answers.xlsx",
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
        _temperature = this.AddOption<string>(
            "--temperature",
            "That of the rows that give none [default: 298.15]",
            "T"
        );
        _perKilogram = this.AddPerKilogram("Add each value and its interval per kilogram");
        _keepLayout = this.AddOption<bool>(
            "--keep-layout",
            "Give back the file as it is, with columns added for each property"
        );
        _output = this.AddOutput();
    }

    public override string[] SheetsAmongArguments(ParseResult parsed) => [_sheet.Path(parsed)];

    /// <summary>Text keeps every cell of a CSV file. Only a copy keeps a workbook's other sheets, formulas and styles.</summary>
    public override bool KeepsAllOf(ParseResult parsed, string output)
    {
        // If the two are one file, the output shows what that holds, even when the sheet comes through stdin.
        if (parsed.GetValue(_keepLayout) || FileGuard.Target(output) is not { Exists: true, Length: > 0 } file)
        {
            return true;
        }

        using var stream = Terminal.OpenFile(file.FullName);
        Span<byte> start = stackalloc byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return !RowSource.IsWorkbook(start) && _output.Named(parsed) != FileKind.Workbook;
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var target = new BatchTarget(_sheet.Path(parsed), parsed.GetValue(_output), parsed.GetValue(_keepLayout));
        if (!target.IsNamedLikeInput)
        {
            _output.Read(parsed, terminal, FileKind.Csv, FileKind.Tsv, FileKind.Workbook);
        }

        var properties = _sheet.ReadProperties(parsed);
        var method = _methods.Read(parsed) switch
        {
            [] => Method.Recommended,
            [var only] => only,
            _ => throw new UsageException("Give one --method or one --table."),
        };
        properties.ForEach(property => MethodOptions.CheckOffers(method, property));
        var defaults = ReadDefaults(parsed);
        var temperature = ReadTemperature(parsed);
        using var sheet = _sheet.Open(parsed, terminal, settings => target.Prepare(settings, terminal));

        var report = new BatchQuery(sheet, properties, method, defaults)
        {
            Temperature = temperature,
            PerKilogram = parsed.GetValue(_perKilogram),
        }.Run();

        target.Write(report, terminal);
        var count = report.Count;
        var answered = $"{count.Asked - count.Refused} of {count.Asked} {report.WhatIsCounted} answered.";
        if (count.Refused > 0)
        {
            terminal.Error.WriteLine($"{answered} {report.WhereReasonsAre}");
            return ExitCode.Refused;
        }

        if (terminal.Progress is not null)
        {
            terminal.Error.WriteLine(answered);
        }

        return ExitCode.Done;
    }

    private Temperature? ReadTemperature(ParseResult parsed)
    {
        if (parsed.GetValue(_temperature) is not { } text)
        {
            return null;
        }

        return _temperature.Read(text, TemperatureList.Read) is [> 0 and var kelvin]
            ? Temperature.FromKelvin(kelvin)
            : throw new UsageException(
                $"Here {_temperature.Name} takes one temperature above 0 K. Put several in a column."
            );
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
}
