using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A material's formation enthalpy and absolute entropy at 298.15 K, which turn its H and S into absolute ones.
/// </summary>
internal sealed class StandardState
{
    // The phases at 298.15 K, which the material itself may leave out.
    private readonly MaterialPlan _atRoom;

    private StandardState(MaterialPlan atRoom, Estimate formation, Estimate entropy)
    {
        _atRoom = atRoom;
        Formation = formation;
        Entropy = entropy;
    }

    public Estimate Formation { get; }

    public Estimate Entropy { get; }

    /// <summary>What to add to the material's H, in J/mol.</summary>
    public double EnthalpyShift => Shift(_atRoom, Formation, CurveFunction.Enthalpy);

    /// <summary>What to add to the material's S, in J/(mol K).</summary>
    public double EntropyShift => Shift(_atRoom, Entropy, CurveFunction.Entropy);

    /// <param name="plan">The material.</param>
    /// <param name="needsFormation">False to keep H zero at 298.15 K, as if a formation enthalpy of zero were given.</param>
    public static Result<StandardState> Of(MaterialPlan plan, bool needsFormation)
    {
        if (CheckOrigin(plan, needsFormation) is { } noOrigin)
        {
            return noOrigin;
        }

        var atRoom = plan.Origin?.Bridge ?? plan;
        var found = needsFormation
            ? Find(Property.FormationEnthalpy, atRoom)
            : Property.FormationEnthalpy.GivenEstimate(0, plan.Substance);
        if (!found.TryGet(out var formation, out var refusal))
        {
            return refusal;
        }

        return Find(Property.SolidEntropy, atRoom).Select(entropy => new StandardState(atRoom, formation, entropy));
    }

    /// <summary>The formation enthalpy or the entropy for a plan that holds 298.15 K.</summary>
    public static Result<Estimate> Find(Property property, MaterialPlan atRoom)
    {
        var piece = atRoom.PieceAt(Physics.StandardKelvin);
        if (piece.PortionsAt is null || atRoom.Data.Given[property] is not null)
        {
            return atRoom.Data.Standard(property, [.. atRoom.Phases.Select(phase => phase.State)], piece.State);
        }

        var parts = new List<ComponentAnswer>();
        foreach (var (part, state, moles) in piece.PortionsAt(Physics.StandardKelvin))
        {
            var own = part.Data.Standard(property, [state], state).Select(estimate => estimate.Answer);
            var found = own.Refusal is null ? own : OfDissolved(property, part, atRoom) ?? own;
            if (!found.TryGet(out var value, out var refusal))
            {
                return refusal;
            }

            parts.Add(new(part.Substance, moles, value));
        }

        return property.NewEstimate(IdealMixture.Total(property, atRoom.Data, parts), atRoom.Substance);
    }

    /// <summary>The value of a crystal that has melted or dissolved in its mixture by 298.15 K. It is null for anything else.</summary>
    private static Result<Answer>? OfDissolved(Property property, MaterialPlan part, MaterialPlan mixture)
    {
        // The interval of a solution allows for its heat of solution.
        if (mixture.Data.Parts.IsSolute(part.Substance))
        {
            return OfCrystal(property, part).Select(crystal => crystal.Answer with { State = StateOfMatter.Liquid });
        }

        if (mixture.JointMelting?.HeatOfMeltingAt(Physics.StandardKelvin, part.Substance) is not { } heat)
        {
            return null;
        }

        var rise = property == Property.SolidEntropy ? heat.Times(1 / Physics.StandardKelvin) : heat;
        return OfCrystal(property, part)
            .Select(crystal =>
                crystal.Answer with
                {
                    Value = crystal.Value + rise.Value,
                    Bounds = crystal.Answer.Bounds.Plus(rise.Bounds),
                    Source = ValueSource.Estimated,
                    State = StateOfMatter.Liquid,
                }
            );
    }

    private static Result<Estimate> OfCrystal(Property property, MaterialPlan part) =>
        part.Data.Standard(property, [StateOfMatter.Solid], StateOfMatter.Solid);

    /// <summary>For absolute H and S, it must be clear which state they are counted from.</summary>
    private static Refusal? CheckOrigin(MaterialPlan plan, bool needsFormation)
    {
        if (plan.Origin is not { } origin)
        {
            return null;
        }

        var hasFormation = plan.Data.Given[Property.FormationEnthalpy] is not null;
        var hasEntropy = plan.Data.Given[Property.SolidEntropy] is not null;
        if (origin.IsGiven)
        {
            return hasEntropy && (hasFormation || !needsFormation)
                ? null
                : Refusal.Needs("the formation enthalpy and the entropy of the state that the anchor is counted from");
        }

        // With a melt's curve alone, given values might be the crystal's or the supercooled liquid's.
        var isInDoubt =
            (hasFormation || hasEntropy)
            && plan.Melting is null
            && origin.Bridge?.Phases[0].State != plan.Phases[0].State;
        return origin.Bridge is null || isInDoubt
            ? new(
                RefusalKind.MissingInput,
                $"The range does not hold 298.15 K, and it is not clear how H and S get from there to {origin.Kelvin.Text()} K. "
                    + "Give the phases in between, or a curve with an anchor."
            )
            : null;
    }

    /// <summary>What to add to a plan's H or S, so that it passes through a standard value.</summary>
    public static double Shift(MaterialPlan atRoom, Estimate standard, CurveFunction function)
    {
        if (atRoom.Origin is { IsGiven: true })
        {
            return standard.Value;
        }

        // A given value is of the phase that is stable there. Any other is of its own state, even if that is not.
        var segments = atRoom.WithoutMushyZone();
        var states = atRoom.Segments.Select(piece => piece.State).ToList();
        var stable = new Piecewise(segments).IndexOf(Physics.StandardKelvin);
        var state = standard.IsGiven || atRoom.IsSumOfParts ? states[stable] : standard.Answer.State;
        var index = Math.Clamp(stable, states.IndexOf(state), states.LastIndexOf(state));
        return standard.Value - segments[index].EvaluateUnchecked(function, Physics.StandardKelvin);
    }
}
