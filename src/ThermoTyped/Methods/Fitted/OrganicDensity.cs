namespace ThermoTyped;

/// <summary>
/// The densities of organic compounds that rest on the liquid's at room temperature, which is all that was measured.
/// </summary>
internal static class OrganicDensity
{
    // Within this many kelvins of room temperature, how fast a liquid expands matters less than the fit's own error.
    private const double NearRoom = 15;

    private static readonly double Usual = Rule("usual-expansion");

    /// <summary>An ordinary liquid's volume at a temperature in K, over that at 298.15 K.</summary>
    public static double UsualExpansion(double kelvin) => Expansion(Usual, kelvin);

    /// <summary>The liquid's answer, with an interval that holds liquids which expand more or less than most.</summary>
    public static Answer WithExpansion(Answer liquid, double kelvin)
    {
        var atRoom = liquid.Value * UsualExpansion(kelvin);
        var widened = liquid with
        {
            Alternatives =
            [
                atRoom / Expansion(Rule("least-expansion"), kelvin),
                atRoom / Expansion(Rule("most-expansion"), kelvin),
            ],
        };
        return widened.WarnIf(
            Math.Abs(kelvin - Physics.StandardKelvin) > NearRoom,
            WarningKind.DerivedDensity,
            "The fit saw densities at room temperature only. "
                + $"This takes the liquid to expand by a typical {(100 * Usual).Text()} % per K."
        );
    }

    /// <summary>The crystal's, from the liquid's at 298.15 K.</summary>
    public static Answer OfCrystal(Answer liquid)
    {
        var ratio = Rule("crystal-over-liquid");
        var spread = 1 + Rule("crystal-spread");
        var value = ratio * liquid.Value;
        var crystal = liquid.Times(ratio) with
        {
            Bounds = Interval.Between(value / spread, value * spread),
            Accuracy = "Goodman's ratio times the liquid's density; no measurements calibrate its interval",
        };
        return crystal.Warn(
            WarningKind.DerivedDensity,
            $"The crystal's density rests on the liquid's: it is taken as {ratio.Text()} times that estimate."
        );
    }

    private static double Expansion(double perKelvin, double kelvin) =>
        Math.Exp(perKelvin * (kelvin - Physics.StandardKelvin));

    private static double Rule(string name) => DensityRow.Find(name)!.Value;
}
