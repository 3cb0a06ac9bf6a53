namespace ThermoTyped;

/// <summary>
/// Tables from the regularised fit, for the estimator: one for each property, organic and inorganic apart.
/// </summary>
internal sealed class FittedMethod : Method
{
    /// <summary>The name under which intervals.csv has the errors of cold solids.</summary>
    public const string ColdErrors = "fitted-cold";

    private readonly FittedTable[] _tables;

    // Only of our own tables is it known that they saw no pure element, and no organic compound as a formula.
    private readonly bool _isBuiltIn;

    public FittedMethod(string name, ICoefficients[] tables, bool isBuiltIn)
        : base(
            name,
            [
                .. tables.Select(table => FittedForm.Of(table).Property).Distinct(),
                .. isBuiltIn ? TransportEstimates.Properties : [],
            ]
        )
    {
        _tables = Array.ConvertAll(tables, table => new FittedTable(table, isBuiltIn));
        _isBuiltIn = isBuiltIn;
    }

    internal override Standing Standing => Standing.Fitted;

    internal FittedTable InorganicSolids => Find(Property.SolidHeatCapacity, isOrganic: false)!;

    public static FittedMethod BuiltIn()
    {
        var order = FittedShape.KnownProperties();
        var tables = FittedTables.All.OrderBy(table => Array.IndexOf(order, table.Info.Property));
        return new("fitted", [.. tables], isBuiltIn: true);
    }

    /// <summary>
    /// Refuses the kinds of substance that the built-in tables would mistake. They know an organic compound only by its
    /// structure, and a noble gas only as the cation of a compound such as XeF2.
    /// </summary>
    public static Refusal? CheckKind(Substance substance)
    {
        if (substance.IsOrganicFormula)
        {
            return new(
                RefusalKind.NotCovered,
                "This formula looks organic, and a formula does not fix a structure. Give it as SMILES, or try its name."
            );
        }

        var hasNobleGas =
            substance.Salt is null && substance.Composition.Counts.Any(atom => Elements.Get(atom.Element).IsNobleGas);
        return hasNobleGas
            ? new(
                RefusalKind.NotCovered,
                "A noble gas is neither a metal nor a salt, and no solid or liquid of one is estimated."
            )
            : null;
    }

    internal override ErrorModel? Errors(Property property, Substance substance) =>
        Find(property, substance.IsOrganic)?.Errors;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        if (property.IsTransport)
        {
            return TransportEstimates.Of(property, substance, conditions);
        }

        if (_isBuiltIn && substance.IsOrganic && property == Property.SolidDensity)
        {
            return Answer(Property.LiquidDensity, substance, new()).Select(OrganicDensity.OfCrystal);
        }

        if (
            !TableFor(property, substance).TryGet(out var table, out var refusal)
            || !table.Sum(substance).TryGet(out var sum, out refusal)
        )
        {
            return refusal;
        }

