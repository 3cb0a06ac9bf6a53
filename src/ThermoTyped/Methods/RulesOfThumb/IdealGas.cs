namespace ThermoTyped;

/// <summary>The density of a gas at 1 bar, by the ideal gas law.</summary>
internal sealed class IdealGas() : Method("ideal-gas", Property.GasDensity)
{
    private const double PascalsPerBar = 1e5;

    // A real gas is up to this share denser at its boiling point. The share falls with the cube of the temperature.
    private const double ErrorAtBoiling = 0.05;
    private const double LeastError = 0.001;

    public static Method Method { get; } = new IdealGas();

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var density = PascalsPerBar * substance.MolarMass.KilogramsPerMole / (Physics.GasConstant * kelvin);
        if (Physics.CheckResult(density, property.Label, property.Unit) is { } refusal)
        {
            return substance.InputError ?? refusal;
        }

        var known = SubstanceData.Of(substance, conditions, Recommended);
        var nearness = Math.Min(1, known.BoilingPoint / kelvin ?? 1);
        var error = density * (LeastError + (ErrorAtBoiling * Math.Pow(nearness, 3)));
        var answer = new Answer(density, Split: null, [new("p M / (R T)", 1, density)])
        {
            MethodName = Name,
            State = StateOfMatter.Gas,
            Bounds = Interval.Between(density - error, density + error),
            Accuracy = "the ideal gas at 1 bar",
            IsComplete = true,
        };
        return answer.Warn(Suitability.WarningsOfReading(substance, StateOfMatter.Gas)).Warn(known.Tables.Gas?.Warning);
    }

    internal override ErrorModel? Errors(Property property, Substance substance) => null;
}
