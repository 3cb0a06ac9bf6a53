using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>Finds what a name stands for: in the table of everyday names, or else from its words.</summary>
internal static class NameReader
{
    public const int MaxLength = 200;

    private static readonly string[] IdleRemarks = ["s", "cr", "solid", "crystal", "powder", "anhydrous"];

    private static readonly string[] RemarksOnForm =
    [
        "cubic",
        "hexagonal",
        "monoclinic",
        "orthorhombic",
        "tetragonal",
        "black",
        "red",
        "yellow",
        "white",
    ];

    /// <summary>The meaning, or why the name has no one meaning. Null if the text is no name that is known.</summary>
    public static Result<Meaning>? Read(string text)
    {
        var name = text.Trim();
        if (name.Length > MaxLength)
        {
            return null;
        }

        return ReadWhole(name) ?? ReadAbbreviatedSalt(name) ?? ReadWithRemark(name);
    }

    /// <summary>Reads a name in text that may also be a formula. Null if it is one: TiN is no name for tin.</summary>
    public static Result<Meaning>? ReadUnlessFormula(string text)
    {
        var name = text.Trim();
        var isAsListed =
            NameTables.Everyday.TryGetValue(NameText.Key(name), out var listed)
            && NameText.WithoutSeparators(listed.Spelling) == NameText.WithoutSeparators(name);
        if (isAsListed)
        {
            return Read(name);
        }

        // An abbreviation of two letters counts only as it is listed, since ca may be calcium.
        var isTooShort = name.Length <= 2;
        if (isTooShort || Read(name) is not { } meaning || NameTables.CommonSpellingOf(name) is not null)
        {
            return null;
        }

        var hasFormulasCase = name.Any(IsLower) && ReadAbbreviatedSalt(name) is null;
        if (hasFormulasCase && FormulaReader.Read(name, IonIndex.BuiltIn).Refusal is null)
        {
            return null;
        }

        return meaning;
    }

    private static Result<Meaning>? ReadWhole(string name)
    {
        if (NameTables.Everyday.TryGetValue(NameText.Key(name), out var listed))
        {
            return Accept(name, listed.Meaning);
        }

        return SystematicName.Read(NameText.Plain(name))?.Select(formula => new Meaning(MeaningKind.Formula, formula));
    }

    private static Result<Meaning> Accept(string name, Meaning meaning) =>
        meaning.Kind switch
        {
            MeaningKind.Open => new Refusal(RefusalKind.Ambiguous, $"{name.Quoted()} is {meaning.Text}.", position: 0),
            MeaningKind.Anion => new Refusal(
                RefusalKind.Unbalanced,
                $"{name.Quoted()} is an abbreviation for an anion. Name its salt, as in Li{name}.",
                position: 0
            ),
            _ => meaning,
        };

    /// <summary>Reads LiTFSI, Li-FSI and Zn(OTf)2.</summary>
    private static Result<Meaning>? ReadAbbreviatedSalt(string name)
    {
        for (var length = Math.Min(2, name.Length - 1); length > 0; length--)
        {
            var symbol = char.ToUpperInvariant(name[0]) + name[1..length].ToLowerInvariant();
            var rest = name[length..];
            var close = rest.IndexOf(')');
            var isCounted = rest[0] == '(' && close > 0;
            var abbreviation = NameText.Key(isCounted ? rest[1..close] : rest);
            var isAnion =
                NameTables.Everyday.TryGetValue(abbreviation, out var listed)
                && listed.Meaning.Kind == MeaningKind.Anion;
            if (isAnion && Elements.Find(symbol) is > 0 and <= Elements.LastWeighable)
            {
                var anion = listed!.Meaning.Text;
                return new Meaning(
                    MeaningKind.Formula,
                    isCounted ? $"{symbol}[{anion}]{rest[(close + 1)..]}" : symbol + anion
                );
            }
        }

        return null;
    }

    /// <summary>
    /// Reads a name with a bracket behind it, as handbooks have: "iron boride (Fe2B)", "silica (quartz)".
    /// </summary>
    private static Result<Meaning>? ReadWithRemark(string name)
    {
        var open = Math.Max(
            name.LastIndexOf(" (", StringComparison.Ordinal),
            name.LastIndexOf(" [", StringComparison.Ordinal)
        );
        if (open <= 0 || !IsCloser(name[^1]) || ReadWhole(name[..open]) is not { } named)
        {
            return null;
        }

        var remark = name[(open + 2)..^1];
        if (IdleRemarks.Contains(NameText.Plain(remark)))
        {
            return named;
        }

        if (CrystalForms.IsLetter(remark) || RemarksOnForm.Contains(NameText.Plain(remark)))
        {
            return named.Select(compound => compound with { Form = remark });
        }

        var other = ReadWhole(remark) is { Refusal: null, Value.Kind: MeaningKind.Formula } alias
            ? alias.Value
            : new Meaning(MeaningKind.Formula, remark);
        if (!FormulaReader.Read(other.Text, IonIndex.BuiltIn).TryGet(out var formula, out _))
        {
            return null;
        }

        var agrees = named.TryGet(out var meaning, out _)
            ? IsSame(meaning, formula)
            : HasElementsNamed(name[..open], formula);
        return agrees
            ? other with
            {
                Form = other.Form ?? meaning?.Form,
            }
            : SystematicName.Open("the name and its bracket are different compounds");
    }

    private static bool IsSame(Meaning meaning, Formula formula)
    {
        if (
            meaning.Kind != MeaningKind.Formula
            || !FormulaReader.Read(meaning.Text, IonIndex.BuiltIn).TryGet(out var named, out _)
        )
        {
            return false;
        }

        var atoms = formula.Atoms;
        var multiple = atoms.CountOf(named.Atoms[0].Element) / named.Atoms[0].Count;
        return atoms.Length == named.Atoms.Length
            && named.Atoms.All(atom => Limits.IsZero(atoms.CountOf(atom.Element) - (multiple * atom.Count)));
    }

    /// <summary>A formula settles a name that is open, if both have the same elements.</summary>
    private static bool HasElementsNamed(string name, Formula formula)
    {
        var words = SystematicName.Words(NameText.Plain(name)).ConvertAll(NameWord.Read);
        var joined = string.Concat(words.Select(word => $"({word?.Formula})"));
        return FormulaReader.Read(joined, IonIndex.BuiltIn).TryGet(out var named, out _)
            && new HashSet<int>(named.Atoms.Select(atom => atom.Element)).SetEquals(
                formula.Atoms.Select(atom => atom.Element)
            );
    }
}
