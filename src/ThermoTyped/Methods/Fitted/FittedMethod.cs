namespace ThermoTyped;

/// <summary>
/// Tables from the regularised fit, for the estimator: one for each property, organic and inorganic apart.
/// </summary>
internal sealed class FittedMethod : Method
{
    /// <summary>The name under which intervals.csv has the errors of cold solids.</summary>
    public const string ColdErrors = "fitted-cold";

    private readonly Dictionary<(Property Property, bool IsOrganic), FittedTable> _tables;

    // Only of our own tables is it known that they saw no pure element, and no organic compound as a formula.
    private readonly bool _isBuiltIn;

    public FittedMethod(string name, ICoefficients[] tables, bool isBuiltIn)
        : base(name, [.. tables.Select(table => FittedForm.Of(table).Property).Distinct()])
    {
        _tables = tables
            .Select(table => new FittedTable(table))
            .ToDictionary(table => (table.Form.Property, table.Form.IsOrganic));
        _isBuiltIn = isBuiltIn;
    }

    internal override Standing Standing => Standing.Fitted;

    public static FittedMethod BuiltIn()
    {
        var order = FittedShape.KnownProperties();
        var tables = FittedTables.All.OrderBy(table => Array.IndexOf(order, table.Info.Property));
        return new("fitted", [.. tables], isBuiltIn: true);
    }

    /// <summary>The built-in tables know organic compounds only by their structure.</summary>
    public static Refusal? CheckNotOrganicFormula(Substance substance) =>
        substance.IsOrganicFormula
            ? new(
                RefusalKind.NotCovered,
                "This formula looks organic, and a formula does not fix a structure. Give it as SMILES."
            )
            : null;

    internal override ErrorModel? Errors(Property property, Substance substance) =>
        _tables.TryGetValue(new(property, substance.IsOrganic), out var table)
            ? ErrorModel.Of(table.Coefficients)
            : null;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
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

        var form = table.Form;
        var curve = form.VariesWithTemperature && property.IsHeatCapacity ? CurveOf(table, sum, substance) : null;
        var range = (Min: curve?.Min ?? table.Coefficients.MinKelvin, Max: table.Coefficients.MaxKelvin);
        if (form.VariesWithTemperature && CheckTemperature(range, property, conditions) is { } outOfRange)
        {
            return outOfRange;
        }

        var isElement = substance.Composition.Counts.Length == 1;
        if (isElement && property.IsZeroForElements)
        {
            var zero = new Answer(0, substance.Split, []) { Interval = (0, 0) };
            return zero.Warn("This is zero by definition, for the element in its reference state.");
        }

        var kelvin = conditions.Temperature.Kelvin;
        var value = curve?.At(kelvin) ?? form.Value(sum.Total, kelvin, substance);

        // The terms of a logarithm do not add up to the value.
        var breakdown = form.IsLogarithmic
            ? [new(substance.Name, 1, value)]
            : table.Breakdown(substance, kelvin, value);
        var answer = new Answer(value, substance.Split, breakdown)
        {
            Risk = form.Risk(substance, sum.Sparseness, kelvin),
        }
            .Warn(sum.Doubt)
            .Warn(FittedDoubts.Of(form, substance, _isBuiltIn))
            .Warn(property.Caution);
        if (curve is not null)
        {
            return CheckCurve(answer, curve, table, substance, kelvin);
        }

        if (!form.VariesWithTemperature)
        {
            var hasSecondOpinion = _isBuiltIn && property == Property.MeltingPoint && !substance.IsOrganic;
            return hasSecondOpinion ? WithSimilarCompounds(answer, substance) : answer;
        }

