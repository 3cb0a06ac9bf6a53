namespace ThermoTyped;

/// <summary>Which of a table's stereoisomers a molecule is, and what doubt remains of that.</summary>
/// <param name="Entries">Those to use, the surest first.</param>
/// <param name="Doubts">What every answer for the molecule must say.</param>
internal sealed record StereoChoice(TabulatedSubstance[] Entries, params Warning[] Doubts)
{
    /// <param name="molecule">It must have a graph.</param>
    /// <param name="isomers">The table's molecules with the same atoms.</param>
    /// <param name="table">The table's name.</param>
    public static StereoChoice Of(Substance molecule, TabulatedSubstance[] isomers, string table)
    {
        var graph = molecule.Graph!;
        var structure = isomers.Length == 0 ? 0 : Structures.Fingerprint(graph);
        var alike = Array.FindAll(isomers, entry => entry.Structure == structure);
        if (alike.Length == 0)
        {
            return new([]);
        }

        var stereo = Stereochemistry.Fingerprint(graph);
        var unmarked = Array.FindAll(alike, entry => entry.Stereo == Stereochemistry.Unmarked);
        var same = Array.Find(alike, entry => IsCalled(entry, molecule)) ?? WithMarks(alike, stereo, graph);
        if (same is not null)
        {
            // A table may leave the marks out on some of a substance's rows.
            return new([same, .. unmarked.Where(entry => entry != same && entry.Names.Length == 0)]);
        }

        var names = alike.Select(entry => entry.Title).Distinct().ToList();
        if (stereo == Stereochemistry.Unmarked && Unspecified(alike) is { } plain)
        {
            return new([plain]);
        }

        if (stereo == Stereochemistry.Unmarked && names is [var only])
        {
            return new([alike[0]], Doubt($"{molecule} has no stereo marks, and was taken for {only}."));
        }

        if (Unspecified(alike) is { } unspecified)
        {
            return new(
                [unspecified],
                Doubt($"The table {table} does not say which stereoisomer of {molecule} it has.")
            );
        }

        var problem =
            stereo == Stereochemistry.Unmarked ? "does not say which it is" : "is another, or is marked in part";
        return new(
            [],
            Doubt($"The table {table} has the stereoisomers {names.Listed()}. {molecule} {problem}, so none is used.")
        );
    }

    /// <summary>The entry that is of no one stereoisomer. Beside others, a name with no marks does single one out.</summary>
    private static TabulatedSubstance? Unspecified(TabulatedSubstance[] alike) =>
        Array.Find(alike, entry =>
            entry.Stereo == Stereochemistry.Unmarked && (alike.Length == 1 || entry.Names.Length == 0)
        );

    private static TabulatedSubstance? WithMarks(TabulatedSubstance[] alike, ulong stereo, MolecularGraph graph)
    {
        if (stereo == Stereochemistry.Unmarked)
        {
            return null;
        }

        var mirror = Stereochemistry.FingerprintOfMirror(graph);
        return Array.Find(alike, entry => entry.Stereo == stereo) ?? Array.Find(alike, entry => entry.Stereo == mirror);
    }

    /// <summary>By the name that the molecule was read from, or that follows its SMILES.</summary>
    private static bool IsCalled(TabulatedSubstance entry, Substance molecule)
    {
        string[] given = [NameText.Key(molecule.Name), NameText.Key(SmilesReader.WithoutName(molecule.Name).Name)];
        return entry.Names.Length > 0 && entry.Names.Split('|').Select(NameText.Key).Any(given.Contains);
    }

    private static Warning Doubt(string text) => new(WarningKind.OtherStereoisomer, text) { NamesSubstance = true };
}
