namespace ThermoTyped;

/// <summary>Finds the tabulated solids that an untabulated inorganic compound is near to.</summary>
internal static class Hosts
{
    /// <summary>The nearest first.</summary>
    public static Host[] Of(Substance substance, ReferenceTable[] tables, Func<Substance, Tabulation> tabulate)
    {
        var isEligible =
            substance is
            { IsMixture: false, IsMolecule: false, InputError: null, Isomer: null, Composition.LooksOrganic: false };
        if (!isEligible || substance.Salt is { NetCharge: not 0 })
        {
            return [];
        }

        var near =
            from kept in WithoutDopants(substance.Composition)
            from table in tables
            from entry in table.CompoundsOf(kept)
            let multiple = substance.Composition.Total / entry.Counts.Sum()
            let dose = kept.Zip(entry.Counts).Max(pair => Math.Abs((pair.First.Count / (multiple * pair.Second)) - 1))
            where dose is > 0 and < Host.Reach && !IsOtherCompound(substance, kept, entry, multiple)
            let host = Substance.ReadPure(entry.Name, IonIndex.BuiltIn)
            where host is { Refusal: null, Value.Composition.LooksOrganic: false }
            let tabulation = tabulate(host.Value)
            where
                !tabulation.IsEmpty
                && StateRules.In(tabulation, Physics.StandardKelvin) is StateOfMatter.Solid or StateOfMatter.None
            select new Host(host.Value, tabulation, multiple, dose)
            {
                Trace = TraceOf(substance, host.Value, multiple, dose),
            };
        var hosts = near.DistinctBy(host => host.Substance.Identity).OrderBy(host => host.Dose).ToList();

        // So a host takes over wholly as its dose vanishes, and enters with nothing at its reach.
        var total = hosts.Sum(Pull);
        return [.. hosts.Select(host => host with { Share = Pull(host) / total })];

        static double Pull(Host host) => Math.Max(host.Weight, 1e-30) / (host.Dose * host.Dose);
    }

    /// <summary>Its atoms, and then those that are left as the rarest elements are taken for dopants one by one.</summary>
    private static IEnumerable<AtomCount[]> WithoutDopants(Composition atoms)
    {
        var kept = atoms.Nuclides;
        while (kept.Sum(atom => atom.Count) > (1 - Host.Reach) * atoms.Total)
        {
            yield return kept;
            var rarest = kept.MinBy(atom => atom.Count).Element;
            kept = Array.FindAll(kept, atom => atom.Element != rarest);
        }
    }

    /// <summary>
    /// Whole counts are a compound of their own, as an apatite's are beside Ca3(PO4)2, unless like atoms only stand on
    /// some of the host's sites. For such compounds the plain estimate is the better one.
    /// </summary>
    private static bool IsOtherCompound(Substance substance, AtomCount[] kept, TabulatedSubstance host, double multiple)
    {
        var atoms = substance.Composition;
        if (!atoms.Counts.All(atom => IsWhole(atom.Count)))
        {
            return false;
        }

        var replaced = kept.Where((atom, i) => Math.Abs(atom.Count - (multiple * host.Counts[i])) > 1e-9).ToList();
        var isLikeForLike =
            replaced is [var site] && atoms.Nuclides.Except(kept).All(dopant => IsMetal(dopant) == IsMetal(site));

        // Li19Na(SO4)10 and Fe95Ni5 are doped, but RbAg4I5 and UBe13 are not.
        var fewestSites = kept.Length == 1 ? 19 : 9;
        return !IsWhole(multiple) || !isLikeForLike || replaced[0].Count < fewestSites;

        static bool IsMetal(AtomCount atom) => Elements.Get(atom.Element).IsMetal;
    }

    /// <summary>The same compound with a vanishing dose, and as many atoms.</summary>
    private static Substance TraceOf(Substance doped, Substance host, double multiple, double dose)
    {
        const double Vanishing = 1e-5;
        var share = Math.Min(1, Vanishing / dose);
        var atoms = Times(doped, share).Concat(Times(host, multiple * (1 - share)));
        return new Composition(Elements.Merge(atoms), heavy: default);

        static IEnumerable<AtomCount> Times(Substance substance, double factor) =>
            substance.Composition.Counts.Select(atom => atom with { Count = factor * atom.Count });
    }

    private static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) < 1e-12;
}
