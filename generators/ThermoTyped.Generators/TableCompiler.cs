using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Hands each table to the reader and the emitter of its kind.</summary>
internal sealed class TableCompiler(TableFile file, CancellationToken token)
{
    public CompiledTable Compile() =>
        file.Kind switch
        {
            TableFile.IonsKind => CompileOwnIons(),
            TabulatedColumns.Kind => CompileTabulated(),
            SheetReader.Kind => CompileSheets(),
            TableFile.BuiltInFittedKind => CompileCoefficients(TableShape.Fitted),
            "built-in-ions" => Compile(csv => IonTable.Read(csv, file.Name, builtIn: true), IonEmitter.BuiltIn),
            "built-in-elements" => Compile(ElementTable.Read, ElementEmitter.Emit),
            "built-in-groups" => Compile(GroupTable.Read, IonEmitter.BuiltInGroups),
            "built-in-records" => Compile(RecordTable.Read, records => RecordEmitter.Emit(file, records)),
            "built-in-quantities" => Compile(RecordTable.Read, records => QuantityEmitter.Emit(file, records)),
            "built-in-matrix" => Compile(ReadNumbers, rows => MatrixEmitter.Emit(file, rows)),
            _ => Array.Find(TableShape.All, shape => shape.Kind == file.Kind) is { } shape
                ? CompileCoefficients(shape)
                : RefuseKind(),
        };

    private CompiledTable Compile<TModel>(Func<CsvTable, TModel> read, Func<TModel, string> emit)
    {
        var csv = Open();
        var model = read(csv);
        return new(Output.Of(file, csv, () => emit(model)));
    }

    private static double[][] ReadNumbers(CsvTable csv) =>
        [.. csv.Rows.Select(row => csv.Columns.Select(column => csv.Number(row, column, required: true)).ToArray())];

    private CompiledTable CompileOwnIons()
    {
        var csv = Open("ion");
        var ions = IonTable.Read(csv, file.Name, builtIn: false);
        var table = new CompiledTable(Output.Of(file, csv, () => IonEmitter.Own(file, ions)));
        return csv.Problems.Count > 0
            ? table
            : table with
            {
                Ions = new([.. ions.Select(ion => OwnIon.From(ion, file))]),
            };
    }

    private CompiledTable CompileTabulated()
    {
        var csv = Open(TabulatedColumns.Landmarks);
        var substances = new TabulatedReader(csv).Read();
        return new(Output.Of(file, csv, () => TabulatedEmitter.Emit(file, substances)));
    }

    private CompiledTable CompileSheets()
    {
        var csv = Open(SheetValues.NameColumn);
        var members = new MemberNames(csv, file.Name, "_", SheetEmitter.Sheets, CompoundEmitter.Index);
        var rows = new SheetReader(csv)
            .Read()
            .FindAll(row => members.TryTake(SheetEmitter.MemberOf(row.Values), row.Name));
        return new(Output.Of(file, csv, () => SheetEmitter.Emit(file, rows.ConvertAll(row => row.Values))));
    }

    private CsvTable Open(params string[] landmarks) => new(file.Text, landmarks, token);

    private CompiledTable CompileCoefficients(TableShape shape)
    {
        var csv = Open(shape.Required);
        var baseTable = BuiltInTables.Base(file.Base, shape);
        if (file.Base.Length > 0 && baseTable is null)
        {
            const string Choices = "mostafa for solid-cp, williams for melting or missenard for organic-liquid-cp";
            return Refuse(csv, $"ThermoBase={file.Base.Quoted()} does not fit; use {Choices}");
        }

        var reader = new CoefficientReader(csv, shape);
        var sets = reader.Read(file.Name.TrimStart('@'), baseTable);
        var ionRows = shape.Subject == RowSubject.Ion ? sets.SelectMany(set => set.Rows) : [];
        var foreign = ionRows
            .Where(row => IonIndex.BuiltIn.Find(row.Key) is null)
            .Select(row => (row.Key, UnknownIon(row)));
        var output = Output.Of(file, csv, () => MethodEmitter.Emit(file, shape, sets));
        if (baseTable is not null && reader.IsUnalignedFit)
        {
            output = output with { Findings = new([.. output.Findings, NotAligned(csv)]) };
        }

        return new(output) { ForeignRows = new([.. foreign.Distinct()]) };
    }

    private Finding NotAligned(CsvTable csv)
    {
        var message =
            $"This fitted table is not aligned with {file.Base}, so a salt that has rows of both may be far off; "
            + "fit it again, with some ions that the base has too";
        return new(Rules.NotAligned, message, file.Path, csv.HeaderCell);
    }

    private Finding UnknownIon(CoefficientRow row)
    {
        var message =
            $"No catalogue of this project has {row.Symbol}, so no formula will use this row; "
            + "check its charge, or add it to a table of ions";
        return new(Rules.UnknownIon, message, file.Path, row.Cell);
    }

    private CompiledTable RefuseKind()
    {
        string[] kinds =
        [
            .. TableShape.All.Select(shape => shape.Kind),
            TabulatedColumns.Kind,
            SheetReader.Kind,
            TableFile.IonsKind,
            TableFile.CompoundsKind,
        ];
        return Refuse(Open(), $"ThermoTable={file.Kind.Quoted()} is no kind of table; use {kinds.Listed("or")}");
    }

    private CompiledTable Refuse(CsvTable csv, string message)
    {
        csv.Report(TableFault.BadCell, csv.HeaderCell, message);
        return new(Output.Of(file, csv, () => ""));
    }
}
