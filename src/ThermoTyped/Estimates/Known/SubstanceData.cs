namespace ThermoTyped;

/// <summary>
/// What is known of one substance, and from where. This is the only place that ranks the sources: what the user gave
/// wins over a table, and a table over an estimate.
/// </summary>
/// <param name="substance">What it is known of.</param>
/// <param name="given">What the user says.</param>
/// <param name="methodFor">The method that is to answer for each property.</param>
internal sealed class SubstanceData(Substance substance, GivenData given, Func<Property, Method> methodFor)
{
    public Substance Substance => substance;

    public GivenData Given => given;

    /// <summary>The method of the solid's Cp. Its tables, if it has any, also say where the phases change.</summary>
    public Method Method => field ??= methodFor(Property.SolidHeatCapacity);

    public Tabulation Tables => Method.Tabulate(substance);

    public StateRules States => field ??= new(this);

    public StatedStates Stated => new(this);

    /// <summary>What each component does, if this is a mixture.</summary>
    public MixtureParts Parts => field ??= new(this);

    /// <summary>In K, where it boils or sublimes at 1 atm: as given, or else as tabulated.</summary>
    public double? BoilingPoint => given.BoilingPoint ?? Tables.BoilingPoint;

    /// <summary>In J/mol at 298.15 K, tabulated or estimated. Every warning of boiling needs it, so it is kept.</summary>
    public double? HeatOfVaporization
    {
        get
        {
            var method = Method.Recommended;
            if (substance.Recall<KeptHeat>(method) is { } kept)
            {
                return kept.Value;
            }

            var found = Estimator.Find(Property.VaporizationEnthalpy298, substance, Conditions.Standard, method);
            return substance.Keep(method, new KeptHeat(found.TryGet(out var heat, out _) ? heat.Value : null)).Value;
        }
    }

    /// <summary>
    /// This data with our tables behind any method that has none. A named method's value stays its own, but all that
    /// is known of the substance still serves to warn.
    /// </summary>
    public SubstanceData ForWarnings =>
        field ??= new(substance, given, property =>
            methodFor(property) is { HasTables: true } own ? own : Method.Recommended
        );

    /// <summary>The melting point that the user gave, or else that of a named mixture.</summary>
    public Melting? StatedMelting =>
        (given[Property.MeltingPoint] ?? NamedMeltingPoint) is { } kelvin ? new(kelvin, ValueSource.Given) : null;

    /// <summary>The melting point in K that a mixture's name brings, unless a user's table has its own.</summary>
    public double? NamedMeltingPoint =>
        substance.UsualMeltingPoint is { } usual && Tables.MeltingPoint is null ? usual.Kelvin : null;

    public Melting? TabulatedMelting => Tables.MeltingPoint is { } kelvin ? new(kelvin, ValueSource.Tabulated) : null;

    /// <summary>The melting point, if it is known without an estimate.</summary>
    public Melting? Melting => StatedMelting ?? TabulatedMelting;

    /// <summary>The method's own estimate of a pure substance's melting point, if none is given or tabulated.</summary>
    public Estimate? EstimatedMelting =>
        StatedMelting is null
        && !substance.IsMixture
        && methodFor(Property.MeltingPoint).Offers(Property.MeltingPoint)
        && MeltingByMethod().TryGet(out var melting, out _)
        && melting.Source == ValueSource.Estimated
            ? melting
            : null;

    /// <summary>
    /// The estimated liquidus of a mixture with no known melting point, if it may be partly molten at a temperature in K.
    /// </summary>
    public Estimate? EstimatedLiquidus(double kelvin) =>
        substance.IsMixture
        && Melting is null
        && Method.HasTables
        && Parts.All.TrueForAll(part => part.Stated == StateOfMatter.None)
        && Parts.MayBeMolten(kelvin)
        && MeltingByMethod().TryGet(out var liquidus, out _)
            ? liquidus
            : null;

    /// <summary>What one method knows, and what the conditions give.</summary>
    public static SubstanceData Of(Substance substance, Conditions conditions, Method method) =>
        new(substance, conditions.Given, _ => method);

    /// <summary>What one method knows by itself.</summary>
    public static SubstanceData Of(Substance substance, Method method) => new(substance, GivenData.None, _ => method);

    /// <summary>The conditions, with a named mixture's melting point if they have none.</summary>
    public static Conditions WithStatedMelting(Conditions conditions, Substance substance, Method? method = null) =>
        conditions.MeltingPoint is null
        && substance.IsMixture
        && Of(substance, method ?? Method.Recommended).NamedMeltingPoint is { } kelvin
            ? conditions with
            {
                MeltingPoint = Temperature.FromKelvin(kelvin),
            }
            : conditions;

    /// <summary>What the same methods know of a component of this mixture. The given values are not its own.</summary>
    public SubstanceData OfComponent(Substance component) => new(component, GivenData.None, methodFor);

