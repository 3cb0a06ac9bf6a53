namespace ThermoTyped;

/// <summary>
/// Products of a compound's mean traits. A lattice that is light and refractory throughout is stiffer than the sum of
/// its atoms.
/// </summary>
internal static class MeanTerms
{
    // Every element has the same traits, so any gives their names.
    private static readonly string[] Names = [.. Traits.Nature(Elements.Get(Elements.H)).Select(trait => trait.Name)];

    // The traits that also enter in threes, by their place among those.
    private static readonly int[] Cubed = [0, 1, 3, 4];

    private static readonly Product[] Products = [.. ListProducts()];

    public static void AddTo(TermSink terms, Makeup makeup)
    {
        var total = makeup.AtomTotal;
        Span<double> means = stackalloc double[Names.Length];
        foreach (var (element, count) in makeup.Atoms)
        {
            var traits = Traits.Nature(Elements.Get(element));
            for (var i = 0; i < means.Length; i++)
            {
                means[i] += count / total * traits[i].Size;
            }
        }

        foreach (var (name, factors) in Products)
        {
            var amount = total;
            foreach (var trait in factors)
            {
                amount *= means[trait];
            }

            terms.Add(name, amount);
        }
    }

    private static IEnumerable<Product> ListProducts()
    {
        for (var i = 0; i < Names.Length; i++)
        {
            for (var j = i; j < Names.Length; j++)
            {
                var pair = $"{Names[i]} {Names[j]}";
                yield return new(TermName.Of("mean-traits", pair), [i, j]);
                foreach (var k in Cubed)
                {
                    if (k >= j && Cubed.Contains(i) && Cubed.Contains(j))
                    {
                        yield return new(TermName.Of("mean-cubic", $"{pair} {Names[k]}"), [i, j, k]);
                    }
                }
            }
        }
    }

    private sealed record Product(TermName Name, int[] Factors);
}
