namespace ThermoTyped.Chemistry;

/// <summary>
/// Nonmetals that a formula brackets together, and that are no ion of the catalogue, as the BH4 of Na4PS4(BH4).
/// </summary>
/// <param name="Inside">The atoms in the bracket, times its count.</param>
/// <param name="All">Those of its whole segment.</param>
internal sealed record WrittenGroup(AtomCount[] Inside, AtomCount[] All)
{
    /// <summary>Whether its hydrogen pulls electrons harder than its other atoms, and so gives up no proton.</summary>
    private bool IsHydride =>
        Inside.All(atom => Elements.Get(atom.Element).Electronegativity <= Elements.Get(Elements.H).Electronegativity);

    /// <summary>
    /// Whether the ions take some of its atoms away to atoms outside it. An ion may hold all of its elements, or lie
    /// within it.
    /// </summary>
    public bool IsTornBy(IEnumerable<PartCount> ions)
    {
        var straddling = ions.Where(term => Straddles(term.Part.Atoms) || (IsHydride && term.Part.Is(Elements.H, 1)))
            .ToList();
        return Inside.Any(atom =>
        {
            var needed = straddling.Sum(term => term.Count * term.Part.Atoms.CountOf(atom.Element));
            var outside = All.CountOf(atom.Element) - atom.Count;
            return needed > outside + Limits.Tolerance;
        });
    }

    private bool Straddles(AtomCount[] ion) =>
        ion.Any(atom => Inside.CountOf(atom.Element) == 0) && Inside.Any(atom => ion.CountOf(atom.Element) == 0);
}
