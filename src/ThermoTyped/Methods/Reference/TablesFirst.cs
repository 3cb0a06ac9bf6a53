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
        Property.VaporizationEnthalpy298,
        Property.LiquidViscosity,
        Property.LiquidConductivity,
        Property.SolidConductivity,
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

    internal override Catalogue? OwnCatalogue =>
        field ??= Leading?.Names is { } names ? Catalogue.OfNames(names) : null;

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
        if (Leading is null || next is MethodChain { HasTables: true })
        {
            return new MethodChain(Leading is null ? this : Alone(Leading), next);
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

        var found = Array.ConvertAll(_tables, table => table.Find(substance, mayEstimate: _behind is not null));
        var tabulation = Tabulation.Join(found);
        return substance.Keep(
            this,
            tabulation.IsEmpty && _behind is not null ? OfDoped(substance) ?? tabulation : tabulation
        );
    }

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var tabulation = Tabulate(substance);
        if (Answer(property, substance.ForEstimates, tabulation, conditions).TryGet(out var answer, out var refusal))
        {
            return tabulation.Doubts.Length == 0 ? answer : answer.Warn(tabulation.Doubts);
        }

        return WithAdvice(refusal, property, substance);
    }

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate)
    {
        var tabulation = Tabulate(substance);
        if (tabulation.Has(property.State))
        {
            return new ContinuedCurve(
                property,
                substance.ForEstimates,
                tabulation,
                Behind(property, substance),
                extrapolate
            ).Whole();
        }

        // An estimated gas has a Cp at 298.15 K alone.
        var behind = property.State == StateOfMatter.Gas ? null : Behind(property, substance);
        var curve = behind?.Curve(property, substance.ForEstimates, extrapolate)
            ?? Lacks(property, substance, tabulation);
        if (!curve.TryGet(out var own, out var refusal))
        {
            return WithAdvice(refusal, property, substance);
        }

        return new DopedCompound(substance, tabulation.Hosts).Curve(
            own,
            host => Curve(property, host, extrapolate),
            host => behind!.Curve(property, host, extrapolate)
        );
    }

    internal override (double Min, double Max) UsualRange(Property property, Substance substance)
    {
        var usual = Behind(property, substance)?.UsualRange(property, substance.ForEstimates)
            ?? base.UsualRange(property, substance);
        return Tabulate(substance).In(property.State) is [{ HasCurve: true } first, ..]
            ? (Math.Min(usual.Min, first.Min), double.MaxValue)
            : usual;
    }

    internal override Answer MixedDensity(Answer ideal, List<ComponentAnswer> parts, double kelvin) =>
        _behind?.MixedDensity(ideal, parts, kelvin) ?? ideal;

    internal override Result<Answer> Liquidus(SubstanceData mixture) =>
        _behind?.Liquidus(mixture) ?? base.Liquidus(mixture);

    internal override string Split(Property property, Substance substance) => substance.ForEstimates.Split;

    private Result<Answer> Answer(Property property, Substance substance, Tabulation tabulation, Conditions conditions)
    {
        var hasCurves = property.IsTransport && _tables.Contains(ReferenceTable.BuiltIn);
        if (hasCurves && MeasuredCurves.BuiltIn.Find(property, substance) is { } curve)
        {
            return curve.At(substance, conditions);
        }

        if (tabulation.Hosts.Length > 0 && property.State != StateOfMatter.Gas)
        {
            return OfDoped(property, substance, tabulation, conditions);
        }

        if (property.IsHeatCapacity && tabulation.Has(property.State))
        {
            return new ContinuedCurve(
                property,
                substance,
                tabulation,
                Behind(property, substance),
                conditions.Extrapolate
            ).At(conditions);
        }

        if (property.IsDensity && tabulation.First(property.State, phase => phase.Density) is { } dense)
        {
            return new TabulatedDensity(property, dense, substance, substance.IsMixture ? null : _behind).At(
                conditions
            );
        }

        if (new TabulatedAnswers(substance).Find(property, tabulation, conditions) is { } answer)
        {
            return answer;
        }

        return Estimated(property, substance, tabulation, conditions);
    }

    /// <summary>Null unless it is near a tabulated compound.</summary>
    private Tabulation? OfDoped(Substance substance)
    {
        var hosts = Hosts.Of(substance, _tables, host =>
            Tabulation.Join(Array.ConvertAll(_tables, table => table.Find(host, mayEstimate: false)))
        );
        if (hosts.Length == 0)
        {
            return null;
        }

        return new DopedCompound(substance, hosts).Tabulation(Name, () =>
            OfDoped(Property.MeltingPoint, substance, new([]) { Hosts = hosts }, Conditions.Standard)
                .TryGet(out var melting, out _)
                ? melting.Value
                : hosts[0].Tables.MeltingPoint
        );
    }

    private Result<Answer> OfDoped(
        Property property,
        Substance substance,
        Tabulation tabulation,
        Conditions conditions
    ) =>
        Estimated(property, substance, tabulation, conditions)
            .Select(own =>
                new DopedCompound(substance, tabulation.Hosts).Answer(
                    property,
                    own,
                    host => Estimator.Ask(this, property, host, conditions),
                    trace => Estimated(property, trace, Tabulation.Empty, conditions)
                )
            );

    /// <summary>The answer of the method behind, which is told what the tables know of the changes of phase.</summary>
    private Result<Answer> Estimated(
        Property property,
        Substance substance,
        Tabulation tabulation,
        Conditions conditions
    )
    {
        if (Behind(property, substance) is not { } behind)
        {
            return Lacks(property, substance, tabulation);
        }

        // The method behind cannot see the tables, and an estimate may be counted from the melting point.
        if (property.OptionalInputs.Contains(Input.MeltingPoint))
        {
            // What sublimes has no melt in the tables, and its limit stands in.
            var kelvin = SubstanceData.Of(substance, conditions, this).Melting?.Kelvin
                ?? new TabulatedAnswers(substance).Find(Property.MeltingPoint, tabulation, conditions)?.Value;
            conditions = conditions with { MeltingPoint = FromSi.AsIfGiven<Temperature>(kelvin) };
        }

        if (property.NeedsBoilingPoint && conditions.BoilingPoint is null && tabulation.BoilingPoint is { } boiling)
        {
            conditions = conditions with { BoilingPoint = Temperature.FromKelvin(boiling) };
        }

        return Estimator
            .Ask(behind, property, substance, conditions)
            .Select(guess => SmallMolecules.Widened(guess, property, substance, tabulation))
            .Select(guess =>
                property == Property.MeltingPoint
                    ? WarnIfTooLow(guess, tabulation)
                    : WarnIfPastLimit(guess, property, tabulation, conditions)
            );
    }

    /// <summary>The refusal, and what the tables have that the user may have meant.</summary>
    private Refusal WithAdvice(Refusal refusal, Property property, Substance substance)
    {
        var tabulation = Tabulate(substance);
        var advice = tabulation.Doubts.Texts().ToList();
        if (substance is { IsMolecule: false, Composition.LooksOrganic: true } && tabulation.IsEmpty)
        {
            var isomers = _tables.SelectMany(table => table.MoleculesWith(substance.Composition));
            var names = isomers.Select(isomer => isomer.Title).Distinct().ToList();
            advice.AddRange(names.Count > 0 ? [$"With these atoms the tables have {names.Listed()}."] : []);
            refusal = refusal.Offering(names);
        }

        if (property.IsOfStableState && tabulation.First(StateOfMatter.Gas, gas => gas.FormationEnthalpy) is not null)
        {
            advice.Add("The tables have that of the gas; write (g) behind its name or formula for it.");
        }

        return advice.Count == 0 ? refusal : refusal.WithReason(refusal.Reason + $" {string.Join(" ", advice)}");
    }

    private static Answer WarnIfPastLimit(
        Answer estimate,
        Property property,
        Tabulation tabulation,
        Conditions conditions
    )
    {
        var solid = property is { ReadsTemperature: true, State: StateOfMatter.Solid } ? tabulation.LimitedSolid : null;
        return conditions.Temperature.Kelvin > solid?.StableTo
            ? estimate.Warn(TabulatedAnswers.PastItsLimit(solid))
            : estimate;
    }

    private static Answer WarnIfTooLow(Answer meltingPoint, Tabulation tabulation) =>
        tabulation.HasSolidAbove(meltingPoint.Value)
            ? meltingPoint.Warn(
                WarningKind.ConflictWithTable,
                $"This may be too low: the table has no melt, but its solid goes on to {tabulation.Solids[^1].Max.Text()} K."
            )
            : meltingPoint;

    private static bool IsAsked(Property property, Method behind) =>
        property.DerivedFromEntropy is null && (Tabulated.Contains(property) || behind.Offers(property));

    /// <summary>A method estimates a mixture as a whole only where that is no mean of its components.</summary>
    private Method? Behind(Property property, Substance substance) =>
        _behind?.Offers(property) == true && (!substance.IsMixture || property.Mixing == Mixing.ByMethod)
            ? _behind
            : null;

    private Refusal Lacks(Property property, Substance substance, Tabulation tabulation)
    {
        if (_behind is not null && property.HowToGive is { } remedy)
        {
            return new(
                RefusalKind.NotCovered,
                $"The {property.Label} of {substance} is not tabulated, and an estimate would be too rough to use. "
                    + remedy
            );
        }

        var what = tabulation.IsEmpty ? "entry" : property.Label;
        return new(RefusalKind.NotCovered, $"The table {Name} has no {what} for {substance}.");
    }
}
