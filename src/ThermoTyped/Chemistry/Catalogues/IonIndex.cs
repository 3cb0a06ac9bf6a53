using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>A set of ions, indexed for the splitter.</summary>
internal sealed partial class IonIndex
{
    private readonly Dictionary<ulong, Part> _byKey = [];
    private readonly Dictionary<ulong, Part> _polyatomicByAtoms = [];
    private readonly HashSet<ulong> _withOtherReadings = [];

    /// <summary>What the names in a user's own tables stand for. They go before every other reading of a text.</summary>
    public Func<string, Meaning?>? OwnNames { get; private set; }

    /// <summary>Of two ions with the same atoms and charge, the first is kept, unless it is a late addition.</summary>
    public IonIndex(IEnumerable<Part> ions)
    {
        foreach (var ion in ions)
        {
            var kept = Find(ion.Key);
            if (kept is null)
            {
                All.Add(ion);
            }
            else if (kept.IsLateAddition)
            {
                All[All.IndexOf(kept)] = ion;
            }
            else
            {
                continue;
            }

            _byKey[ion.Key] = ion;
        }

        var cheapestFirst = All.Where(ion => !ion.Has(SplitRules.Artefact)).OrderBy(ion => ion.Cost).ToList();
        Polyatomics = [.. cheapestFirst.Where(ion => ion.Element is null)];
        foreach (var ion in Polyatomics)
        {
            var isFirst = !_polyatomicByAtoms.ContainsKey(ion.AtomHash);
            if (isFirst)
            {
                _polyatomicByAtoms[ion.AtomHash] = ion;
            }

            var isHydroxide = ion.Valence < 0 && ion.IsHydroxideOrWater();
            if (!isFirst || isHydroxide || ion.Atoms.Length == 1 || ion.Centre.IsMetal)
            {
                _withOtherReadings.Add(ion.AtomHash);
            }
        }

        var states = cheapestFirst.Where(ion => ion.Element is not null).ToLookup(ion => ion.Element!.Number);

        // Filing an ion under its centre alone keeps the lists that a formula must look through short.
        var ranks = Enumerable.Range(0, Polyatomics.Length).ToLookup(rank => Polyatomics[rank].Centre.Number);
        ByElement = new ElementIons[Elements.Capacity];
        for (var number = 0; number < ByElement.Length; number++)
        {
            ByElement[number] = new([.. states[number]], [.. ranks[number]]);
        }
    }

    public static IonIndex BuiltIn => OnFirstUse.Index;

    public List<Part> All { get; } = [];

    /// <summary>Cheapest first. An ion's place in this array is its rank.</summary>
    public Part[] Polyatomics { get; }

    public ElementIons[] ByElement { get; }

    /// <summary>The ions and names of both, with these first.</summary>
    public IonIndex With(IonIndex other) =>
        new([.. All, .. other.All])
        {
            OwnNames =
                OwnNames is null || other.OwnNames is null
                    ? OwnNames ?? other.OwnNames
                    : text => OwnNames(text) ?? other.OwnNames(text),
        };

    public IonIndex WithNames(Func<string, Meaning?> names)
    {
        var copy = (IonIndex)MemberwiseClone();
        copy.OwnNames = names;
        return copy;
    }

    public Part? Find(ulong key) => _byKey.TryGetValue(key, out var ion) ? ion : null;

    public Part? FindState(int element, int charge) => Find(Keys.OfIon(Elements.Get(element).Hash, charge));

    public Part? FindPolyatomic(ulong atomHash) => _polyatomicByAtoms.TryGetValue(atomHash, out var ion) ? ion : null;

    /// <summary>
    /// Whether these atoms in brackets can only be this ion. They cannot if they occur with several charges, as NO2 and
    /// any metal with its oxygens do, or if they may be a piece of something larger, as OH and S2 may.
    /// </summary>
    public bool HasOneReading(Part ion) => !_withOtherReadings.Contains(ion.AtomHash);

    /// <summary>The built-in ion with exactly this symbol.</summary>
    public static partial Part? FindBuiltIn(string symbol);

    private static partial Part[] Load();

    private static class OnFirstUse
    {
        public static readonly IonIndex Index = new(Load());
    }
}

/// <summary>
/// An element's single-atom ions, cheapest first, and the ranks of the polyatomic ions filed under it.
/// </summary>
internal sealed class ElementIons(Part[] states, int[] polyatomics)
{
    public Part[] States { get; } = states;

    public int[] Polyatomics { get; } = polyatomics;

    /// <summary>A metal's or metalloid's cations by rising charge: neighbours here may share a compound.</summary>
    public Part[] Ladder { get; } =
    [.. states.Where(ion => ion.Valence > 0 && ion.Element!.Kind != ElementKind.Nonmetal).OrderBy(ion => ion.Valence)];

    public int LowestCharge { get; } = states.Length == 0 ? 0 : states.Min(ion => ion.Valence);

    public int HighestCharge { get; } = states.Length == 0 ? 0 : states.Max(ion => ion.Valence);
}
