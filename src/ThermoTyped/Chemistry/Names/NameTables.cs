namespace ThermoTyped.Chemistry;

/// <summary>A spelling of an everyday name, and what it stands for.</summary>
internal sealed record EverydayName(string Spelling, Meaning Meaning);

/// <summary>
/// The tables of names, indexed on first use. The library compiles their rows in; the generator reads the same files.
/// </summary>
internal static partial class NameTables
{
    private static readonly Lazy<Dictionary<string, EverydayName>> LazyEveryday = new(IndexEverydayNames);
    private static readonly Lazy<Dictionary<string, EverydayName>> LazyTabulated = new(IndexTabulatedNames);
    private static readonly Lazy<Dictionary<string, string>> LazyIonWords = new(IndexIonWords);
    private static readonly Lazy<HashSet<string>> LazyCommon = new(() => [.. CommonFormulas()]);

    private static readonly Lazy<List<AtomCount[]>> LazyWellKnown = new(ListWellKnown);

    /// <summary>By <see cref="NameText.Key"/>.</summary>
    public static Dictionary<string, EverydayName> Everyday => LazyEveryday.Value;

    /// <summary>The tabulated substances, by <see cref="NameText.KeyWithLocantsFirst"/> and by CAS number.</summary>
    public static Dictionary<string, EverydayName> Tabulated => LazyTabulated.Value;

    /// <summary>The symbols of the ions that have a word of their own, such as sulfate or ferrous.</summary>
    public static Dictionary<string, string> IonWords => LazyIonWords.Value;

    /// <summary>The common substance whose formula this is but for its letter case, if there is one.</summary>
    public static string? CommonSpellingOf(string formula) =>
        LazyCommon.Value.FirstOrDefault(common => string.Equals(common, formula, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether exactly these atoms are those of a common formula, or of one that has an everyday name.</summary>
    public static bool IsWellKnown(AtomCount[] atoms) =>
        LazyWellKnown.Value.Exists(known => known.Length == atoms.Length && known.All(atoms.Contains));

    private static List<AtomCount[]> ListWellKnown()
    {
        var named = Everyday.Values.Where(name => name.Meaning.Kind == MeaningKind.Formula);
        var formulas = named.Select(name => name.Meaning.Text).Union(LazyCommon.Value);
        return [.. formulas.Select(formula => FormulaReader.Read(formula, IonIndex.BuiltIn).Value.Atoms)];
    }

    private static Dictionary<string, EverydayName> IndexEverydayNames()
    {
        var index = new Dictionary<string, EverydayName>();
        foreach (var (names, kind, text, meltingPoint) in EverydayRows())
        {
            var meaning = new Meaning(KindNamed(kind), text)
            {
                MeltingPoint = Wording.TryNumber(meltingPoint, out var kelvin) ? kelvin : null,
            };
            foreach (var spelling in names.Split('|'))
            {
                var form = kind == "form" ? spelling : null;
                index.Add(NameText.Key(spelling), new(spelling, meaning with { Form = form }));
            }
        }

        return index;
    }

    private static Dictionary<string, EverydayName> IndexTabulatedNames()
    {
        var index = new Dictionary<string, EverydayName>();
        foreach (var (cas, names, kind, text) in TabulatedRows())
        {
            var meaning = new Meaning(KindNamed(kind), text);
            var spellings = names.Split(['|'], StringSplitOptions.RemoveEmptyEntries);
            index[cas] = new(cas, meaning with { Name = spellings.FirstOrDefault() });
            foreach (var spelling in spellings)
            {
                index[NameText.KeyWithLocantsFirst(spelling)] = new(spelling, meaning);
            }
        }

        return index;
    }

    private static MeaningKind KindNamed(string kind) =>
        kind switch
        {
            "formula" or "form" => MeaningKind.Formula,
            "smiles" => MeaningKind.Smiles,
            "mixture" => MeaningKind.Mixture,
            "anion" => MeaningKind.Anion,
            _ => MeaningKind.Open,
        };

    private static Dictionary<string, string> IndexIonWords()
    {
        // Hydrogen(I) and its like are named by their element instead.
        var named = IonIndex.BuiltIn.All.Where(ion => ion.Valence < 0 || ion.IsPolyatomicCation);
        var words = named
            .Where(ion => !ion.Has(Infrastructure.SplitRules.Artefact))
            .ToDictionary(ion => ion.Name, ion => ion.Symbol);
        foreach (var (names, symbol) in IonNameRows())
        {
            foreach (var name in names.Split('|'))
            {
                words.Add(name, symbol);
            }
        }

        return words;
    }

    private static partial IEnumerable<(string Names, string Kind, string Text, string MeltingPoint)> EverydayRows();

    private static partial IEnumerable<(string Cas, string Names, string Kind, string Text)> TabulatedRows();

    private static partial IEnumerable<(string Names, string Symbol)> IonNameRows();

    private static partial IEnumerable<string> CommonFormulas();
}
