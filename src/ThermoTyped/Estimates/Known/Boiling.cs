namespace ThermoTyped;

/// <summary>Warns of a solid or a liquid that is taken past its boiling point. Temperatures are in K.</summary>
internal static class Boiling
{
    // The rule below puts an alcohol's boiling point up to a sixth too high, so the warning starts at this share of it.
    private const double Margin = 0.85;

    /// <summary>The warning for a pure substance in a state at a temperature, if it has boiled there or may have.</summary>
    public static Warning? WarningAt(double kelvin, StateOfMatter state, SubstanceData data)
    {
        if (state is not (StateOfMatter.Solid or StateOfMatter.Liquid) || data.Substance.IsMixture)
        {
            return null;
        }

        if (data.BoilingPoint is { } known)
        {
            var isPast = kelvin > known;
            var verb = data.States.Sublimes ? "sublimes" : "boils";
            return isPast ? Past(data, $"is a gas above {known.Text()} K, where it {verb} at 1 atm", state) : null;
        }

        var guess = state == StateOfMatter.Liquid ? EstimatedPoint(data) : null;
        return kelvin > Margin * guess
            ? Past(
                data,
                $"may have boiled, since its boiling point is estimated at about {Tens(guess!.Value)} K",
                state
            )
            : null;
    }

    private static string Tens(double kelvin) => (10 * Math.Round(kelvin / 10)).Text();

    private static Warning Past(SubstanceData data, string what, StateOfMatter state) =>
        new(WarningKind.PastBoiling, $"{data.Substance} {what}. This value is of the {state.Word()}.")
        {
            NamesSubstance = true,
        };

    /// <summary>
    /// A molecule's boiling point from its heat of vaporization at 298.15 K, by the rule of Hildebrand and Scott (1950).
    /// </summary>
    private static double? EstimatedPoint(SubstanceData data)
    {
        const double Constant = -12_340;
        const double Linear = 99.2;
        const double Square = 0.084;
        if (!data.Substance.IsMolecule || data.HeatOfVaporization is not { } heat)
        {
            return null;
        }

        return (Math.Sqrt((Linear * Linear) + (4 * Square * (heat - Constant))) - Linear) / (2 * Square);
    }
}