    /// <summary>A mixture's density at a temperature in K, from those of its components.</summary>
    public Answer DensityOfParts(Property property, List<ComponentAnswer> parts, double kelvin)
    {
        var ideal = IdealMixture.Total(property, this, parts);
        return ideal.State == StateOfMatter.Liquid ? methodFor(property).MixedDensity(ideal, parts, kelvin) : ideal;
    }

    public Tabulation TablesFor(Property property) => methodFor(property).Tabulate(substance);

    /// <summary>The melting point of a material: given, tabulated, or estimated if that is allowed.</summary>
    public Result<Melting?> MeltingToUse()
    {
        var known = given.WantsOnePhase ? StatedMelting : Melting;
        return known is null && given.MayEstimateMeltingPoint ? MeltingByMethod().Select<Melting?>(Melting.Of) : known;
    }

    /// <summary>
    /// The melting point in K for a method that cannot do without one, and so need not ask to estimate it.
    /// </summary>
    public Result<double> KelvinOfMelting() =>
        Melting is { } known ? known.Kelvin : MeltingByMethod().Select(melting => melting.Value);

    /// <summary>
    /// The melting point that the method tabulates or estimates, whatever was given. The recommended method answers for
    /// one that has no melting points.
    /// </summary>
    public Result<Estimate> MeltingByMethod()
    {
        // The warnings of every other answer need it, so the substance keeps it.
        var method = methodFor(Property.MeltingPoint);
        if (substance.Recall<Kept>(method) is { } kept)
        {
            return kept.MeltingPoint;
        }

        var asked = method.Offers(Property.MeltingPoint) ? method : Method.Recommended;
        var found = Estimator.Run(Property.MeltingPoint, substance, conditions: null, asked);
        return substance.Keep(method, new Kept(found)).MeltingPoint;
    }

    /// <summary>
    /// The value that was given, or else the one that is tabulated or estimated under these conditions.
    /// </summary>
    public Result<Estimate> Value(Property property, Conditions conditions) =>
        given[property] is { } value
            ? Checked(property, value)
            : Estimator.Run(property, substance, conditions, methodFor(property));

    /// <summary>
    /// Ranks the sources as <see cref="Value"/> does, but does not ask whether the phase exists there.
    /// </summary>
    public Result<Answer> ValueInAnyState(Property property, Conditions conditions) =>
        given[property] is { } value ? Answer.Given(value) : ValueByMethod(property, conditions);

    /// <summary>What is tabulated or estimated, whatever was given.</summary>
    public Result<Answer> ValueByMethod(Property property, Conditions conditions) =>
        Estimator.Find(property, substance, conditions, methodFor(property));

    /// <summary>
    /// A formation enthalpy or an absolute entropy at 298.15 K, of one of the states that a material has.
    /// </summary>
    /// <param name="property">The formation enthalpy, or the solid's entropy.</param>
    /// <param name="states">A value is of no use for a material that lacks its state.</param>
    /// <param name="atRoom">The material's state at 298.15 K, whose value goes first.</param>
    public Result<Estimate> Standard(Property property, IEnumerable<StateOfMatter> states, StateOfMatter atRoom)
    {
        if (given[property] is { } value)
        {
            return Checked(property, value);
        }

        // Tabulated values go first, and the estimate, which is always of the crystal, last.
        var method = methodFor(property);
        var isEntropy = property == Property.SolidEntropy;
        var ownEntropy = atRoom switch
        {
            StateOfMatter.Liquid => Property.LiquidEntropy,
            StateOfMatter.Gas => Property.GasEntropy,
            _ => property,
        };
        (Property Property, Method? Method)[] questions =
        [
            (isEntropy ? ownEntropy : property, method),
            (property, method),
            (property, method.WithoutTables),
        ];
        var isOnlyState = atRoom != StateOfMatter.None && states.All(state => state == atRoom);
        var asked =
            atRoom == StateOfMatter.Gas || (isOnlyState && atRoom == StateOfMatter.Liquid)
                ? substance.InState(atRoom)
                : substance;
        var atOneBar = new Conditions { Pressure = StandardPressure.OneBar };
        foreach (var question in questions.Where(question => question.Method is not null))
        {
            var result = Estimator.Run(question.Property, asked, atOneBar, question.Method);
            if (result.TryGet(out var estimate, out _) && states.Contains(estimate.Answer.State))
            {
                return estimate;
            }
        }

        var label = isEntropy ? "entropy at 298.15 K" : property.Label;
        return new Refusal(
            RefusalKind.MissingInput,
            $"The {label} of {substance} cannot be estimated. Give a measured one."
        );
    }

    private Result<Estimate> Checked(Property property, double value) =>
        property.Errors.Admits(value)
            ? property.GivenEstimate(value, substance)
            : Physics.BadInput(value, property.Label);

    private sealed record Kept(Result<Estimate> MeltingPoint);

    private sealed record KeptHeat(double? Value);
}
