using ThermoTyped.Infrastructure;

namespace ThermoTyped.Queries;

/// <summary>Finds the formula and, where a name shows it, the structure to write for an imported substance.</summary>
internal static class SubstanceNames
{
    /// <summary>The name itself if that is a formula of these atoms, and else one that is written from them.</summary>
    public static string FormulaOf(Composition atoms, string name)
    {
        var isOwn =
            name.All(c => char.IsAsciiLetterOrDigit(c) || c is '(' or ')')
            && FormulaReader.Read(name, IonIndex.BuiltIn).TryGet(out var formula, out _)
            && formula is { Phase: StateOfMatter.None, Form: null }
            && new Composition(formula.Atoms, formula.Heavy) == atoms;
        return isOwn ? name : FormulaOf(atoms);
    }

    /// <summary>An organic formula in Hill's order, and any other with its metals first.</summary>
    public static string FormulaOf(Composition atoms)
    {
        var ordered = atoms.LooksOrganic
            ? atoms.Atoms
            : atoms.Atoms.OrderBy(atom => ElectronegativityOf(atom.Element)).ToList();
        return string.Concat(ordered.Select(atom => Write(atom.Element, atom.Count)));
    }

    /// <summary>The molecule that a name such as C2H5OH or "C4H10,isobutane" stands for, if it has these atoms.</summary>
    public static string? SmilesOf(Composition atoms, string name)
    {
        if (!TabulatedSubstance.HasOrganicIsomers(atoms.Counts))
        {
            return null;
        }

        var alias = name.Split([',', ' '], 2)[^1].Trim();
        var named = NameReader.Read(alias) is { Refusal: null, Value: { Kind: MeaningKind.Smiles } meaning }
            ? Substance.FromSmiles(meaning.Text)
            : null;
        var shown =
            named is null && FormulaOf(atoms, name) == name && Substance.TryFromFormula(name, out var formula, out _)
                ? formula.Shown
                : named;
        return shown?.Composition == atoms ? shown.Smiles : null;
    }

    private static double ElectronegativityOf(string symbol) =>
        Elements.Get(symbol is "D" or "T" ? Elements.H : Elements.Find(symbol)).Electronegativity;

    // A full stop could be read as that of an adduct, and a comma cannot.
    private static string Write(string symbol, double count) =>
        count == 1 ? symbol : symbol + count.AsCount().Replace('.', ',');
}
