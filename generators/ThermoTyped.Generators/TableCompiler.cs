using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Hands each table to the reader and the emitter of its kind.</summary>
internal static class TableCompiler
{
    public static CompiledTable Compile(TableFile file) =>
        file.Kind switch
        {
            TableFile.IonsKind => CompileOwnIons(file),
            TabulatedColumns.Kind => CompileTabulated(file),
            TableFile.BuiltInFittedKind => CompileCoefficients(file, TableShape.Fitted),
            "built-in-ions" => Compile(file, csv => IonTable.Read(csv, file.Name, builtIn: true), IonEmitter.BuiltIn),
            "built-in-elements" => Compile(file, ElementTable.Read, ElementEmitter.Emit),
            "built-in-groups" => Compile(file, GroupTable.Read, IonEmitter.BuiltInGroups),
            "built-in-records" => Compile(file, RecordTable.Read, records => RecordEmitter.Emit(file, records)),
            "built-in-quantities" => Compile(file, RecordTable.Read, records => QuantityEmitter.Emit(file, records)),
            "built-in-matrix" => Compile(file, ReadNumbers, rows => MatrixEmitter.Emit(file, rows)),
            _ => Array.Find(TableShape.All, shape => shape.Kind == file.Kind) is { } shape
                ? CompileCoefficients(file, shape)
                : RefuseKind(file),
        };

    private static CompiledTable Compile<TModel>(TableFile file, Func<CsvTable, TModel> read, Func<TModel, string> emit)
    {
        var csv = new CsvTable(file.Text);
        var model = read(csv);
        return new(Output.Of(file, csv, () => emit(model)));
    }

    private static double[][] ReadNumbers(CsvTable csv) =>
        [.. csv.Rows.Select(row => csv.Columns.Select(column => csv.Number(row, column, required: true)).ToArray())];

    private static CompiledTable CompileOwnIons(TableFile file)
    {
        var csv = new CsvTable(file.Text, "ion");
        var ions = IonTable.Read(csv, file.Name, builtIn: false);
        var table = new CompiledTable(Output.Of(file, csv, () => IonEmitter.Own(file, ions)));
        return csv.Problems.Count > 0
            ? table
            : table with
            {
                Ions = new([.. ions.Select(ion => OwnIon.From(ion, file))]),
            };
    }

    private static CompiledTable CompileTabulated(TableFile file)
    {
        var csv = new CsvTable(file.Text, TabulatedColumns.Landmarks);
        var substances = new TabulatedReader(csv).Read();
        return new(Output.Of(file, csv, () => TabulatedEmitter.Emit(file, substances)));
    }

    private static CompiledTable CompileCoefficients(TableFile file, TableShape shape)
    {
        var csv = new CsvTable(file.Text, shape.Required);
        var baseTable = BuiltInTables.Base(file.Base, shape);
        if (file.Base.Length > 0 && baseTable is null)
        {
            const string Choices = "mostafa for solid-cp, williams for melting or missenard for organic-liquid-cp";
            return Refuse(file, csv, $"ThermoBase={file.Base.Quoted()} does not fit; use {Choices}");
        }

        var reader = new CoefficientReader(csv, shape);
        var sets = reader.Read(file.Name.TrimStart('@'), baseTable);
        var ionRows = shape.Subject == RowSubject.Ion ? sets.SelectMany(set => set.Rows) : [];
        var foreign = ionRows
            .Where(row => IonIndex.BuiltIn.Find(row.Key) is null)
            .Select(row => (row.Key, UnknownIon(file, row)));
        var output = Output.Of(file, csv, () => MethodEmitter.Emit(file, shape, sets));
        if (baseTable is not null && reader.IsUnalignedFit)
        {
            output = output with { Findings = new([.. output.Findings, NotAligned(file, csv)]) };
        }

        return new(output) { ForeignRows = new([.. foreign.Distinct()]) };
    }

    private static Finding NotAligned(TableFile file, CsvTable csv)
    {
        var message =
            $"This fitted table is not aligned with {file.Base}, so a salt that has rows of both may be far off; "
            + "fit it again, with some ions that the base has too";
        return new(Rules.NotAligned, message, file.Path, csv.HeaderCell);
    }

    private static Finding UnknownIon(TableFile file, CoefficientRow row)
    {
        var message =
            $"No catalogue of this project has {row.Symbol}, so no formula will use this row; "
            + "check its charge, or add it to a table of ions";
        return new(Rules.UnknownIon, message, file.Path, row.Cell);
    }

    private static CompiledTable RefuseKind(TableFile file)
    {
        string[] kinds =
        [
            .. TableShape.All.Select(shape => shape.Kind),
            TabulatedColumns.Kind,
            TableFile.IonsKind,
            TableFile.CompoundsKind,
        ];
        return Refuse(
            file,
            new(file.Text),
            $"ThermoTable={file.Kind.Quoted()} is no kind of table; use {kinds.Listed("or")}"
        );
    }

    private static CompiledTable Refuse(TableFile file, CsvTable csv, string message)
    {
        csv.Report(TableFault.BadCell, csv.HeaderCell, message);
        return new(Output.Of(file, csv, () => ""));
    }
}
