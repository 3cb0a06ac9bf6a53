using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>What a text was taken for: a formula, or else a name.</summary>
internal readonly record struct Reading
{
    /// <summary>The formula that was read. It means nothing if there is a <see cref="Name"/>.</summary>
    public Formula Formula { get; init; }

    public Meaning? Name { get; init; }

    /// <summary>The text in the letter case that it was read in, if that is not the user's.</summary>
    public string? Recased { get; init; }

    /// <summary>A warning that the text may have been meant as something else.</summary>
    public Warning? Warning { get; init; }
}

/// <summary>
/// The one way in for text that should stand for a compound. It decides whether that is a formula, a name, a slip for
/// either, or something that only looks like a formula. The library, the generator and the analyzers all use it.
/// </summary>
internal static class CompoundText
{
    /// <summary>A formula or an explicit split that must be a neutral salt.</summary>
    public static Result<Formula> ReadSalt(string? text, IonIndex index)
    {
        if (text is not null && SplitNotation.Matches(text))
        {
            return SplitNotation.ReadIons(text, index, allowUnbalanced: false);
        }

        if (!ReadExactly(text, index).TryGet(out var formula, out var refusal))
        {
            return refusal;
        }

        if (formula.Unsplit is null)
        {
            return formula;
        }

        // C3S spells a molecule, but whoever asks for it as a salt means the silicate.
        return NameReader.ReadUnlessFormula(text!) is { Refusal: null } name
            ? RefuseName(text!, name.Value)
            : formula.Unsplit.Reason;
    }

    /// <summary>
    /// For callers who cannot pass a warning on. A name or wrong letter case is refused, with the formula.
    /// </summary>
    public static Result<Formula> ReadExactly(string? text, IonIndex index)
    {
        if (!ReadFormula(text, index, findsRival: false).TryGet(out var reading, out var refusal))
        {
            return refusal;
        }

        if (reading.Recased is not { } recased)
        {
            return reading.Formula;
        }

        var asWritten = FormulaReader.Read(text, index).Refusal
            ?? Refusal.At(0, "the letter case looks like a slip", RefusalKind.Ambiguous);
        return asWritten.Suggesting(recased);
    }

    /// <summary>
    /// For callers who say that the text is a formula. A name or an abbreviation is refused, unless its letters also
    /// spell a molecule, as C3S2 and HOF do.
    /// </summary>
    public static Result<Reading> ReadFormula(string? text, IonIndex index, bool findsRival = true)
    {
        var result = Read(text, index, findsRival);
        var meaning = result.TryGet(out var reading, out var refusal) ? reading.Name : null;
        if (meaning is null && refusal?.Kind != RefusalKind.Ambiguous)
        {
            return result;
        }

        var isOtherNotation = refusal?.TextFault == TextFault.OtherNotation;
        if (
            FormulaReader.Read(text, index, findsRival).TryGet(out var formula, out _)
            && (isOtherNotation ? OtherNotations.CanBeMolecule(formula) : new TradeLooks(text!, formula).CanBeMolecule)
        )
        {
            var other = isOtherNotation ? "SMILES" : "a name or an abbreviation";
            var warning = $"{text!.Trim().Quoted()} was taken for a formula, though it may be {other}.";
            return new Reading
            {
                Formula = formula,
                Warning = new(WarningKind.OtherReading, warning) { NamesSubstance = true },
            };
        }

        return meaning is null ? result : RefuseName(text!, meaning);
    }

    /// <summary>For text that may be a formula or a name.</summary>
    public static Result<Reading> Read(string? text, IonIndex index, bool findsRival)
    {
        if (text is not null && index.OwnNames?.Invoke(text) is { } own)
        {
            return AsReading(own);
        }

        var asWritten = FormulaReader.Read(text, index, findsRival);
        if (asWritten.TryGet(out var formula, out var fault))
        {
            return IsBeyondDoubt(text!, formula)
                ? new Reading { Formula = formula }
                : Reconsider(text!, formula, index);
        }

        var isHopeless = string.IsNullOrWhiteSpace(text) || fault.Kind == RefusalKind.TooLarge;
        return isHopeless ? fault : Mend(text!, fault, index);
    }

    public static Refusal RefuseName(string text, Meaning meaning)
    {
        var isFormula = meaning.Kind == MeaningKind.Formula;
        var notation = meaning.Kind == MeaningKind.Smiles ? "the SMILES " : "";
        var message =
            $"{text.Trim().Quoted()} is no formula, but a name or an abbreviation for {notation}{meaning.Text}. "
            + "Write that, or read it with Substance.FromName.";
        return new(RefusalKind.Ambiguous, message, position: 0, suggestion: isFormula ? meaning.Text : null);
    }

    public static Refusal RefuseUnknownName(string text, string? nearMiss, string lead)
    {
        var refusal = new Refusal(RefusalKind.Syntax, $"{text.Trim().Quoted()} is {lead} that is known.", position: 0);
        return nearMiss is not null
            ? refusal.Suggesting(nearMiss)
            : refusal.WithReason(refusal.Reason + " Give its formula, or its SMILES if it is organic.");
    }

