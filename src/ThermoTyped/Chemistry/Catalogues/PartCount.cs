using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

internal readonly record struct PartCount(Part Part, double Count);

/// <summary>What salts and molecules share: both are lists of counted parts.</summary>
internal static class PartCounts
{
    /// <summary>Adds to the entry of an equal part, or appends one.</summary>
    public static void Merge(this List<PartCount> terms, Part part, double count)
    {
        for (var i = 0; i < terms.Count; i++)
        {
            if (terms[i].Part.Key == part.Key)
            {
                terms[i] = new(terms[i].Part, Limits.Tidy(terms[i].Count + count));
                return;
            }
        }

        terms.Add(new(part, Limits.Tidy(count)));
    }

    /// <summary>Where an ion of this charge stands in a salt: cations, then anions, then ligands.</summary>
    public static int PlaceInSalt(int charge) =>
        charge switch
        {
            > 0 => 0,
            < 0 => 1,
            _ => 2,
        };

    /// <summary>
    /// Sorted by <see cref="PlaceInSalt"/>, each kind in the order given. It allocates only its result.
    /// </summary>
    public static PartCount[] InSaltOrder(this List<PartCount> terms)
    {
        var ordered = new PartCount[terms.Count];
        var filled = 0;
        for (var place = 0; filled < ordered.Length; place++)
        {
            foreach (var term in terms)
            {
                if (PlaceInSalt(term.Part.Valence) == place)
                {
                    ordered[filled++] = term;
                }
            }
        }

        return ordered;
    }

    /// <summary>The net charge of ions, or the open bonds of groups.</summary>
    public static double Valence(this IReadOnlyList<PartCount> terms)
    {
        var valence = 0.0;
        for (var i = 0; i < terms.Count; i++)
        {
            valence += terms[i].Count * terms[i].Part.Valence;
        }

        return valence;
    }

    public static AtomCount[] Atoms(this IReadOnlyList<PartCount> terms)
    {
        var tally = new AtomTally();
        tally.Add(terms);
        return tally.Finish();
    }

    public static AtomCount[] Atoms(this IEnumerable<PartCount> terms) =>
        Elements.Merge(
            terms.SelectMany(term => term.Part.Atoms.Select(atom => atom with { Count = atom.Count * term.Count }))
        );

    public static bool SameAs(this PartCount[] terms, PartCount[] others) =>
        terms.Length == others.Length
        && terms.All(term => others.Any(other => other.Part.Key == term.Part.Key && other.Count == term.Count));

    public static int OrderlessHash(this PartCount[] terms) =>
        terms.Aggregate(0, (hash, term) => hash ^ (term.Part.Key, term.Count).GetHashCode());

    public static Refusal? CheckCounts(this List<PartCount> terms)
    {
        foreach (var (part, count) in terms)
        {
            if (Limits.CheckCount(part.Symbol, count) is { } refusal)
            {
                return refusal;
            }
        }

        return null;
    }
}
