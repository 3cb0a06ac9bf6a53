namespace ThermoTyped.Chemistry;

/// <summary>How many bonds an atom takes.</summary>
internal static class Valences
{
    private static readonly string[] NumberWords =
    [
        "no",
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
    ];

    /// <summary>The atom's valence once it has its implied hydrogens, or 0 if it has too many bonds for any.</summary>
    public static int Filled(Atom atom)
    {
        var valence = atom.Valence;
        return Allowed(atom).FirstOrDefault(allowed => allowed >= valence);
    }

    public static Refusal? Check(Atom atom)
    {
        var allowed = Allowed(atom);
        var valence = atom.Valence;

        // An atom in brackets has all its hydrogens written, so none can be added to fill it.
        var fits = atom.IsBracketed ? allowed.Contains(valence) : Filled(atom) >= valence;
        if (fits || allowed.Length == 0)
        {
            return null;
        }

        var problem =
            $"this is {atom.Name} with {InWords(valence)} bonds, and it takes {allowed.Select(InWords).Listed("or")}";
        return Refusal.At(atom.Position, problem, RefusalKind.Unbalanced);
    }

    /// <summary>The valences that an atom may have, rising. Empty if any will do.</summary>
    private static int[] Allowed(Atom atom)
    {
        var element = Elements.Get(atom.Element);
        if (element.IsMetal)
        {
            return [];
        }

        return atom.EffectiveGroup switch
        {
            1 => [1],
            13 => [3],
            14 => [4],
            15 => [3, 5],
            16 => element.Period == 2 ? [2] : [2, 4, 6],
            17 => element.Period > 2 && (atom.IsBracketed || IsOxoHalogen(atom)) ? [1, 3, 5, 7] : [1],
            _ => [],
        };
    }

    /// <summary>
    /// As in a perchlorate or an iodyl compound. Any other bare halogen with several bonds is a slip.
    /// </summary>
    private static bool IsOxoHalogen(Atom atom) =>
        atom.Valence % 2 == 1
        && atom.Bonds.Exists(bond => bond.Order == BondOrder.Double && bond.Other(atom).Element == Elements.O);

    private static string InWords(int number) => number < NumberWords.Length ? NumberWords[number] : number.Text();
}
