namespace ThermoTyped.Queries;

/// <summary>A species file or the reason why there is none, and either way the rows that were left out.</summary>
internal sealed record ExportReport(Export? Export, Refusal? Refusal, List<RowError> RefusedRows);

/// <summary>Species files for simulators, with options that hold for every compound.</summary>
internal sealed record ExportQuery(ExportFormat Format, MaterialOptions Options)
{
    /// <summary>What may be given for each compound.</summary>
    public static readonly Field[] Fields =
    [
        Field.MeltingPoint,
        Field.FusionEnthalpy,
        Field.FormationEnthalpy,
        Field.Entropy,
        Field.Density,
        Field.LiquidDensity,
        Field.MaxTemperature,
    ];

    /// <exception cref="RefusalException">A compound makes no material.</exception>
    public ExportReport Run(IEnumerable<GivenCompound> compounds) => Write([.. compounds.Select(Item)], refused: []);

    /// <summary>Exports the rows that can be. The defaults fill the cells that a row leaves empty.</summary>
    public ExportReport Run(Sheet sheet, GivenValues defaults)
    {
        var columns = Fields.ToDictionary(field => field, sheet.Find);
        var names = sheet.FindText("species");
        if (!sheet.HasCompounds)
        {
            throw sheet.Lacks(CompoundColumns.Wanted);
        }

        var items = new List<ExportItem>();
        var refused = new List<RowError>();
        foreach (var row in sheet.Rows)
        {
            if (!sheet.TryReadCompound(row, out var substance, out var error))
            {
                refused.Add(error);
                continue;
            }

            try
            {
                var item = Item(
                    new(substance, new(Fields, field => sheet.Number(row, columns[field]) ?? defaults[field]))
                );

                // Written alone first, so that a row which the format refuses does not stop the others.
                Export.Create(Format, item);
                items.Add(row[names].Length > 0 ? item with { Name = row[names] } : item);
            }
            catch (RowException unreadable)
            {
                refused.Add(unreadable.Error);
            }
            catch (RefusalException refusal)
            {
                refused.Add(RowError.Refused(row.Line, refusal.Message));
            }
        }

        return Write(items, refused);
    }

    private ExportItem Item(GivenCompound compound)
    {
        var (substance, given) = compound;
        return new(Material.Create(substance, given.ApplyTo(Options)))
        {
            Density = given[Field.Density],
            LiquidDensity = given[Field.LiquidDensity],
        };
    }

    private ExportReport Write(List<ExportItem> items, List<RowError> refused)
    {
        Export.TryCreate(Format, items, out var export, out var refusal);
        return new(export, refusal, refused);
    }
}
