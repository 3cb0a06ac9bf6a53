namespace ThermoTyped;

/// <summary>
/// What the <see cref="Estimator"/> is asked about: a salt, a molecule, bare atoms, or an ideal mixture of these.
/// Salts, molecules, compositions and expressions convert to it. The caller always says whether text is a formula or SMILES, since CO is both.
/// </summary>
public sealed class Substance
{
    private const int RivalMargin = 5;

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
    public IReadOnlyList<(Substance Substance, double MoleFraction)> Components { get => field ??= [(this, 1)]; private init; }

    /// <summary>Its ions, else its groups, else its atoms.</summary>
    public string Split => field ??= IsMixture ? string.Join("; ", Components.Select(part => $"{part.MoleFraction.Text("G4")} x ({part.Substance.Split})"))
        : (Salt?.Parts ?? Molecule?.Parts) is { } terms ? SplitNotation.Write(terms) : AtomSplit;

    /// <summary>Whether it was given as SMILES or groups, or is a mixture of such.</summary>
    public bool IsOrganic { get; private init; }

    internal string AtomSplit => string.Join(" ", Composition.Counts.Select(atom => $"{Elements.Get(atom.Element).Symbol}:{atom.Count.Exact()}"));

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
    public static implicit operator Substance(Salt salt) => new(salt.Formula, salt.Composition) { Salt = salt, Slip = PartList.Of(salt).Check() };

    /// <summary>The molecule as a substance.</summary>
    public static implicit operator Substance(Molecule molecule) =>
        new(molecule.Composition.ToString(), molecule.Composition) { Molecule = molecule, IsOrganic = true, Slip = PartList.Of(molecule).Check() };

    /// <summary>The atoms as a substance, split into ions where they can be.</summary>
    public static implicit operator Substance(Composition composition)
    {
        ArgumentNullException.ThrowIfNull(composition);
        return FormulaReader.Read(composition.ToString().Replace('.', ','), IonIndex.BuiltIn).Select(formula => Of(composition.ToString(), formula, [], null)).Value;
    }

    /// <summary>Reads a formula. Unlike <see cref="Salt.Parse(string)"/>, it accepts alloys and mends letter case, with a warning.</summary>
    /// <exception cref="RefusalException">The text does not parse.</exception>
    public static Substance FromFormula(string formula, Catalogue? catalogue = null) => ReadFormula(formula, Catalogue.IndexOf(catalogue)).Value;

    /// <summary>Reads a formula, or gives the reason why it cannot.</summary>
    public static bool TryFromFormula(string? formula, [NotNullWhen(true)] out Substance? substance, [NotNullWhen(false)] out Refusal? refusal, Catalogue? catalogue = null) =>
        ReadFormula(formula, Catalogue.IndexOf(catalogue)).TryGet(out substance, out refusal);

    /// <summary>Reads OpenSMILES. Atoms that fit no group leave it a bare composition.</summary>
    /// <exception cref="RefusalException">The text does not parse, or is no neutral molecule.</exception>
    public static Substance FromSmiles(string smiles) => ReadSmiles(smiles).Value;

    /// <summary>Reads OpenSMILES, or gives the reason why it cannot.</summary>
    public static bool TryFromSmiles(string? smiles, [NotNullWhen(true)] out Substance? substance, [NotNullWhen(false)] out Refusal? refusal) =>
        ReadSmiles(smiles).TryGet(out substance, out refusal);

    /// <summary>Reads an explicit split into ions (<c>Ca+2:1 Al+3:2 O-2:4</c>) or groups (<c>CH3:2 CH2:4</c>).</summary>
    /// <exception cref="RefusalException">The text does not parse, or its charges or bonds do not add up.</exception>
    public static Substance FromSplit(string split, bool allowUnbalanced = false, Catalogue? catalogue = null) => ReadSplit(split, allowUnbalanced, Catalogue.IndexOf(catalogue)).Value;

