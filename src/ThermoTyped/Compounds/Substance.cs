namespace ThermoTyped;

/// <summary>
/// What the <see cref="Estimator"/> is asked about: a salt, a molecule, bare atoms, or an ideal mixture of these.
/// Salts, molecules, compositions and expressions convert to it. The caller always says whether text is a formula or SMILES, since CO is both.
/// </summary>
public sealed partial class Substance
{
    private Substance(string name, Composition composition) => (Name, Composition) = (name, composition);

    /// <summary>No compound, for moving an enthalpy between temperatures when both heat capacities are given.</summary>
    public static Substance Unspecified { get; } = new("", new([], default)) { Slip = Conditions.Needs("a compound") };

    /// <summary>The text that it was read from, or else its formula.</summary>
    public string Name { get; }

    /// <summary>The atoms of one formula unit, or of one mole of a mixture.</summary>
    public Composition Composition { get; }

    /// <summary>The mass of a mole of it.</summary>
    public MolarMass MolarMass => Composition.MolarMass;

    /// <summary>Its ions, if it has a split into them.</summary>
    public Salt? Salt { get; private init; }

    /// <summary>Its groups, if it has a split into them.</summary>
    public Molecule? Molecule { get; private init; }

    /// <summary>A mixture's pure components. A pure substance is its own one component.</summary>
    public IReadOnlyList<(Substance Substance, double MoleFraction)> Components
    {
        get => field ??= [(this, 1)];
        private init;
    }

    /// <summary>Its ions, else its groups, else its atoms.</summary>
    public string Split =>
        field ??=
            IsMixture
                ? string.Join(
                    "; ",
                    Components.Select(part => $"{part.MoleFraction.Text("G4")} x ({part.Substance.Split})")
                )
            : (Salt?.Parts ?? Molecule?.Parts) is { } terms ? SplitNotation.Write(terms)
            : AtomSplit;

    /// <summary>Whether it was given as SMILES or groups, or is a mixture of such.</summary>
    public bool IsOrganic { get; private init; }

    internal string AtomSplit =>
        string.Join(
            " ",
            Composition.Counts.Select(atom => $"{Elements.Get(atom.Element).Symbol}:{atom.Count.Exact()}")
        );

    internal bool IsMixture => Components.Count > 1;

    /// <summary>Why there is no split, if there is none.</summary>
    internal Refusal? NoSplit { get; private init; }

    /// <summary>Set for atoms that look like a mistyped salt, which no method may estimate from its atoms.</summary>
    internal Refusal? Slip { get; private init; }

    /// <summary>Where each group stands in the SMILES.</summary>
    internal List<GroupMatch> Matches { get; private init; } = [];

    /// <summary>The bonds, if it came from SMILES.</summary>
    internal MolecularGraph? Graph { get; private init; }

    /// <summary>The last fitted table's sum, which is dear to form and is the same at every temperature.</summary>
    internal FittedSum? LastSum { get; set; }

    private StatedPhase Phase { get; init; }

    private string[] Notes { get; init; } = [];

    private string? Rival { get; init; }

    /// <summary>The salt as a substance.</summary>
    public static implicit operator Substance(Salt salt) =>
        new(salt.Formula, salt.Composition) { Salt = salt, Slip = PartList.Of(salt).Check() };

    /// <summary>The molecule as a substance.</summary>
    public static implicit operator Substance(Molecule molecule) =>
        new(molecule.Composition.ToString(), molecule.Composition)
        {
            Molecule = molecule,
            IsOrganic = true,
            Slip = PartList.Of(molecule).Check(),
        };

