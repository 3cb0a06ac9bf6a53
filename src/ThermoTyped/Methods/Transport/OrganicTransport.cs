namespace ThermoTyped;

/// <summary>
/// The viscosity or the conductivity of an organic liquid: from its heat of vaporization and its volume, which tell how
/// tightly its molecules hold one another, and from its structure.
/// </summary>
/// <param name="property">Either of the two.</param>
internal sealed class OrganicTransport(Property property)
{
    // In K: where liquids were measured, and how far the estimate goes beyond that with a warning.
    private const double ColdestMeasured = 250;
    private const double HottestMeasured = 450;
    private const double Coldest = 200;
    private const double Hottest = 520;

    private readonly bool _isViscosity = property == Property.LiquidViscosity;

    public TermModel Model => _isViscosity ? TermModel.OrganicViscosity : TermModel.OrganicConductivity;

    public Result<Answer> Answer(Substance substance, Conditions conditions) =>
        DesignOf(substance, conditions)
            .Select(design =>
                Model
                    .Answer(design, substance)
                    .WarnIf(
                        conditions.Temperature.Kelvin is < ColdestMeasured or > HottestMeasured,
                        WarningKind.Extrapolated,
                        $"The fit saw the {property.Label} only from {ColdestMeasured.Text()} to {HottestMeasured.Text()} K."
                    )
            );

    public Result<Design> DesignOf(Substance substance, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        if (!Describe(substance.Shown).TryGet(out var molecule, out var refusal))
        {
            return refusal;
        }

        if (!conditions.Extrapolate && !Physics.IsWithin(kelvin, Coldest, Hottest))
        {
            return Physics.OutOfRange(kelvin, Coldest, Hottest, $"the estimated {property.Label}", Remedy.Extrapolate);
        }

        // The hotter a liquid is, the less its viscosity feels its structure.
        var coldness = (Physics.StandardKelvin / kelvin) - 1;
        var felt = _isViscosity ? Math.Pow(1 + coldness, 2) : 1;
        var atoms = substance.Composition;
        var perGroup = _isViscosity ? 1 / Math.Sqrt(atoms.AtomsBesidesHydrogen) : 3 / atoms.Total;

        var design = new Design { Baseline = Math.Log(_isViscosity ? 1e-3 : 0.13), Unmeasured = 1 };

        // Beyond the measurements, the whole of the usual change is in doubt.
        var beyond = Math.Log(kelvin / Math.Clamp(kelvin, ColdestMeasured, HottestMeasured));
        design.AddError(beyond * (_isViscosity ? 3 : 1));
        design.Add("base constant", 1);
        design.Add("slope bend", coldness * coldness);
        foreach (var (name, size) in molecule.Traits)
        {
            design.Add($"base {name}", size * felt);
            design.Add($"slope {name}", size * coldness);
        }

        foreach (var (name, amount) in molecule.Parts)
        {
            design.Add(name.Text, amount * perGroup * felt);
            design.Add($"group-heat {name.Symbol}", name.Kind == "group" ? amount * perGroup * coldness : 0);
        }

        Array.ForEach(molecule.Shape, term => design.Add(term.Name.Text, term.Amount * felt));
        return design;
    }

    /// <summary>Each is near zero for an ordinary solvent. The numbers only place those zeros.</summary>
    private static Trait[] TraitsOf(Substance molecule, double heat, double density)
    {
        var grams = molecule.MolarMass.GramsPerMole;
        var cohesion = Math.Log(heat / 45_000);
        var volume = Math.Log(1000 * grams / density / 130);
        return
        [
            new("one", 1),
            new("cohesion", cohesion),
            new("volume", volume),
            new("mass", Math.Log(grams / 130)),
            new("atoms", Math.Log(molecule.Composition.Total / 20)),
            new("cohesion2", cohesion * cohesion),
            new("cohesion-volume", cohesion * volume),
            new("volume2", volume * volume),
            new("heat", Math.Exp(cohesion) - 1),
            new("heat-per-volume", Math.Exp(cohesion - volume) - 1),
        ];
    }

    private Result<Described> Describe(Substance substance)
    {
        if (substance.Recall<Described>(typeof(Described)) is { } kept)
        {
            return kept;
        }

        if (substance is not { Graph: { } graph, Molecule: { } molecule })
        {
            return substance is { IsOrganic: true, NoSplit: { } noGroups }
                ? noGroups
                : new(
                    RefusalKind.NotCovered,
                    $"The {property.Label} depends on a molecule's bonds. Give it as SMILES, or try its name."
                );
        }

        var largest = TransportRuleRow.Find("largest-molecule")!.Value;
        if (substance.Composition.AtomsBesidesHydrogen > largest)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"The {property.Label} is not estimated above {largest.Text()} atoms besides hydrogen. "
                    + property.HowToGive!
            );
        }

        // These are always estimated, so that a measured molecule is no easier for the fit than a new one.
        if (
            !Estimator
                .Find(Property.VaporizationEnthalpy298, substance, Conditions.Standard, Method.Fitted)
                .TryGet(out var heat, out var refusal)
            || !Estimator
                .Find(Property.LiquidDensity, substance, Conditions.Standard, Method.Fitted)
                .TryGet(out var density, out refusal)
        )
        {
            return refusal;
        }

        var parts = OrganicTerms.Of(molecule, graph, reach: largest);
        var form = MeltingTerms.Of(graph);
        var described = new Described(
            TraitsOf(substance, heat.Value, density.Value),
            Array.FindAll(parts, term => term.Name.Kind != "base"),
            [.. form, .. PackingTerms.Of(molecule, graph, [.. parts, .. form])]
        );
        return substance.Keep(typeof(Described), described);
    }

    /// <summary>What does not depend on the temperature.</summary>
    /// <param name="Traits">Of the liquid.</param>
    /// <param name="Parts">What the molecule is made of, which counts for less in a large one.</param>
    /// <param name="Shape">Of the molecule as a whole.</param>
    private sealed record Described(Trait[] Traits, Term[] Parts, Term[] Shape);
}
