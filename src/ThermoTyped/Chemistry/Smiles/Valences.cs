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

        // An atom in brackets that has fewer bonds than it takes is a radical. Any other is filled with hydrogens.
        if (allowed.Length == 0 || valence <= allowed[^1])
        {
            return null;
        }

        var lacksCharge = atom is { Element: Elements.N or Elements.O, Charge: 0 } && valence == allowed[^1] + 1;
        var problem =
            $"this is {atom.Name} with {InWords(valence)} bonds, and it takes {allowed.Select(InWords).Listed("or")}"
            + (
                lacksCharge
                    ? $"; with one more it has a charge, and is written [{Elements.Get(atom.Element).Symbol}+]"
                    : ""
            );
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
            15 => element.Period > 2 || IsWrittenWithoutCharges(atom) ? [3, 5] : [3],
            16 => element.Period == 2 ? [2] : [2, 4, 6],
            17 => element.Period > 2 && (atom.IsBracketed || IsOxoHalogen(atom)) ? [1, 3, 5, 7] : [1],
            _ => [],
        };
    }

    /// <summary>Nitrogen has five bonds only as a way to write a nitro group, an oxide or an azide, as in N(=O)=O.</summary>
    private static bool IsWrittenWithoutCharges(Atom atom) =>
        atom.Valence == 5 && atom.Bonds.Exists(bond => bond.Order > BondOrder.Single);

    /// <summary>
    /// As in a perchlorate or an iodyl compound. Any other bare halogen with several bonds is a slip.
    /// </summary>
    private static bool IsOxoHalogen(Atom atom) =>
        atom.Valence % 2 == 1
        && atom.Bonds.Exists(bond => bond.Order == BondOrder.Double && bond.Other(atom).Element == Elements.O);

    private static string InWords(int number) => number < NumberWords.Length ? NumberWords[number] : number.Text();
}
