using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A name with a bracket behind it, as handbooks and suppliers write. The bracket may say more of the substance, as in
/// "iron boride (Fe2B)" and "water (g)". Otherwise it is a note, such as a grade, and is left out.
/// </summary>
internal sealed class BracketedName
{
    private static readonly string[] IdleRemarks = ["powder", "anhydrous"];

    private static readonly string[] Forms =
    [
        .. "cubic hexagonal monoclinic orthorhombic tetragonal amorphous fused glass".Split(' '),
        .. "black red yellow white grey gray".Split(' '),
    ];

    // A bracket with one of these words in it is of another substance than the bare name is, and so is no note.
    private static readonly string[] ChangesOfSubstance =
    [
        .. "aq aqueous solution soln hydrate hydrated hydrous basic".Split(' '),
        .. "doped stabilised stabilized alloy enriched deuterated polymer iso sec tert".Split(' '),
    ];

    private static readonly string[] SubstituentEndings = "yl oxy thio amino nitro fluoro chloro bromo iodo".Split(' ');

    private readonly string _name;
    private readonly string _remark;
    private readonly Result<Meaning> _named;

    private BracketedName(string name, string remark, Result<Meaning> named)
    {
        _name = name;
        _remark = remark;
        _named = named;
    }

    /// <summary>Null unless the text is a name that is known, and then a bracket.</summary>
    public static Result<Meaning>? Read(string text)
    {
        if (Cut(text) is not var (name, remark))
        {
            return null;
        }

        // With no space between them, only a word is a name: CS(g) is a formula.
        var isApart = text[name.Length] == ' ' || name.Count(IsLower) >= 3;

        // Behind a hyphen or a comma the bracket is part of a longer name, as in struvite-(K).
        var endsName = name is [.., not ('-' or ',')];
        return isApart && endsName && NameReader.Read(name) is { } named
            ? new BracketedName(name, remark, named).Resolve()
            : (Result<Meaning>?)null;
    }

    /// <summary>What stands before the bracket that ends a text, and what stands in it. Null if none ends it.</summary>
    public static (string Before, string Inside)? Cut(string text)
    {
        var depth = 0;
        for (var at = text.Length - 1; at > 0; at--)
        {
            depth += IsCloser(text[at]) ? 1 : (IsOpener(text[at]) ? -1 : 0);
            if (depth <= 0)
            {
                return IsOpener(text[at]) && depth == 0 ? (text[..at].TrimEnd(), text[(at + 1)..^1].Trim()) : null;
            }
        }

        return null;
    }

    /// <summary>Whether it is written as grades are: in capitals alone, as USP, or as a purity such as 4N and 5N5.</summary>
    public static bool LooksLikeGrade(string remark) =>
        remark is [>= '1' and <= '9', 'N'] or [>= '1' and <= '9', 'N', >= '0' and <= '9']
        || (remark.Length > 1 && remark.All(IsUpper));

    private static Refusal Disagreement() => SystematicName.Open("the name and its bracket are different compounds");

    private static AtomCount[]? AtomsOf(Meaning meaning) =>
        meaning.Kind switch
        {
            MeaningKind.Formula
                when FormulaReader.Read(meaning.Text, IonIndex.BuiltIn).TryGet(out var formula, out _) => formula.Atoms,
            MeaningKind.Smiles => SmilesReader.Read(meaning.Text).Value.Composition(),
            _ => null,
        };

    private static bool AreInProportion(AtomCount[] first, AtomCount[] second)
    {
        var multiple = second.CountOf(first[0].Element) / first[0].Count;
        return multiple > 0
            && first.Length == second.Length
            && first.All(atom => Limits.IsZero(second.CountOf(atom.Element) - (multiple * atom.Count)));
    }

    private Result<Meaning> Resolve() =>
        AsStateOrForm() ?? AsPartOfName() ?? AsOtherName() ?? AsFormula() ?? AsOxidationState() ?? AsNote();

    private Result<Meaning>? AsStateOrForm()
    {
        var word = NameText.Plain(_remark).TrimEnd('.');
        if (word.Length == 0 || IdleRemarks.Contains(word))
        {
            return _named;
        }

        // A lone capital may be an element, as in "sulfur (S)". Only a pure substance holds a state.
        var mayBeState =
            _remark is not ("S" or "C") && _named is not { Refusal: null, Value.Kind: MeaningKind.Mixture };
        if (mayBeState && StatesOfMatter.Named(word) is var state and not StateOfMatter.None)
        {
            return _named.Select(meaning => meaning with { Phase = state });
        }

        var form = _remark.Split(' ', '-') is [var first, "form" or "phase"] ? first : _remark;
        var isForm = CrystalForms.IsLetter(form) || Forms.Contains(NameText.Plain(form));
        return isForm ? _named.Select(meaning => meaning with { Form = form }) : (Result<Meaning>?)null;
    }

    /// <summary>As in "calcium chloride (dihydrate)" and "water (heavy)".</summary>
    private Result<Meaning>? AsPartOfName() =>
        _remark.EndsWith("hydrate", StringComparison.OrdinalIgnoreCase)
        && NameReader.ReadWhole($"{_name} {_remark}") is { } behind
            ? behind
            : NameReader.ReadListed($"{_remark} {_name}");

