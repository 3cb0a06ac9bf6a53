namespace ThermoTyped.Infrastructure;

/// <summary>Finds rows in a compiled table, and explains a compound that it cannot serve.</summary>
internal static class Lookup
{
    /// <summary>The slot of a key, or -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Slot<TTable>(TTable table, ulong key)
        where TTable : ICoefficients
    {
        var seeds = table.Seeds;
        var keys = table.Keys;
        var slot = Keys.Slot(key, seeds[Keys.Bucket(key, seeds.Length)], keys.Length);
        return keys.Length > 0 && keys[slot] == key ? slot : -1;
    }

    /// <summary>A key's values, or none if the table lacks it.</summary>
    public static ReadOnlySpan<double> Row(ICoefficients table, ulong key)
    {
        var slot = Slot(table, key);
        if (slot < 0)
        {
            return [];
        }

        var width = table.Values.Length / table.Keys.Length;
        return table.Values.Slice(slot * width, width);
    }

    /// <summary>Whether a temperature is in the table's range, allowing for its conversion from Celsius.</summary>
    public static bool Serves(ICoefficients table, double kelvin) =>
        Physics.IsWithin(kelvin, table.MinKelvin - Limits.KelvinSlack, table.MaxKelvin + Limits.KelvinSlack);

    /// <summary>What the table says against a row, as the end of a sentence. Null if it says nothing.</summary>
    public static string? Warning(ICoefficients table, ulong key) =>
        table.Info.Find(key) is { Warning.Length: > 0 } row ? row.Warning : null;

    /// <summary>Names every part that has no row.</summary>
    public static Refusal? Missing(
        ICoefficients table,
        IEnumerable<PartCount> terms,
        string quantity,
        Func<Part, string>? describe = null
    )
    {
        var missing = terms.Select(term => term.Part).Where(part => Slot(table, part.Key) < 0).ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        var names = missing.Select(describe ?? (part => part.Describe())).Listed("or");
        var message = $"{table.Info.Name} has no {quantity} for {names}.";
        foreach (var part in missing)
        {
            // A row that was withdrawn says why.
            if (Warning(table, part.Key) is { } reason)
            {
                message += $" Its row for {part.Symbol} {reason}.";
            }
        }

        return new(RefusalKind.NotCovered, message);
    }

    /// <summary>
    /// Explains a sum that failed a named method's quick checks: why it is no compound, or what the table lacks. Null
    /// if neither is the cause.
    /// </summary>
    public static Refusal? Explain(ICoefficients table, PartList list, Property property)
    {
        if (list.Check() is { } fault)
        {
            return fault;
        }

        return Missing(table, list.Terms, property.Label) is { } missing
            ? Estimator.NamingOtherMethods(missing, property, Substance.Of(list), new())
            : null;
    }
}
