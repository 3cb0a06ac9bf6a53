namespace ThermoTyped;

/// <summary>The density of one state of a material: as given, or else tabulated, or else estimated.</summary>
/// <param name="plan">The material.</param>
/// <param name="options">Its options, in which an export may have put other densities.</param>
internal sealed class PhaseDensity(MaterialPlan plan, MaterialOptions options)
{
    private const double PascalsPerBar = 1e5;
    private const string Borrowed = "The liquid's density is not known, so the solid's stands in for it.";

    private Substance Substance => plan.Substance;

    /// <summary>A solid's is that at room temperature, whatever the temperature in K.</summary>
    public Result<Estimate> At(StateOfMatter state, double kelvin)
    {
        var property = state == StateOfMatter.Solid ? Property.SolidDensity : Property.LiquidDensity;
        var answer = state switch
        {
            StateOfMatter.Solid => OfSolid(),
            StateOfMatter.Liquid => OfLiquid(kelvin),
            _ => OfIdealGas(kelvin),
        };
        return answer.Select(found => property.NewEstimate(found with { State = state }, Substance));
    }

    /// <summary>Whether a melt has been given its solid's density, for want of one of its own.</summary>
    public static bool IsBorrowed(Estimate density) => density.Warnings.Contains(Borrowed);

    private Result<Answer> OfSolid() =>
        options.Density is { } given ? Given(given) : Ask(Property.SolidDensity, Physics.StandardKelvin);

    private Result<Answer> OfLiquid(double kelvin)
    {
        if (options.LiquidDensity is { } ofMelt)
        {
            return Given(ofMelt);
        }

        // For what is a liquid throughout, the one density that was given is the liquid's.
        if (options.Density is { } given)
        {
            return Given(given).WarnIf(plan.MeltingPoint is not null, Borrowed);
        }

        var own = Ask(Property.LiquidDensity, kelvin);
        return own.Refusal is not null && OfSolid().TryGet(out var solid, out _) ? solid.Warn(Borrowed) : own;
    }

    private Answer OfIdealGas(double kelvin)
    {
        var density = PascalsPerBar * Substance.MolarMass.KilogramsPerMole / (Physics.GasConstant * kelvin);
        return new(density, Substance.Split, []) { MethodName = "ideal gas", Interval = (density, density) };
    }

    private Answer Given(double density) =>
        new(density, Substance.Split, [])
        {
            Source = ValueSource.Given,
            MethodName = ValueSource.Given.Word(),
            Interval = (density, density),
        };

    // The material's range is settled and has its own warnings, so a density must reach wherever that does.
    private Result<Answer> Ask(Property property, double kelvin)
    {
        var conditions = plan.ConditionsAt(kelvin) with { Extrapolate = true };
        return Estimator.Find(property, Substance, conditions, options.MethodFor(property));
    }
}