    /// <summary>Reads an explicit split, or gives the reason why it cannot.</summary>
    public static bool TryFromSplit(
        string? split, [NotNullWhen(true)] out Substance? substance, [NotNullWhen(false)] out Refusal? refusal, bool allowUnbalanced = false, Catalogue? catalogue = null) =>
        ReadSplit(split, allowUnbalanced, Catalogue.IndexOf(catalogue)).TryGet(out substance, out refusal);

    /// <summary>An ideal mixture. The shares may be fractions, percentages or amounts: only their ratios count.</summary>
    /// <exception cref="RefusalException">A share is not positive, or there are no components.</exception>
    public static Substance Mix(MixtureBasis basis, params IEnumerable<(Substance Substance, double Share)> components) => Blend(basis, [.. components]).Value;

    /// <summary>An ideal mixture, or the reason why there is none.</summary>
    public static bool TryMix(MixtureBasis basis, IEnumerable<(Substance Substance, double Share)> components, [NotNullWhen(true)] out Substance? mixture, [NotNullWhen(false)] out Refusal? refusal) =>
        Blend(basis, [.. components]).TryGet(out mixture, out refusal);

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal static Substance Of(PartList list) =>
        list.Terms[0].Part.Pattern is null ? ThermoTyped.Salt.Build(list, allowUnbalanced: true).Value : ThermoTyped.Molecule.Build(list).Value;

    internal Refusal? Check(Property property) => property.IsAdjustment || (property.IsOfGas && Composition.Counts.Length > 0) ? null
        : Slip ?? (Phase == StatedPhase.Gas ? new(RefusalKind.NotCovered, $"The formula is marked as a gas, and the {property.Label} is of a condensed phase.") : null);

    internal IEnumerable<string> WarningsFor(Property property)
    {
        var otherPhase = Phase == StatedPhase.Solid ? property == Property.LiquidHeatCapacity || property.IsOfGas
            : Phase == StatedPhase.Liquid && (property == Property.SolidHeatCapacity || property == Property.SolidEntropy || property == Property.FormationEnthalpy || property.IsOfGas);
        string?[] warnings =
        [
            .. Notes,
            property.IsOfGas ? null : Rival,
            Composition.Heavy.Any ? "Hydrogen's values were used for D and T; only the molar mass is theirs." : null,
            Salt is { NetCharge: not 0 and var charge } ? $"The split is not charge-balanced: its net charge is {charge.Signed()}." : null,
            otherPhase ? $"The formula is marked as a {(Phase == StatedPhase.Solid ? "solid" : "liquid")}, but this is the {property.Label}." : null,
        ];
        return warnings.OfType<string>();
    }

    private static Substance Of(string name, Formula formula, string[] notes, string? rival) => new(name, new(formula.Atoms, formula.Heavy))
    {
        Salt = formula.Ions is null ? null : ThermoTyped.Salt.AsGiven(formula.Ions, formula.Heavy),
        NoSplit = formula.Unsplit?.Reason,
        Slip = formula.Unsplit is { LooksMistyped: true } ? formula.Unsplit.Reason : null,
        Phase = formula.Phase,
        Notes = notes,
        Rival = rival,
    };