    // This is the quick way out for nearly every formula, and loads no table of names.
    private static bool IsBeyondDoubt(string text, Formula formula)
    {
        if (formula is not { IsOrdinary: true, Heavy.Any: false } || OtherNotations.MayApply(text))
        {
            return false;
        }

        foreach (var c in text)
        {
            if (!IsUpper(c) && c != ' ')
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For text that parses as a formula, but might not have been meant as one.</summary>
    private static Result<Reading> Reconsider(string text, Formula formula, IonIndex index)
    {
        if (NameReader.ReadUnlessFormula(text) is { } name)
        {
            return name.Select(AsReading);
        }

        if (OtherNotations.Check(text, formula, index) is { } otherNotation)
        {
            return otherNotation;
        }

        if (!formula.IsOrdinary && FormulaSlips.CommonSubstanceMeant(text) is { } common)
        {
            return Recase(common, index);
        }

        if (!formula.IsOrdinary && FormulaSlips.NumeralsMeant(text, index) is { } withStates)
        {
            const string Problem =
                "an I or V here could be an element or an oxidation state; "
                + "put the state in brackets, or the element with its count, as in Sb(V2)";
            return Refusal.At(0, Problem, RefusalKind.Ambiguous).Suggesting(withStates);
        }

        if (formula.Unsplit is { } unsplit && FormulaSlips.Retyped(text, formula, index) is { } retyped)
        {
            return unsplit.Reason.Suggesting(retyped);
        }

        if (
            formula.Unsplit is { LooksMistyped: true } mistyped
            && FormulaSlips.Recounted([text], index) is { } recounted
        )
        {
            formula = formula with { Unsplit = mistyped with { Reason = mistyped.Reason.Suggesting(recounted) } };
        }

        var looks = new TradeLooks(text, formula);
        return looks.Check() is { } refusal ? refusal : new Reading { Formula = formula, Warning = looks.Warning() };
    }

    /// <summary>For text that does not parse as a formula.</summary>
    private static Result<Reading> Mend(string text, Refusal fault, IonIndex index)
    {
        if (NameReader.ReadUnlessFormula(text) is { } name)
        {
            return name.Select(AsReading);
        }

        // With its hydrogens written, CH2=CH2 is no SMILES.
        if (text.Contains("CH") && CondensedFormula.Read(text) is { } smiles)
        {
            return AsReading(new(MeaningKind.Smiles, smiles));
        }

        if (OtherNotations.Check(text, formula: null, index) is { } otherNotation)
        {
            return otherNotation;
        }

        // The n of ·nH2O is no miscased nitrogen.
        if (fault.TextFault == TextFault.VariableCount && text.Any(IsDigit) && !IsWords(text))
        {
            return fault;
        }

        // A misspelt name may happen to spell elements, and must not be taken for them.
        var isWords = IsWords(text);
        var nearMiss = isWords ? NearMiss.Of(text) : null;
        var recased =
            FormulaSlips.CommonSubstanceMeant(text) is { } common && FormulaReader.Read(common, index).Refusal is null
                ? [common]
                : FormulaSlips.Recased(text, index);
        var isRatherName = nearMiss is not null && text.Trim().Length > 4;
        if (recased.Count > 0 && !isRatherName)
        {
            var choices = $"{text.Quoted()} could be {recased.Listed("or")}. Write it with its capitals.";
            return recased is [var only]
                ? Recase(only, index)
                : new Refusal(RefusalKind.Ambiguous, choices, fault.Position).Offering(recased);
        }

        if (FormulaSlips.Retyped(text, asWritten: null, index) is { } retyped)
        {
            return fault.Suggesting(retyped);
        }

        if (!isWords && FormulaSlips.RecasedAndRecounted(text, index) is { } recounted)
        {
            return fault.Suggesting(recounted);
        }

        var hasStrangeLetters = fault.TextFault == TextFault.UnknownElement;
        var look = nearMiss is null && hasStrangeLetters ? new TradeLooks(text, formula: null).Check() : null;

        // Not even its first letters are an element's, and it has no others that could be, as in R134a.
        var isCode = hasStrangeLetters && text.Count(IsUpper) == 1 && text.Any(c => IsDigit(c) || c == '-');
        return look ?? (isWords || isCode ? RefuseUnknownName(text, nearMiss, "neither a formula nor a name") : fault);
    }

    /// <summary>
    /// Whether it has four letters in a row that no formula would: all small, or in a word of capitals. Shorter words
    /// may go before them, as in "red phosphorus".
    /// </summary>
    private static bool IsWords(string text)
    {
        const int ShortestWord = 4;
        var words = text.Split(' ', '-', ',', '(', ')').Where(word => word.Any(char.IsLetter));
        var first = words.FirstOrDefault(word => word.Length >= ShortestWord || !IsWord(word)) ?? "";
        return first.Length >= ShortestWord && (IsWord(first) || first.All(IsUpper));

        static bool IsWord(string word) => char.IsLetter(word[0]) && word.Skip(1).All(char.IsLower);
    }

    private static Reading AsReading(Meaning meaning) => new() { Name = meaning };

    private static Result<Reading> Recase(string recased, IonIndex index) =>
        FormulaReader
            .Read(recased, index, findsRival: true)
            .Select(formula => new Reading { Formula = formula, Recased = recased });
}
