namespace ThermoTyped;

/// <summary>
/// A constant entropy of melting for one kind of compound. A rule refuses a compound of another kind.
/// </summary>
internal sealed class RuleOfThumb(string name, RuleRow[] rows) : Method(name, Property.FusionEntropy)
{
    // The kinds of substance, as the column applies_to of rules.csv names them.
    private const string Metal = "metal";
    private const string Organic = "organic";
    private const string Inorganic = "inorganic";
    private const string Spherical = "spherical";

    // One centre and up to six ligands, not counting hydrogen.
    private const int MostAtomsInSphere = 7;

    public static Method[] Rules { get; } =
    [.. RuleRow.All.GroupBy(row => row.Name).Select(rule => new RuleOfThumb(rule.Key, [.. rule]))];

    // Walden's rule is the only method for an organic molecule with atoms that fit no group.
    internal override bool IsAutomatic => Name == "walden";

    private bool CorrectsForShape => Name == "dannenfelser-yalkowsky";

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var kind = KindOf(substance);
        var rule = Array.Find(rows, row =>
            row.AppliesTo == kind || (row.AppliesTo == Spherical && MayBeSpherical(substance))
        );
        if (rule is null)
        {
            var kinds = rows.Select(row => row.AppliesTo).Listed("or");
            return new Refusal(
                RefusalKind.NotCovered,
                $"The rule {Name} is for {kinds} substances, and this one is {kind}."
            );
        }

        var units = rule.AppliesTo == Metal ? substance.Composition.Total : 1;
        List<Contribution> terms = [new(rule.AppliesTo, 1, rule.EntropyJMolK * units)];
        if (CorrectsForShape)
        {
            if (conditions is not { SymmetryNumber: >= 1, Flexibility: >= 1 })
            {
                return Refusal.Needs("the symmetry number and the flexibility number, each 1 or more");
            }

            terms.Add(new("symmetry", 1, -Physics.GasConstant * Math.Log(conditions.SymmetryNumber.Value)));
            terms.Add(new("flexibility", 1, Physics.GasConstant * Math.Log(conditions.Flexibility.Value)));
        }

        var answer = new Answer(terms.Sum(term => term.Value), substance.AtomSplit, terms)
        {
            Accuracy = $"a rule of thumb for {rule.AppliesTo} substances",
        };
        return answer.WarnIf(
            rule.AppliesTo == Spherical,
            WarningKind.UnfamiliarSubstance,
            "This rule holds only for small, nearly spherical molecules, which the formula alone cannot confirm."
        );
    }

    // The calibrations are on compounds, and say nothing of metals.
    internal override ErrorModel? Errors(Property property, Substance substance) =>
        KindOf(substance) == Metal ? null : base.Errors(property, substance);

    internal override string Split(Property property, Substance substance) => substance.AtomSplit;

    private static string KindOf(Substance substance)
    {
        if (substance.Composition.IsAllMetal)
        {
            return Metal;
        }

        return substance.IsOrganic || substance is { Salt: null, Composition.LooksOrganic: true } ? Organic : Inorganic;
    }

    private static bool MayBeSpherical(Substance substance)
    {
        var atoms = substance.Composition;
        if (atoms.Total == 1)
        {
            return true;
        }

        var isIonic =
            atoms.HasMetal || (substance.Salt is { } salt && salt.Parts.Any(term => term.Part.IsPolyatomicCation));
        return !isIonic && atoms.Total - atoms.Counts.CountOf(Elements.H) <= MostAtomsInSphere;
    }
}
