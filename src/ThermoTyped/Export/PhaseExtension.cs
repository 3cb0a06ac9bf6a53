using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Carries each phase on over the whole range of its substance. Cantera takes the phase of the lowest Gibbs energy,
/// whatever its range, and a polynomial that is left to itself may dip below the true phase.
/// </summary>
internal static class PhaseExtension
{
    // How many points of each piece of the other phases are checked.
    private const int Checks = 12;

    // The steps by which Cp is lowered until the phase stays unstable.
    private const int Steps = 20;

    /// <param name="phases">Of one substance, from cold to hot.</param>
    public static List<Species> Extended(List<Species> phases) =>
        phases.Count > 1 ? phases.ConvertAll(species => Extended(species, phases)) : phases;

    /// <summary>Warns of each phase whose own polynomial would be chosen in the range of another, for a form that cannot be extended.</summary>
    public static void WarnOfIntruders(List<Species> phases)
    {
        // In J/mol. Phases that meet differ by rounding alone.
        const double Rounding = 1;
        foreach (var species in phases)
        {
            var others = phases.Where(other => other != species).SelectMany(other => other.Segments).SelectMany(Within);
            if (
                others.Any(kelvin =>
                    Gibbs(species, kelvin)
                    < Gibbs(phases.First(phase => kelvin <= phase.Max + Limits.KelvinSlack), kelvin) - Rounding
                )
            )
            {
                species.Warnings.Add(
                    new(
                        WarningKind.Extrapolated,
                        "Cantera would choose it outside its range too. For equilibria, use NASA9."
                    )
                );
            }
        }

        static double Gibbs(Species species, double kelvin) =>
            species.At(CurveFunction.Enthalpy, kelvin) - (kelvin * species.At(CurveFunction.Entropy, kelvin));
    }

    private static Species Extended(Species species, List<Species> phases)
    {
        var all = phases.SelectMany(phase => phase.Segments).ToList();
        var colder = all.FindAll(piece => piece.Max <= species.Min);
        var hotter = all.FindAll(piece => piece.Min >= species.Max);
        species.Sources.Add(
            $"It is the stable phase from {species.Min.Text()} to {species.Max.Text()} K. Beyond that its curve only keeps it from being chosen."
        );
        return species with { Beyond = (Across(species, species.Min, colder), Across(species, species.Max, hotter)) };
    }

    /// <summary>
    /// A piece from a phase's edge across some others. Above them in entropy while it is too cold, and below them while it
    /// is too hot, it draws ever further away in Gibbs energy.
    /// </summary>
    private static Segment[] Across(Species species, double edge, List<Segment> others)
    {
        if (others.Count == 0)
        {
            return [];
        }

        var isHotter = others[0].Min >= edge;
        var pieces = Shapes(species.At(CurveFunction.HeatCapacity, edge), edge, isHotter, others)
            .Select(terms => new Segment(terms, Extra: null, others[0].Min, others[^1].Max))
            .Select(piece =>
                piece.Through(edge, species.At(CurveFunction.Enthalpy, edge), species.At(CurveFunction.Entropy, edge))
            )
            .ToList();
        var sound = pieces.Where(piece => others.TrueForAll(other => DrawsAway(piece, other)));
        return [sound.Append(pieces[^1]).First()];

        bool DrawsAway(Segment piece, Segment other) =>
            Within(other)
                .Where(kelvin => Math.Abs(kelvin - edge) > Limits.KelvinSlack)
                .All(kelvin => EntropyOf(piece, kelvin) < EntropyOf(other, kelvin) == isHotter);
    }

    /// <summary>The Cp at the edge, then ones that fall from it ever faster, and last one that is below all the others'.</summary>
    private static IEnumerable<Polynomial> Shapes(double atEdge, double edge, bool isHotter, List<Segment> others)
    {
        for (var step = 0; step <= Steps; step++)
        {
            var fading = atEdge * step / Steps;
            yield return isHotter
                ? new(atEdge - fading, 0, fading * edge * edge, 0)
                : new(atEdge - fading, 0, 0, fading / (edge * edge));
        }

        var lowest = others.Min(other =>
            Within(other).Min(kelvin => other.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin))
        );
        yield return Polynomial.Constant(lowest * (Steps - 1) / Steps);
    }

    // The points crowd toward the ends, where a change with no heat leaves the phases nearest.
    private static IEnumerable<double> Within(Segment piece) =>
        Enumerable
            .Range(0, Checks + 1)
            .Select(point => piece.Min + ((piece.Max - piece.Min) * (1 - Math.Cos(Math.PI * point / Checks)) / 2));

    private static double EntropyOf(Segment piece, double kelvin) =>
        piece.EvaluateUnchecked(CurveFunction.Entropy, kelvin);
}
