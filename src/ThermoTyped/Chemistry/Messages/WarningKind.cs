using System.Runtime.CompilerServices;
using static ThermoTyped.Chemistry.WarningWeight;

namespace ThermoTyped.Chemistry;

/// <summary>What a <see cref="Warning"/> is about. Every kind is listed here, with its weight. JSON and CSV give their names, so none is ever renamed.</summary>
internal sealed class WarningKind
{
    private WarningKind(WarningWeight weight, [CallerMemberName] string name = "")
    {
        Weight = weight;
        Name = name;
    }

    // How the substance was read.

    /// <summary>A name was taken for a formula, a SMILES or a mixture.</summary>
    public static WarningKind NameRead { get; } = new(Note);

    /// <summary>A bracket behind a name was taken for a note, and was left out.</summary>
    public static WarningKind NoteLeftOut { get; } = new(Caution);

    /// <summary>Letters were mended, in the only way that makes a compound.</summary>
    public static WarningKind TextMended { get; } = new(Caution);

    /// <summary>The text may have been meant as another substance.</summary>
    public static WarningKind OtherReading { get; } = new(Serious);

    /// <summary>The formula is not neutral, or is organic and so does not fix a structure.</summary>
    public static WarningKind DoubtfulFormula { get; } = new(Serious);

    /// <summary>A table has the molecule, but perhaps as another stereoisomer.</summary>
    public static WarningKind OtherStereoisomer { get; } = new(Serious);

    /// <summary>Other oxidation states are about as plausible.</summary>
    public static WarningKind OtherSplit { get; } = new(Caution);

    /// <summary>Hydrogen's values stand in for those of D and T.</summary>
    public static WarningKind Isotopes { get; } = new(Caution);

    // Which state or form the value is of.

    /// <summary>Another state is known to be the stable one.</summary>
    public static WarningKind OtherState { get; } = new(Serious);

    /// <summary>By the estimated melting point, another state is probably the stable one.</summary>
    public static WarningKind ProbablyOtherState { get; } = new(Serious);

    /// <summary>A solid or a liquid is taken past its known or estimated boiling point.</summary>
    public static WarningKind PastBoiling { get; } = new(Serious);

    /// <summary>The state that the user wrote is kept where it is not the stable one.</summary>
    public static WarningKind KeptState { get; } = new(Caution);

    /// <summary>The components of a mixture may melt, freeze or boil elsewhere than they do alone.</summary>
    public static WarningKind ChangesTogether { get; } = new(Serious);

    /// <summary>The compound gives off a gas, whose heat is left out.</summary>
    public static WarningKind Decomposes { get; } = new(Serious);

    /// <summary>A reaction may run either way, within its interval.</summary>
    public static WarningKind SignInDoubt { get; } = new(Serious);

    /// <summary>A species has no entropy, so its reaction has only a heat.</summary>
    public static WarningKind NoEntropy { get; } = new(Serious);

    /// <summary>A reaction's products are taken not to fall apart, however hot they get.</summary>
    public static WarningKind NoDissociation { get; } = new(Caution);

    /// <summary>A component does not melt with the rest of its mixture.</summary>
    public static WarningKind Filler { get; } = new(Caution);

    /// <summary>A vapour condenses out of a gas.</summary>
    public static WarningKind DewPoint { get; } = new(Note) { IsFinding = true };

    /// <summary>The user wrote another state.</summary>
    public static WarningKind NotStatedState { get; } = new(Serious);

    /// <summary>The user wrote another crystal form.</summary>
    public static WarningKind NotStatedForm { get; } = new(Serious);

    /// <summary>The phase may have melted, boiled, condensed or decomposed.</summary>
    public static WarningKind PastStableLimit { get; } = new(Serious);

    /// <summary>With no melting point, one state was assumed throughout.</summary>
    public static WarningKind NoMeltingPoint { get; } = new(Serious);

    /// <summary>A change of phase at the very end of a range is left out.</summary>
    public static WarningKind ChangeAtEnd { get; } = new(Serious);

    /// <summary>The compound may never melt.</summary>
    public static WarningKind MayNotMelt { get; } = new(Caution);

