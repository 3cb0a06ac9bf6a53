namespace ThermoTyped;

/// <summary>
/// Which state a substance is probably in, by its estimated melting point, where nothing better is known.
/// </summary>
internal static class ProbablePhase
{
    // How far toward the end of its 95 % interval a temperature must lie past the melting point. About four in five
    // true melting points are on the near side of that.
    private const double Margin = 1.0 / 3;

    /// <summary>None if the temperature is too near the estimate to tell.</summary>
    public static StateOfMatter At(Estimate melting, double kelvin)
    {
        if (kelvin > Toward(melting.High))
        {
            return StateOfMatter.Liquid;
        }

        return kelvin < Toward(melting.Low) ? StateOfMatter.Solid : StateOfMatter.None;

        double Toward(double? end) => melting.Value * Math.Pow((end ?? melting.Value) / melting.Value, Margin);
    }

    /// <summary>
    /// A warning if the substance is probably not in this state. It is the same at every temperature.
    /// </summary>
    public static string? Doubt(StateOfMatter state, Substance substance, Method method, double kelvin)
    {
        if (state == StateOfMatter.Gas || !EstimatedMelting.Of(substance, method).TryGet(out var melting, out _))
        {
            return null;
        }

        var probable = At(melting, kelvin);
        if (probable == StateOfMatter.None || probable == state)
        {
            return null;
        }

        var estimate = $"its estimated melting point, {EstimatedMelting.Describe(melting)}";
        return state == StateOfMatter.Solid
            ? $"{substance} is taken as a solid above {estimate}, where it has probably melted or decomposed."
            : $"{substance} is taken as a liquid below {estimate}, where it is probably a solid.";
    }
}
