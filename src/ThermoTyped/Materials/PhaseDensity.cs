namespace ThermoTyped;

/// <summary>The density of one state of a material. A melt that has none of its own borrows its solid's.</summary>
/// <param name="plan">The material.</param>
/// <param name="data">What is known of it, to which an export may have added densities.</param>
internal sealed class PhaseDensity(MaterialPlan plan, SubstanceData data)
{
    private const double PascalsPerBar = 1e5;

    private static readonly Warning Borrowed = new(
        WarningKind.BorrowedDensity,
        "The liquid's density is not known, so the solid's stands in for it."
    );

    public PhaseDensity(MaterialPlan plan)
        : this(plan, plan.Data) { }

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
        return answer.Select(found => property.NewEstimate(found with { State = state }, plan.Substance));
    }

    private Result<Answer> OfSolid() => Ask(Property.SolidDensity, Physics.StandardKelvin);

    private Result<Answer> OfLiquid(double kelvin)
    {
        // For what is a liquid throughout, the one density that was given is the liquid's.
        if (data.Given[Property.LiquidDensity] is null && data.Given[Property.SolidDensity] is not null)
        {
            return OfSolid().Select(given => plan.Melting is null ? given : given.Warn(Borrowed));
        }

        var own = Ask(Property.LiquidDensity, kelvin);
        return own.Refusal is not null && OfSolid().TryGet(out var solid, out _) ? solid.Warn(Borrowed) : own;
    }

    private Answer OfIdealGas(double kelvin)
    {
        var density = PascalsPerBar * plan.Substance.MolarMass.KilogramsPerMole / (Physics.GasConstant * kelvin);
        return new(density, Split: null, []) { MethodName = "ideal gas", Bounds = Interval.Exactly(density) };
    }

    // The material's range is settled and has its own warnings, so a density must reach wherever that does.
    private Result<Answer> Ask(Property property, double kelvin) =>
        data.ValueInAnyState(property, plan.ConditionsAt(kelvin) with { Extrapolate = true });
}