    /// <summary>The answer rests on an estimated melting point.</summary>
    public static WarningKind EstimatedMeltingPoint { get; } = new(Caution);

    // What the user gave.

    /// <summary>A value may be in another unit.</summary>
    public static WarningKind ImplausibleValue { get; } = new(Serious);

    /// <summary>A value disagrees with a table.</summary>
    public static WarningKind ConflictWithTable { get; } = new(Caution);

    /// <summary>One measured Cp was made into a curve.</summary>
    public static WarningKind CurveFromOneValue { get; } = new(Note);

    /// <summary>A value that was given has no bearing on the answer.</summary>
    public static WarningKind UnusedInput { get; } = new(Caution);

    /// <summary>A cell of a sheet may have been misread.</summary>
    public static WarningKind DoubtfulCell { get; } = new(Caution);

    /// <summary>An input that was not given was estimated or assumed.</summary>
    public static WarningKind InputFilledIn { get; } = new(Caution);

    // How far a method or a table can be trusted.

    /// <summary>The question lies outside the range that a method was fitted to.</summary>
    public static WarningKind Extrapolated { get; } = new(Caution);

    /// <summary>The question lies outside a table's range.</summary>
    public static WarningKind BeyondTable { get; } = new(Caution);

    /// <summary>The method was not made for this kind of substance, or saw hardly any of it.</summary>
    public static WarningKind UnfamiliarSubstance { get; } = new(Caution);

    /// <summary>Few compounds in the fit have one of its ions, groups or elements.</summary>
    public static WarningKind RareParts { get; } = new(Caution);

    /// <summary>With no split into ions, only the atoms were summed.</summary>
    public static WarningKind AtomsOnly { get; } = new(Caution);

    /// <summary>A table has a warning of its own on a row that was used.</summary>
    public static WarningKind DoubtfulRow { get; } = new(Caution);

    /// <summary>The result does not behave as real ones do.</summary>
    public static WarningKind UnlikelyResult { get; } = new(Caution);

    /// <summary>Every estimate of this property is too rough for one of its usual purposes.</summary>
    public static WarningKind RoughEstimate { get; } = new(Caution);

    public static WarningKind NoInterval { get; } = new(Caution);

    public static WarningKind IdealMixture { get; } = new(Note);

    /// <summary>The values are those of a tabulated host, plus an estimated change.</summary>
    public static WarningKind Doped { get; } = new(Caution);

    /// <summary>A solution or an alloy is not the sum of its pure components.</summary>
    public static WarningKind NotIdeal { get; } = new(Caution);

    /// <summary>The melt forms a network, whose viscosity changes tenfold with a little of anything else.</summary>
    public static WarningKind FormsGlass { get; } = new(Caution);

    public static WarningKind ZeroByDefinition { get; } = new(Note);

    /// <summary>A density was worked out from that of another state or temperature.</summary>
    public static WarningKind DerivedDensity { get; } = new(Caution);

    /// <summary>The solid's density stands in for the melt's.</summary>
    public static WarningKind BorrowedDensity { get; } = new(Caution);

    /// <summary>H and S do not run on from 298.15 K along the material's own curves.</summary>
    public static WarningKind IndirectOrigin { get; } = new(Caution);

    // What a phase diagram rests on.
    public static WarningKind Liquidus { get; } = new(Note) { IsFinding = true };
    public static WarningKind Interactions { get; } = new(Note);
    public static WarningKind NoEutectic { get; } = new(Caution);
    public static WarningKind FormsCompounds { get; } = new(Caution);
    public static WarningKind ExchangesIons { get; } = new(Serious);

    // What an exported file holds.

    /// <summary>A file has no density, or only a placeholder.</summary>
    public static WarningKind NoDensity { get; } = new(Caution);

    /// <summary>A polynomial was fitted to the curve.</summary>
    public static WarningKind PolynomialFitted { get; } = new(Note);

    public static WarningKind NameShortened { get; } = new(Note);

    public static WarningKind FractionalAtoms { get; } = new(Caution);

    public string Name { get; }

    public WarningWeight Weight { get; }

    /// <summary>Whether it is part of the answer, and so is shown although it is only a note.</summary>
    public bool IsFinding { get; private init; }

    public override string ToString() => Name;
}
