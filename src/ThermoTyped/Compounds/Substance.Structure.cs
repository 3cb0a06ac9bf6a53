namespace ThermoTyped;

// Some formulas show a molecule. The substance stays a formula, and the tables and the recommended method look through it.
public sealed partial class Substance
{
    // The formula as it was written, which a name may replace in Name.
    private string? _writtenFormula;

    /// <summary>The molecule that its formula shows, as CH3COOH and C3H8 do. Otherwise it is this substance.</summary>
    internal Substance Shown
    {
        get => field ??= MayShowMolecule && ShownSmiles() is { } smiles ? AsMolecule(smiles) : this;
        private set;
    }

    /// <summary>What to estimate for it. CCl4 and HCN are estimated from their formulas, whatever those show.</summary>
    internal Substance ForEstimates => Shown is { Molecule: not null, Composition.LooksOrganic: true } ? Shown : this;

    /// <summary>Whether it is estimated as a molecule: from SMILES, from groups or from a formula that shows one.</summary>
    internal bool IsMolecule => IsMixture ? Components.All(part => part.Substance.IsMolecule) : ForEstimates.IsOrganic;

    /// <summary>Its name in a user's table, if only that tells it from others with the same atoms.</summary>
    internal string? Isomer { get; private set; }

    private bool MayShowMolecule =>
        _writtenFormula is not null
        && Isomer is null
        && Composition is { HasMetal: false, Heavy.Any: false, Counts: var atoms }
        && atoms.CountOf(Elements.C) > 0
        && atoms.Any(atom => atom.Element == Elements.H || Elements.Get(atom.Element).Group == 17);

    private string? ShownSmiles()
    {
        var text = _writtenFormula!;
        var withoutState =
            StatedPhase != StateOfMatter.None && text.LastIndexOf('(') is > 0 and var open ? text[..open] : text;

        // C2H5NO2 is glycine's molecular formula as much as it is nitroethane's structure.
        var hasHeteroatom = Composition.Counts.Any(atom => Elements.Get(atom.Element).Symbol is "N" or "O" or "S");
        var isMolecularFormula = hasHeteroatom && IsInHillOrder(withoutState);
        return (isMolecularFormula ? null : CondensedFormula.Read(withoutState))
            ?? OnlyStructure.Of(Composition.Counts);
    }

    /// <summary>Whether it has carbon, hydrogen and then the others by the alphabet, each once.</summary>
    private bool IsInHillOrder(string formula)
    {
        var symbols = Composition
            .Counts.Select(atom => Elements.Get(atom.Element).Symbol)
            .OrderBy(symbol => symbol != "C")
            .ThenBy(symbol => symbol != "H")
            .ThenBy(symbol => symbol, StringComparer.Ordinal);
        return formula.Where(c => char.IsLetter(c) || c == '(').SequenceEqual(string.Concat(symbols));
    }

    private Substance AsMolecule(string smiles)
    {
        var molecule = ReadSmiles(smiles).Value;
        if (molecule.Composition != Composition)
        {
            return this;
        }

        molecule.Name = Name;
        molecule.StatedPhase = StatedPhase;
        molecule.ReadingWarnings = ReadingWarnings;
        return molecule;
    }
}
