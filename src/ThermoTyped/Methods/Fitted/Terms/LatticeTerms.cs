using static ThermoTyped.Traits;

namespace ThermoTyped;

/// <summary>
/// Whether a salt is a lattice of ions or a heap of molecules, which decides where it melts and how dense its melt is.
/// TiCl3 is a lattice, and TiCl4 a liquid. The change is sudden, so these terms are steps, at several places.
/// </summary>
internal static class LatticeTerms
{
    private const double Steepness = 3;

    private static readonly double[] CrowdingSteps = [1, 1.5, 2, 2.5, 3, 4];
    private static readonly double[] PolaritySteps = [0, 0.5, 1, 1.5, 2, 2.5];

    public static Term[] Of(Substance substance)
    {
        var parts = substance.Salt?.Parts ?? [];
        var cations = Array.FindAll(parts, term => term.Part.Valence > 0);
        var anions = Array.FindAll(parts, term => term.Part.Valence < 0);
        if (cations.Length == 0 || anions.Length == 0)
        {
            return [];
        }

        // Anions that surround a small cation completely leave it no neighbours to bind to.
        var anionsPerCation = anions.Sum(term => term.Count) / cations.Sum(term => term.Count);
        var crowding = anionsPerCation / Mean(cations, Radius);
        var polarity = Mean(anions, Polarity) - Mean(cations, Polarity);
        var terms = new TermList();
        foreach (var anion in anions)
        {
            var share = Equivalents([anion]) / Equivalents(anions);
            foreach (var step in CrowdingSteps)
            {
                AddStep(terms, $"crowding-{step.Text()}", Math.Log(crowding / step), anion.Part, share);
            }

            foreach (var step in PolaritySteps)
            {
                AddStep(terms, $"polarity-{step.Text()}", polarity - step, anion.Part, share);
            }

            foreach (var cation in cations)
            {
                var size = anion.Part.Element is null ? "complex" : "simple";
                var pair = $"{Charge(cation.Part)} {size}{Charge(anion.Part)}";
                terms.Add("charges", pair, share * Equivalents([cation]) / Equivalents(cations));
            }
        }

        terms.Add("lattice", "solvated", Array.Exists(parts, term => term.Part.Valence == 0) ? 1 : 0);
        return terms.ToArray();
    }

    private static void AddStep(TermList terms, string name, double distance, Part anion, double share)
    {
        var height = share * Math.Tanh(Steepness * distance);
        terms.Add("lattice", name, height);
        terms.Add("lattice-class", $"{name} {Class(anion)}", height);
    }

    private static double Equivalents(PartCount[] ions) => ions.Sum(term => term.Count * Math.Abs(term.Part.Valence));

    /// <summary>A trait of the ions' central atoms, each weighted by its share of the charge.</summary>
    private static double Mean(PartCount[] ions, Func<Element, double> trait) =>
        ions.Sum(term => Equivalents([term]) * trait(term.Part.Centre)) / Equivalents(ions);
}
