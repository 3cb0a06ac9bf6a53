namespace ThermoTyped.Queries;

/// <summary>Gathers a file's records into substances. Those with the same atoms and the same name are phases of one.</summary>
internal static class SubstanceJoining
{
    public static List<ImportedSubstance> Join(RecordList list)
    {
        var all = new List<ImportedSubstance>();
        var names = new HashSet<string>();
        foreach (var isomers in list.Records.GroupBy(record => record.Atoms))
        {
            var joined = new List<ImportedSubstance>();
            foreach (
                var same in isomers.GroupBy(record => SharedName(record, isomers), StringComparer.OrdinalIgnoreCase)
            )
            {
                joined.AddRange(Phases(same.Key, same, names, list));
            }

            FindStructures(joined);
            all.AddRange(joined);
        }

        return [.. all.OrderBy(substance => substance.Records.Min(record => record.Line))];
    }

    /// <summary>A condensed phase's name may have been cut short to make room for its state, as in "C8H18(L),n-octa".</summary>
    private static string SharedName(ImportedRecord record, IEnumerable<ImportedRecord> isomers)
    {
        var name = RecordParts.WithoutState(record.Name, record.IsGas);
        var longer = isomers
            .Where(other => other.IsGas && name.Contains(',') && other.Name.StartsWith(name, StringComparison.Ordinal))
            .Take(2);
        return !record.IsGas && longer.ToList() is [var gas] ? gas.Name : name;
    }

    /// <summary>A record that does not go on from the others is a substance of its own, if it has a name of its own.</summary>
    private static List<ImportedSubstance> Phases(
        string name,
        IEnumerable<ImportedRecord> records,
        HashSet<string> taken,
        RecordList list
    )
    {
        var substances = new List<ImportedSubstance>();
        foreach (
            var record in records
                .OrderBy(record => record.IsGas)
                .ThenBy(record => record.Pieces[0].State)
                .ThenBy(record => record.IsGas ? 0 : record.Min)
        )
        {
            if (substances.Exists(substance => substance.TryAdd(record)))
            {
                continue;
            }

            var isRepeat = substances.Exists(substance =>
                substance.Records.Exists(other => other.FullName == record.FullName)
            );
            string[] choices =
            [
                name,
                record.Name,
                record.FullName,
                $"{record.FullName} {SubstanceNames.FormulaOf(record.Atoms)}",
            ];
            if (!isRepeat && Array.Find(choices, taken.Add) is { } free)
            {
                substances.Add(new(record, free));
            }
            else
            {
                list.Skipped.Add((record.Line, "it repeats an earlier record"));
            }
        }

        return substances;
    }

    /// <summary>Where two names seem to show one structure, it is that of the more stable substance.</summary>
    private static void FindStructures(List<ImportedSubstance> isomers)
    {
        var taken = new HashSet<string>();
        foreach (
            var substance in isomers.OrderBy(isomer => isomer.Records[0].Pieces[0].Enthalpy(isomer.Records[0].Min))
        )
        {
            var smiles = substance.Smiles ?? SubstanceNames.SmilesOf(substance.Atoms, substance.Name);
            substance.Smiles = smiles is not null && taken.Add(smiles) ? smiles : null;
        }
    }
}
