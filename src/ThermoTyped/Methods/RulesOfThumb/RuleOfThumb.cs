namespace ThermoTyped;

/// <summary>A constant entropy of melting for one kind of compound. A rule refuses a compound of another kind.</summary>
internal sealed class RuleOfThumb(string name, RuleRow[] rows) : Method(name, Property.FusionEntropy)
{
    public static Method[] Rules { get; } =
    [.. RuleRow.All.GroupBy(row => row.Name).Select(rule => new RuleOfThumb(rule.Key, [.. rule]))];

    // No other method melts organic molecules.
    internal override bool IsAutomatic => Name == "walden";

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var kinds = Kinds(substance).ToList();
        if (rows.FirstOrDefault(row => kinds.Contains(row.AppliesTo)) is not { } rule)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"The rule {Name} is for {rows.Select(row => row.AppliesTo).Listed("or")} substances, and this one is {kinds[0]}."
            );
        }

        List<Contribution> terms =
        [
            new(rule.AppliesTo, 1, rule.EntropyJMolK * (rule.AppliesTo == "metal" ? substance.Composition.Total : 1)),
        ];
        if (Name == "dannenfelser-yalkowsky")
        {
            if (conditions is not { SymmetryNumber: >= 1 and var symmetry, Flexibility: >= 1 and var flexibility })
            {
                return Conditions.Needs("the symmetry number and the flexibility number, each 1 or more");
            }

            terms.AddRange(
                new("symmetry", 1, -Physics.GasConstant * Math.Log(symmetry)),
                new("flexibility", 1, Physics.GasConstant * Math.Log(flexibility))
            );
        }

        return new Answer(terms.Sum(term => term.Value), substance.AtomSplit, terms)
        {
            Accuracy = $"a rule of thumb for {rule.AppliesTo} substances",
        }.WarnIf(
            rule.AppliesTo == "spherical",
            "This rule holds only for small, nearly spherical molecules, which the formula alone cannot confirm."
        );
    }

    // The calibrations are on compounds, and say nothing of metals.
    internal override ErrorModel? Errors(Property property, Substance substance) =>
        Kinds(substance).First() == "metal" ? null : base.Errors(property, substance);

    internal override string Split(Property property, Substance substance) => substance.AtomSplit;

    private static IEnumerable<string> Kinds(Substance substance)
    {
        var atoms = substance.Composition.Counts;
        var metals = atoms.Count(atom => Elements.Get(atom.Element).IsMetal);
        var organic = substance.IsOrganic || substance is { Salt: null, Composition.LooksOrganic: true };
        yield return metals == atoms.Length ? "metal"
        : organic ? "organic"
        : "inorganic";

        // An atom, or one centre with its ligands.
        if (
            substance.Composition.Total == 1
            || (
                metals == 0
                && substance.Composition.Total - atoms.CountOf(Elements.H) <= 7
                && substance.Salt?.Parts.Any(term => term.Part is { Valence: > 0, Element: null }) != true
            )
        )
        {
            yield return "spherical";
        }
    }
}
