namespace ThermoTyped;

// From names, from mixtures, and from text that may be either or a formula.
public sealed partial class Substance
{
    /// <summary>
    /// Reads a name, such as <c>water</c>, <c>copper(II) sulfate pentahydrate</c>, <c>NMC811</c> or <c>Solar Salt</c>.
    /// Every estimate of it has a warning that says what the name was taken for.
    /// </summary>
    /// <exception cref="RefusalException">The name is not known, or does not fix one substance.</exception>
    public static Substance FromName(string name) => ReadName(name).Value;

    /// <summary>Reads a name, or gives the reason why it cannot.</summary>
    public static bool TryFromName(
        string? name,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out Refusal? refusal
    ) => ReadName(name).TryGet(out substance, out refusal);

    /// <summary>
    /// Reads whatever a user typed: a formula, a name, or a mixture such as <c>LiF-NaF (60-40 mol%)</c>.
    /// </summary>
    /// <param name="text">The text. It is never taken for SMILES.</param>
    /// <param name="basis">What a mixture's shares measure, if the text does not say.</param>
    /// <param name="catalogue">The ions that a formula may be split into.</param>
    /// <exception cref="RefusalException">The text is none of these, or a mixture has no basis.</exception>
    public static Substance Parse(string text, MixtureBasis? basis = null, Catalogue? catalogue = null) =>
        ReadAny(text, basis, Catalogue.IndexOf(catalogue)).Value;

    /// <summary>Reads a formula, a name or a mixture, or gives the reason why it cannot.</summary>
    public static bool TryParse(
        string? text,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out Refusal? refusal,
        MixtureBasis? basis = null,
        Catalogue? catalogue = null
    ) => ReadAny(text, basis, Catalogue.IndexOf(catalogue)).TryGet(out substance, out refusal);

    /// <summary>
    /// Reads text that should be a mixture, and may then have one component. Null if it is shaped like none.
    /// </summary>
    internal static Result<Substance>? ReadAsMixture(string text, MixtureBasis? basis, Catalogue? catalogue = null)
    {
        if (Limits.CheckText(text, "mixture") is { } refusal)
        {
            return refusal;
        }

        return ReadName(text) is { Refusal: null, Value.IsMixture: true } named
            ? named
            : ReadMixture(text, basis, Catalogue.IndexOf(catalogue), fewestComponents: 1);
    }

    private static Result<Substance> ReadAny(string? text, MixtureBasis? basis, IonIndex index)
    {
        if (Limits.CheckText(text, "formula") is { } refusal)
        {
            return refusal;
        }

        var pure = ReadPure(text!, index);
        if (index.OwnNames?.Invoke(text!) is not null)
        {
            return pure;
        }

        // Fe:70 Cr:30 would pass for an explicit split, but one with no ion in it is a mixture of its parts.
        var isSound = pure is { Refusal: null, Value.InputError: null };
        var hasNoIons =
            isSound
            && SplitNotation.Matches(text!)
            && pure.Value.Parts!.All(term => term.Part.Valence == 0)
            && pure.Value.Parts!.Select(term => term.Part.IsLigand).Distinct().Count() == 1;
        if (isSound && !hasNoIons && !HasSpacedNumbers(text!))
        {
            return pure;
        }

        var isNoMixture = IsSplitOfIons(text!) || NameReader.Read(text!) is not null;
        return isNoMixture ? pure : ReadMixture(text!, basis, index, fewestComponents: 2) ?? pure;
    }

    // Fe 70 Cr 30 would pass for a formula whose counts stand apart. With a 2 or 3 it is one, as in Al 2 O 3.
    private static bool HasSpacedNumbers(string text) =>
        text.Contains(' ')
        && text.Split(' ').Sum(word => Wording.TryNumber(word, out var number) ? number : 0) is > 99 and < 101;

    private static bool IsSplitOfIons(string text) =>
        text.Split(' ')
            .Any(term =>
                term.Split(':') is [var symbol, _] && symbol.TrimEnd([.. "0123456789"]) is [_, .., '+' or '-']
            );