    /// <summary>As in "silica (quartz)" and "tetrahydrofuran (THF)".</summary>
    private Result<Meaning>? AsOtherName()
    {
        if (NameReader.ReadWhole(_remark) is not { Refusal: null, Value: var other })
        {
            return null;
        }

        if (other.Kind == MeaningKind.Formula && AtomsOf(other) is { } atoms && Agrees(atoms))
        {
            return Settled(other);
        }

        var isSame = _named.TryGet(out var meaning, out _) && meaning.Text == other.Text;
        return isSame ? _named : (LooksLikeGrade(_remark) ? (Result<Meaning>?)null : Disagreement());
    }

    private Result<Meaning>? AsFormula()
    {
        if (!FormulaReader.Read(_remark, IonIndex.BuiltIn).TryGet(out var formula, out _))
        {
            return null;
        }

        if (!Agrees(formula.Atoms))
        {
            return IsRival(formula) ? Disagreement() : (Result<Meaning>?)null;
        }

        // A molecule's formula says less than its SMILES, and an element's symbol no more than its name.
        if (_named is { Refusal: null, Value.Kind: MeaningKind.Smiles } || formula.Atoms is [{ Count: 1 }])
        {
            return formula.Heavy.Any ? Disagreement() : _named;
        }

        // An element with a number may be a grade, as N5 is.
        var isGrade = formula.Atoms.Length == 1 && !NameTables.IsWellKnown(formula.Atoms) && !IsNamedFormula();
        return isGrade ? (Result<Meaning>?)null : Settled(new(MeaningKind.Formula, _remark) { Form = formula.Form });
    }

    /// <summary>Whether a formula that does not agree was meant as one, and not as a grade such as BP or F220.</summary>
    private bool IsRival(Formula formula)
    {
        if (LooksLikeGrade(_remark) || OxidationStates.Read(_remark) is not null)
        {
            return false;
        }

        // A bare element is a dopant or a substitute, as in "sodium iodide (Tl)".
        if (formula.Atoms is [var only])
        {
            return only.Count == 1;
        }

        var named = _named.TryGet(out var meaning, out _) ? AtomsOf(meaning) : null;
        return formula.IsOrdinary || (named ?? []).Any(atom => formula.Atoms.CountOf(atom.Element) > 0);
    }

    /// <summary>As in "iron oxide (III)", where it is the first element's.</summary>
    private Result<Meaning>? AsOxidationState()
    {
        if (_remark is [>= '1' and <= '9'] || OxidationStates.Read(_remark.ToUpperInvariant()) is not { } state)
        {
            return null;
        }

        var words = SystematicName.Words(NameText.Plain(_name));
        if (words is [var only] && NameWord.ElementNamed(only) is not null)
        {
            return state == 0 ? _named : SystematicName.Open("it names an ion; name its salt");
        }

        var inPlace = string.Join(" ", words.Skip(1).Prepend($"{words.FirstOrDefault()}({_remark})"));
        return NameReader.ReadWhole(inPlace)
            ?? SystematicName.Open("write the oxidation number behind its element, as in iron(III) oxide");
    }

    private Result<Meaning> AsNote()
    {
        var letters = string.Concat(NameText.Plain(_remark).Select(c => char.IsLetter(c) ? c : ' '));
        var words = letters.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var isSolution = NameText.Plain(_remark).Contains("% in ") || words.Contains("water");
        var isDeuterated = _remark is ['d', >= '1' and <= '9', ..];
        if (isSolution || isDeuterated || words.Any(ChangesSubstance))
        {
            return SystematicName.Open(
                $"its bracket {_remark.Quoted()} may make it another substance; give the formula of a pure one"
            );
        }

        return _named.Select(meaning => meaning with { Notes = [.. meaning.Notes, _remark] });

        static bool ChangesSubstance(string word) =>
            ChangesOfSubstance.Contains(word)
            || SubstituentEndings.Any(ending => word.EndsWith(ending, StringComparison.Ordinal))
            || NameText.Multiplied(word).Any(split => ChangesOfSubstance.Contains(split.Stem));
    }

    private bool IsNamedFormula() => _named.TryGet(out var meaning, out _) && meaning.Text == _remark;

    /// <summary>The bracket's meaning, with what the name and any earlier bracket say besides.</summary>
    private Meaning Settled(Meaning ofBracket) =>
        _named.TryGet(out var meaning, out _)
            ? meaning with
            {
                Kind = ofBracket.Kind,
                Text = ofBracket.Text,
                Form = ofBracket.Form ?? meaning.Form,
            }
            : ofBracket;

    private bool Agrees(AtomCount[] atoms)
    {
        if (_named.TryGet(out var meaning, out _))
        {
            return AtomsOf(meaning) is { } named && AreInProportion(named, atoms);
        }

        // A formula settles a name that is open, if both have the same elements.
        var words = SystematicName.Words(NameText.Plain(_name)).ConvertAll(NameWord.Read);
        var joined = string.Concat(words.Select(word => $"({word?.Formula})"));
        return AtomsOf(new(MeaningKind.Formula, joined)) is { } parts
            && new HashSet<int>(parts.Select(atom => atom.Element)).SetEquals(atoms.Select(atom => atom.Element));
    }
}