        var ranged = Extrapolation.Check(answer, kelvin, range, form.Property.State, edge =>
            form.Value(sum.Total, edge, substance)
        );
        return _isBuiltIn ? FinishLiquidDensity(ranged, sum, substance, conditions) : ranged;
    }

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

        return CurveOf(table, sum, substance).Segments(extrapolate, substance.MolarMass);
    }

    /// <summary>An inorganic solid's sum of terms as one curve, without its cold shape.</summary>
    internal Result<HeatCapacityCurve> WarmSolid(Substance substance, bool extrapolate)
    {
        var table = _tables[(Property.SolidHeatCapacity, IsOrganic: false)];
        var rows = table.Coefficients;
        return table
            .Sum(substance)
            .Then(sum =>
                HeatCapacityCurve.Estimated(sum.Total, rows.MinKelvin, rows.MaxKelvin, extrapolate, substance.MolarMass)
            );
    }

    private static Answer WithSimilarCompounds(Answer byTerms, Substance substance) =>
        byTerms.Times(SimilarCompounds.BuiltIn.Blend(substance, byTerms.Value) / byTerms.Value) with
        {
            Errors = ErrorModel.OfPartOfFit(SimilarCompounds.BlendErrors, Property.MeltingPoint),
        };

    private FittedCurve CurveOf(FittedTable table, FittedSum sum, Substance substance)
    {
        return new(table, sum.Total, _isBuiltIn && !substance.IsOrganic ? Cold : null);

        ColdShape Cold()
        {
            var entropy = _tables[(Property.SolidEntropy, IsOrganic: false)].Sum(substance).Value.Total.A;
            var atRoom = sum.Total.HeatCapacity(Physics.StandardKelvin);

            // A sum that is not positive stands for a very stiff lattice.
            var traits = ColdShape.TraitsOf(atRoom, Math.Max(entropy, double.Epsilon), substance.Composition.Total);
            return ColdShape.Of(traits, ColdShapeRow.All);
        }
    }

    private Answer FinishLiquidDensity(Answer answer, FittedSum sum, Substance substance, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        if (substance.IsOrganic)
        {
            return OrganicDensity.WithExpansion(answer, kelvin);
        }

        var melting = conditions.MeltingPoint?.Kelvin ?? ValueOf(Property.MeltingPoint);
        return new MeltDensity(substance, sum, melting).Finish(answer, kelvin, () => ValueOf(Property.SolidDensity));

        double ValueOf(Property property) => Answer(property, substance, conditions).Value.Value;
    }

    private Answer CheckCurve(Answer answer, FittedCurve curve, FittedTable table, Substance substance, double kelvin)
    {
        var state = table.Form.Property.State;
        var hottest = _isBuiltIn && substance.IsOrganic ? FittedRanges.HottestMeasured(state) : curve.Max;
        var ranged = Extrapolation.Check(answer, kelvin, (curve.Min, hottest), state, curve.At);
        if (curve.IsCold(kelvin))
        {
            return ranged with
            {
                Risk = answer.Risk.ForCooling(table.Coefficients.MinKelvin, kelvin),
                Errors = ErrorModel.OfPartOfFit(ColdErrors, table.Form.Property),
            };
        }

        var followed = table.Form.LevelsOff ? Math.Min(kelvin, curve.Max) : kelvin;
        return state == StateOfMatter.Solid
            ? SolidChecks.Warn(ranged, table.Sum(substance).Value.Total, followed, substance)
            : ranged;
    }

    private Result<FittedTable> TableFor(Property property, Substance substance)
    {
        if (!_tables.TryGetValue(new(property, substance.IsOrganic), out var table))
        {
            var kind = substance.IsOrganic ? "organic" : "inorganic";
            return new Refusal(
                RefusalKind.NotCovered,
                $"The method {Name} has no {property.Label} for {kind} compounds."
            );
        }

        return _isBuiltIn && CheckNotOrganicFormula(substance) is { } refusal ? refusal : table;
    }

    private Refusal? CheckTemperature((double Min, double Max) range, Property property, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var isServed = kelvin >= range.Min - Limits.KelvinSlack && kelvin <= range.Max + Limits.KelvinSlack;
        if (!conditions.Extrapolate && !isServed)
        {
            return Physics.OutOfRange(kelvin, range.Min, range.Max, $"the {Name} table", Advice.Extrapolate);
        }

        return property == Property.LiquidHeatCapacity
            ? LiquidChecks.CheckReduced(conditions.Temperature, conditions.CriticalTemperature)
            : null;
    }
}
