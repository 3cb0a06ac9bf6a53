namespace ThermoTyped;

/// <summary>What an answer owes its user where no measurement stands behind its temperature.</summary>
internal static class Extrapolation
{
    /// <summary>Warns, and widens the interval, if the temperature lies outside the range that was fitted.</summary>
    public static Answer Check(
        Answer answer,
        double kelvin,
        (double Min, double Max) range,
        StateOfMatter state,
        Func<double, double> curve
    )
    {
        var edge = Math.Clamp(kelvin, range.Min, range.Max);
        if (Math.Abs(kelvin - edge) <= Limits.KelvinSlack)
        {
            return answer;
        }

        // The true Cp may as well have stayed where it was. A cooling solid's may have fallen as fast as Debye's T³.
        var atEdge = curve(edge);
        var lowest = state == StateOfMatter.Solid && kelvin < edge ? atEdge * Math.Pow(kelvin / edge, 3) : atEdge;
        var widened = atEdge > 0 ? answer with { Alternatives = [lowest, atEdge] } : answer;
        return widened.Warn(
            WarningKind.Extrapolated,
            $"This is an extrapolation beyond {range.Min.Text()} to {range.Max.Text()} K."
        );
    }
}
