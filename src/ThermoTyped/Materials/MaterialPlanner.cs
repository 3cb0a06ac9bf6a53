using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Finds each piece of a material and checks it once, so that the loop need not.</summary>
internal sealed class MaterialPlanner(MaterialPlan plan)
{
    private const double DefaultMeltRange = 500;

    private MaterialOptions Options => plan.Options;

    public static Result<MaterialPlan> Plan(Substance substance, MaterialOptions options)
    {
        var plan = new MaterialPlan(
            substance,
            options with
            {
                Transitions = [.. options.Transitions],
                Methods = [.. options.Methods],
            },
            [],
            [],
            []
        );
        return new MaterialPlanner(plan).Fill() is { } refusal ? refusal : plan;
    }

    private Refusal? Fill()
    {
        var (melting, top) = (Options.MeltingPoint?.Kelvin, Options.MaxTemperature?.Kelvin);
        if (
            (
                Physics.CheckInput(melting ?? 1, "melting point in K")
                ?? Physics.CheckInput(top ?? 1, "highest temperature in K")
                ?? (Options.MushyWidth == 0 ? null : Physics.CheckInput(Options.MushyWidth, "mushy width in K"))
            ) is
            { } refusal
        )
        {
            return refusal;
        }

        if (melting is null)
        {
            var liquid = Options.Solid is null && (Options.Liquid is not null || plan.Substance.IsOrganic);
            return Options.EnthalpyOfMelting is not null
                || Options.MushyWidth > 0
                || (Options.Solid is not null && Options.Liquid is not null)
                    ? new(
                        RefusalKind.MissingInput,
                        "A heat of melting, a mushy width, or both a solid and a liquid need a melting point."
                    )
                : liquid ? AddPhase(Options.Liquid, liquid: true, null, top, 0)
                : AddSolid(top);
        }

        return top <= melting
            ? new(RefusalKind.InvalidValue, "The highest temperature must lie above the melting point.")
            : AddSolid(melting) ?? AddMelt(melting.Value, top);
    }

    private Refusal? AddSolid(double? end)
    {
        var (curve, from, latent) = (Options.Solid, (double?)null, 0.0);
        foreach (var (at, heat, above) in Options.Transitions.OrderBy(transition => transition.Temperature))
        {
            if (
                !(
                    at.Kelvin > (from ?? 0)
                    && at.Kelvin < (end ?? double.MaxValue)
                    && heat.JoulesPerMole is >= 0 and <= double.MaxValue
                )
            )
            {
                return new(
                    RefusalKind.InvalidValue,
                    $"The transition at {at} needs a temperature of its own below the end of the solid, and an enthalpy that is not negative."
                );
            }

            if (AddPhase(curve, liquid: false, from, at.Kelvin, latent) is { } refusal)
            {
                return refusal;
            }

            (curve, from, latent) = (above ?? curve, at.Kelvin, heat.JoulesPerMole);
        }

        return AddPhase(curve, liquid: false, from, end, latent);
    }

    private Refusal? AddMelt(double melting, double? top)
    {
        var latent = Options.EnthalpyOfMelting?.JoulesPerMole;
        if (latent is null)
        {
            if (!Ask(Property.FusionEnthalpy, melting).TryGet(out var fusion, out var unknown))
            {
                return unknown;
            }

            plan.Estimates.Add(fusion);
            latent = fusion.Value;
        }

        var (solid, end) = (
            plan.Stretches.Count - 1,
            top ?? (Options.Liquid is null && !plan.Substance.IsOrganic ? melting + DefaultMeltRange : null)
        );
        return Physics.CheckInput(latent.Value, "enthalpy of melting")
            ?? AddPhase(Options.Liquid, liquid: true, melting, end, latent.Value)
            ?? (
                melting - (Options.MushyWidth / 2) > plan.Stretches[solid].Segment.Min
                && melting + (Options.MushyWidth / 2) < plan.Stretches[solid + 1].Segment.Max
                    ? null
                    : new(
                        RefusalKind.InvalidValue,
                        "The mushy zone reaches past the phases on either side of the melting point. Narrow it."
                    )
            );
    }

    /// <summary>Adds one phase between two temperatures, either of which defaults to the end of its curve.</summary>
    private Refusal? AddPhase(HeatCapacityCurve? measured, bool liquid, double? from, double? to, double latent)
    {
        Property property = liquid ? Property.LiquidHeatCapacity : Property.SolidHeatCapacity;
        var found = measured is { } curve
            ? new EstimatedCurve([curve.Segment], Method.Recommended)
            : Estimator.Curve(property, plan.Substance, Options.MethodFor(property), Options.Extrapolate);
        if (!found.TryGet(out var source, out var refusal))
        {
            return refusal;
        }

        var (first, last, name) = (
            source.Segments[0],
            source.Segments[^1],
            $"the {(measured is null ? "estimated" : "given")} {(liquid ? "liquid" : "solid")}'s curve"
        );
        var (start, end) = (from ?? first.Min, to ?? last.Max);
        if (
            end > last.Max
            && measured is null
            && last.Inside(CurveFunction.HeatCapacity, Math.Min(end, last.Max + 50)) <= 0
        )
        {
            return new(
                RefusalKind.Unphysical,
                $"The estimated heat capacity turns negative near {last.Max.Text("F0")} K, below {end.Text()} K. Use another method or a measured curve."
            );
        }

        if (start < first.Min || end > last.Max || start >= end)
        {
            return Physics.OutOfRange(
                start < first.Min || start >= last.Max ? start : end,
                first.Min,
                last.Max,
                name,
                measured is null && !liquid ? SolidModel.AskToExtrapolate : ""
            );
        }

        Func<double, Estimate?>? estimateAt = measured is null
            ? kelvin => Ask(property, kelvin, source.Method) is { Refusal: null } result ? result.Value : null
            : null;
        foreach (var segment in source.Segments.Where(segment => segment.Max > start && segment.Min < end))
        {
            plan.Stretches.Add(
                new(
                    segment with
                    {
                        Min = Math.Max(start, segment.Min),
                        Max = Math.Min(end, segment.Max),
                    },
                    liquid,
                    latent,
                    estimateAt
                )
            );
            latent = 0;
        }

        if (
            estimateAt?.Invoke(Math.Clamp(Physics.StandardKelvin, start, end)) is { } typical
            && !plan.Estimates.Any(estimate => estimate.Property == property)
        )
        {
            plan.Estimates.Add(typical);
        }

        // A curve that runs away or falls shows it at its hot end.
        plan.Warnings.AddRange(estimateAt?.Invoke(end)?.Warnings ?? []);
        return null;
    }

    private Result<Estimate> Ask(Property property, double kelvin, Method? method = null) =>
        Estimator.Run(
            property,
            plan.Substance,
            new()
            {
                Temperature = Temperature.FromKelvin(kelvin),
                MeltingPoint = Options.MeltingPoint,
                Extrapolate = Options.Extrapolate,
            },
            method ?? Options.MethodFor(property)
        );
}