    private static Result<Substance> ReadFormula(string? text, IonIndex index)
    {
        if (text is not null && SplitNotation.Matches(text))
        {
            return SplitNotation.ReadIons(text, index, allowUnbalanced: false).Select(split => Of(text.Trim(), split, [], null));
        }

        if (!FormulaSlips.Read(text, index, mendCase: true, out var mended).TryGet(out var formula, out var refusal))
        {
            return refusal;
        }

        var name = (mended ?? text!).Trim();
        var organic = formula.Atoms is var atoms && atoms.CountOf(Elements.C) > 0 && atoms.CountOf(Elements.H) > 0 && !atoms.Any(atom => Elements.Get(atom.Element).IsMetal);
        string?[] notes =
        [
            mended is null ? null : $"Read as {name}, the only neutral reading of these letters. If the case was meant, write every count, as in Ca1Co3.",
            formula.HadLookAlikes ? "Cyrillic or Greek look-alike letters were read as Latin." : null,
            organic ? "If this is an organic compound, give it as SMILES: a formula is estimated as an inorganic one." : null,
        ];
        var rival = FormulaReader.Alternatives(name, index, RivalMargin).Find(other => DifferInAState(formula.Ions!, other)) is { } other
            ? $"The split {SplitNotation.Write(other)} is about as plausible. State oxidation states, as in Fe(III)2O3, to choose." : null;
        return Of(name, formula, [.. notes.OfType<string>()], rival);
    }

    // A split that only cuts the same anions another way is no rival worth a warning.
    private static bool DifferInAState(PartCount[] best, PartCount[] other) =>
        other.Any(term => term.Part.Element is { } element && best.Any(ours => ours.Part.Element == element) && !best.Any(ours => ours.Part.Key == term.Part.Key));

    private static Result<Substance> ReadSmiles(string? text) => SmilesReader.Read(text).Select(graph =>
    {
        GroupIndex.Assign(graph).TryGet(out var matches, out var refusal);
        return new Substance(text!.Trim(), new(graph.Composition(), graph.Heavy))
        {
            Molecule = matches is null ? null : new([.. GroupIndex.Count(matches)], graph.Heavy),
            Matches = matches ?? [],
            Graph = graph,
            NoSplit = refusal,
            IsOrganic = true,
        };
    });

    // No ion shares a symbol with a group, bar the neutral metals and ligands, so the first term tells which is meant.
    private static Result<Substance> ReadSplit(string? text, bool allowUnbalanced, IonIndex index) =>
        Limits.CheckText(text, "split") ?? (GroupIndex.Find(text!.TrimStart().Split(':')[0]).Refusal is null
            ? SplitNotation.Read(text, GroupIndex.Find).Then<Substance>(groups => Skeleton.Of(groups) is { Closes: false } open ? open.Refusal : (Substance)new Molecule([.. groups], default))
            : SplitNotation.ReadIons(text, index, allowUnbalanced).Select(formula => Of(new Salt(formula.Ions!, formula.Heavy).Formula, formula, [], null)));

    private static Result<Substance> Blend(MixtureBasis basis, (Substance Substance, double Share)[] given)
    {
        if ((given.Length == 0 ? Conditions.Needs("at least one component") : given.Select(part => Physics.CheckInput(part.Share, $"share of {part.Substance}")
            ?? (part.Substance.Composition.Counts.Length == 0 ? part.Substance.Slip : null)).FirstOrDefault(refusal => refusal is not null)) is { } refusal)
        {
            return refusal;
        }

        var moles = given.SelectMany(part => part.Substance.Components.Select(inner =>
            (inner.Substance, Moles: inner.MoleFraction * part.Share / (basis == MixtureBasis.Mass ? part.Substance.MolarMass.GramsPerMole : 1)))).ToList();
        var parts = moles.Select(part => (part.Substance, MoleFraction: part.Moles / moles.Sum(other => other.Moles))).ToList();
        var atoms = Elements.Merge(parts.SelectMany(part => part.Substance.Composition.Counts.Select(atom => atom with { Count = atom.Count * part.MoleFraction })));
        var heavy = new HeavyHydrogen(parts.Sum(part => part.MoleFraction * part.Substance.Composition.Heavy.Deuterium), parts.Sum(part => part.MoleFraction * part.Substance.Composition.Heavy.Tritium));
        return parts.Count == 1 ? parts[0].Substance
            : new Substance(string.Join("-", parts.Select(part => part.Substance.Name)), new(atoms, heavy)) { Components = parts, IsOrganic = parts.All(part => part.Substance.IsOrganic) };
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
