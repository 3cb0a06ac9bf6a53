namespace ThermoTyped;

// From the three notations to a substance, with the notes that reading leaves on it.
public sealed partial class Substance
{
    /// <summary>
    /// Reads a formula. Unlike <see cref="Salt.Parse(string)"/>, it accepts alloys and measured compositions that are a
    /// little off neutral, and mends letter case, each with a warning.
    /// </summary>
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

    /// <summary>
    /// Reads an explicit split into ions (<c>Ca+2:1 Al+3:2 O-2:4</c>) or groups (<c>CH3:2 CH2:4</c>).
    /// </summary>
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

    private static Substance Of(string name, Formula formula, Warning[]? warnings = null, RivalSplit? rivals = null) =>
        new(name, new(formula.Atoms, formula.Heavy))
        {
            Salt = (formula.Ions ?? formula.Unsplit!.NearlyNeutral) is { } ions
                ? ThermoTyped.Salt.AsGiven(ions, formula.Heavy)
                : null,
            NoSplit = formula.Unsplit is { NearlyNeutral: null } ? formula.Unsplit.Reason : null,
            InputError = formula.Unsplit is { LooksMistyped: true } ? formula.Unsplit.Reason : null,
            StatedPhase = formula.Phase,
            StatedForm = formula.Form,
            ReadingWarnings = warnings ?? [],
            SplitWarnings = warnings is null ? [] : WarningsOfSplit(formula),
            Rivals = rivals,
        };

    private static Result<Substance> ReadFormula(string? text, IonIndex index)
    {
        if (text is not null && SplitNotation.Matches(text))
        {
            return SplitNotation.ReadIons(text, index, allowUnbalanced: false).TryGet(out var split, out var fault)
                ? Of(text.Trim(), split)
                : fault;
        }

        return CompoundText.ReadFormula(text, index).TryGet(out var reading, out var refusal)
            ? OfReading(text!, reading, index)
            : refusal;
    }

    private static Substance OfReading(string text, Reading reading, IonIndex index)
    {
        var name = (reading.Recased ?? text).Trim();
        var rivals = reading.Formula.Ions is { } ions ? new RivalSplit(name, ions, index) : null;
        var substance = Of(name, reading.Formula, WarningsOf(reading, text.Trim()), rivals);
        substance._writtenFormula = name;
        return substance;
    }

    private static Warning[] WarningsOf(Reading reading, string text)
    {
        var formula = reading.Formula;
        var warnings = new List<Warning>();
        if (reading.Recased is { } recased)
        {
            var mended =
                $"Read as {recased.Trim()}, the only neutral reading of these letters. "
                + "If the case was meant, write every count, as in Ca1Co3.";
            warnings.Add(new(WarningKind.TextMended, mended));
        }

        if (reading.Warning is { } warning)
        {
            warnings.Add(warning);
        }

        if (formula.TwoReadings is { } readings)
        {
            var choice =
                $"A full stop may be a dot or a decimal point, and {text.Quoted()} was taken for "
                + $"{readings.Taken}. If you mean {readings.Other}, write that.";
            warnings.Add(new(WarningKind.OtherReading, choice) { OtherReading = readings.Other });
        }

        if (formula.HadLookAlikes)
        {
            warnings.Add(new(WarningKind.TextMended, "Cyrillic or Greek look-alike letters were read as Latin."));
        }

        return warnings.ToArray();
    }

    private static Warning[] WarningsOfSplit(Formula formula)
    {
        if (formula.Unsplit is not { NearlyNeutral: null } unsplit)
        {
            return [];
        }

        if (new Composition(formula.Atoms, default).LooksOrganic)
        {
            const string MayBeOrganic =
                "If this is an organic compound, give it as SMILES: a formula is estimated as an inorganic one.";
            return [new(WarningKind.DoubtfulFormula, MayBeOrganic)];
        }

        var looksMistyped = unsplit.Reason.Kind == RefusalKind.Unbalanced && ShouldHaveIons(formula.Atoms);
        return looksMistyped ? [new(WarningKind.DoubtfulFormula, $"Check the formula. {unsplit.Reason}")] : [];
    }

    // An alloy has no ions, and an organic salt may have one that the catalogue lacks. An oxide or halide nearly always
    // splits.
    private static bool ShouldHaveIons(AtomCount[] atoms) =>
        atoms.Length > 1
        && atoms.CountOf(Elements.C) <= 1
        && atoms.Any(atom => Elements.Get(atom.Element).IsOxygenOrHalogen);

    private static Result<Substance> ReadSmiles(string? text)
    {
        if (!SmilesReader.Read(text).TryGet(out var graph, out var refusal))
        {
            return refusal;
        }

        GroupIndex.Assign(graph).TryGet(out var matches, out var leftOver);
        return new Substance(text!.Trim(), new(graph.Composition(), graph.Heavy))
        {
            Molecule = matches is null ? null : ThermoTyped.Molecule.Of(matches, graph),
            Matches = matches ?? [],
            Graph = graph,
            Smiles = SmilesReader.WithoutName(text).Smiles.Trim(),
            NoSplit = leftOver,
            IsOrganic = true,
        };
    }

    private static Result<Substance> ReadSplit(string? text, bool allowUnbalanced, IonIndex index)
    {
        if (Limits.CheckText(text, "split") is { } refusal)
        {
            return refusal;
        }

        if (SplitNotation.IsOfGroups(text!))
        {
            return SplitNotation.ReadGroups(text!).Select<Substance>(groups => new Molecule([.. groups], default));
        }

        return SplitNotation
            .ReadIons(text!, index, allowUnbalanced)
            .Select(split => Of(new Salt(split.Ions!, split.Heavy).Formula, split));
    }
}
