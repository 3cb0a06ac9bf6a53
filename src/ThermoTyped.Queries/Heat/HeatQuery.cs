namespace ThermoTyped.Queries;

/// <summary>A heat duty, under the name that the user gave its compound.</summary>
internal sealed record NamedDuty(string Name, HeatDuty Duty)
{
    /// <summary>A report has the heat per volume too, and so the density's warnings.</summary>
    public WarningList Warnings => new(Duty.TypedWarnings.Concat(Duty.Density?.TypedWarnings ?? []));
}

/// <summary>The heats that could be had between two temperatures, and the rows that were left out.</summary>
/// <param name="From">Where the heating starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Duties">One for each compound.</param>
/// <param name="RefusedRows">Empty unless the compounds came from a sheet.</param>
/// <param name="IsList">Whether a list was asked for, however many of it were answered.</param>
internal sealed record HeatReport(
    Temperature From,
    Temperature To,
    List<NamedDuty> Duties,
    List<RowError> RefusedRows,
    bool IsList
);

/// <summary>How much heat takes each compound from one temperature to another.</summary>
internal sealed record HeatQuery(Temperature From, Temperature To, MaterialOptions Options)
{
    /// <exception cref="RefusalException">A compound's heat cannot be had.</exception>
    public HeatReport Run(List<GivenCompound> compounds) =>
        new(
            From,
            To,
            compounds.ConvertAll(compound => Answer(compound, name: null)),
            RefusedRows: [],
            IsList: compounds.Count > 1
        );

    /// <exception cref="RefusalException">A reaction's heat cannot be had.</exception>
    public HeatReport Run(List<Reaction> reactions) =>
        new(
            From,
            To,
            reactions.ConvertAll(reaction => new NamedDuty(
                $"{reaction}",
                reaction.Using(Options.Methods, Options.Extrapolate).Heat(From, To)
            )),
            RefusedRows: [],
            IsList: reactions.Count > 1
        );

    /// <summary>Answers the rows that can be. The defaults fill the cells that a row leaves empty.</summary>
    public HeatReport Run(Sheet sheet, FieldValues defaults)
    {
        var (duties, refused) = MaterialRows.Answer(sheet, defaults, Answer);
        return new(From, To, duties, refused, IsList: true);
    }

    private NamedDuty Answer(GivenCompound compound, string? name) =>
        new(name ?? compound.Substance.Name, HeatDuty.Between(compound.Substance, From, To, compound.ApplyTo(Options)));
}
