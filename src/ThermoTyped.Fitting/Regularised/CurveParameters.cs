namespace ThermoTyped.Fitting;

/// <summary>
/// The three numbers that the fit finds for each term. They span the same curves as a table's a, b and c, but are all
/// of one size and nearly independent, so each can have a prior.
/// </summary>
/// <param name="Level">The constant.</param>
/// <param name="Fading">The part that fades on heating, as (298.15 K / T)². For an organic it is a pure bend.</param>
/// <param name="Slope">The rise per 1000 K from 298.15 K.</param>
internal readonly record struct CurveParameters(double Level, double Fading, double Slope)
{
    public const int Count = 3;

    // An organic crystal's Cp is nearly proportional to T, so its level brings this share of that slope with it.
    private const double CrystalProportion = 0.85;

    /// <summary>What one unit of each parameter adds at a temperature.</summary>
    public static double[] Basis(FittedForm form, double kelvin)
    {
        if (!form.VariesWithTemperature)
        {
            return [1, 0, 0];
        }

        var rise = kelvin - Physics.StandardKelvin;
        var fading = Math.Pow(Physics.StandardKelvin / kelvin, 2);

        // Less its value and slope at 298.15 K, the fading part only bends the curve.
        var bend = fading - 1 + (2 * rise / Physics.StandardKelvin);
        var level = 1 + (SlopeOfLevel(form) * rise / 1000);
        return [level, form.IsOrganic ? bend : fading, Climb(form, kelvin) - Climb(form, Physics.StandardKelvin)];
    }

    public static CurveParameters Of(IReadOnlyList<double> values) => new(values[0], values[1], values[2]);

    public double Dot(CurveParameters other) => (Level * other.Level) + (Fading * other.Fading) + (Slope * other.Slope);

    public double[] ToArray() => [Level, Fading, Slope];

    /// <summary>This curve as a table's a, b and c.</summary>
    public double[] ToRow(FittedForm form)
    {
        var bend = form.IsOrganic ? Fading : 0;
        var slope = Slope + (Level * SlopeOfLevel(form));
        var a = Level - (3 * bend) - (slope * Climb(form, Physics.StandardKelvin));
        var b = slope + (2000 * bend / Physics.StandardKelvin);
        var c = Fading * Math.Pow(Physics.StandardKelvin / 1000, 2);
        return [a, b, c];
    }

    /// <summary>What a row with only b = 1 gives.</summary>
    private static double Climb(FittedForm form, double kelvin) => form.Row([0, 1, 0]).HeatCapacity(kelvin);

    private static double SlopeOfLevel(FittedForm form) =>
        form is { IsOrganic: true, Property.State: StateOfMatter.Solid }
            ? 1000 * CrystalProportion / Physics.StandardKelvin
            : 0;
}
