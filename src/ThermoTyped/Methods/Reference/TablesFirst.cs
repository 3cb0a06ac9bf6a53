namespace ThermoTyped;

/// <summary>
/// Reference tables, and perhaps a method behind them for whatever they lack. The methods reference and recommended are
/// both of this kind, and so is a user's table.
/// </summary>
internal sealed class TablesFirst : Method
{
    private static readonly Property[] Tabulated =
    [
        Property.SolidHeatCapacity,
        Property.FusionEntropy,
        Property.LiquidHeatCapacity,
        Property.SolidEntropy,
        Property.FormationEnthalpy,
        Property.GasHeatCapacity,
        Property.GasEntropy,
        Property.MeltingPoint,
        Property.SolidDensity,
        Property.LiquidDensity,
    ];

    private readonly ReferenceTable[] _tables;
    private readonly Method? _behind;

    private TablesFirst(string name, ReferenceTable[] tables, Method? behind)
        : base(name, behind is null ? Tabulated : [.. Property.All.Where(property => IsAsked(property, behind))])
    {
        _tables = tables;
        _behind = behind;
    }

    internal override Standing Standing => Standing.Tabulated;

    internal override bool IsAutomatic => _behind is null;

    internal override Method? WithoutTables => _behind;

    /// <summary>
    /// The one table that stays first when a user lists another method after this one. The recommended method has none.
    /// </summary>
    private ReferenceTable? Leading { get; init; }

    public static TablesFirst Alone(ReferenceTable table) => new(table.Name, [table], behind: null) { Leading = table };

    public static TablesFirst BuiltInBefore(Method behind) => new(behind.Name, [ReferenceTable.BuiltIn], behind);

    public static Method OfUser(ReferenceTable table) => Alone(table).Before(Recommended);

    internal override bool Offers(Property property) => base.Offers(property) || property == Property.LiquidEntropy;

    internal override Method Before(Method next)
    {
        if (Leading is null)
        {
            return this;
        }

        var others = (next as TablesFirst)?._tables ?? [];
        return new TablesFirst(Name, [Leading, .. others], next.WithoutTables) { Leading = Leading };
    }

    internal override Tabulation Tabulate(Substance substance)
    {
        if (substance.Recall<Tabulation>(this) is { } known)
        {
            return known;
        }

        ScaledPhase[][] entries =
        [
            .. _tables.Select(table => table.PhasesOf(substance)).Where(phases => phases.Length > 0),
        ];
        return substance.Keep(this, entries.Length == 0 ? Tabulation.Empty : new(entries));
    }

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var tabulation = Tabulate(substance);
        if (property.IsHeatCapacity && tabulation.Has(property.State))
        {
            return Continued(property, substance, conditions.Extrapolate).At(conditions);
        }

        if (property.IsDensity && TabulatedDensity.PhaseOf(property, tabulation) is { } phase)
        {
            var mayContinue = conditions.Extrapolate || _behind is not null;
            return TabulatedDensity.Of(property, phase, substance, conditions.Temperature.Kelvin, mayContinue);
        }

        if (new TabulatedAnswers(substance).Find(property, tabulation, conditions) is { } answer)
        {
            return answer;
        }

        if (Behind(property) is not { } behind)
        {
            return Lacks(property, substance);
        }

        // The method behind cannot see the tables, and an estimate may be counted from the melting point.
        if (property.OptionalInputs.Contains(Input.MeltingPoint))
        {
            conditions = conditions with
            {
                MeltingPoint = SubstanceData.Of(substance, conditions, this).Melting?.Temperature,
            };
        }

        var estimated = Estimator.Ask(behind, property, substance, conditions);
        return property == Property.MeltingPoint
            ? estimated.Select(guess => WarnIfTooLow(guess, tabulation))
            : estimated;
    }

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate)
    {
        if (Tabulate(substance).Has(property.State))
        {
            return Continued(property, substance, extrapolate).Segments;
        }

        return Behind(property) is { } behind
            ? behind.Curve(property, substance, extrapolate)
            : Lacks(property, substance);
    }

    internal override (double Min, double Max) UsualRange(Property property, Substance substance)
    {
        var usual = Behind(property)?.UsualRange(property, substance) ?? base.UsualRange(property, substance);
        return Tabulate(substance).In(property.State) is [var first, ..]
            ? (Math.Min(usual.Min, first.Min), double.MaxValue)
            : usual;
    }

    private static Answer WarnIfTooLow(Answer meltingPoint, Tabulation tabulation) =>
        tabulation.Solids is [.., var last] && meltingPoint.Value < last.Max
            ? meltingPoint.Warn(
                WarningKind.ConflictWithTable,
                $"This may be too low: the table has no melt, but its solid goes on to {last.Max.Text()} K."
            )
            : meltingPoint;

    private static bool IsAsked(Property property, Method behind) =>
        property.DerivedFromEntropy is null && (Tabulated.Contains(property) || behind.Offers(property));

    private Method? Behind(Property property) => _behind?.Offers(property) == true ? _behind : null;

    private ContinuedCurve Continued(Property property, Substance substance, bool extrapolate) =>
        new(property, substance, Tabulate(substance), Behind(property), extrapolate);

    private Refusal Lacks(Property property, Substance substance)
    {
        var what = Tabulate(substance).IsEmpty ? "entry" : property.Label;
        return new(RefusalKind.NotCovered, $"The table {Name} has no {what} for {substance}.");
    }
}
