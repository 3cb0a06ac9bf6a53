namespace ThermoTyped.Chemistry;

/// <summary>One species of an equation, with its coefficient.</summary>
/// <param name="Written">As it was written.</param>
/// <param name="Atoms">With D and T apart from H.</param>
/// <param name="Identity">The same for two terms of one substance in one state, however each is named.</param>
internal sealed record EquationTerm(WrittenTerm Written, AtomCount[] Atoms, string Identity)
{
    public double Coefficient { get; init; } = Written.Coefficient ?? 1;

    /// <summary>Its formula as it was read, unless it is a molecule's name.</summary>
    public Formula? Formula { get; init; }

    public bool IsProduct => Written.IsProduct;

    /// <summary>Negative for a reactant.</summary>
    public double Signed => IsProduct ? Coefficient : -Coefficient;

    public static Result<EquationTerm> Read(WrittenTerm written, IonIndex index)
    {
        var term = CompoundText
            .Read(written.Species, index, findsRival: false)
            .Then(reading => reading.Name is { } name ? Named(written, name, index) : Of(written, reading.Formula));
        return term.Refusal is { } refusal
            ? refusal.InContext(
                $"In the species {written.Species.Quoted()}: ",
                written.Position + (refusal.Position ?? 0)
            )
            : term;
    }

    /// <summary>As in "2 H2O".</summary>
    public static string Write(double coefficient, string species) =>
        coefficient == 1 ? species : $"{Fraction.Near(coefficient)} {species}";

    private static Result<EquationTerm> Named(WrittenTerm written, Meaning name, IonIndex index) =>
        name.Kind switch
        {
            _ when name.Sheet is not null => new Refusal(
                RefusalKind.NotCovered,
                "This material has no formula, and so cannot react."
            ),
            MeaningKind.Mixture => new Refusal(
                RefusalKind.NotCovered,
                $"This is a mixture, {name.Text}. Write each of its components as a term of its own."
            ),
            MeaningKind.Smiles => SmilesReader
                .Read(name.Text)
                .Select(graph => new EquationTerm(
                    written,
                    graph.Heavy.ApplyTo(graph.Composition()),
                    $"{name.Text} {name.Phase}"
                )),
            _ => FormulaReader
                .Read(name.Text, index)
                .Then(formula =>
                    Of(
                        written,
                        formula with
                        {
                            Form = name.Form ?? name.Isomer,
                            Phase = name.Phase == StateOfMatter.None ? formula.Phase : name.Phase,
                        }
                    )
                ),
        };

    private static Result<EquationTerm> Of(WrittenTerm written, Formula formula)
    {
        var atoms = Elements.Sorted(formula.Heavy.ApplyTo(formula.Atoms), (first, second) =>
            first.Number - second.Number
        );

        // Isomers share their atoms, so an organic formula is the same species only as it is written.
        var content = Infrastructure.TabulatedSubstance.HasOrganicIsomers(atoms)
            ? written.Species
            : Infrastructure.TabulatedSubstance.KeyOfMolecule(atoms);
        return new EquationTerm(written, atoms, $"{content} {formula.Phase} {formula.Form}") { Formula = formula };
    }
}
