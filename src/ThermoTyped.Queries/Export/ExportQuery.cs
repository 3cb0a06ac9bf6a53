namespace ThermoTyped.Queries;

/// <summary>A species file or the reason why there is none, and either way the rows that were left out.</summary>
internal sealed record ExportReport(Export? Export, Refusal? Refusal, List<RowError> RefusedRows)
{
    public WarningList Warnings => new(Export?.TypedWarnings ?? []);
}

/// <summary>Species files for simulators, with options that hold for every compound.</summary>
internal sealed record ExportQuery(ExportFormat Format, MaterialOptions Options)
{
    /// <summary>For a JANAF table: the temperatures of its rows, if not the usual ones.</summary>
    public List<double>? Kelvins { get; init; }

    /// <summary>For a JANAF table.</summary>
    public bool PerKilogram { get; init; }

    /// <exception cref="RefusalException">A compound makes no material.</exception>
    public ExportReport Run(IEnumerable<GivenCompound> compounds) => Write([.. compounds.Select(Item)], refused: []);

    /// <summary>Exports the rows that can be. The defaults fill the cells that a row leaves empty.</summary>
    public ExportReport Run(Sheet sheet, FieldValues defaults)
    {
        var (items, refused) = MaterialRows.Answer(sheet, defaults, CheckedItem);
        return items.Count > 0
            ? Write(items, refused)
            : new(
                Export: null,
                new(RefusalKind.MissingInput, $"{sheet.Name} has no row that can be exported."),
                refused
            );
    }

    /// <summary>
    /// A row's item, once it has been written alone as a trial. A row that the format refuses then does not stop the
    /// others.
    /// </summary>
    private ExportItem CheckedItem(GivenCompound compound, string? name)
    {
        var item = Item(compound) with { Name = name };
        Export.Create(Format, item);
        return item;
    }

    private ExportItem Item(GivenCompound compound) =>
        new(Material.Create(compound.Substance, compound.ApplyTo(Options)))
        {
            Kelvins = Kelvins,
            PerKilogram = PerKilogram,
        };

    private ExportReport Write(List<ExportItem> items, List<RowError> refused)
    {
        Export.TryCreate(Format, items, out var export, out var refusal);
        return new(export, refusal, refused);
    }
}
