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

    public static ReadOnlySpan<double> Row(ICoefficients table, ulong key) =>
        Slot(table, key) is >= 0 and var slot && table.Values.Length / table.Keys.Length is var width
            ? table.Values.Slice(slot * width, width)
            : [];

    /// <summary>Names every part that has no row.</summary>
    public static Refusal? Missing(
        ICoefficients table,
        IEnumerable<PartCount> terms,
        string quantity,
        Func<Part, string>? describe = null
    )
    {
        var missing = terms.Select(term => term.Part).Where(part => Slot(table, part.Key) < 0).ToList();
        var barred = missing.Select(part =>
            table.Info.Find(part.Key) is { Warning.Length: > 0 } row ? $" Its row for {part.Symbol} {row.Warning}." : ""
        );
        return missing.Count == 0
            ? null
            : new(
                RefusalKind.NotCovered,
                $"{table.Info.Name} has no {quantity} for {missing.Select(describe ?? (part => part.Describe())).Listed("or")}.{string.Concat(barred)}"
            );
    }

    /// <summary>The slow half of a named method: what is wrong with a sum that failed the quick checks, if it is the sum's fault.</summary>
    public static Refusal? Explain(ICoefficients table, PartList list, Property property) =>
        list.Check() is { } fault ? fault
        : Missing(table, list.Terms, property.Label) is { } missing
            ? Estimator.NamingOtherMethods(missing, property, Substance.Of(list), new())
        : null;
}
