using System.Text.Json.Serialization;

namespace ThermoTyped;

/// <summary>
/// What the <see cref="Estimator"/> is asked about: a salt, a molecule, bare atoms, or an ideal mixture of these.
/// Salts, molecules, compositions and expressions convert to it. The caller always says whether text is a formula or
/// SMILES, since CO is both.
/// </summary>
[JsonConverter(typeof(CompoundJsonConverter))]
public sealed partial class Substance
{
    // Null for a salt or a molecule whose formula has not been written yet.
    private string? _name;

    private Substance(string? name, Composition composition)
    {
        _name = name;
        Composition = composition;
    }

    /// <summary>No compound, for moving an enthalpy between temperatures when both heat capacities are given.</summary>
    public static Substance Unspecified { get; } =
        new("", new([], default)) { InputError = Refusal.Needs("a compound") };

    /// <summary>The text that it was read from, or else its formula.</summary>
    public string Name
    {
        get => _name ??= Salt?.Formula ?? Composition.ToString();
        private set => _name = value;
    }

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
        private set
        {
            field = value;
            IsMixture = value.Count > 1;
        }
    }

    /// <summary>Its ions, else its groups, else its atoms.</summary>
    public string Split => field ??= WriteSplit();

    /// <summary>Whether it was given as SMILES or groups, or is a mixture of such.</summary>
    public bool IsOrganic { get; private init; }

    internal string AtomSplit =>
        string.Join(
            " ",
            Composition.Counts.Select(atom => $"{Elements.Get(atom.Element).Symbol}:{atom.Count.Exact()}")
        );

    internal bool IsMixture { get; private set; }

    /// <summary>Its ions or its groups, if it has either.</summary>
    internal PartCount[]? Parts => Salt?.Parts ?? Molecule?.Parts;

    /// <summary>
    /// A key that every spelling and multiple of a compound shares: a molecule's groups, or else each element's share
    /// of the atoms.
    /// </summary>
    internal string Identity => field ??= WriteIdentity();

    /// <summary>Why there is no split, if there is none.</summary>
    internal Refusal? NoSplit { get; private init; }

    /// <summary>
    /// Why no method may estimate it, not even from its atoms, as when it looks like a mistyped salt. Null for most.
    /// </summary>
    internal Refusal? InputError { get; private init; }

    /// <summary>Where each group stands in the SMILES.</summary>
    internal IReadOnlyList<GroupMatch> Matches { get; private init; } = [];

    /// <summary>The bonds, if it came from SMILES.</summary>
    internal MolecularGraph? Graph { get; private init; }

    /// <summary>The text of those bonds, which a name replaces in <see cref="Name"/>.</summary>
    internal string? Smiles { get; private init; }

    /// <summary>What a suffix such as (s) said.</summary>
    internal StateOfMatter StatedPhase { get; private set; }

    /// <summary>The crystal form that its text or name singles out, such as γ or diamond.</summary>
    internal string? StatedForm { get; private set; }

    /// <summary>Whether it stands for a metal's share of an alloy, and not for the pure metal.</summary>
    internal bool IsAlloyed { get; private set; }

    /// <summary>Warnings of its split, which matter to an estimate and not to a tabulated value.</summary>
    internal Warning[] SplitWarnings { get; private init; } = [];

    /// <summary>What the reader mended or doubted. Every estimate repeats them.</summary>
    internal Warning[] ReadingWarnings { get; private set; } = [];

    /// <summary>The melting point of a named mixture. It serves wherever the user gives none.</summary>
    internal Temperature? UsualMeltingPoint { get; private set; }

    /// <summary>All that is known of it, if it comes from a data sheet.</summary>
    internal SheetValues? Sheet { get; private init; }

    /// <summary>Whether it is a material with no formula, whose values are per kilogram where another's are per mole.</summary>
    internal bool IsPerKilogram { get; private init; }

    /// <summary>The mass that its values are for.</summary>
    internal double KilogramsPerUnit => IsPerKilogram ? 1 : MolarMass.KilogramsPerMole;

    /// <summary>Whether it is a formula that looks like an organic molecule's, and so says too little of it.</summary>
    internal bool IsOrganicFormula => this is { IsOrganic: false, Salt: null, Composition.LooksOrganic: true };

    /// <summary>Names another split that is about as plausible, if there is one.</summary>
    internal Warning? AmbiguityWarning => Rivals?.Warning;

    private RivalSplit? Rivals { get; init; }

    /// <summary>The salt as a substance.</summary>
    public static implicit operator Substance(Salt salt) =>
        new(name: null, salt.Composition) { Salt = salt, InputError = PartList.Of(salt).Check() };

    /// <summary>The molecule as a substance.</summary>
    public static implicit operator Substance(Molecule molecule) =>
        new(name: null, molecule.Composition)
        {
            Molecule = molecule,
            IsOrganic = true,
            InputError = PartList.Of(molecule).Check(),
        };

    /// <summary>The atoms as a substance, split into ions where they can be.</summary>
    public static implicit operator Substance(Composition composition)
    {
        ArgumentNullException.ThrowIfNull(composition);

        // In brackets and with decimal commas, no count can be taken for an adduct's.
        var atoms = composition.Atoms.Select(atom => $"({atom.Element}){atom.Count.AsCount().Replace('.', ',')}");
        var name = composition.ToString();
        return FormulaReader.Read(string.Concat(atoms), IonIndex.BuiltIn).TryGet(out var formula, out var refusal)
            ? Of(name, formula)
            : new(name, composition) { NoSplit = refusal, InputError = refusal };
    }

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>A material that has no atoms to go by.</summary>
    internal static Substance WithoutFormula(string name, SheetValues? sheet = null) =>
        new(name, Unspecified.Composition)
        {
            Sheet = sheet,
            IsPerKilogram = true,
            InputError = new(
                RefusalKind.MissingInput,
                $"{name} has no formula, and so no molar mass. Only its heat, its density and its values per kilogram can be had."
            ),
        };

    /// <summary>A salt that is known to be sound.</summary>
    internal static Substance OfChecked(Salt salt) => new(name: null, salt.Composition) { Salt = salt };

    internal static Substance Of(PartList list) =>
        list.HoldsGroups
            ? ThermoTyped.Molecule.Build(list).Value
            : ThermoTyped.Salt.Build(list, allowUnbalanced: true).Value;

    /// <summary>Bare atoms that are not to be split, as when they were stored so.</summary>
    internal static Substance Unsplit(Composition composition)
    {
        Substance usual = composition;
        return usual.Salt is null
            ? usual
            : new(usual.Name, composition) { NoSplit = Refusal.Needs("a split into ions") };
    }

    /// <summary>A copy under another name, with the phase and form that its text once stated.</summary>
    internal Substance As(string name, StateOfMatter phase, string? form)
    {
        var copy = (Substance)MemberwiseClone();
        (copy.Name, copy.StatedPhase, copy.StatedForm) = (name, phase, form);
        copy._latestMemo = null;
        copy.Components = IsMixture ? Components : [(copy, 1)];
        copy.Shown = Shown == this ? copy : Shown.As(name, phase, form);
        return copy;
    }

    /// <summary>The same substance, as if its text had stated this state, or none.</summary>
    internal Substance InState(StateOfMatter state) => state == StatedPhase ? this : As(Name, state, StatedForm);

    /// <summary>A copy that is dissolved in other metals.</summary>
    internal Substance Alloyed()
    {
        var copy = As(Name, StatedPhase, StatedForm);
        copy.IsAlloyed = true;
        return copy;
    }

    private string WriteSplit()
    {
        if (IsMixture)
        {
            return string.Join(
                "; ",
                Components.Select(part => $"{part.MoleFraction.Text("G4")} x ({part.Substance.Split})")
            );
        }

        return Parts is { } parts ? SplitNotation.Write(parts) : AtomSplit;
    }

    private string WriteIdentity()
    {
        if (Molecule is { } molecule)
        {
            var groups = molecule.Parts.Select(term => $"{term.Part.Symbol}:{term.Count.Exact()}");
            return string.Join(" ", groups.Order(StringComparer.Ordinal));
        }

        var atoms = Composition.Counts.OrderBy(atom => atom.Element);
        var total = Composition.Total;
        return string.Join(" ", atoms.Select(atom => $"{atom.Element.Text()}:{(atom.Count / total).Text("G6")}"));
    }
}
