namespace ThermoTyped.Queries;

/// <summary>Which other methods' values to show beside each answer.</summary>
internal enum Compare
{
    None,

    /// <summary>The papers', where there is just one answer for each property to put them beside.</summary>
    Papers,

    All,
}

/// <summary>Every property of one substance that the inputs allow.</summary>
internal sealed record EstimateQuery(Substance Substance, Conditions Conditions)
{
    public Conditions Conditions { get; } = Conditions.For(Substance);

    public List<double> Kelvins { get; init; } = [Physics.StandardKelvin];

    /// <summary>Empty to leave the choice to the inputs.</summary>
    public List<Property> Properties { get; init; } = [];

    /// <summary>Empty for the recommended one.</summary>
    public List<Method> Methods { get; init; } = [];

    public Compare Compare { get; init; }

    private bool LeavesEveryChoice => Properties.Count == 0 && Methods.Count == 0;

    /// <summary>
    /// Whether the conditions hold a measured enthalpy, which can be moved to 298.15 K with no compound.
    /// </summary>
    public static bool HasEnthalpy(Conditions given) =>
        (given.FusionEnthalpy ?? given.VaporizationEnthalpy ?? given.SublimationEnthalpy) is not null;

    public EstimateReport Run()
    {
        // What the user came for is wanted. Whatever else needs no input is offered, if it can be had.
        var wanted = Properties.Count > 0 ? Properties : [.. Property.All.Where(IsWanted)];
        var tried =
            Properties.Count > 0
                ? Properties
                : Property.All.Where(property => wanted.Contains(property) || property.RequiredInputs.Length == 0);
        var findings = tried.SelectMany(Find).ToList();
        if (findings.Exists(finding => finding.Estimate is not null))
        {
            findings.RemoveAll(finding => !wanted.Contains(finding.Property) && IsMereGap(finding.Refusal));
        }

        // Refusals of what the user came for say enough. Only if there are none do the others matter.
        var refused = findings.FindAll(finding => finding.Refusal is not null);
        var refusedAndWanted = refused.FindAll(finding => wanted.Contains(finding.Property));
        return new(
            Substance,
            findings,
            refusedAndWanted.Count > 0 ? refusedAndWanted : refused,
            LeavesEveryChoice ? [.. Hints()] : []
        );
    }

    // A result that cannot be true is worth telling even to someone who did not ask for it.
    private static bool IsMereGap(Refusal? refusal) => refusal is { Kind: not RefusalKind.Unphysical };

    /// <summary>
    /// Whether the inputs show that the user came for this property, so that a refusal of it is an error.
    /// </summary>
    private bool IsWanted(Property property)
    {
        if (property.TemperatureDependence == TemperatureDependence.None)
        {
            return property.IsImpliedBy(Conditions);
        }

        // What depends on temperature is wanted by default, unless other inputs were given and no temperature.
        var cameForOthers =
            Kelvins is [Physics.StandardKelvin] && (Conditions.BoilingPoint is not null || HasEnthalpy(Conditions));
        var isLikelyState =
            property.State == StateOfMatter.Liquid
                ? Substance.IsOrganic || Conditions.MeltingPoint is not null
                : !Substance.IsOrganic;
        return isLikelyState && !cameForOthers;
    }

    private IEnumerable<Finding> Find(Property property)
    {
        if (!property.VariesWithTemperature(Substance.IsOrganic))
        {
            return FindAt(property, kelvin: null);
        }

        // A solid above its melting point is shown only to those who ask for it by name.
        // A melting point that is no temperature hides nothing, so that it is refused.
        var hidesMelted = LeavesEveryChoice && Conditions.MeltingPoint?.Kelvin > 0;
        var kelvins = Kelvins.Where(kelvin => !(hidesMelted && property.IsOfMeltedSolid(At(kelvin))));
        return kelvins.SelectMany(kelvin => FindAt(property, kelvin));
    }

    private IEnumerable<Finding> FindAt(Property property, double? kelvin)
    {
        // A method that lacks the property is asked only if the property was named too, so that it says so.
        var methods =
            Methods.Count == 0
                ? [Method.Recommended]
                : Methods.FindAll(method => Properties.Count > 0 || method.Offers(property));
        var findings = methods.ConvertAll(Ask);
        if (findings.Exists(finding => finding.Estimate is not null))
        {
            findings.AddRange(ComparedMethods().Select(Ask).Where(finding => finding.Estimate is not null));
        }

        return findings.DistinctBy(finding => finding.Estimate?.Method ?? finding.Refusal!.Message);

        Finding Ask(Method method)
        {
            Estimator.TryEstimate(
                property,
                Substance,
                out var estimate,
                out var refusal,
                At(kelvin ?? Physics.StandardKelvin),
                method
            );
            return new(property, kelvin, estimate, refusal);
        }
    }

    private Conditions At(double kelvin) => Conditions with { Temperature = Temperature.FromKelvin(kelvin) };

    private IEnumerable<Method> ComparedMethods() =>
        Compare switch
        {
            Compare.All => Method.All,
            Compare.Papers when Methods.Count == 0 && Kelvins.Count == 1 =>
            [
                Mostafa.Method,
                Williams.Method,
                Missenard.Method,
            ],
            _ => [],
        };

    private IEnumerable<Hint> Hints()
    {
        if (Conditions.MeltingPoint is null && Substance != Substance.Unspecified)
        {
            yield return new("{0} gives the enthalpy of melting.", Field.MeltingPoint);
        }

        var isKnownGas =
            !Substance.IsMixture && Stolevik.TryHeatCapacity(Substance.Composition, Temperature.Standard, out _, out _);
        if (Conditions.BoilingPoint is null && isKnownGas)
        {
            yield return new("{0} gives the entropy and Cp of the gas.", Field.BoilingPoint);
        }

        if (Substance.IsOrganic && (Conditions.FusionEnthalpy is null || Conditions.VaporizationEnthalpy is null))
        {
            yield return new(
                "{0} with {1} gives the fusion enthalpy at 298.15 K; add {2} for sublimation.",
                Field.MeltingPoint,
                Field.FusionEnthalpy,
                Field.VaporizationEnthalpy
            );
        }
    }
}
