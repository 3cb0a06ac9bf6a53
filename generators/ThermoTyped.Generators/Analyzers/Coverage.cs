using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>What a table covers, from the attribute on its generated struct.</summary>
internal sealed record Coverage(string Method, string Quantity, double MinKelvin, double MaxKelvin, string[] Symbols)
{
    private readonly Lazy<HashSet<ulong>> _keys = new(() => [.. Symbols.SelectMany(KeysOf)]);

    /// <summary>Whether it lists none, as the fitted method does.</summary>
    public bool TakesAnyPart => Symbols is [""];

    public bool Has(Part part) => _keys.Value.Contains(part.Key);

    // The attribute does not say whether its symbols are of ions or of groups, so each is taken both ways.
    private static IEnumerable<ulong> KeysOf(string symbol)
    {
        if (GroupIndex.Find(symbol).TryGet(out var group, out _))
        {
            yield return group.Key;
        }

        if (Library.FindIon(symbol).TryGet(out var ion, out _))
        {
            yield return ion.Key;
        }
    }
}