        return FromTable(table, sum, substance, conditions).TryGet(out var answer, out refusal)
            ? table.Form.Reach.Widen(answer, substance)
            : refusal;
    }

    private Result<Answer> FromTable(FittedTable table, FittedSum sum, Substance substance, Conditions conditions)
    {
        var property = table.Form.Property;
        if (!table.Form.VariesWithTemperature)
        {
            return Constant(table, sum, substance, conditions.Temperature.Kelvin);
        }

        if (property.IsHeatCapacity)
        {
            return HeatCapacity(table, sum, substance, conditions);
        }

        var varying = Varying(table, sum, substance, conditions);
        return _isBuiltIn && property == Property.LiquidDensity && varying.TryGet(out var density, out _)
            ? RefineDensity(density, sum, substance, conditions)
            : varying;
    }

    internal override Answer MixedDensity(Answer ideal, List<ComponentAnswer> parts, double kelvin) =>
        _isBuiltIn ? MixedMelt.Density(ideal, parts, kelvin) : ideal;

    internal override Result<Answer> Liquidus(SubstanceData mixture) => MeltingSystem.LiquidusOf(mixture);

    internal override (double Min, double Max) UsualRange(Property property, Substance substance) =>
        _isBuiltIn ? FittedRanges.Usual(property.State, substance.IsOrganic) : base.UsualRange(property, substance);

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate)
    {
        if (
            !TableFor(property, substance).TryGet(out var table, out var refusal)
            || !table.Sum(substance).TryGet(out var sum, out refusal)
        )
        {
            return refusal;
        }

        if (!table.Form.VariesWithTemperature)
        {
            return base.Curve(property, substance, extrapolate);
        }

        return CurveOf(table, sum, substance).Segments(extrapolate);
    }

    /// <summary>An inorganic solid's sum of terms as one curve, without its cold shape.</summary>
    internal Result<HeatCapacityCurve> WarmSolid(Substance substance, bool extrapolate)
    {
        var table = InorganicSolids;
        var rows = table.Coefficients;
        var sum = table.Sum(substance).Value;
        return HeatCapacityCurve.Estimated(sum.Total, rows.MinKelvin, rows.MaxKelvin, extrapolate, substance.MolarMass);
    }

    private static Result<Answer> OfElement(Property property, Substance element)
    {
        if (!ReferenceForm.Is(element, SubstanceData.Of(element, Reference).Tables))
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"The {property.Label} is zero only for an element's reference form, and is not estimated for another."
            );
        }

        var zero = new Answer(0, Split: null, []) { Bounds = Interval.Exactly(0) };
        return zero.Warn(
            WarningKind.ZeroByDefinition,
            "This is zero by definition, for the element in its reference state."
        );
    }

    private Result<Answer> Constant(FittedTable table, FittedSum sum, Substance substance, double kelvin)
    {
        var property = table.Form.Property;
        var isElement = substance.Composition.Counts.Length == 1;
        if (isElement && property.IsZeroForElements)
        {
            return OfElement(property, substance);
        }

        var byTerms = Describe(table, sum, substance, kelvin, table.Form.Value(sum.Total, kelvin, substance));
        var hasSecondOpinion = _isBuiltIn && property == Property.MeltingPoint && !substance.IsOrganic;
        if (!hasSecondOpinion)
        {
            return byTerms;
        }

        return byTerms.Times(SimilarCompounds.BuiltIn.Blend(substance, byTerms.Value) / byTerms.Value) with
        {
            Errors = ErrorModel.OfPartOfFit(SimilarCompounds.BlendErrors, Property.MeltingPoint),
        };
    }

    private Result<Answer> HeatCapacity(FittedTable table, FittedSum sum, Substance substance, Conditions conditions)
    {
        var property = table.Form.Property;
        var curve = CurveOf(table, sum, substance);
        if (CheckTemperature((curve.Min, curve.Max), property, conditions) is { } outOfRange)
        {
            return outOfRange;
        }

        var kelvin = conditions.Temperature.Kelvin;
        var answer = Describe(table, sum, substance, kelvin, curve.At(kelvin));
        var hottest = _isBuiltIn && substance.IsOrganic ? FittedRanges.HottestMeasured(property.State) : curve.Max;
        if (kelvin < curve.Min || kelvin > hottest)
        {
            answer = Extrapolation.Check(answer, kelvin, (curve.Min, hottest), property, curve.At);
        }

        if (curve.IsCold(kelvin))
        {
            return answer with
            {
                Risk = answer.Risk.ForCooling(table.Coefficients.MinKelvin, kelvin),
                Errors = ErrorModel.OfPartOfFit(ColdErrors, property),
            };
        }

        var followed = table.Form.LevelsOff ? Math.Min(kelvin, curve.Max) : kelvin;
        return property.State == StateOfMatter.Solid
            ? SolidChecks.Warn(answer, sum.Total, followed, substance)
            : answer;
    }

    /// <summary>Any property but a Cp that varies with temperature.</summary>
    private Result<Answer> Varying(FittedTable table, FittedSum sum, Substance substance, Conditions conditions)
    {
        var property = table.Form.Property;
        var range = (table.Coefficients.MinKelvin, table.Coefficients.MaxKelvin);
        if (CheckTemperature(range, property, conditions) is { } outOfRange)
        {
            return outOfRange;
        }

        var kelvin = conditions.Temperature.Kelvin;
        var answer = Describe(table, sum, substance, kelvin, ValueAt(kelvin));
        return Extrapolation.Check(answer, kelvin, range, property, ValueAt);

        double ValueAt(double temperature) => table.Form.Value(sum.Total, temperature, substance);
    }

    /// <summary>Adds what our own tables know of a liquid's density besides its terms.</summary>
    private Result<Answer> RefineDensity(Answer answer, FittedSum sum, Substance substance, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        if (substance.IsOrganic)
        {
            return OrganicDensity.WithExpansion(answer, kelvin);
        }

        return SubstanceData
            .Of(substance, conditions, this)
            .KelvinOfMelting()
            .Select(melting => new MeltDensity(substance, sum, melting).Finish(answer, kelvin, SolidDensity()));

        double SolidDensity() => Answer(Property.SolidDensity, substance, conditions).Value.Value;
    }

    /// <summary>A value with its breakdown, its risk and its warnings.</summary>
    private Answer Describe(FittedTable table, FittedSum sum, Substance substance, double kelvin, double value)
    {
        // The terms of a logarithm do not add up to the value.
        var form = table.Form;
        var breakdown = form.IsLogarithmic
            ? [new(substance.Name, 1, value)]
            : table.Breakdown(substance, kelvin, value);
        return new(value, Split: null, breakdown)
        {
            Risk = form.Risk(substance, sum.Sparseness, kelvin),
            Warnings = FittedWarnings.Of(form, sum, substance, _isBuiltIn),
        };
    }

    private FittedCurve CurveOf(FittedTable table, FittedSum sum, Substance substance)
    {
        var goesColder = _isBuiltIn && !substance.IsOrganic;
        return new(table, sum.Total, substance, goesColder ? Find(Property.SolidEntropy, isOrganic: false) : null);
    }

    private FittedTable? Find(Property property, bool isOrganic)
    {
        foreach (var table in _tables)
        {
            if (table.Form.Property == property && table.Form.IsOrganic == isOrganic)
            {
                return table;
            }
        }

        return null;
    }

    private Result<FittedTable> TableFor(Property property, Substance substance)
    {
        if (Find(property, substance.IsOrganic) is not { } table)
        {
            var kind = substance.IsOrganic ? "organic" : "inorganic";
            return new Refusal(
                RefusalKind.NotCovered,
                $"The method {Name} has no {property.Label} for {kind} compounds."
            );
        }

        return _isBuiltIn && (CheckKind(substance) ?? table.Form.Reach.Check(property, substance)) is { } refusal
            ? refusal
            : table;
    }

    private Refusal? CheckTemperature((double Min, double Max) range, Property property, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var isServed = kelvin >= range.Min - Limits.KelvinSlack && kelvin <= range.Max + Limits.KelvinSlack;
        if (!conditions.Extrapolate && !isServed)
        {
            return Physics.OutOfRange(kelvin, range.Min, range.Max, $"the {Name} table", Remedy.Extrapolate);
        }

        return property == Property.LiquidHeatCapacity
            ? LiquidChecks.CheckReduced(conditions.Temperature, conditions.CriticalTemperature)
            : null;
    }
}
