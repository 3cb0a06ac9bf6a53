namespace ThermoTyped;

/// <summary>The density of one piece of a material. A melt that has none of its own borrows its solid's.</summary>
/// <param name="plan">The material.</param>
/// <param name="data">What is known of it, to which an export may have added densities.</param>
internal sealed class PhaseDensity(MaterialPlan plan, SubstanceData data)
{
    private static readonly Warning Borrowed = new(
        WarningKind.BorrowedDensity,
        "The liquid's density is not known, so the solid's stands in for it."
    );

    public PhaseDensity(MaterialPlan plan)
        : this(plan, plan.Data) { }

    /// <summary>A solid's is that at room temperature, whatever the temperature in K.</summary>
    public Result<Estimate> At(PhaseSegment piece, double kelvin)
    {
        var property = Property.DensityOf(piece.State);
        var answer = piece.DensityAt?.Invoke(kelvin) ?? OfSubstance(piece, property, kelvin);
        return answer.Select(found => property.NewEstimate(found with { State = piece.State }, plan.Substance));
    }

    private Result<Answer> OfSubstance(PhaseSegment piece, Property property, double kelvin) =>
        piece.PortionsAt is { } portionsAt && !IsGivenFor(piece.State)
            ? OfPortions(property, portionsAt(kelvin), kelvin).Select(sum => plan.Measured.Move(property, sum, kelvin))
            : Of(piece.State, kelvin);

    private bool MeltBorrows =>
        data.Given.LendsDensityToMelt
        && data.Given[Property.LiquidDensity] is null
        && !plan.Measured.Has(Property.LiquidDensity);

    private bool IsGivenFor(StateOfMatter state) =>
        state switch
        {
            StateOfMatter.Gas => false,
            StateOfMatter.Solid => data.Given[Property.SolidDensity] is not null,
            _ => data.Given[Property.LiquidDensity] is not null || MeltBorrows,
        };

    private Result<Answer> Of(StateOfMatter state, double kelvin) =>
        state switch
        {
            StateOfMatter.Solid => OfSolid(),
            StateOfMatter.Gas => Ask(Property.GasDensity, kelvin),
            _ => OfLiquid(kelvin),
        };

    private Result<Answer> OfPortions(Property property, List<Portion> portions, double kelvin)
    {
        var parts = new List<ComponentAnswer>();
        foreach (var (part, state, moles) in portions)
        {
            if (!new PhaseDensity(part).Of(state, kelvin).TryGet(out var density, out var refusal))
            {
                return refusal.InContext($"{part.Substance}: ");
            }

            parts.Add(
                new(part.Substance, moles, density with { State = state, Warnings = part.Relevant(density.Warnings) })
            );
        }

        return data.DensityOfParts(property, parts, kelvin);
    }

    private Result<Answer> OfSolid() => Ask(Property.SolidDensity, Physics.StandardKelvin);

    private Result<Answer> OfLiquid(double kelvin)
    {
        if (MeltBorrows)
        {
            // For what has no melting point, the one density that was given is the liquid's.
            return OfSolid().Select(given => plan.Melting is null ? given : given.Warn(Displaced() ?? Borrowed));
        }

        var own = Ask(Property.LiquidDensity, kelvin);
        if (own.TryGet(out var answer, out _))
        {
            return answer.Source == ValueSource.Given
                ? answer
                : plan.Measured.Move(Property.LiquidDensity, answer, kelvin);
        }

        return OfSolid().TryGet(out var solid, out _) ? solid.Warn(Borrowed) : own;
    }

    /// <summary>Names the melt's own density, if it has one, which the one that was given has taken the place of.</summary>
    private Warning? Displaced()
    {
        var kelvin = plan.Melting!.Kelvin;
        if (!Ask(Property.LiquidDensity, kelvin).TryGet(out var own, out _))
        {
            return null;
        }

        var text =
            "The density that was given stands in for the liquid's too, which is "
            + $"{own.Source.Word()} as {own.Value.Text("F0")} kg/m³ at {kelvin.Text()} K.";
        return new(WarningKind.BorrowedDensity, text) { Remedy = Remedy.GiveSolidDensity };
    }

    // The material's range is settled and has its own warnings, so a density must reach wherever that does.
    private Result<Answer> Ask(Property property, double kelvin) =>
        data.ValueInAnyState(property, plan.ConditionsAt(kelvin) with { Extrapolate = true });
}
