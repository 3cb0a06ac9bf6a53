namespace ThermoTyped;

/// <summary>What the tables of viscosities and conductivities know a pure substance by, however it was written.</summary>
internal static class SubstanceKey
{
    private const int MostOfRarest = 100;

    /// <summary>A molecule's are its structure and that of its mirror image. An isotope's compound has none.</summary>
    public static IEnumerable<string> All(Substance substance)
    {
        var atoms = substance.Composition;
        if (atoms.Heavy.Any || atoms.Counts.Length == 0)
        {
            return [];
        }

        if (substance.Shown.Graph is not { } graph || atoms.Counts.CountOf(Elements.C) == 0)
        {
            return substance.IsOrganic && atoms.LooksOrganic ? [] : [SimplestFormula(atoms)];
        }

        var structure = Structures.Fingerprint(graph);
        ulong[] stereos = [Stereochemistry.Fingerprint(graph), Stereochemistry.FingerprintOfMirror(graph)];
        return stereos.Select(stereo => $"{atoms}-{(structure ^ stereo) >> 32:x8}");
    }

    /// <summary>With its elements by the alphabet.</summary>
    public static string SimplestFormula(Composition atoms)
    {
        var units = SimplestFormulasIn(atoms);
        var parts = atoms.Counts.Select(atom =>
            (Elements.Get(atom.Element).Symbol, Count: (atom.Count / units).Text("G6"))
        );
        var ordered = parts.OrderBy(part => part.Symbol, StringComparer.Ordinal);
        return string.Concat(ordered.Select(part => part.Count == "1" ? part.Symbol : part.Symbol + part.Count));
    }

    public static double SimplestFormulasIn(Composition atoms) =>
        FormulaUnits.In(Array.ConvertAll(atoms.Counts, atom => atom.Count), MostOfRarest) ?? 1;
}