    /// <summary>The atoms as a substance, split into ions where they can be.</summary>
    public static implicit operator Substance(Composition composition)
    {
        ArgumentNullException.ThrowIfNull(composition);

        // In brackets and with decimal commas, no count can be taken for an adduct's.
        var text = string.Concat(
            composition.Atoms.Select(atom => $"({atom.Element}){atom.Count.Text("0.############").Replace('.', ',')}")
        );
        return FormulaReader.Read(text, IonIndex.BuiltIn).TryGet(out var formula, out var refusal)
            ? Of(composition.ToString(), formula, [], null)
            : new(composition.ToString(), composition) { NoSplit = refusal, Slip = refusal };
    }

    /// <summary>Reads a formula. Unlike <see cref="Salt.Parse(string)"/>, it accepts alloys and mends letter case, with a warning.</summary>
    /// <exception cref="RefusalException">The text does not parse.</exception>
    public static Substance FromFormula(string formula, Catalogue? catalogue = null) =>
        ReadFormula(formula, Catalogue.IndexOf(catalogue)).Value;

    /// <summary>Reads a formula, or gives the reason why it cannot.</summary>
    public static bool TryFromFormula(
        string? formula,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out Refusal? refusal,
        Catalogue? catalogue = null
    ) => ReadFormula(formula, Catalogue.IndexOf(catalogue)).TryGet(out substance, out refusal);

    /// <summary>Reads OpenSMILES. Atoms that fit no group leave it a bare composition.</summary>
    /// <exception cref="RefusalException">The text does not parse, or is no neutral molecule.</exception>
    public static Substance FromSmiles(string smiles) => ReadSmiles(smiles).Value;

    /// <summary>Reads OpenSMILES, or gives the reason why it cannot.</summary>
    public static bool TryFromSmiles(
        string? smiles,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out Refusal? refusal
    ) => ReadSmiles(smiles).TryGet(out substance, out refusal);

    /// <summary>Reads an explicit split into ions (<c>Ca+2:1 Al+3:2 O-2:4</c>) or groups (<c>CH3:2 CH2:4</c>).</summary>
    /// <exception cref="RefusalException">The text does not parse, or its charges or bonds do not add up.</exception>
    public static Substance FromSplit(string split, bool allowUnbalanced = false, Catalogue? catalogue = null) =>
        ReadSplit(split, allowUnbalanced, Catalogue.IndexOf(catalogue)).Value;

    /// <summary>Reads an explicit split, or gives the reason why it cannot.</summary>
    public static bool TryFromSplit(
        string? split,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out Refusal? refusal,
        bool allowUnbalanced = false,
        Catalogue? catalogue = null
    ) => ReadSplit(split, allowUnbalanced, Catalogue.IndexOf(catalogue)).TryGet(out substance, out refusal);

    /// <summary>An ideal mixture. The shares may be fractions, percentages or amounts: only their ratios count.</summary>
    /// <exception cref="RefusalException">A share is not positive, or there are no components.</exception>
    public static Substance Mix(
        MixtureBasis basis,
        params IEnumerable<(Substance Substance, double Share)> components
    ) => Blend(basis, [.. components]).Value;

    /// <summary>An ideal mixture, or the reason why there is none.</summary>
    public static bool TryMix(
        MixtureBasis basis,
        IEnumerable<(Substance Substance, double Share)> components,
        [NotNullWhen(true)] out Substance? mixture,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Blend(basis, [.. components]).TryGet(out mixture, out refusal);

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal static Substance Of(PartList list) =>
        list.Terms[0].Part.Pattern is null
            ? ThermoTyped.Salt.Build(list, allowUnbalanced: true).Value
            : ThermoTyped.Molecule.Build(list).Value;

    internal Refusal? Check(Property property) =>
        property.IsAdjustment || (property.IsOfGas && Composition.Counts.Length > 0)
            ? null
            : Slip
                ?? (
                    Phase == StatedPhase.Gas
                        ? new(
                            RefusalKind.NotCovered,
                            $"The formula is marked as a gas, and the {property.Label} is of a condensed phase."
                        )
                        : null
                );

    internal IEnumerable<string> WarningsFor(Property property)
    {
        var otherPhase =
            Phase == StatedPhase.Solid
                ? property == Property.LiquidHeatCapacity || property.IsOfGas
                : Phase == StatedPhase.Liquid
                    && (
                        property == Property.SolidHeatCapacity
                        || property == Property.SolidEntropy
                        || property == Property.FormationEnthalpy
                        || property.IsOfGas
                    );
        string?[] warnings =
        [
            .. Notes,
            property.IsOfGas ? null : Rival,
            Composition.Heavy.Any ? "Hydrogen's values were used for D and T; only the molar mass is theirs." : null,
            Salt is { NetCharge: not 0 and var charge }
                ? $"The split is not charge-balanced: its net charge is {charge.Signed()}."
                : null,
            otherPhase
                ? $"The formula is marked as a {(Phase == StatedPhase.Solid ? "solid" : "liquid")}, but this is the {property.Label}."
                : null,
        ];
        return warnings.OfType<string>();
    }

    private static Result<Substance> Blend(MixtureBasis basis, (Substance Substance, double Share)[] given)
    {
        if (
            (
                given.Length == 0
                    ? Conditions.Needs("at least one component")
                    : given
                        .Select(part =>
                            Physics.CheckInput(part.Share, $"share of {part.Substance}")
                            ?? (part.Substance.Composition.Counts.Length == 0 ? part.Substance.Slip : null)
                        )
                        .FirstOrDefault(refusal => refusal is not null)
            ) is
            { } refusal
        )
        {
            return refusal;
        }

        var moles = given
            .SelectMany(part =>
                part.Substance.Components.Select(inner =>
                    (
                        inner.Substance,
                        Moles: inner.MoleFraction
                            * part.Share
                            / (basis == MixtureBasis.Mass ? part.Substance.MolarMass.GramsPerMole : 1)
                    )
                )
            )
            .ToList();
        var parts = moles
            .Select(part => (part.Substance, MoleFraction: part.Moles / moles.Sum(other => other.Moles)))
            .ToList();
        var atoms = Elements.Merge(
            parts.SelectMany(part =>
                part.Substance.Composition.Counts.Select(atom => atom with { Count = atom.Count * part.MoleFraction })
            )
        );
        var heavy = new HeavyHydrogen(
            parts.Sum(part => part.MoleFraction * part.Substance.Composition.Heavy.Deuterium),
            parts.Sum(part => part.MoleFraction * part.Substance.Composition.Heavy.Tritium)
        );
        return parts.Count == 1
            ? parts[0].Substance
            : new Substance(string.Join("-", parts.Select(part => part.Substance.Name)), new(atoms, heavy))
            {
                Components = parts,
                IsOrganic = parts.All(part => part.Substance.IsOrganic),
            };
    }
}

/// <summary>What a mixture's shares measure.</summary>
public enum MixtureBasis
{
    /// <summary>Moles of formula units.</summary>
    Moles,

    /// <summary>Mass.</summary>
    Mass,
}
