namespace ThermoTyped;

/// <summary>The substances of a user's table that are found by the names that it gives them.</summary>
/// <param name="groups">Its entries, in groups that hold all those with the same atoms.</param>
internal sealed class OwnNames(IEnumerable<TabulatedSubstance[]> groups)
{
    private const int LengthOfState = 3;

    private Dictionary<string, (TabulatedSubstance Entry, TabulatedSubstance[] Group)> ByName =>
        field ??= groups
            .SelectMany(group =>
                group.Where(entry => entry.IsFoundByName).Select(entry => (Entry: entry, Group: group))
            )
            .DistinctBy(named => named.Entry.Names)
            .ToDictionary(named => named.Entry.Names);

    /// <summary>Of several entries with the same atoms, the one that a bare formula means: the most stable, if it is inorganic.</summary>
    public static TabulatedSubstance? Usual(IReadOnlyList<TabulatedSubstance> isomers, AtomCount[] atoms)
    {
        if (isomers is [var only])
        {
            return only;
        }

        return TabulatedSubstance.HasOrganicIsomers(atoms)
            ? null
            : isomers.MinBy(entry => entry.Phases.Min(phase => phase.FormationEnthalpy) ?? double.MaxValue);
    }

    /// <summary>What a text stands for, with a state such as (g) behind it or without. Null if it is none of the names.</summary>
    public Meaning? Read(string text)
    {
        var name = text.Trim();
        if (Find(name, text) is { } meaning)
        {
            return meaning;
        }

        var state = name is [_, .., '(', var letter, ')']
            ? StatesOfMatter.Named($"{char.ToLowerInvariant(letter)}")
            : StateOfMatter.None;
        return state != StateOfMatter.None && Find(name.Substring(0, name.Length - LengthOfState), text) is { } stated
            ? stated with
            {
                Phase = state,
            }
            : null;
    }

    private static bool IsPlainFormula(string text) =>
        CompoundText.Read(text, IonIndex.BuiltIn, findsRival: false)
            is { Refusal: null, Value: { Name: null, Recased: null } };

    private Meaning? Find(string name, string text)
    {
        if (!ByName.TryGetValue(name, out var named))
        {
            return null;
        }

        var (entry, group) = named;
        if (entry.IsSmiles)
        {
            return new(MeaningKind.Smiles, entry.Name);
        }

        var atoms = FormulaReader.Read(entry.Name, IonIndex.BuiltIn).Value.Atoms;
        var isomers = Array.FindAll(group, other => !other.IsSmiles && other.Counts.SequenceEqual(entry.Counts));
        var isUsual = !TabulatedSubstance.HasOrganicIsomers(atoms) && Usual(isomers, atoms) == entry;

        // The usual reading of a formula needs no word of explanation.
        return isUsual && name == entry.Name && IsPlainFormula(text)
            ? null
            : new(MeaningKind.Formula, entry.Name) { Isomer = isUsual ? null : name, IsOwn = true };
    }
}
