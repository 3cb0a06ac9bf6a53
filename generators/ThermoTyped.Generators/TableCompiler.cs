using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A compiled table, with the ions that it defines and those of its rows that the built-in catalogue lacks.</summary>
internal sealed record CompiledTable(
    Output Output,
    EquatableArray<OwnIon> Ions = default,
    EquatableArray<(ulong Key, Finding IfUnknown)> Foreign = default
);

/// <summary>Hands each table to the reader and emitter of its kind.</summary>
internal static class TableCompiler
{
    public const string IonsKind = "ions";

    public static CompiledTable Compile(TableFile file) =>
        file.Kind switch
        {
            IonsKind => CompileIons(file, builtIn: false),
            "built-in-ions" => CompileIons(file, builtIn: true),
            "built-in-elements" => new(ElementTable.Compile(file)),
            "built-in-groups" => new(GroupTable.Compile(file)),
            "built-in-records" => new(RecordTable.Compile(file)),
            _ => CompileCoefficients(file),
        };

    private static CompiledTable CompileIons(TableFile file, bool builtIn)
    {
        var csv = new CsvTable(file.Text, "ion");
        var ions = IonTable.Read(csv, file.Name, builtIn);
        var output = file.Finish(csv, () => builtIn ? IonEmitter.BuiltIn(ions) : IonEmitter.Own(file, ions));
        return new(
            output,
            builtIn || output.Source is null ? default : new([.. ions.Select(ion => OwnIon.From(ion, file))])
        );
    }

    private static CompiledTable CompileCoefficients(TableFile file)
    {
        var shape = Array.Find(TableShape.All, shape => shape.Kind == file.Kind);
        var csv = new CsvTable(file.Text, shape?.Required ?? []);
        var parent = file.Base.Length > 0 && shape is not null ? BuiltInTables.Base(file.Base, shape) : null;
        if (shape is null || (file.Base.Length > 0 && parent is null))
        {
            csv.Report(
                TableFault.BadCell,
                csv.HeaderCell,
                shape is null
                    ? $"ThermoTable={file.Kind.Quoted()} is no kind of table; use {TableShape.All.Select(known => known.Kind).Concat([IonsKind, CompoundList.Kind]).Listed("or")}"
                    : $"ThermoBase={file.Base.Quoted()} does not fit; use mostafa for solid-cp, williams for melting or missenard for organic-liquid-cp"
            );
            return new(file.Finish(csv, () => ""));
        }

        var sets = new CoefficientReader(csv, shape).Read(file.Name.TrimStart('@'), parent);
        var foreign =
            from row in sets.SelectMany(set => set.Rows)
            where (shape == TableShape.SolidCp || shape == TableShape.Melting) && IonIndex.BuiltIn.Find(row.Key) is null
            select (
                row.Key,
                new Finding(
                    Rules.UnknownIon,
                    $"No catalogue of this project has {row.Symbol}, so no formula will use this row; check its charge, or add it to a table of ions",
                    file.Path,
                    row.Cell
                )
            );
        return new(
            file.Finish(csv, () => MethodEmitter.Emit(file, shape, sets)),
            Foreign: new([.. foreign.Distinct()])
        );
    }
}
