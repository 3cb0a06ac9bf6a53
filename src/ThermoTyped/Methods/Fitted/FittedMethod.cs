namespace ThermoTyped;

/// <summary>
/// Tables from the regularised fit, for the estimator: one for each property, organic and inorganic apart.
/// </summary>
internal sealed class FittedMethod : Method
{
    private readonly Dictionary<FittedForm, FittedTable> _tables;

    // Only of our own tables is it known that they saw no pure element, and no organic compound as a formula.
    private readonly bool _isBuiltIn;

    public FittedMethod(string name, ICoefficients[] tables, bool isBuiltIn)
        : base(name, [.. tables.Select(table => FittedForm.Of(table).Property).Distinct()])
    {
        _tables = tables.Select(table => new FittedTable(table)).ToDictionary(table => table.Form);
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
        if (
            !TableFor(property, substance).TryGet(out var table, out var refusal)
            || !table.Sum(substance).TryGet(out var sum, out refusal)
        )
        {
            return refusal;
        }

        if (CheckTemperature(table, conditions) is { } outOfRange)
        {
            return outOfRange;
        }

        var isElement = substance.Composition.Counts.Length == 1;
        if (isElement && property.IsZeroForElements)
        {
            var zero = new Answer(0, substance.Split, []) { Interval = (0, 0) };
            return zero.Warn("This is zero by definition, for the element in its reference state.");
        }

        var form = table.Form;
        var kelvin = conditions.Temperature.Kelvin;
        var value = form.Value(sum.Total, kelvin, substance);

        // The terms of a logarithm do not add up to the value.
        var breakdown = form.IsLogarithmic ? [new(substance.Name, 1, value)] : table.Breakdown(substance, kelvin);
        var answer = new Answer(value, substance.Split, breakdown)
        {
            Risk = form.Risk(substance, sum.Sparseness, kelvin),
        }
            .Warn(sum.Doubt)
            .WarnIf(isElement && _isBuiltIn, "This is a guess: the fit saw compounds and no pure element.")
            .WarnIf(
                substance is { IsOrganic: false, Salt: null },
                "There is no ionic split, so this is estimated from the atoms alone."
            )
            .WarnIf(
                _isBuiltIn && IsOrganicSalt(substance),
                "This is a guess: the fit saw hardly any organic salts, so the interval may be too narrow."
            )
            .Warn(property.Caution);
        if (!form.VariesWithTemperature)
        {
            return answer;
        }

        var rows = table.Coefficients;
        return property.State == StateOfMatter.Solid
            ? SolidChecks.Warn(answer, sum.Total, kelvin, substance, rows)
            : answer.WarnIf(!Lookup.Serves(rows, kelvin), SolidChecks.Extrapolated(rows));
    }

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

        var rows = table.Coefficients;
        return HeatCapacityCurve
            .Estimated(sum.Total, rows.MinKelvin, rows.MaxKelvin, extrapolate, substance.MolarMass)
            .Select<Segment[]>(curve => [curve.Segment]);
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

    private static bool IsOrganicSalt(Substance substance)
    {
        var atoms = substance.Composition.Counts;
        var hasLargeOrganicIon = substance.Parts?.Any(term => term.Part.Atoms.CountOf(Elements.C) > 2);
        return !substance.IsOrganic
            && (hasLargeOrganicIon ?? (atoms.CountOf(Elements.C) > 2 && atoms.CountOf(Elements.H) > 0));
    }

    private Refusal? CheckTemperature(FittedTable table, Conditions conditions)
    {
        if (!table.Form.VariesWithTemperature)
        {
            return null;
        }

        var kelvin = conditions.Temperature.Kelvin;
        var rows = table.Coefficients;
        if (!conditions.Extrapolate && !Lookup.Serves(rows, kelvin))
        {
            return Physics.OutOfRange(kelvin, rows.MinKelvin, rows.MaxKelvin, $"the {Name} table", Advice.Extrapolate);
        }

        return table.Form.Property.State == StateOfMatter.Liquid
            ? LiquidChecks.CheckReduced(conditions.Temperature, conditions.CriticalTemperature)
            : null;
    }
}