    internal static Result<Substance> ReadPure(string text, IonIndex index) =>
        SplitNotation.Matches(text)
            ? ReadFormula(text, index)
            : CompoundText
                .Read(text, index, findsRival: true)
                .Then(reading =>
                    reading.Name is { } meaning ? Named(text, meaning, index) : OfReading(text, reading, index)
                );

    private static Result<Substance> ReadName(string? name)
    {
        if (Limits.CheckText(name, "name") is { } refusal)
        {
            return refusal;
        }

        return NameReader.Read(name!) is { } found
            ? found.Then(meaning => Named(name!, meaning, IonIndex.BuiltIn))
            : CompoundText.RefuseUnknownName(name!, NearMiss.Of(name!), "no name");
    }

    private static Result<Substance> Named(string name, Meaning meaning, IonIndex index)
    {
        if (meaning.Sheet is { } sheet)
        {
            return WithoutFormula(sheet.Name, sheet);
        }

        var meant = meaning.Kind switch
        {
            MeaningKind.Smiles => ReadSmiles(meaning.Text),
            MeaningKind.Mixture => ReadMixture(meaning.Text, given: null, index, fewestComponents: 2)!.Value,
            _ => FormulaReader
                .Read(meaning.Text, index)
                .Select(formula => OfReading(meaning.Text, new() { Formula = formula }, index)),
        };
        var note = $"{name.Trim().Quoted()} was taken for {Describe(meaning)}.";
        if (
            !meant.TryGet(out var substance, out var refusal)
            || (!meaning.IsOwn && (refusal = substance.InputError) is not null)
        )
        {
            return new Refusal(refusal.Kind, $"{note} " + refusal.Reason, position: 0);
        }

        // It was made just now, so nobody else sees it change.
        substance.Name = name.Trim();
        substance.StatedForm = meaning.Form;
        substance.Isomer = meaning.Isomer;
        substance.StatedPhase = meaning.Phase == StateOfMatter.None ? substance.StatedPhase : meaning.Phase;
        substance.ReadingWarnings =
        [
            new(WarningKind.NameRead, note) { NamesSubstance = true },
            .. meaning.Notes.Select(left => new Warning(
                WarningKind.NoteLeftOut,
                $"The bracket {left.Quoted()} was taken for a note, and was left out."
            )),
            .. substance.ReadingWarnings,
        ];
        substance.UsualMeltingPoint = meaning.MeltingPoint is { } kelvin ? Temperature.FromKelvin(kelvin) : null;
        return substance;
    }

    private static string Describe(Meaning meaning) =>
        meaning switch
        {
            { Isomer: not null } => $"the {meaning.Text} of that name in your table",
            { Name: { } name } => $"{name}, {Describe(meaning with { Name = null })}",
            { Kind: MeaningKind.Smiles } => $"the SMILES {meaning.Text}",
            { MeltingPoint: { } kelvin } => $"{meaning.Text}, which melts at about {kelvin.Text()} K",
            _ => meaning.Text,
        };

    /// <summary>Null if the text is not shaped like a mixture.</summary>
    private static Result<Substance>? ReadMixture(
        string text,
        MixtureBasis? given,
        IonIndex index,
        int fewestComponents
    )
    {
        if (MixtureText.Read(text, fewestComponents) is not { } written)
        {
            return null;
        }

        if (!written.TryGet(out var mixture, out var refusal))
        {
            return refusal;
        }

        var components = new List<(Substance, double)>();
        foreach (var (component, position, share) in mixture.Shares)
        {
            if (!ReadPure(component, index).TryGet(out var substance, out refusal))
            {
                return refusal.InContext(
                    $"In the component {component.Quoted()}: ",
                    position + (refusal.Position ?? 0)
                );
            }

            components.Add((substance, share));
        }

        return (mixture.StatedBasis ?? given) is { } basis
            ? Blend(basis, [.. components], mixture.WarningOfTotal())
            : MixtureText.NoBasis;
    }
}
