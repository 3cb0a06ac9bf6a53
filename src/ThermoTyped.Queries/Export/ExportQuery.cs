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

    /// <summary>In place of the compound's own.</summary>
    public string? Name { get; init; }

    /// <summary>What a solver's file says that it was made by.</summary>
    public string? Command { get; init; }

    /// <summary>Words a refusal that a file repeats.</summary>
    public Func<Refusal, string> Explain { get; init; } = refusal => refusal.Message;

    /// <summary>Whether the format holds one material for a solver, and not species.</summary>
    public bool IsForSolver => SolverFile.Is(Format);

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
    /// A gas is the ideal gas throughout, and so is each vapour in it. Anything else has its gas if the range that was
    /// given reaches that.
    /// </summary>
    private static Material MaterialOf(Substance substance, MaterialOptions options)
    {
        var data = options.DataOf(substance);
        if (data.States.IsGas && !substance.IsMixture)
        {
            return Material.Create(substance.InState(StateOfMatter.Gas), options);
        }

        if (substance.IsMixture && data.Parts.IsGasWithVapours)
        {
            var gases = substance.Components.Select(part =>
                (part.Substance.InState(StateOfMatter.Gas), part.MoleFraction)
            );
            var gas = Substance.Mix(MixtureBasis.Moles, gases).As(substance.Name, StateOfMatter.None, form: null);
            return Material.Create(gas, options);
        }

        var boils = substance.StatedPhase == StateOfMatter.None && options.MaxTemperature?.Kelvin > data.BoilingPoint;
        return Material.Create(substance, JointMelting.Shown(substance, options with { IncludeGas = boils }));
    }

    /// <summary>
    /// A row's item, once it has been checked alone. A row that the format refuses then does not stop the others.
    /// </summary>
    private ExportItem CheckedItem(GivenCompound compound, string? name)
    {
        var item = Item(compound) with { Name = name };
        Refusal.ThrowIfAny(Export.Check(Format, item));
        return item;
    }

    private ExportItem Item(GivenCompound compound) =>
        new(MaterialOf(compound.Substance, compound.ApplyTo(Options)))
        {
            Name = Name,
            Command = Command,
            Explain = Explain,
            Kelvins = Kelvins,
            PerKilogram = PerKilogram,
        };

    private ExportReport Write(List<ExportItem> items, List<RowError> refused)
    {
        Export.TryCreate(Format, items, out var export, out var refusal);
        return new(export, refusal, refused);
    }
}
