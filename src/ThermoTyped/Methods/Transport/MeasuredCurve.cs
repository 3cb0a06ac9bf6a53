namespace ThermoTyped;

/// <summary>
/// A measured viscosity or conductivity. Its logarithm is a polynomial over the measured range, and goes straight on
/// beyond it. Temperatures are in K.
/// </summary>
internal sealed class MeasuredCurve(Property property, TransportCurveRow row)
{
    // This share outside the measured range, as 20 °C is of 25 °C, still counts as inside.
    private const double Slack = 0.02;

    // Beyond it, this share of the change, and of the logarithm of the step in temperature, is added to the error.
    private const double Doubt = 0.3;

    // A solid's conductivity is this unsure where it depends on how the sample was made.
    private const double ErrorOfCeramic = 0.5;

    /// <summary>The half-width of the 95 % interval inside the range, as a logarithm.</summary>
    public double Error => row.Error;

    /// <summary>How far it goes without extrapolation being asked for. A solid's slope is much less sure than a liquid's.</summary>
    private (double Min, double Max) Range =>
        property.State == StateOfMatter.Solid
            ? (Math.Floor(0.9 * row.FromK), Math.Ceiling(1.1 * row.ToK))
            : (Math.Floor(0.6 * row.FromK), 2 * row.ToK);

    public double Logarithm(double kelvin)
    {
        var edge = property.Abscissa(Math.Clamp(kelvin, row.FromK, row.ToK), row.FromK);
        var atEdge = edge * (row.B + (edge * (row.C + (edge * row.D))));
        var slope = row.B + (edge * ((2 * row.C) + (3 * edge * row.D)));
        return Math.Log(row.Value) + atEdge + (slope * (property.Abscissa(kelvin, row.FromK) - edge));
    }

    public Result<Answer> At(Substance substance, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        if (!conditions.Extrapolate && !Physics.IsWithin(kelvin, Range.Min, Range.Max))
        {
            return Physics.OutOfRange(
                kelvin,
                Range.Min,
                Range.Max,
                $"the tabulated {property.Label}",
                Remedy.Extrapolate
            );
        }

        var value = Math.Exp(Logarithm(kelvin));
        if (Physics.CheckResult(value, property.Label, property.Unit) is { } refusal)
        {
            return refusal;
        }

        var edge = Math.Clamp(kelvin, row.FromK, row.ToK);
        var step = Math.Abs(Math.Log(kelvin / edge));
        var halfWidth = Error + (Doubt * (step + Math.Abs(Logarithm(kelvin) - Logarithm(edge))));
        var isMeasured = step <= Slack;
        return new Answer(value, Split: null, [new(substance.Name, 1, value)])
        {
            Bounds = property.Errors.Bounds(value, halfWidth, atoms: 0),
            MethodName = ReferenceTable.BuiltIn.Name,
            Source = isMeasured ? ValueSource.Tabulated : ValueSource.Estimated,
            RestsOnTable = true,
            State = property.State,
            Accuracy =
                $"{(isMeasured ? "" : "continued from what is ")}tabulated after {row.Sources.Replace(";", ", ")}",
            Credit = () => row.Sources.Replace(";", ", "),
            Warnings = Warnings(substance, isMeasured),
            IsComplete = true,
        };
    }

    private IEnumerable<Warning> Warnings(Substance substance, bool isMeasured)
    {
        foreach (var warning in Suitability.WarningsOfReading(substance, property.State))
        {
            yield return warning;
        }

        if (!isMeasured)
        {
            var where =
                row.FromK == row.ToK ? $"at {row.FromK.Text()} K" : $"from {row.FromK.Text()} to {row.ToK.Text()} K";
            yield return new(
                WarningKind.BeyondTable,
                $"The {property.Label} was measured {where}, and is continued from there."
            );
        }

        if (property.State == StateOfMatter.Solid && (Error > ErrorOfCeramic || substance.StatedForm is not null))
        {
            yield return new(
                WarningKind.DoubtfulRow,
                "This conductivity is of one dense sample. Another's depends much on its crystal form, grains, pores and purity."
            );
        }
    }
}
