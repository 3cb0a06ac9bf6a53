using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Finds how a crystal with fractional counts makes up for its dopant's charge.</summary>
internal static class DopedBalancing
{
    /// <summary>One ion's count, changed so that it alone balances. That is the anion, as with oxygen vacancies.</summary>
    public static (KnownTerm Anion, double Count)? ByVacancies(List<KnownTerm> ions, double charge)
    {
        var anion = ions.Where(term => term.Part.Valence < 0).OrderBy(term => term.Charge).FirstOrDefault();
        var count = anion.Part is null ? 0 : Math.Round(anion.Count - (charge / anion.Part.Valence), 9);
        return Limits.IsCount(count) ? (anion, count) : null;
    }

    /// <summary>One metal in two oxidation states, in place of its one. Null if no metal has a suitable other state.</summary>
    public static PartCount[]? ByMixedValence(List<KnownTerm> ions, double charge)
    {
        var step = charge < 0 ? 1 : -1;
        var changed = Math.Round(Math.Abs(charge), 9);
        var choices =
            from term in ions
            where term.Part is { Valence: > 0, Atoms: [{ Count: 1 }] } && term.Count > changed
            let other = IonIndex.BuiltIn.FindState(term.Part.Atoms[0].Element, term.Part.Valence + step)
            where other is not null
            orderby other.Cost
            select new PartCount[] { new(term.Part, Math.Round(term.Count - changed, 9)), new(other, changed) };
        return choices.FirstOrDefault();
    }
}
